package org.gnap.reduction;

import java.util.Optional;
import org.gnap.mip.Variable;

/**
 * A whole number of a model, between two limits. It has a variable only if they differ, so that a
 * formulation is written the same way whatever presolve has fixed.
 */
record Count(long least, long most, Optional<Variable> variable) {
  /** The limits of a count. */
  record Range(long least, long most) {}

  static Count fixed(long number) {
    return new Count(number, number, Optional.empty());
  }

  static Count of(Variable variable) {
    return new Count((long) variable.lower(), (long) variable.upper(), Optional.of(variable));
  }

  boolean isOpen() {
    return variable.isPresent();
  }

  /** The variable of a count that is open. */
  Variable open() {
    return variable.orElseThrow();
  }

  long at(double[] point) {
    return isOpen() ? (long) point[open().index()] : least;
  }

  /** Raises its value in a point, unless it is fixed. */
  void addTo(double[] point, long more) {
    if (isOpen()) {
      point[open().index()] += (double) more;
    }
  }
}
