package org.gnap.frontier.rounds;

import org.gnap.search.Limits;

/**
 * The frontier method's allowances of work, in the steps that {@link Limits} counts.
 *
 * @param base the steps of a first round, before anything else is tried
 * @param perOption the further steps of that round for each project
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
