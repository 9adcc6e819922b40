package org.gnap.number;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Arithmetic modulo the prime 2^61 - 1, to tell whether two sums of products that agree as far as
 * doubles can see are exactly equal. Equal ones always have equal residues. Different ones do with
 * a chance of about their degree in 2^61.
 */
public final class Residues {
  public static final long PRIME = (1L << 61) - 1;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long[] INVERSE_POWERS_OF_TEN =
      LongStream.iterate(1, power -> times(power, of(BigFraction.of(1, 10)))).limit(19).toArray();

  private Residues() {}

  /** A fraction whose denominator the prime divides has no residue, so it stands for an unknown. */
  public static long of(BigFraction number) {
    if (number.getDenominator().mod(BIG_PRIME).signum() == 0) {
      return new SplittableRandom(number.hashCode()).nextLong(PRIME);
    }
    return number
        .getNumerator()
        .multiply(number.getDenominator().modInverse(BIG_PRIME))
        .mod(BIG_PRIME)
        .longValue();
  }

  /** The residue of digits / 10^scale, for a scale of at most 18. */
  static long ofDecimal(long digits, int scale) {
    return times(digits % PRIME, INVERSE_POWERS_OF_TEN[scale]);
  }

  public static long plus(long a, long b) {
    return a + b >= PRIME ? a + b - PRIME : a + b;
  }

  /** The residue of 1 - a. */
  public static long complement(long a) {
    return plus(1, PRIME - a);
  }

  public static long times(long a, long b) {
    long low = a * b;
    return plus((Math.multiplyHigh(a, b) << 3) | (low >>> 61), low & PRIME);
  }
}
