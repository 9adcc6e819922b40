package org.gnap.frontier.reoptimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.ForestBuilder;
import org.gnap.frontier.forest.UpwardPass;
import org.gnap.frontier.rounds.PartialPlans;
import org.gnap.search.Limits;

/** A component of a {@link PlannedForest} on its own, with its taxa numbered from 0. Immutable. */
final class Component {
  /**
   * A way to change the plan in one component.
   *
   * @param cost what it adds to the plan's cost, which may be negative
   * @param gain what it adds to the plan's value, to the nearest unit
   * @param rows the taxa that change, with their rows
   */
  record PlanChange(Component component, long cost, long gain, Map<Integer, Integer> rows) {}

  private static final int STEPS_PER_CHANGE = 32;

  private final PlannedForest whole;
  private final int from;
  private final int to;
  final int[] taxa;

  /** The cost and the value of the plan in this component. */
  final long cost;

  private final double value;

  Component(PlannedForest whole, int from, int to) {
    this.whole = whole;
    this.from = from;
    this.to = to;
    taxa =
        IntStream.range(from, to)
            .filter(whole.forest::isLeaf)
            .map(v -> whole.forest.taxon[v])
            .toArray();
    cost = Arrays.stream(taxa).mapToLong(taxon -> whole.cost(taxon, whole.plan.row(taxon))).sum();
    value = forest(row -> true).value(planned());
  }

  private int[] planned() {
    return Arrays.stream(taxa).map(whole.plan::row).toArray();
  }

  private Forest forest(IntPredicate isAllowed) {
    ForestBuilder builder = new ForestBuilder(whole.forest, new int[taxa.length], 0, 0);
    PrimitiveIterator.OfInt leaves = IntStream.range(0, taxa.length).iterator();
    return whole.forest.rebuild(
        from,
        to,
        builder,
        v -> {
          whole.addOptions(builder, whole.forest.taxon[v], isAllowed);
          builder.pushLeaf(leaves.nextInt());
        });
  }

  /** The component with only the allowed rows, at the price. Each taxon must keep an option. */
  AtPrice priced(IntPredicate isAllowed, Limits limits) {
    return new AtPrice(new UpwardPass(forest(isAllowed), limits));
  }

  final class AtPrice {
    /** How far the best priced plan's priced value exceeds the current plan's. */
    final double pricedGain;

    private final UpwardPass.ForestPlan best;
    private final DownwardPass downward;

    private AtPrice(UpwardPass upward) {
      best = upward.solve(whole.price);
      pricedGain = best.priced(whole.price) - (value - whole.price * cost);
      downward = new DownwardPass(upward);
    }

    /** The least slack of any change to the plan. */
    double leastSlack() {
      Forest forest = downward.forest;
      double least = Arrays.equals(best.rows(), planned()) ? Double.POSITIVE_INFINITY : 0;
      for (int v = 0; v < forest.nodes; v++) {
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          if (forest.optionRow[option] != best.rows()[forest.taxon[v]]) {
            least = Math.min(least, downward.slack(option));
          }
        }
      }
      return least;
    }

    /**
     * The undominated plans with at most {@code slack} slack, by rising cost. There is at least
     * one, provided that {@code slack} exceeds rounding.
     */
    List<PlanChange> frontier(double slack, long effort) {
      DownwardPass narrowed = downward.narrow(slack);
      Forest forest = narrowed.forest;
      if (forest.nodes == 0) {
        return List.of(change(forest.fixedCost, forest.fixedValue, forest.fixedRows));
      }
      PartialPlans plans = new PartialPlans(narrowed, slack, null, effort);
      PartialPlans.Span all = plans.joinComponents();
      List<PlanChange> changes = new ArrayList<>();
      for (int plan = all.from(); plan < all.to(); plan++) {
        downward.upward.limits.spend(STEPS_PER_CHANGE + (long) taxa.length);
        long planCost = forest.fixedCost + plans.cost(plan);
        PlanChange next = change(planCost, forest.fixedValue + plans.value(plan), plans.rows(plan));
        if (changes.isEmpty() || next.gain() > changes.get(changes.size() - 1).gain()) {
          changes.add(next);
        }
      }
      return changes;
    }

    private PlanChange change(long newCost, double newValue, int[] rows) {
      Map<Integer, Integer> changed = new HashMap<>();
      for (int leaf = 0; leaf < taxa.length; leaf++) {
        if (rows[leaf] != whole.plan.row(taxa[leaf])) {
          changed.put(taxa[leaf], rows[leaf]);
        }
      }
      return new PlanChange(
          Component.this, newCost - cost, Math.round((newValue - value) / whole.unit), changed);
    }
  }
}
