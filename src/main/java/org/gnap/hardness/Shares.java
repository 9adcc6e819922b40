package org.gnap.hardness;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;

/** Values as probabilities. */
final class Shares {
  private Shares() {}

  /** The part's share of the whole, at most 1. A part that reaches a target alone needs no more. */
  static BigFraction of(BigFraction part, BigFraction whole) {
    return Exact.compare(part, whole) >= 0 ? BigFraction.ONE : part.divide(whole);
  }
}
