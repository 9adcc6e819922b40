package org.gnap.reduction.tree;

/**
 * How closely a tree's model follows the true value.
 *
 * @param tolerance the most by which the model overvalues a plan, as a share of the tree's length
 * @param negligible a risk or a term below this is taken at its best, which raises the bound by as
 *     little
 */
public record Precision(double tolerance, double negligible) {
  public static Precision of(double tolerance) {
    return new Precision(tolerance, Math.min(1e-7, tolerance / 1000));
  }
}
