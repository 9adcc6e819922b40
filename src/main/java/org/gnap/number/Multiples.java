package org.gnap.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;

/** An immutable column of non-negative numbers, held as whole multiples of one positive unit. */
public final class Multiples {
  /** Every total over a plan stays below this, so two totals can be added without overflow. */
  public static final long MAX_TOTAL = 1L << 62;

  private final long[] whole;
  private final BigFraction unit;
  private final Optional<BigDecimal> decimalUnit;

  /** Keeps {@code whole} without copying it. */
  Multiples(long[] whole, BigFraction unit) {
    this.whole = whole;
    this.unit = unit;
    decimalUnit = Exact.finiteDecimal(unit);
  }

  /** Returns the same numbers in the greatest unit of which all are multiples. */
  public Multiples inGreatestUnit() {
    long divisor = gcd(whole);
    if (divisor <= 1) {
      return divisor == 1 ? this : new Multiples(whole, BigFraction.ONE);
    }

    return new Multiples(
        Arrays.stream(whole).map(each -> each / divisor).toArray(), unit.multiply(divisor));
  }

  /** Returns the greatest common divisor of the numbers, or 0 if all are 0. */
  public static long gcd(long[] numbers) {
    long divisor = 0;
    for (int i = 0; i < numbers.length && divisor != 1; i++) {
      if (divisor == 0 || numbers[i] % divisor != 0) {
        divisor = ArithmeticUtils.gcd(divisor, numbers[i]);
      }
    }
    return divisor;
  }

  /** Sums amount times copies, and returns the group that reaches {@link #MAX_TOTAL}, or -1. */
  public static int firstPastLimit(int groups, IntToLongFunction amount, IntToLongFunction copies) {
    long room = MAX_TOTAL - 1;
    for (int group = 0; group < groups; group++) {
      long each = amount.applyAsLong(group);
      long count = copies.applyAsLong(group);
      if (each > (count == 1 ? room : room / count)) {
        return group;
      }
      room -= each * count;
    }
    return -1;
  }

  /** Returns entry {@code i} in units. */
  public long get(int i) {
    return whole[i];
  }

  /** Sums the entries at {@code indices}, in units. The caller guarantees that the sum fits. */
  public long sum(int[] indices) {
    long sum = 0;
    for (int index : indices) {
      sum += whole[index];
    }
    return sum;
  }

  public BigFraction unit() {
    return unit;
  }

  /** Converts an amount to units, rounded down and capped at {@link #MAX_TOTAL}. */
  public long unitsWithin(BigFraction amount) {
    return capped(Exact.floor(amount.divide(unit)));
  }

  /** Converts an amount to units, rounded up and capped at {@link #MAX_TOTAL}. */
  public long unitsReaching(BigFraction amount) {
    return capped(Exact.ceil(amount.divide(unit)));
  }

  private static long capped(BigInteger units) {
    return units.min(BigInteger.valueOf(MAX_TOTAL)).longValueExact();
  }

  /** Converts units back to an amount, as the user would write it. */
  public BigDecimal amount(long units) {
    return decimalUnit.isPresent()
        ? Exact.stripZeros(decimalUnit.get().multiply(BigDecimal.valueOf(units)))
        : Exact.decimal(unit.multiply(units));
  }

  public BigFraction exact(int i) {
    return unit.multiply(whole[i]);
  }

  /** Returns entry {@code i} as text that reads back exactly. */
  public String text(int i) {
    return decimalUnit.isPresent() ? amount(whole[i]).toPlainString() : Exact.text(exact(i));
  }

  /** Returns the entries at {@code indices}, in that order and in the same unit. */
  public Multiples select(int[] indices) {
    long[] chosen = new long[indices.length];
    Arrays.setAll(chosen, i -> whole[indices[i]]);
    return new Multiples(chosen, unit);
  }

  /** Returns this column with a 0 appended. */
  public Multiples withZero() {
    return new Multiples(Arrays.copyOf(whole, whole.length + 1), unit);
  }

  /** Returns a column of {@code others} times this unit. The array is kept without copying. */
  public Multiples inSameUnit(long[] others) {
    return new Multiples(others, unit);
  }
}
