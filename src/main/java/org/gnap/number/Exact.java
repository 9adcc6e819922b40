package org.gnap.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact numbers, doubles and text. None depends on the locale. */
public final class Exact {
  /** The largest relative error of one rounding to a double. */
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Exact() {}

  public static BigFraction of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? BigFraction.of(decimal.toBigIntegerExact())
        : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Compares two numbers. {@code BigFraction.compareTo} is wrong for two negative ones. */
  public static int compare(BigFraction a, BigFraction b) {
    int sign = a.signum();
    if (sign != b.signum()) {
      return Integer.compare(sign, b.signum());
    }
    BigInteger left = a.getNumerator().multiply(b.getDenominator()).abs();
    return sign * left.compareTo(b.getNumerator().multiply(a.getDenominator()).abs());
  }

  /** Returns the greatest double that is at most {@code number}, which must be below 2^62. */
  public static double roundedDown(long number) {
    double nearest = (double) number;
    return (long) nearest > number ? Math.nextDown(nearest) : nearest;
  }

  public static BigInteger floor(BigFraction number) {
    return number.bigDecimalValue(0, RoundingMode.FLOOR).toBigInteger();
  }

  public static BigInteger ceil(BigFraction number) {
    return number.bigDecimalValue(0, RoundingMode.CEILING).toBigInteger();
  }

  /** Returns the number as an exact decimal, or empty if its expansion never ends. */
  public static Optional<BigDecimal> finiteDecimal(BigFraction number) {
    BigInteger rest = number.getDenominator().abs();
    int twos = rest.getLowestSetBit();
    int fives = 0;
    rest = rest.shiftRight(twos);
    for (; rest.mod(FIVE).signum() == 0; fives++) {
      rest = rest.divide(FIVE);
    }
    if (!rest.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    // BigDecimal's exact division makes a long quotient, and then strips its zeros one by one.
    int scale = Math.max(twos, fives);
    BigInteger scaled = number.getNumerator().multiply(BigInteger.TEN.pow(scale));
    return Optional.of(new BigDecimal(scaled.divide(number.getDenominator()), scale));
  }

  /** Returns the number as a decimal: exact if the expansion ends, else to 17 digits. */
  public static BigDecimal decimal(BigFraction number) {
    return stripZeros(
        finiteDecimal(number).orElseGet(() -> round(number, 17, RoundingMode.HALF_EVEN)));
  }

  /** Rounds the number to {@code digits} significant digits. */
  public static BigDecimal round(BigFraction number, int digits, RoundingMode mode) {
    BigDecimal numerator = new BigDecimal(number.getNumerator());
    return stripZeros(
        numerator.divide(new BigDecimal(number.getDenominator()), new MathContext(digits, mode)));
  }

  /** Returns the number with no trailing zeros after the point and no positive exponent. */
  public static BigDecimal stripZeros(BigDecimal number) {
    BigDecimal stripped = number.scale() == 0 ? number : number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Returns text that reads back exactly: a plain decimal, or a fraction such as 1/3. */
  public static String text(BigFraction number) {
    Optional<BigDecimal> decimal = finiteDecimal(number);
    if (decimal.isPresent()) {
      return stripZeros(decimal.get()).toPlainString();
    }
    String sign = number.signum() < 0 ? "-" : "";
    return sign + number.getNumerator().abs() + "/" + number.getDenominator().abs();
  }
}
