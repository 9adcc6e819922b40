package org.gnap.knapsack;

import java.util.Arrays;

/**
 * The best plan of a 0/1 knapsack at a price on cost and another on each item taken, and the items
 * nearest to changing sides. The plan may be over the capacity.
 *
 * <p>A plan's slack is the sum of the reduced costs of the items in which it differs from this one.
 * If it fits, and its number of items is on the right side of the limit, it is worth at most the
 * {@link #bound()} less its slack.
 */
final class BasePlan {
  /** More than rounding can change a priced total by, as a share of its terms. */
  private static final double RELATIVE_ERROR = 0x1p-46;

  private static final int MAX_NEAR = 256;

  /** The distance between sampled items. */
  private static final int SAMPLE_STRIDE = 31;

  /** An item is near if its slack is within the sample's at this rank. About 120 are. */
  private static final int SAMPLE_RANK = 4;

  /** The fractional bits of the share of ties. An overflow can only unbalance the plan. */
  private static final int SHARE_BITS = 20;

  /** Collects the first items whose slack is within a limit. */
  private static final class NearItems {
    final double limit;
    double leastOfOthers;
    private final long[] keys = new long[MAX_NEAR];
    private int size;

    NearItems(double limit) {
      this.limit = limit;
      leastOfOthers = limit;
    }

    void add(int item, double slack) {
      if (size < MAX_NEAR) {
        keys[size++] = (long) Float.floatToRawIntBits((float) slack) << 32 | item;
      } else if (slack < leastOfOthers) {
        leastOfOthers = slack;
      }
    }

    int[] sorted() {
      Arrays.sort(keys, 0, size);
      int[] items = new int[size];
      Arrays.setAll(items, i -> (int) keys[i]);
      return items;
    }
  }

  final ZeroOneKnapsack knapsack;
  final double price;
  private final double itemPrice;

  /** Each item's row, which is odd if the item is taken. */
  final int[] rows;

  final long room;
  final long value;

  /** How far {@link #bound()} lies above {@link #value}. */
  final double headroom;

  /** An upper bound on the cost of any item. */
  final long maxCost;

  /** The items nearest to changing sides, by rising reduced cost. */
  final int[] near;

  /** The least reduced cost of the other items. */
  final double minFarSlack;

  /**
   * Takes the items that gain at these prices, and {@code tieShare} of the items that tie.
   *
   * @param countLimit the most items of a plan if {@code itemPrice} is positive, else the fewest
   */
  BasePlan(
      ZeroOneKnapsack knapsack,
      double price,
      double itemPrice,
      double countLimit,
      double tieShare) {
    this.knapsack = knapsack;
    this.price = price;
    this.itemPrice = itemPrice;
    rows = new int[knapsack.items];
    NearItems nearest = new NearItems(nearSlack());
    double nearLimit = nearest.limit;
    long costOfTaken = 0;
    long valueOfTaken = 0;
    long costBits = 0;
    int taken = 0;
    long owed = 0;
    long parts = (long) (tieShare * (1 << SHARE_BITS));
    for (int item = 0; item < rows.length; item++) {
      long itemCost = knapsack.cost(item);
      long itemValue = knapsack.value(item);
      double loss = price * itemCost + itemPrice - itemValue;
      // All ones if the item is taken. A branch here would be mispredicted half the time.
      long takes = Double.doubleToRawLongBits(loss) >> 63;
      if (Math.abs(loss) <= nearLimit) {
        nearest.add(item, Math.abs(loss));
        if (loss == 0) {
          long size = itemPrice == 0 ? itemCost : 1;
          owed += parts * size;
          takes = ((size << SHARE_BITS) - owed) >> 63;
          owed -= (size << SHARE_BITS) & takes;
        }
      }
      rows[item] = 2 * item - (int) takes;
      costOfTaken += itemCost & takes;
      valueOfTaken += itemValue & takes;
      taken -= (int) takes;
      costBits |= itemCost;
    }
    knapsack.limits.spend(rows.length);
    near = nearest.sorted();
    minFarSlack = nearest.leastOfOthers;
    room = knapsack.capacity - costOfTaken;
    value = valueOfTaken;
    maxCost = costBits;
    headroom =
        price * room
            + itemPrice * (countLimit - taken)
            + RELATIVE_ERROR
                * (value + price * knapsack.totalCost + Math.abs(itemPrice) * (rows.length + 1));
  }

  double bound() {
    return value + headroom;
  }

  /** Whether more items tie at these prices, within rounding, than {@link #near} can hold. */
  boolean hasManyTies() {
    return minFarSlack <= RELATIVE_ERROR * price * maxCost;
  }

  private double nearSlack() {
    double[] least = new double[SAMPLE_RANK];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int item = 0; item < rows.length && rows.length > MAX_NEAR; item += SAMPLE_STRIDE) {
      if (slack(item) < least[SAMPLE_RANK - 1]) {
        least[SAMPLE_RANK - 1] = slack(item);
        Arrays.sort(least);
      }
    }
    return least[SAMPLE_RANK - 1];
  }

  /** The item's reduced cost. */
  double slack(int item) {
    return Math.abs(price * knapsack.cost(item) + itemPrice - knapsack.value(item));
  }

  /** 1 if a change takes the item, and -1 if it drops it. */
  int sign(int item) {
    return 1 - 2 * (rows[item] & 1);
  }
}
