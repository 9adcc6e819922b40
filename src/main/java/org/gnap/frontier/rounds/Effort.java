package org.gnap.frontier.rounds;

import org.gnap.search.Limits;

/**
 * How long the frontier method keeps at one thing, in the steps that {@link Limits} counts.
 *
 * @param first the steps of a round before anything else is tried
 * @param perOption so many more for each project
 * @param patience the steps without progress after which the method gives up
 */
public record Effort(long first, long perOption, long patience) {
  public static Effort standard(long patience) {
    return new Effort(100_000, 20, patience);
  }

  public long ofRound(int options) {
    return first + perOption * options;
  }
}
