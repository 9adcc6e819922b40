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
  private static final int MOST_CHORDS = 200;

  /** One option for each group, with the totals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Corner(int[] options, long cost, double value) {}

  final LinearValue linear;

  /** In value per cost unit. */
  final double price;

  private final Search search;

  /** The budget above the cheapest plan's cost, and the target or 0. */
  private final long spare;

  private final double target;

  /** The LP's solution mixes these. The lower one fits the budget, or misses the target. */
  private Corner lower;

  private Corner upper;

  /** The most that a plan's value exceeds its priced cost. */
  private final double surplus;

  private final double[] slack;

  BudgetPricing(LinearValue linear, Search search) {
    this.linear = linear;
    this.search = search;
    spare = Math.max(0, search.budget() - search.instance().choices().minCost());
    target =
        search
            .question()
            .target()
            .map(amount -> amount.doubleValue() * (1 - 4 * Exact.UNIT_ROUNDOFF))
            .orElse(0.0);
    lower = corner(Arrays.copyOf(linear.first(), linear.groups()));
    upper = best(0);
    if (isBeyond(lower)) {
      upper = lower;
    } else if (!isBeyond(upper)) {
      lower = upper;
    }
    price = lower.cost() == upper.cost() ? 0 : findPrice();
    slack = new double[linear.gain().length];
    surplus = findSlack();
  }

  private boolean isBeyond(Corner corner) {
    return search.minimisesCost() ? corner.value() >= target : corner.cost() > spare;
  }

  private double findPrice() {
    for (int chord = 0; ; chord++) {
      double slope =
          Math.max(0, (upper.value() - lower.value()) / (double) (upper.cost() - lower.cost()));
      if (chord == MOST_CHORDS) {
        return slope;
      }
      search.limits().spend(linear.gain().length);
      Corner next = best(slope);
      if (next.cost() <= lower.cost() || next.cost() >= upper.cost()) {
        return slope;
      } else if (isBeyond(next)) {
        upper = next;
      } else {
        lower = next;
      }
    }
  }

  private Corner best(double atPrice) {
    int[] first = linear.first();
    long[] cost = linear.cost();
    double[] gain = linear.gain();
    int[] options = new int[linear.groups()];
    for (int group = 0; group < options.length; group++) {
      int best = first[group];
      for (int option = best + 1; option < first[group + 1] && cost[option] <= spare; option++) {
        best =
            gain[option] - gain[best] > atPrice * (double) (cost[option] - cost[best])
                ? option
                : best;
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
      double most = Double.NEGATIVE_INFINITY;
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        most = Math.max(most, pricedGain(option));
      }
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        // The factor allows for sums of a million slacks.
        slack[option] = (most - pricedGain(option)) * (1 - 1e-9);
      }
      total.add((double) linear.count()[group] * most);
      magnitude += (double) linear.count()[group] * Math.abs(most);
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

  /**
   * No plan of at most this cost above the cheapest, and with at least this slack, is worth more.
   */
  private double mostValue(long cost, double least) {
    double priced = price * (double) cost;
    return surplus
        + priced
        - least
        + 8 * Exact.UNIT_ROUNDOFF * (Math.abs(surplus) + priced + least);
  }

  /** Gives the search the LP's bound. */
  void proveBound() {
    Search.Bounds bounds = beyond(0);
    search.boundValue(bounds.value());
    search.boundCost(bounds.cost());
  }

  /**
   * Bounds on the plans that have at least this slack. The one that the question has no use for
   * says nothing.
   */
  Search.Bounds beyond(double least) {
    Search.Bounds known = search.bounds();
    long minCost = search.instance().choices().minCost();
    if (search.minimisesCost()) {
      double missing = (target - mostValue(0, least)) * (1 - 8 * Exact.UNIT_ROUNDOFF);
      long extra =
          price > 0 && missing > 0 ? (long) Math.min(0x1p61, Math.ceil(missing / price)) : 0;
      return new Search.Bounds(known.value(), minCost + extra);
    }
    BigFraction value = BigFraction.from(Math.max(0, mostValue(spare, least)));
    return new Search.Bounds(search.instance().valueFunction().roundDown(value), minCost);
  }

  /**
   * The most slack of a plan that reaches the target and is as good as the search's best. It may be
   * negative.
   */
  double slackOfEquals() {
    double value =
        search.minimisesCost()
            ? target
            : Math.max(
                target,
                search.bestValue()
                    * (1
                        - 2 * search.instance().valueFunction().relativeError()
                        - 4 * Exact.UNIT_ROUNDOFF));
    long cost =
        search.minimisesCost() ? search.bestCost() - search.instance().choices().minCost() : spare;
    return Math.nextUp(mostValue(cost, 0) - value);
  }

  /**
   * How many options, besides each group's best, a window needs if those outside are to leave the
   * search's best plan within the gap.
   */
  int optionsToSettle() {
    double allowed =
        search.gap()
            * (search.minimisesCost() ? price * (double) search.bestCost() : search.bestValue());
    double enough = slackOfEquals() - 0.99 * allowed;
    return (int)
        Math.max(0, Arrays.stream(slack).filter(each -> each <= enough).count() - linear.groups());
  }

  /** The LP's objective, as a number that is lower if the bound is tighter. */
  double looseness() {
    if (search.minimisesCost()) {
      return price > 0 ? (mostValue(0, 0) - target) / price : 0;
    }
    return mostValue(spare, 0);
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
      long fit =
          cost <= 0
              ? 0
              : search.minimisesCost() ? (long) Math.max(0, missing / gain) : money / cost;
      long copies = Math.min(linear.count()[group], fit);
      taken[from] = linear.count()[group] - copies;
      taken[to] += copies;
      money -= copies * cost;
      missing -= (double) copies * gain;
    }
    return Plan.ofCounts(taken);
  }
}
