package org.gnap.mip;

/**
 * A bounded variable. Its name is short and holds no text of the user's.
 *
 * @param step the spacing of the values that an integer solver tries
 * @param onGrid whether the values that matter all lie on those steps. If not, rounding to a step
 *     is allowed for
 * @param branchesFirst whether a search should fix it before the others
 */
public record Variable(
    String name,
    boolean isInteger,
    double lower,
    double upper,
    double step,
    boolean onGrid,
    boolean branchesFirst) {
  /** An integer variable. The caller guarantees bounds below 2^53. */
  public static Variable integer(String name, long lower, long upper) {
    return new Variable(name, true, (double) lower, (double) upper, 1, true, false);
  }

  /** The same variable, to be fixed before the others. */
  public Variable first() {
    return new Variable(name, isInteger, lower, upper, step, onGrid, true);
  }

  /** A continuous variable from 0 up, whose values that matter are multiples of the step. */
  public static Variable multiple(String name, double upper, double step) {
    return new Variable(name, false, 0, upper, step, true, false);
  }

  /** A continuous variable from 0 up, which an integer solver resolves to so many bits. */
  public static Variable real(String name, double upper, int bits) {
    return new Variable(
        name, false, 0, upper, Math.scalb(1.0, Math.getExponent(upper) + 1 - bits), false, false);
  }
}
