package org.gnap.frontier.branching;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** Finds amounts of which the costs of the moves near the price are all nearly whole multiples. */
final class CostUnits {
  /** The number of distinct costs that are examined, from the moves with the least slack. */
  private static final int MAX_COSTS = 32;

  /** The most times that a unit may go into the first cost. */
  private static final int MAX_PARTS = 64;

  /** The mean distance from a whole multiple that counts as near. By chance it is a quarter. */
  private static final double MAX_DISTANCE = 0.1;

  private CostUnits() {}

  /**
   * The likeliest units, each above 1: the costs' common divisor, the same after a fixed fee, the
   * largest amount that divides them nearly, and the first cost itself.
   */
  static long[] of(Moves moves) {
    long[] costs =
        IntStream.range(0, moves.size())
            .mapToLong(move -> Math.abs(moves.cost(move)))
            .distinct()
            .limit(MAX_COSTS)
            .toArray();
    if (costs.length == 0) {
      return costs;
    }
    long first = costs[0];
    LongStream divisors = LongStream.of(divisor(costs, 0), divisor(costs, first));
    LongStream near =
        LongStream.rangeClosed(1, MAX_PARTS)
            .map(parts -> Math.round((double) first / parts))
            .filter(unit -> unit > 1 && distance(costs, unit) < MAX_DISTANCE)
            .limit(1);
    return LongStream.concat(divisors, LongStream.concat(near, LongStream.of(first)))
        .filter(unit -> unit > 1 && unit <= first)
        .distinct()
        .toArray();
  }

  private static long divisor(long[] costs, long fee) {
    return Arrays.stream(costs).reduce(0, (unit, cost) -> ArithmeticUtils.gcd(unit, cost - fee));
  }

  private static double distance(long[] costs, long unit) {
    return Arrays.stream(costs)
        .mapToDouble(cost -> Math.abs((double) cost / unit - Math.rint((double) cost / unit)))
        .average()
        .orElse(0);
  }
}
