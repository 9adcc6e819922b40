package org.gnap.generate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.number.Rationals;

/**
 * The rows that were drawn for one taxon or class, and the sampling that all families share. The
 * benefits are unscaled decimals, such as thousandths.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DrawnRows(long[] costs, long[] benefits) {
  /** Returns two rows: a free one and a paid one. */
  static DrawnRows freeOrPaid(long freeBenefit, long cost, long paidBenefit) {
    return new DrawnRows(new long[] {0, cost}, new long[] {freeBenefit, paidBenefit});
  }

  /**
   * Draws {@code count} different numbers from {@code low} to {@code high} inclusive by Floyd's
   * algorithm, and returns them in rising order.
   */
  static long[] sample(int count, long low, long high, Random random) {
    LongHashSet chosen = new LongHashSet();
    for (long top = high - count + 1; top <= high; top++) {
      if (!chosen.add(uniform(low, top, random))) {
        chosen.add(top);
      }
    }
    long[] sorted = chosen.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Draws {@code count} of the numbers in {@code from}, and keeps their order. */
  static long[] sample(int count, long[] from, Random random) {
    return Arrays.stream(sample(count, 0, from.length - 1, random))
        .map(i -> from[(int) i])
        .toArray();
  }

  static long uniform(long low, long high, Random random) {
    return low + (random.nextLong() >>> 1) % (high - low + 1);
  }

  static long[] prepend(long first, long[] rest) {
    return LongStream.concat(LongStream.of(first), LongStream.of(rest)).toArray();
  }

  /** Draws the rows of each group, in order. Benefits are divided by 10^{@code scale}. */
  static Choices choices(
      String[] groups,
      long[] counts,
      String rowPrefix,
      int scale,
      IntFunction<DrawnRows> rowsOfGroup) {
    IntArrayList groupOfRow = new IntArrayList();
    List<String> rowNames = new ArrayList<>();
    List<String> nameOfLevel = new ArrayList<>();
    Rationals.Builder costs = new Rationals.Builder();
    Rationals.Builder benefits = new Rationals.Builder();
    for (int group = 0; group < groups.length; group++) {
      DrawnRows rows = rowsOfGroup.apply(group);
      for (int level = 0; level < rows.costs.length; level++) {
        if (level == nameOfLevel.size()) {
          nameOfLevel.add(rowPrefix + level);
        }
        groupOfRow.add(group);
        rowNames.add(nameOfLevel.get(level));
        costs.add(rows.costs[level], 0);
        benefits.add(rows.benefits[level], scale);
      }
    }
    return Arrangement.of(
            groups,
            counts,
            groupOfRow.toArray(),
            rowNames.toArray(String[]::new),
            costs.build(),
            benefits.build(),
            Details.NONE)
        .choices();
  }
}
