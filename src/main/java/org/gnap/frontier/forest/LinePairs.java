package org.gnap.frontier.forest;

import org.gnap.number.Exact;
import org.gnap.search.Limits;

/**
 * The pairs of lines, one from each of two envelopes, that can be best together.
 *
 * <p>Where two parts of a tree meet, they share one term: the expected loss, which is a worth times
 * the extinction probability of each part. In a best pair each line is the best answer to the
 * other, and that holds only while the loss lies in an interval of the line's own. So only lines
 * whose intervals overlap need be paired, which for k lines a side is about k pairs, and not k^2.
 */
final class LinePairs {
  /** Receives two lines, each counted from its envelope's first. */
  interface PairConsumer {
    void accept(int first, int second);
  }

  private LinePairs() {}

  /** The losses at which each line of a node's upward envelope can be the best. */
  static Intervals lossesBelow(Lines lines, int from, int to, double maxWorth) {
    Intervals worths = lines.intervalsOnTop(from, to, maxWorth);
    double[] low = new double[to - from];
    double[] high = new double[to - from];
    for (int i = 0; i < low.length; i++) {
      low[i] = worths.low(i) * (1 - lines.slope[from + i]);
      high[i] = worths.high(i) * (1 - lines.slope[from + i]);
    }
    return new Intervals(low, high);
  }

  /** The losses at which each line of a node's downward envelope can be the best. */
  static Intervals lossesAbove(Lines lines, int from, int to, Forest forest, int v) {
    Intervals survivals = lines.intervalsOnTop(from, to, 1);
    double[] low = new double[to - from];
    double[] high = new double[to - from];
    for (int i = 0; i < low.length; i++) {
      double worth = forest.innerWorth(v, lines.slope[from + i]) / (1 - forest.base[v]);
      low[i] = worth * (1 - survivals.high(i) - Exact.UNIT_ROUNDOFF);
      high[i] = worth * (1 - survivals.low(i) + Exact.UNIT_ROUNDOFF);
    }
    return new Intervals(low, high);
  }

  /** Visits the pairs whose intervals overlap, in the order of two nested loops. */
  static void forEachOverlapping(
      Intervals first, Intervals second, Limits limits, PairConsumer action) {
    for (int i = 0; i < first.size(); i++) {
      int from = second.firstReaching(first.low(i));
      int j = from;
      for (; second.anyStartsBy(j, first.high(i)); j++) {
        if (second.overlaps(j, first.low(i), first.high(i))) {
          action.accept(i, j);
        }
      }
      limits.spend(j - from + 1L);
    }
  }
}
