package org.gnap.reduction.tree;

import java.util.stream.IntStream;

/**
 * A line on or above the concave function y = 1 - exp(-s), at every value that s can take.
 *
 * @param height the line's value at s = 0
 */
record UpperLine(double height, double slope) {
  /** Returns 1 - exp(-s), the share of the risk that is removed. */
  static double curve(double s) {
    return -Math.expm1(-s);
  }

  double at(double s) {
    return height + slope * s;
  }

  static UpperLine tangent(double s) {
    return through(s, Math.exp(-s));
  }

  /** The line through two points. It is above the function everywhere but between them. */
  static UpperLine chord(double from, double to) {
    return through(from, Math.exp(-from) * curve(to - from) / (to - from));
  }

  private static UpperLine through(double s, double slope) {
    return new UpperLine(Math.max(0, curve(s) - slope * s), slope);
  }

  /**
   * Places tangents so that, with y at most its value at {@code maxS}, they err by at most {@code
   * error}. They are evenly spaced in sqrt(exp(-s)), where a spacing of d errs by at most d^2 / 2.
   */
  static double[] tangentPoints(double maxS, double error) {
    double lowest = Math.exp(-maxS / 2);
    int intervals = (int) Math.ceil((1 - lowest) / Math.sqrt(2 * error));
    // Near 0 the bound on y serves as the last tangent, whose slope would be tiny.
    int points = lowest * lowest < error / 100 ? intervals : intervals + 1;
    return IntStream.range(0, points)
        .mapToDouble(i -> 0.0 - 2 * Math.log1p(-(1 - lowest) * i / Math.max(1, intervals)))
        .toArray();
  }
}
