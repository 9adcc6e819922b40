package org.gnap.value;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Rationals;

/**
 * Exact diversity: a fraction that is never reduced, because a gcd takes time quadratic in the
 * digits.
 */
record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  private static final int CHEAP_GCD_BITS = 256;

  static Ratio of(BigFraction number) {
    return new Ratio(number.getNumerator().abs(), number.getDenominator().abs());
  }

  /** A clade's extinction probability and its value share the denominator of the former. */
  private record Clade(BigInteger extinct, Ratio scaledValue, BigInteger denominator) {
    Clade join(Clade other) {
      return new Clade(
          extinct.multiply(other.extinct),
          scaledValue.times(other.denominator).plus(other.scaledValue.times(denominator)),
          denominator.multiply(other.denominator));
    }

    Clade withEdge(Ratio length) {
      return new Clade(
          extinct, scaledValue.plus(length.times(denominator.subtract(extinct))), denominator);
    }
  }

  static Ratio valueOf(Topology tree, Rationals survivals, Plan plan) {
    Ratio zero = of(BigFraction.ZERO);
    Ratio total = zero;
    Deque<Clade> open = new ArrayDeque<>();
    for (int v = 0; v < tree.root(); v++) {
      Clade clade;
      if (tree.isTip(v)) {
        Ratio survival = of(survivals.exact(plan.row(tree.taxonAt(v))));
        clade =
            new Clade(
                survival.denominator.subtract(survival.numerator), zero, survival.denominator);
      } else {
        clade = open.pop();
      }
      for (int child = 1; child < tree.childCount(v); child++) {
        clade = clade.join(open.pop());
      }
      clade = clade.withEdge(of(tree.lengths().exact(v)));
      if (tree.parent(v) == tree.root()) {
        total =
            total.plus(
                new Ratio(
                    clade.scaledValue.numerator,
                    clade.scaledValue.denominator.multiply(clade.denominator)));
      } else {
        open.push(clade);
      }
    }
    return total;
  }

  Ratio times(BigInteger factor) {
    return new Ratio(numerator.multiply(factor), denominator);
  }

  Ratio plus(Ratio other) {
    boolean small =
        Math.min(denominator.bitLength(), other.denominator.bitLength()) < CHEAP_GCD_BITS;
    BigInteger common = small ? denominator.gcd(other.denominator) : BigInteger.ONE;
    BigInteger widen = other.denominator.divide(common);
    return new Ratio(
        numerator.multiply(widen).add(other.numerator.multiply(denominator.divide(common))),
        denominator.multiply(widen));
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
