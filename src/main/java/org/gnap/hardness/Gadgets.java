package org.gnap.hardness;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.number.Exact;

/** Building blocks that several reductions use. */
final class Gadgets {
  private Gadgets() {}

  /** Returns value / target, capped at 1: a value that reaches the target alone needs no more. */
  static BigFraction survivalFor(BigFraction value, BigFraction target) {
    return Exact.compare(value, target) >= 0 ? BigFraction.ONE : value.divide(target);
  }

  /** Adds a taxon that dies out for free, or has {@code survival} at {@code cost}. */
  static void addTaxon(
      ChoicesBuilder projects, String name, BigFraction cost, BigFraction survival) {
    projects
        .add(name, "none", BigFraction.ZERO, BigFraction.ZERO, 1)
        .add(name, "save", cost, survival, 1);
  }
}
