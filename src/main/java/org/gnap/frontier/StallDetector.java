package org.gnap.frontier;

import org.gnap.search.Search;
import org.gnap.search.Stopped;

/** Stops a search within a budget once its gap has stopped closing. */
final class StallDetector {
  /** Progress means that the gap falls to this share of what it was. */
  private static final double PROGRESS = 0.8;

  private final Search search;
  private final long stallLimit;
  private double lastGap = Double.POSITIVE_INFINITY;
  private long lastProgress;

  StallDetector(Search search, long stallLimit) {
    this.search = search;
    this.stallLimit = stallLimit;
  }

  /** Throws a {@link Stopped#stall} if {@code stallLimit} steps have passed without progress. */
  void check() {
    double gap = search.bounds().value().doubleValue() - search.bestValue();
    if (gap < PROGRESS * lastGap) {
      lastGap = gap;
      lastProgress = search.limits().work();
    } else if (search.limits().work() - lastProgress > stallLimit) {
      throw Stopped.stall();
    }
  }
}
