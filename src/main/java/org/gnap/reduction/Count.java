package org.gnap.reduction;

import java.util.Optional;
import org.gnap.mip.Variable;

/**
 * An integer of a model, between two bounds. It has a variable only if they differ, so that a
 * formulation is written the same way whatever presolve has fixed.
 */
public record Count(long min, long max, Optional<Variable> variable) {
  public record Range(long min, long max) {}

  public static Count fixed(long number) {
    return new Count(number, number, Optional.empty());
  }

  public static Count of(Variable variable) {
    return new Count((long) variable.lower(), (long) variable.upper(), Optional.of(variable));
  }

  public boolean isOpen() {
    return variable.isPresent();
  }

  /** Returns the variable. The count must be open. */
  public Variable open() {
    return variable.orElseThrow();
  }

  public long at(double[] point) {
    return isOpen() ? (long) point[open().index()] : min;
  }

  /** Adds to the count's value in a point, unless the count is fixed. */
  public void addTo(double[] point, long more) {
    if (isOpen()) {
      point[open().index()] += (double) more;
    }
  }
}
