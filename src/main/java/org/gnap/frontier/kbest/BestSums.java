package org.gnap.frontier.kbest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.kbest.NearPlans.Partial;
import org.gnap.number.Exact;
import org.gnap.search.Stopped;

/**
 * The K best ways to take one plan from each component: Pisinger's expanding core, with
 * K-dominance.
 *
 * <p>It starts from each component's best priced plan, and takes the components in by how little
 * slack a change costs for each unit that it moves towards the limit or away. The rates of those
 * still to come bound what a sum can become. The limit is the budget, or the target.
 */
final class BestSums {
  /** A component, with its least slack for each unit by which the excess falls or rises. */
  private record Changes(Partial base, List<Partial> others, double down, double up) {}

  private static final double TIE = 16 * Exact.UNIT_ROUNDOFF;

  private final Goal goal;
  private final double price;
  private final int wanted;
  private final double margin;
  private final Comparator<Partial> bestFirst;

  /** The best sums within the limit so far, with the worst on top. */
  private final PriorityQueue<Partial> found;

  private double bestPriced;

  BestSums(Goal goal, double price, int wanted, double margin) {
    this.goal = goal;
    this.price = price;
    this.wanted = wanted;
    this.margin = margin;
    Comparator<Partial> byCost = Comparator.comparingLong(Partial::cost);
    Comparator<Partial> byValue = Comparator.comparingDouble(sum -> -sum.value());
    bestFirst =
        goal.minimisesCost() ? byCost.thenComparing(byValue) : byValue.thenComparing(byCost);
    found = new PriorityQueue<>(bestFirst.reversed());
  }

  /**
   * The best sums with at most {@code maxShortfall}, best first.
   *
   * @param tolerance once there are enough, another must beat the last by this, which may be
   *     negative
   */
  List<Partial> best(NearPlans near, Plan known, double maxShortfall, double tolerance) {
    Partial base = Partial.of(near.forest.fixedCost, near.forest.fixedValue, null, null);
    List<Changes> components = new ArrayList<>();
    for (List<Partial> plans : near.components) {
      near.spend(plans.size(), 0);
      Changes changes = changes(plans, near, known);
      components.add(changes);
      Partial own = changes.base();
      base = Partial.of(base.cost() + own.cost(), base.value() + own.value(), base, own);
    }
    bestPriced = base.priced(price);
    components.sort(Comparator.comparingDouble(each -> Math.min(each.down(), each.up())));
    double[] down = new double[components.size() + 1];
    double[] up = new double[components.size() + 1];
    down[components.size()] = Double.POSITIVE_INFINITY;
    up[components.size()] = worthOfUnused();
    for (int i = components.size() - 1; i >= 0; i--) {
      down[i] = Math.min(down[i + 1], components.get(i).down());
      up[i] = Math.min(up[i + 1], components.get(i).up());
    }
    offer(base, maxShortfall);
    List<Partial> sums = List.of(base);
    for (int i = 0; i < components.size() && !sums.isEmpty(); i++) {
      Changes next = components.get(i);
      double limit =
          found.size() < wanted
              ? maxShortfall
              : Math.min(maxShortfall, shortfall(found.element()) - tolerance);
      List<Partial> grown = new ArrayList<>();
      for (Partial sum : sums) {
        if (leastShortfall(sum.cost(), sum.value(), down[i + 1], up[i + 1]) <= limit) {
          grown.add(sum);
        }
      }
      for (Partial change : next.others()) {
        near.spend(sums.size(), grown.size());
        for (Partial sum : sums) {
          long cost = sum.cost() + change.cost() - next.base().cost();
          double value = sum.value() + (change.value() - next.base().value());
          if (leastShortfall(cost, value, down[i + 1], up[i + 1]) <= limit) {
            grown.add(Partial.of(cost, value, sum, change));
            offer(grown.get(grown.size() - 1), maxShortfall);
          }
        }
      }
      sums = undominated(grown, near);
    }
    return found.stream().sorted(bestFirst).toList();
  }

  /** Picks a component's base plan: among ties within rounding, the nearest to {@code known}. */
  private Changes changes(List<Partial> plans, NearPlans near, Plan known) {
    Partial top =
        plans.stream()
            .max(Comparator.comparingDouble(plan -> plan.priced(price)))
            .orElseThrow(Stopped::stall);
    double tied = top.priced(price) - TIE * (top.value() + price * top.cost());
    int nearest =
        IntStream.range(0, plans.size())
            .boxed()
            .filter(i -> plans.get(i).priced(price) >= tied)
            .min(Comparator.comparingInt(i -> near.countChanges(plans.get(i), known)))
            .orElseThrow();
    List<Partial> others = new ArrayList<>(plans);
    Partial base = others.remove(nearest);
    double down = Double.POSITIVE_INFINITY;
    double up = Double.POSITIVE_INFINITY;
    for (Partial plan : others) {
      double rise =
          goal.minimisesCost() ? base.value() - plan.value() : (double) (plan.cost() - base.cost());
      // Rounding may overstate the slack of a change, which the rate would multiply.
      double rate = Math.max(0, base.priced(price) - plan.priced(price) - margin) / Math.abs(rise);
      down = rise < 0 ? Math.min(down, rate) : down;
      up = rise > 0 ? Math.min(up, rate) : up;
    }
    return new Changes(base, others, down, up);
  }

  /** The cost beyond the budget, or the value short of the target by more than rounding. */
  private double excess(long cost, double value) {
    return goal.minimisesCost() ? goal.target() - margin - value : (double) (cost - goal.spare());
  }

  private double worthOfUnused() {
    return goal.minimisesCost() ? 1 : price;
  }

  /** A lower bound on the shortfall of a sum after any later changes at these rates. */
  private double leastShortfall(long cost, double value, double down, double up) {
    double excess = excess(cost, value);
    double slack = bestPriced - (value - price * cost);
    return slack + (excess <= 0 ? -excess * up : excess * down);
  }

  private double shortfall(Partial sum) {
    return leastShortfall(sum.cost(), sum.value(), 0, worthOfUnused());
  }

  private void offer(Partial sum, double maxShortfall) {
    if (excess(sum.cost(), sum.value()) <= 0 && shortfall(sum) <= maxShortfall) {
      found.add(sum);
      if (found.size() > wanted) {
        found.remove();
      }
    }
  }

  /** Drops the sums that K others dominate. The sort by cost merges runs that are in order. */
  private List<Partial> undominated(List<Partial> sums, NearPlans near) {
    sums.sort(
        (a, b) -> {
          near.spend(1, 0);
          return a.cost() != b.cost()
              ? Long.compare(a.cost(), b.cost())
              : Double.compare(b.value(), a.value());
        });
    PriorityQueue<Double> greatest = new PriorityQueue<>();
    List<Partial> kept = new ArrayList<>();
    for (Partial sum : sums) {
      near.spend(2, 0);
      if (greatest.size() < wanted || sum.value() > greatest.element()) {
        kept.add(sum);
        greatest.add(sum.value());
        if (greatest.size() > wanted) {
          greatest.remove();
        }
      }
    }
    return kept;
  }
}
