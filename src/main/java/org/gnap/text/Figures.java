package org.gnap.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gnap.number.Exact;

/** Formats numbers as people read them, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Formats every digit, with commas between thousands. */
  public static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(Exact.stripZeros(number).toPlainString());
    int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
    for (int at = point - 3; at > (number.signum() < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  public static String grouped(long number) {
    return grouped(BigDecimal.valueOf(number));
  }

  /**
   * Rounds to {@code digits} significant digits, but keeps every digit before the point. A tiny or
   * huge number gets an exponent.
   */
  public static String rounded(double number, int digits) {
    BigDecimal exact = BigDecimal.valueOf(number);
    int whole = exact.precision() - exact.scale();
    if (number != 0 && (whole < -3 || whole > 18)) {
      BigDecimal mantissa = exact.round(new MathContext(digits));
      int exponent = mantissa.precision() - mantissa.scale() - 1;
      return Exact.stripZeros(mantissa.movePointLeft(exponent)).toPlainString() + "e" + exponent;
    }
    return grouped(exact.round(new MathContext(Math.max(digits, whole))));
  }

  public static String percent(double part, double whole) {
    return BigDecimal.valueOf(whole == 0 ? 100 : 100 * part / whole)
            .setScale(2, RoundingMode.HALF_EVEN)
            .toPlainString()
        + "%";
  }
}
