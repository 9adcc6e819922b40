package org.gnap.frontier.rounds;

import org.gnap.search.Limits;

/**
 * How long the frontier method keeps at one thing, in the steps that {@link Limits} counts.
 *
 * @param base the steps of a round before anything else is tried
 * @param perOption so many more for each project
 * @param stallLimit the steps without progress after which the method gives up
 */
public record Effort(long base, long perOption, long stallLimit) {
  public static Effort standard(long stallLimit) {
    return new Effort(100_000, 20, stallLimit);
  }

  public long ofRound(int options) {
    return base + perOption * options;
  }
}
