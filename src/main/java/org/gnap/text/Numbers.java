package org.gnap.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;

/** Parses plain numbers: a decimal with a point and perhaps an exponent, or a fraction. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  public static Optional<BigFraction> parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text);
    }
    return decimal(text.substring(slash + 1).strip())
        .filter(denominator -> denominator.signum() > 0)
        .flatMap(
            denominator ->
                decimal(text.substring(0, slash).strip())
                    .map(numerator -> numerator.divide(denominator)));
  }

  public static boolean isDecimal(String text) {
    return text.length() <= InputLimits.TOKEN && DECIMAL.matcher(text).matches();
  }

  static Optional<BigFraction> decimal(String text) {
    return isDecimal(text) ? Optional.of(Exact.of(new BigDecimal(text))) : Optional.empty();
  }

  /**
   * The fast path: adds the text to the column if it is at most 18 digits with at most one point.
   *
   * @return the number of digits after the point, or -1 if nothing was added
   */
  public static int addPlain(CharSequence text, Rationals.Builder column) {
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

  /** Parses a number quickly and approximately. Returns 0 for a negative number or for none. */
  public static double approximate(CharSequence text) {
    double digits = 0;
    double scale = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c >= '0' && c <= '9' && i < 2 * LONG_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else {
        String whole = text.toString();
        double number =
            isDecimal(whole)
                ? Double.parseDouble(whole)
                : parse(whole).map(BigFraction::doubleValue).orElse(0.0);
        return Math.min(Math.max(0, number), 1e100);
      }
    }
    return digits / Math.max(1, scale);
  }
}
