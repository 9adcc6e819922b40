package org.gnap.ilp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.reduction.LinearValue;
import org.gnap.search.Search;

/**
 * The LP relaxation of a linear value under one budget or target, which needs no simplex. See Sinha
 * and Zoltners, "The multiple-choice knapsack problem", Operations Research 27 (1979).
 *
 * <p>At a price for each unit of cost, each group has an option that gains most beyond its priced
 * cost, and an option's slack is how far it falls short of that one: its reduced cost. A plan is
 * worth at most the sum of those best gains, plus its priced cost, less its slack. That holds at
 * any price, and chords between plans on either side of the budget find the best.
 */
final class BudgetPricing {
  /** The chords end well before this, unless rounding makes them cycle. */
  private static final int MAX_CHORDS = 200;

  /** One option for each group, with the totals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Corner(int[] options, long cost, double value) {}

  final LinearValue linear;

  /** In value per cost unit. */
  final double price;

  private final Search search;
  private final long minCost;

  /** The budget less the cheapest plan's cost, in units. */
  private final long spare;

  /** The target, rounded down, or 0 if there is none. */
  private final double target;

  /** The LP's solution mixes two corners. The lower one fits the budget, or misses the target. */
  private Corner lower;

  private Corner upper;

  /** The most that a plan's value exceeds its priced cost. */
  private final double surplus;

  private final double[] slack;

  BudgetPricing(LinearValue linear, Search search) {
    this.linear = linear;
    this.search = search;
    minCost = search.instance().choices().minCost();
    spare = Math.max(0, search.spare());
    target = search.target() * (1 - 4 * Exact.UNIT_ROUNDOFF);
    lower = corner(Arrays.copyOf(linear.first(), linear.groups()));
    upper = bestCorner(0);
    if (isUpper(lower)) {
      upper = lower;
    } else if (!isUpper(upper)) {
      lower = upper;
    }
    price = lower.cost() == upper.cost() ? 0 : findPrice();
    slack = new double[linear.gain().length];
    surplus = findSlack();
  }

  private boolean isUpper(Corner corner) {
    return search.minimisesCost() ? corner.value() >= target : corner.cost() > spare;
  }

  private double findPrice() {
    for (int chord = 0; ; chord++) {
      double slope =
          Math.max(0, (upper.value() - lower.value()) / (double) (upper.cost() - lower.cost()));
      if (chord == MAX_CHORDS) {
        return slope;
      }
      search.limits().spend(linear.gain().length);
      Corner next = bestCorner(slope);
      if (next.cost() <= lower.cost() || next.cost() >= upper.cost()) {
        return slope;
      } else if (isUpper(next)) {
        upper = next;
      } else {
        lower = next;
      }
    }
  }

  private Corner bestCorner(double atPrice) {
    int[] first = linear.first();
    long[] cost = linear.cost();
    double[] gain = linear.gain();
    int[] options = new int[linear.groups()];
    for (int group = 0; group < options.length; group++) {
      int best = first[group];
      for (int option = best + 1; option < first[group + 1] && cost[option] <= spare; option++) {
        if (gain[option] - gain[best] > atPrice * (double) (cost[option] - cost[best])) {
          best = option;
        }
      }
      options[group] = best;
    }
    return corner(options);
  }

  private Corner corner(int[] options) {
    long cost = 0;
    Sum value = Sum.of(linear.constant());
    for (int group = 0; group < options.length; group++) {
      cost += linear.count()[group] * linear.cost()[options[group]];
      value.add((double) linear.count()[group] * linear.gain()[options[group]]);
    }
    return new Corner(options, cost, value.getAsDouble());
  }

