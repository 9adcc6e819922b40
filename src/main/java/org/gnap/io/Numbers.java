package org.gnap.io;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.Exact;
import org.gnap.problem.Internal;
import org.gnap.problem.Rationals;

/**
 * Reads numbers in their plain form: a decimal with a point, perhaps an exponent, or a fraction.
 */
@Internal
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  /** The number that the text spells, if it spells one. */
  public static Optional<BigFraction> parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text);
    }
    return decimal(text.substring(slash + 1).strip())
        .filter(below -> below.signum() > 0)
        .flatMap(
            below -> decimal(text.substring(0, slash).strip()).map(above -> above.divide(below)));
  }

  static Optional<BigFraction> decimal(String text) {
    return text.length() <= InputLimits.TOKEN && DECIMAL.matcher(text).matches()
        ? Optional.of(Exact.of(new BigDecimal(text)))
        : Optional.empty();
  }

  /**
   * The fast path: adds the text to the column if it is at most 18 digits with at most one point.
   *
   * @return the number of digits after the point, or -1 if nothing was added
   */
  static int addPlain(CharSequence text, Rationals.Builder column) {
    int length = text.length();
    long digits = 0;
    int point = -1;
    int significant = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        significant += significant > 0 || c != '0' ? 1 : 0;
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        return -1;
      }
    }
    int scale = point < 0 ? 0 : length - 1 - point;
    if (length == (point < 0 ? 0 : 1) || significant > LONG_DIGITS || scale > LONG_DIGITS) {
      return -1;
    }
    column.add(digits, scale);
    return scale;
  }
}
