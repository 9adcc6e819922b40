package org.gnap.knapsack;

/**
 * The break item of a 0/1 knapsack, approximately: where the items, taken by falling merit, use up
 * a quota of cost or of items. A sample says where to look, and one pass sorts the items into a
 * histogram of that range. The result need not be exact, since any prices give a true bound.
 *
 * @param merit the merit of the break item
 * @param share the share of the items with that merit that the quota has room for
 * @param cost the cost of that share and of the better items
 * @param value their value
 * @param count their number
 */
record BreakItem(double merit, double share, double cost, double value, double count) {
  private static final int SAMPLE_SIZE = 64;

  /** The sampled items on each side of the estimate: about three standard errors. */
  private static final int SAMPLE_MARGIN = 12;

  private static final int BUCKETS = 1024;

  /** A bucket's places in the histogram: three sums, and its last item. */
  private static final int COST = 0;

  private static final int VALUE = 1;
  private static final int COUNT = 2;
  private static final int LAST = 3;
  private static final int WIDTH = 4;

  /** Merit is value per cost if the quota is on cost, and else value less priced cost. */
  private record MeritOrder(ZeroOneKnapsack knapsack, boolean byCost, double price, double quota) {
    double merit(int item) {
      return merit(knapsack.cost(item), knapsack.value(item));
    }

    double merit(long cost, long value) {
      return byCost ? (double) value / cost : value - price * cost;
    }
  }

  private record MeritRange(double top, double bottom) {}

  /** Takes items by value per cost, until the capacity is used up. */
  static BreakItem ofCapacity(ZeroOneKnapsack knapsack) {
    return of(new MeritOrder(knapsack, true, 0, (double) knapsack.capacity));
  }

  /** Takes items by value less priced cost, until {@code count} are taken. */
  static BreakItem ofCount(ZeroOneKnapsack knapsack, double price, double count) {
    return of(new MeritOrder(knapsack, false, price, count));
  }

  private static BreakItem of(MeritOrder order) {
    long[] buckets = histogram(order, sampledRange(order));
    int quota = order.byCost ? COST : COUNT;
    long cost = 0;
    long value = 0;
    long count = 0;
    for (int at = 0; at < buckets.length; at += WIDTH) {
      double left = order.quota - (order.byCost ? cost : count);
      if (buckets[at + quota] > left) {
        double share = left / buckets[at + quota];
        return new BreakItem(
            order.merit((int) buckets[at + LAST]),
            share,
            cost + share * buckets[at + COST],
            value + share * buckets[at + VALUE],
            count + share * buckets[at + COUNT]);
      }
      cost += buckets[at + COST];
      value += buckets[at + VALUE];
      count += buckets[at + COUNT];
    }
    return new BreakItem(0, 1, (double) cost, (double) value, (double) count);
  }

  private static MeritRange sampledRange(MeritOrder order) {
    int items = order.knapsack.items;
    double[] merits = new double[Math.min(SAMPLE_SIZE, items)];
    double[] weights = new double[merits.length];
    double weight = 0;
    for (int i = 0; i < merits.length; i++) {
      int item = (int) ((long) i * items / merits.length);
      double merit = order.merit(item);
      int at = i;
      for (; at > 0 && merits[at - 1] < merit; at--) {
        merits[at] = merits[at - 1];
        weights[at] = weights[at - 1];
      }
      merits[at] = merit;
      weights[at] = order.byCost ? (double) order.knapsack.cost(item) : 1;
      weight += weights[at];
    }
    double left = weight * order.quota / (order.byCost ? (double) order.knapsack.totalCost : items);
    int middle = 0;
    while (middle < merits.length - 1 && left > weights[middle]) {
      left -= weights[middle++];
    }
    return new MeritRange(
        merits[Math.max(0, middle - SAMPLE_MARGIN)],
        merits[Math.min(merits.length - 1, middle + SAMPLE_MARGIN)]);
  }

  /** Returns the buckets. The first and the last take the items outside the range. */
  private static long[] histogram(MeritOrder order, MeritRange range) {
    ZeroOneKnapsack knapsack = order.knapsack;
    double top = range.top;
    double scale = (BUCKETS - 3) / Math.max(top - range.bottom, Math.ulp(top));
    long[] buckets = new long[WIDTH * BUCKETS];
    for (int item = 0; item < knapsack.items; item++) {
      long cost = knapsack.cost(item);
      long value = knapsack.value(item);
      double merit = order.merit(cost, value);
      int at = WIDTH * Math.max(0, Math.min(BUCKETS - 1, (int) ((top - merit) * scale + 1.5)));
      buckets[at + COST] += cost;
      buckets[at + VALUE] += value;
      buckets[at + COUNT]++;
      buckets[at + LAST] = item;
    }
    knapsack.limits.spend(knapsack.items);
    return buckets;
  }
}