  /** Fills in the slacks, rounded down, and returns the surplus, rounded up. */
  private double findSlack() {
    Sum total = Sum.of(linear.constant());
    double magnitude = Math.abs(linear.constant());
    for (int group = 0; group < linear.groups(); group++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        best = Math.max(best, pricedGain(option));
      }
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        // The factor allows for sums of a million slacks.
        slack[option] = (best - pricedGain(option)) * (1 - 1e-9);
      }
      total.add((double) linear.count()[group] * best);
      magnitude += (double) linear.count()[group] * Math.abs(best);
    }
    return total.getAsDouble() + 8 * Exact.UNIT_ROUNDOFF * magnitude;
  }

  private double pricedGain(int option) {
    if (linear.cost()[option] > spare) {
      return Double.NEGATIVE_INFINITY;
    }
    double priced = price * (double) linear.cost()[option];
    double gain = linear.gain()[option];
    return gain - priced + 8 * Exact.UNIT_ROUNDOFF * (Math.abs(gain) + priced);
  }

  /** An option's slack, which is infinite if it is too dear for the budget on its own. */
  double slack(int option) {
    return slack[option];
  }

  /** Bounds the value of a plan with at most {@code extraCost} and at least {@code minSlack}. */
  private double valueBound(long extraCost, double minSlack) {
    double priced = price * (double) extraCost;
    double rounding = 8 * Exact.UNIT_ROUNDOFF * (Math.abs(surplus) + priced + minSlack);
    return surplus + priced - minSlack + rounding;
  }

  /** Gives the search the LP's bound. */
  void proveBound() {
    Search.Bounds bounds = boundsWithSlack(0);
    search.boundValue(bounds.value());
    search.boundCost(bounds.cost());
  }

  /**
   * Bounds the plans that have at least {@code minSlack}: their cost if the search minimises cost,
   * and otherwise their value. The other bound is trivial.
   */
  Search.Bounds boundsWithSlack(double minSlack) {
    if (search.minimisesCost()) {
      double missing = (target - valueBound(0, minSlack)) * (1 - 8 * Exact.UNIT_ROUNDOFF);
      long extra =
          price > 0 && missing > 0 ? (long) Math.min(0x1p61, Math.ceil(missing / price)) : 0;
      return new Search.Bounds(search.bounds().value(), minCost + extra);
    }
    BigFraction value = BigFraction.from(Math.max(0, valueBound(spare, minSlack)));
    return new Search.Bounds(search.instance().valueFunction().roundDown(value), minCost);
  }

  /**
   * The most slack of a plan that reaches the target and is as good as the search's best. It may be
   * negative.
   */
  double maxUsefulSlack() {
    if (search.minimisesCost()) {
      return Math.nextUp(valueBound(search.bestCost() - minCost, 0) - target);
    }
    double error = search.instance().valueFunction().relativeError();
    double best = search.bestValue() * (1 - 2 * error - 4 * Exact.UNIT_ROUNDOFF);
    return Math.nextUp(valueBound(spare, 0) - Math.max(target, best));
  }

  /**
   * How many options, besides each group's best, a window needs so that no plan outside it beats
   * the search's best by more than the gap.
   */
  int optionsToSettle() {
    double best = search.minimisesCost() ? price * (double) search.bestCost() : search.bestValue();
    double enough = maxUsefulSlack() - Relaxation.OUTSIDE_SHARE * (search.gap() * best);
    long options = Arrays.stream(slack).filter(each -> each <= enough).count();
    return (int) Math.max(0, options - linear.groups());
  }

  /** The LP's objective, as a number that is lower if the bound is tighter. */
  double looseness() {
    if (search.minimisesCost()) {
      return price > 0 ? (valueBound(0, 0) - target) / price : 0;
    }
    return valueBound(spare, 0);
  }

  /** The options that the LP's solution takes, whole or in part. */
  IntStream support() {
    return IntStream.concat(Arrays.stream(lower.options()), Arrays.stream(upper.options()));
  }

  /**
   * The LP's solution, rounded down: as many copies as fit the budget, or still miss the target,
   * take their upper option.
   */
  Plan roundedDown() {
    long[] taken = new long[slack.length];
    long money = spare - lower.cost();
    double missing = target - lower.value();
    for (int group = 0; group < linear.groups(); group++) {
      int from = lower.options()[group];
      int to = upper.options()[group];
      long cost = linear.cost()[to] - linear.cost()[from];
      double gain = linear.gain()[to] - linear.gain()[from];
      long copies = 0;
      if (cost > 0) {
        long fit = search.minimisesCost() ? (long) Math.max(0, missing / gain) : money / cost;
        copies = Math.min(linear.count()[group], fit);
      }
      taken[from] = linear.count()[group] - copies;
      taken[to] += copies;
      money -= copies * cost;
      missing -= (double) copies * gain;
    }
    return Plan.ofCounts(taken);
  }
}
