package org.gnap.knapsack;

import org.apache.commons.numbers.core.Sum;

/**
 * A Lagrangian bound with a cardinality constraint, for knapsacks whose values are nearly linear in
 * cost and in the number of steps taken.
 *
 * <p>There the relaxation is weak because it takes a fraction of one more step. No plan takes more
 * steps than the relaxation that maximises their number, rounded down. Putting a price on that
 * limit as well as on the budget gives a bound for any two non-negative prices; a least-squares fit
 * of value to cost supplies them.
 */
final class CardinalityBound {
  private CardinalityBound() {}

  /** Returns an upper bound on the value within the capacity, or {@code Long.MAX_VALUE}. */
  static long of(Knapsack knapsack, long capacity) {
    long[] level = new long[knapsack.items()];
    double steps = 0;
    double costs = 0;
    double values = 0;
    double squares = 0;
    double products = 0;
    for (int k = 0; k < knapsack.classes(); k++) {
      for (int item = knapsack.first[k] + 1; item <= knapsack.last(k); item++) {
        level[item] = level[item - 1] + 1;
        double cost = (double) (knapsack.cost[item] - knapsack.cost[item - 1]);
        double value = (double) (knapsack.value[item] - knapsack.value[item - 1]);
        steps++;
        costs += cost;
        values += value;
        squares += cost * cost;
        products += cost * value;
      }
    }
    double costPrice = (steps * products - costs * values) / (steps * squares - costs * costs);
    double stepPrice = (values - costPrice * costs) / steps;
    if (!(costPrice >= 0 && stepPrice > 0)) {
      return Long.MAX_VALUE;
    }
    Knapsack counting = new Knapsack(knapsack.first, knapsack.cost, level, knapsack.count);
    long maxSteps = new KnapsackLp(counting, capacity).bound;
    double priced = costPrice * capacity + stepPrice * maxSteps;
    Sum bound = Sum.of(priced);
    for (int k = 0; k < knapsack.classes(); k++) {
      double best = 0;
      for (int item = knapsack.first[k] + 1; item <= knapsack.last(k); item++) {
        double net =
            knapsack.value[item] - costPrice * knapsack.cost[item] - stepPrice * level[item];
        best = Math.max(best, net);
      }
      bound.add(best * knapsack.count[k]);
    }
    return (long) (bound.getAsDouble() + 2e-15 * (priced + knapsack.richestTotal(knapsack.value)));
  }
}
