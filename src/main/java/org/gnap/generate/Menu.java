package org.gnap.generate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.number.Rationals;

/** One group's rows: costs, and benefits as whole numbers of some decimal place. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Menu(long[] costs, long[] benefits) {
  static Menu of(long cost, long benefit, long... more) {
    long[] all = LongStream.concat(LongStream.of(cost, benefit), LongStream.of(more)).toArray();
    return new Menu(
        IntStream.range(0, all.length / 2).mapToLong(i -> all[2 * i]).toArray(),
        IntStream.range(0, all.length / 2).mapToLong(i -> all[2 * i + 1]).toArray());
  }

  /**
   * So many different numbers from low up to and including high, in rising order. Floyd's method.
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

  /** So many of the given rising numbers, in rising order. */
  static long[] sample(int count, long[] from, Random random) {
    return Arrays.stream(sample(count, 0, from.length - 1, random))
        .map(i -> from[(int) i])
        .toArray();
  }

  static long uniform(long low, long high, Random random) {
    return low + (random.nextLong() >>> 1) % (high - low + 1);
  }

  /** The numbers with a 0 before them. */
  static long[] withFree(long[] costs) {
    return LongStream.concat(LongStream.of(0), LongStream.of(costs)).toArray();
  }

  /** Draws a menu for each group. Benefits are divided by 10^scale. */
  static Choices choices(
      String[] groups, long[] counts, String rowPrefix, int scale, IntFunction<Menu> menuOfGroup) {
    IntArrayList groupOfRow = new IntArrayList();
    List<String> rowNames = new ArrayList<>();
    List<String> byLevel = new ArrayList<>();
    Rationals.Builder costs = new Rationals.Builder();
    Rationals.Builder benefits = new Rationals.Builder();
    for (int group = 0; group < groups.length; group++) {
      Menu menu = menuOfGroup.apply(group);
      for (int level = 0; level < menu.costs.length; level++) {
        if (level == byLevel.size()) {
          byLevel.add(rowPrefix + level);
        }
        groupOfRow.add(group);
        rowNames.add(byLevel.get(level));
        costs.add(menu.costs[level], 0);
        benefits.add(menu.benefits[level], scale);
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
