package org.gnap.number;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable column of exact non-negative numbers, each with its nearest double.
 *
 * <p>A decimal of up to 18 digits takes 17 bytes and no object. Equal numbers are stored alike, so
 * they have equal doubles.
 */
public final class Rationals {
  private static final int MAX_SCALE = 18;
  private static final long EXACT_IN_DOUBLE = 1L << 53;
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, x -> 10 * x).limit(MAX_SCALE + 1).toArray();

  private static final DD[] INVERSE_POWERS =
      Arrays.stream(POWERS_OF_TEN)
          .mapToObj(ten -> DD.fromQuotient(1, (double) ten))
          .toArray(DD[]::new);

  public static final Rationals NONE = new Builder().build();

  /** The scale of an entry whose {@code digits} are an index into {@code fractions}. */
  private static final byte FRACTION = -1;

  private final double[] nearest;
  private final long[] digits;
  private final byte[] scales;
  private final List<BigFraction> fractions;

  /** Kept, since a reader checks that costs fit before they are scaled for good. */
  private volatile @Nullable Multiples multiples;

  private Rationals(double[] nearest, long[] digits, byte[] scales, List<BigFraction> fractions) {
    this.nearest = nearest;
    this.digits = digits;
    this.scales = scales;
    this.fractions = fractions;
  }

  public int size() {
    return nearest.length;
  }

  /** Returns entry {@code i} as a double, with the error of at most two roundings. */
  public double get(int i) {
    return nearest[i];
  }

  public BigFraction exact(int i) {
    return scales[i] == FRACTION
        ? fractions.get((int) digits[i])
        : BigFraction.of(digits[i], POWERS_OF_TEN[scales[i]]);
  }

  /** Returns entry {@code i} modulo {@link Residues#PRIME}. */
  public long residue(int i) {
    return scales[i] == FRACTION ? Residues.of(exact(i)) : Residues.ofDecimal(digits[i], scales[i]);
  }

  /** Returns entry {@code i} as a double-double, good to about 31 digits. */
  public DD precise(int i) {
    if (scales[i] == FRACTION) {
      return DD.ofSum(nearest[i], exact(i).subtract(BigFraction.from(nearest[i])).doubleValue());
    }
    return DD.of(digits[i]).multiply(INVERSE_POWERS[scales[i]]);
  }

  /** Returns entry {@code i} as {@link Exact#text} writes it. */
  public String text(int i) {
    return scales[i] == FRACTION
        ? Exact.text(exact(i))
        : BigDecimal.valueOf(digits[i], scales[i]).toPlainString();
  }

  /** Returns entry {@code i} as {@link Exact#decimal} gives it. */
  public BigDecimal decimal(int i) {
    return scales[i] == FRACTION
        ? Exact.decimal(exact(i))
        : BigDecimal.valueOf(digits[i], scales[i]);
  }

  public boolean isZero(int i) {
    return scales[i] == 0 && digits[i] == 0;
  }

  public boolean isOne(int i) {
    return scales[i] == 0 && digits[i] == 1;
  }

  public boolean exceedsOne(int i) {
    return exceedsOne(digits[i], scales[i], fractions);
  }

  private static boolean exceedsOne(long digits, byte scale, List<BigFraction> fractions) {
    return scale == FRACTION
        ? Exact.compare(fractions.get((int) digits), BigFraction.ONE) > 0
        : digits > POWERS_OF_TEN[scale];
  }

  /** Returns the index of the first largest entry. */
  public int largest() {
    return IntStream.range(0, size()).reduce((a, b) -> compare(a, b) >= 0 ? a : b).orElseThrow();
  }

  /** Compares entries {@code i} and {@code j} exactly. */
  public int compare(int i, int j) {
    if (scales[i] == scales[j] && scales[i] != FRACTION) {
      return Long.compare(digits[i], digits[j]);
    }
    if (Math.abs(nearest[i] - nearest[j]) > 1e-14 * nearest[i]) {
      return Double.compare(nearest[i], nearest[j]);
    }
    return Exact.compare(exact(i), exact(j));
  }

  /** Whether entry {@code i} equals entry {@code j} of {@code other}. */
  public boolean isEqual(int i, Rationals other, int j) {
    return (scales[i] == FRACTION || other.scales[j] == FRACTION)
        ? Exact.compare(exact(i), other.exact(j)) == 0
        : (scales[i] == other.scales[j] && digits[i] == other.digits[j]);
  }

  /** Returns the entries at {@code indices}, in that order. */
  public Rationals select(int[] indices) {
    int n = indices.length;
    Rationals chosen = new Rationals(new double[n], new long[n], new byte[n], fractions);
    for (int i = 0; i < n; i++) {
      chosen.nearest[i] = nearest[indices[i]];
      chosen.digits[i] = digits[indices[i]];
      chosen.scales[i] = scales[indices[i]];
    }
    return chosen;
  }

  public Rationals followedBy(Rationals others) {
    if (others.size() == 0) {
      return this;
    }
    Builder both = new Builder();
    for (Rationals column : List.of(this, others)) {
      IntStream.range(0, column.size()).forEach(i -> both.add(column, i));
    }
    return both.build();
  }

  /** Returns the least common multiple of the entries' denominators. */
  public BigInteger commonDenominator() {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < size(); i++) {
      BigInteger denominator = exact(i).getDenominator().abs();
      common = common.multiply(denominator.divide(denominator.gcd(common)));
    }
    return common;
  }

  /** Returns the entries as multiples of their greatest common unit, if each fits a long. */
  public Optional<Multiples> multiples() {
    try {
      if (multiples == null) {
        multiples = fractions.isEmpty() ? decimalMultiples() : fractionMultiples();
      }
      return Optional.of(multiples);
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private Multiples decimalMultiples() {
    int finest = 0;
    for (byte scale : scales) {
      finest = Math.max(finest, scale);
    }
    long[] whole = new long[size()];
    try {
      for (int i = 0; i < whole.length; i++) {
        whole[i] = Math.multiplyExact(digits[i], POWERS_OF_TEN[finest - scales[i]]);
      }
    } catch (ArithmeticException overflow) {
      return fractionMultiples();
    }
    return new Multiples(whole, BigFraction.of(1, POWERS_OF_TEN[finest])).inGreatestUnit();
  }

  private Multiples fractionMultiples() {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < size(); i++) {
      BigFraction entry = exact(i);
      numerator = numerator.gcd(entry.getNumerator());
      BigInteger divisor = entry.getDenominator().abs();
      denominator = denominator.multiply(divisor.divide(divisor.gcd(denominator)));
      if (denominator.bitLength() > divisor.bitLength() + 2 * Long.SIZE && entry.signum() > 0) {
        throw new ArithmeticException("no common unit");
      }
    }
    BigFraction unit = BigFraction.of(numerator.max(BigInteger.ONE), denominator);
    long[] whole = new long[size()];
    Arrays.setAll(whole, i -> exact(i).divide(unit).getNumerator().abs().longValueExact());
    return new Multiples(whole, unit).inGreatestUnit();
  }

  public static final class Builder {
    private final DoubleArrayList nearest = new DoubleArrayList();
    private final LongArrayList digits = new LongArrayList();
    private final ByteArrayList scales = new ByteArrayList();
    private final List<BigFraction> fractions = new ArrayList<>();

    /** Adds {@code unscaled / 10^scale}. */
    public Builder add(long unscaled, int scale) {
      if (unscaled < 0 || scale < 0 || scale > MAX_SCALE) {
        return add(Exact.of(BigDecimal.valueOf(unscaled, scale)));
      }
      while (scale > 0 && unscaled % 10 == 0) {
        unscaled /= 10;
        scale--;
      }
      double quotient =
          unscaled < EXACT_IN_DOUBLE
              ? unscaled / (double) POWERS_OF_TEN[scale]
              : DD.of(unscaled).divide((double) POWERS_OF_TEN[scale]).doubleValue();
      return append(quotient, unscaled, (byte) scale);
    }

    public Builder add(BigFraction number) {
      if (number.signum() < 0) {
        throw new InputException(Exact.text(number) + " is negative");
      }
      Optional<BigDecimal> decimal =
          number.getDenominator().bitLength() > Long.SIZE
              ? Optional.empty()
              : Exact.finiteDecimal(number).map(Exact::stripZeros);
      if (decimal.isPresent()
          && decimal.get().scale() <= MAX_SCALE
          && decimal.get().unscaledValue().bitLength() < Long.SIZE) {
        return add(decimal.get().unscaledValue().longValue(), decimal.get().scale());
      }
      double approximate = number.doubleValue();
      if (!(approximate > 1e-100 && approximate < 1e100)) {
        throw new InputException(
            Exact.round(number, 3, RoundingMode.HALF_EVEN).round(new MathContext(3))
                + " is outside the range 1e-100 to 1e100");
      }
      fractions.add(number);
      return append(approximate, fractions.size() - 1, FRACTION);
    }

    /** Adds entry {@code i} of {@code column}. */
    public Builder add(Rationals column, int i) {
      return column.scales[i] == FRACTION
          ? add(column.exact(i))
          : append(column.nearest[i], column.digits[i], column.scales[i]);
    }

    /** Adds entry {@code i} of {@code left} times entry {@code j} of {@code right}. */
    public Builder addProduct(Rationals left, int i, Rationals right, int j) {
      long product = left.digits[i] * right.digits[j];
      boolean fits = Math.multiplyHigh(left.digits[i], right.digits[j]) == 0 && product >= 0;
      if (fits && left.scales[i] != FRACTION && right.scales[j] != FRACTION) {
        return add(product, left.scales[i] + right.scales[j]);
      }
      return add(left.exact(i).multiply(right.exact(j)));
    }

    private Builder append(double approximate, long unscaled, byte scale) {
      nearest.add(approximate);
      digits.add(unscaled);
      scales.add(scale);
      return this;
    }

    public int size() {
      return nearest.size();
    }

    public boolean lastExceedsOne() {
      int last = size() - 1;
      return exceedsOne(digits.get(last), scales.get(last), fractions);
    }

    public Rationals build() {
      return new Rationals(
          nearest.toArray(), digits.toArray(), scales.toArray(), List.copyOf(fractions));
    }
  }
}
