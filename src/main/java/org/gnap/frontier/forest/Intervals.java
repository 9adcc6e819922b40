package org.gnap.frontier.forest;

/**
 * Closed intervals that lie roughly in rising order, searched for those that meet another. The
 * answer is right in any order, and takes logarithmic time if they do rise.
 */
final class Intervals {
  private final double[] low;
  private final double[] high;

  /** The least low end from each interval on, and the greatest high end up to it. */
  private final double[] lowFrom;

  private final double[] highUpTo;

  /** The arrays are taken over. */
  Intervals(double[] low, double[] high) {
    this.low = low;
    this.high = high;
    lowFrom = low.clone();
    highUpTo = high.clone();
    for (int i = 1; i < low.length; i++) {
      highUpTo[i] = Math.max(highUpTo[i], highUpTo[i - 1]);
      lowFrom[low.length - 1 - i] = Math.min(lowFrom[low.length - 1 - i], lowFrom[low.length - i]);
    }
  }

  int size() {
    return low.length;
  }

  double low(int i) {
    return low[i];
  }

  double high(int i) {
    return high[i];
  }

  boolean overlaps(int i, double from, double to) {
    return low[i] <= to && high[i] >= from;
  }

  /** Returns the first interval whose high end is at least x. */
  int firstReaching(double x) {
    int from = 0;
    for (int to = low.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (highUpTo[middle] < x) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Whether interval i or a later one starts at or below x. */
  boolean anyStartsBy(int i, double x) {
    return i < low.length && lowFrom[i] <= x;
  }
}
