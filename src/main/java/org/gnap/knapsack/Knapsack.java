package org.gnap.knapsack;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.gnap.choice.Types;
import org.gnap.number.Multiples;

/**
 * An MCKP in whole numbers. Class k owns the items from {@code first[k]} up to {@code first[k + 1]}
 * and stands for {@code count[k]} identical copies. Its first item has cost and value 0, and both
 * rise strictly from there. The caller guarantees that totals stay below 2^62.
 */
public final class Knapsack {
  public final int[] first;
  public final long[] cost;
  public final long[] value;
  final long[] count;

  public Knapsack(int[] first, long[] cost, long[] value, long[] count) {
    this.first = first;
    this.cost = cost;
    this.value = value;
    this.count = count;
  }

  /**
   * The knapsack whose costs and values are the given ones, less those of each class's first item.
   */
  public static Knapsack aboveCheapest(
      int[] first, IntToLongFunction cost, IntToLongFunction value, long[] count) {
    int items = first[count.length];
    Knapsack knapsack = new Knapsack(first, new long[items], new long[items], count);
    for (int k = 0; k < count.length; k++) {
      for (int item = first[k] + 1; item < first[k + 1]; item++) {
        knapsack.cost[item] = cost.applyAsLong(item) - cost.applyAsLong(first[k]);
        knapsack.value[item] = value.applyAsLong(item) - value.applyAsLong(first[k]);
      }
    }
    return knapsack;
  }

  /** A difference in value as whole units, rounded down and kept clear of overflow. */
  public static long units(double difference, double unit) {
    return (long) Math.floor(Math.max(-0x1p60, Math.min(0x1p60, difference / unit)));
  }

  int classes() {
    return count.length;
  }

  public int items() {
    return first[classes()];
  }

  public int last(int k) {
    return first[k + 1] - 1;
  }

  /** The sum of {@link #cost} or {@link #value} over the plan of each class's last item. */
  public long richestTotal(long[] column) {
    long total = 0;
    for (int k = 0; k < classes(); k++) {
      total += count[k] * column[last(k)];
    }
    return total;
  }

  /**
   * The instance seen from its richest plan: value given up is the cost, and cost saved is the
   * value. Its most valuable plan is this one's cheapest plan for a target.
   */
  Knapsack mirror() {
    long[] givenUp = new long[items()];
    long[] saved = new long[items()];
    for (int k = 0; k < classes(); k++) {
      for (int item = first[k]; item <= last(k); item++) {
        givenUp[first[k] + last(k) - item] = value[last(k)] - value[item];
        saved[first[k] + last(k) - item] = cost[last(k)] - cost[item];
      }
    }
    return new Knapsack(first, givenUp, saved, count);
  }

  /** Reorders an array by item from this instance to its mirror, or back. */
  long[] reflect(long[] byItem) {
    long[] reflected = new long[items()];
    for (int k = 0; k < classes(); k++) {
      for (int item = first[k]; item <= last(k); item++) {
        reflected[first[k] + last(k) - item] = byItem[item];
      }
    }
    return reflected;
  }

  /** The largest capacity up to the given one that the costs' common divisor lets a plan fill. */
  long fillableCapacity(long capacity) {
    long divisor = Multiples.gcd(cost);
    return divisor == 0 ? 0 : capacity - capacity % divisor;
  }

  Types types() {
    return Types.of(
        classes(),
        this::hash,
        (a, b) ->
            Arrays.equals(cost, first[a], first[a + 1], cost, first[b], first[b + 1])
                && Arrays.equals(value, first[a], first[a + 1], value, first[b], first[b + 1]));
  }

  private long hash(int k) {
    long hash = 0;
    for (int item = first[k]; item <= last(k); item++) {
      hash =
          (hash + cost[item]) * 0x9E3779B97F4A7C15L
              + value[item] * 0xC2B2AE3D27D4EB4FL
              + (hash >>> 32);
    }
    return hash;
  }

  /** Returns the knapsack with one class for each type, which has the copies of all its members. */
  Knapsack merge(Types types) {
    if (types.count() == classes()) {
      return this;
    }
    int[] starts = new int[types.count() + 1];
    long[] copies = new long[types.count()];
    LongArrayList costs = new LongArrayList();
    LongArrayList values = new LongArrayList();
    for (int type = 0; type < types.count(); type++) {
      int k = types.member(type, 0);
      costs.add(cost, first[k], first[k + 1] - first[k]);
      values.add(value, first[k], first[k + 1] - first[k]);
      starts[type + 1] = costs.size();
      for (int i = 0; i < types.size(type); i++) {
        copies[type] += count[types.member(type, i)];
      }
    }
    return new Knapsack(starts, costs.toArray(), values.toArray(), copies);
  }

  /**
   * Distributes a plan of the merged instance among each type's members. Changes {@code merged}.
   */
  long[] distribute(Types types, long[] merged) {
    return types.count() == classes()
        ? merged
        : types.distribute(merged, k -> first[k], k -> count[k]);
  }
}
