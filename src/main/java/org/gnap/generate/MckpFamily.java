package org.gnap.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gnap.choice.Arrangement;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;

/** Pisinger's families of random MCKP, with range R and n items in each class. */
public enum MckpFamily {
  /** Cost and value are uniform in 1..R. */
  UNCORRELATED,
  /** The value is within 10 of the cost, and at least 1. */
  WEAKLY_CORRELATED,
  /** Items are the running sums of n sorted steps in 1..2R/n, each worth its cost plus 10. */
  STRONGLY_CORRELATED,
  /** The value is the cost. */
  SUBSET_SUM,
  /** Uniform costs and values are sorted separately, then paired. */
  ZIG_ZAG;

  public Mckp draw(int classes, int items, long range, Random random) {
    String[] names = IntStream.range(0, classes).mapToObj(k -> "c" + k).toArray(String[]::new);
    return Mckp.of(
        DrawnRows.choices(
            names, Arrangement.once(classes), "i", 0, k -> drawItems(items, range, random)));
  }

  private DrawnRows drawItems(int items, long range, Random random) {
    long maxDrawn = this == STRONGLY_CORRELATED ? Math.max(1, 2 * range / items) : range;
    long[] costs = uniform(items, maxDrawn, random);
    return switch (this) {
      case UNCORRELATED -> new DrawnRows(costs, uniform(items, range, random));
      case WEAKLY_CORRELATED ->
          new DrawnRows(
              costs,
              Arrays.stream(costs)
                  .map(cost -> DrawnRows.uniform(Math.max(1, cost - 10), cost + 10, random))
                  .toArray());
      case SUBSET_SUM -> new DrawnRows(costs, costs);
      case ZIG_ZAG ->
          new DrawnRows(
              Arrays.stream(costs).sorted().toArray(),
              Arrays.stream(uniform(items, range, random)).sorted().toArray());
      case STRONGLY_CORRELATED -> {
        Arrays.sort(costs);
        for (int i = 1; i < items; i++) {
          costs[i] += costs[i - 1];
        }
        yield new DrawnRows(
            costs, IntStream.range(0, items).mapToLong(i -> costs[i] + 10L * (i + 1)).toArray());
      }
    };
  }

  private static long[] uniform(int count, long range, Random random) {
    return LongStream.generate(() -> DrawnRows.uniform(1, range, random)).limit(count).toArray();
  }

  /**
   * Draws an MCKP with at most {@code types} types of class, over {@code varC} costs and {@code
   * varD} values from 1 to {@code range}. The types do not depend on the number of classes, which
   * they share about equally.
   */
  public static Mckp drawTyped(
      long classes, int types, int varC, int varD, long range, Random random) {
    if (Math.min(varC, varD) < 2 || Math.max(varC, varD) > range) {
      throw new InputException("var_c and var_d must be from 2 to the range");
    }
    long[] costs = DrawnRows.sample(varC, 1, range, random);
    long[] values = DrawnRows.sample(varD, 1, range, random);
    int used = (int) Math.min(types, classes);
    long[] counts =
        IntStream.range(0, used)
            .mapToLong(type -> classes / used + (type < classes % used ? 1 : 0))
            .toArray();
    String[] names =
        IntStream.range(0, used).mapToObj(type -> "type" + type).toArray(String[]::new);
    IntFunction<DrawnRows> rowsOfType =
        type -> {
          int items = 2 + random.nextInt(Math.min(varC, varD) - 1);
          return new DrawnRows(
              DrawnRows.sample(items, costs, random), DrawnRows.sample(items, values, random));
        };
    return Mckp.of(DrawnRows.choices(names, counts, "i", 0, rowsOfType));
  }
}
