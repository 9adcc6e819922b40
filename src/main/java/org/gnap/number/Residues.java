package org.gnap.number;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Arithmetic modulo the prime 2^61 - 1, to test whether two sums of products that doubles cannot
 * tell apart are exactly equal. Equal sums always have equal residues. Different sums collide with
 * a probability of about d / 2^61, where d is their degree as polynomials.
 */
public final class Residues {
  public static final long PRIME = (1L << 61) - 1;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long[] INVERSE_POWERS_OF_TEN =
      LongStream.iterate(1, power -> times(power, of(BigFraction.of(1, 10)))).limit(19).toArray();

  private Residues() {}

  /** Returns the number's residue, or a pseudo-random one if the prime divides its denominator. */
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

  /** Returns the residue of {@code digits / 10^scale}, for a scale of at most 18. */
  static long ofDecimal(long digits, int scale) {
    return times(digits % PRIME, INVERSE_POWERS_OF_TEN[scale]);
  }

  public static long plus(long a, long b) {
    return a + b >= PRIME ? a + b - PRIME : a + b;
  }

  /** Returns the residue of {@code 1 - a}. */
  public static long complement(long a) {
    return plus(1, PRIME - a);
  }

  public static long times(long a, long b) {
    long low = a * b;
    return plus((Math.multiplyHigh(a, b) << 3) | (low >>> 61), low & PRIME);
  }
}
