package org.gnap.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The one judge of a plan's value. It works in doubles, in double-doubles or in exact rationals,
 * and a comparison takes the cheapest of these that can decide it.
 *
 * <p>It sums survival rather than extinction, so every term is non-negative and the rounding error
 * is relative to the value, however small that is.
 */
@Internal
public final class Evaluator {
  /** The relative error of one rounding to a double. */
  public static final double ROUNDING = 0x1p-53;

  /** The largest tree on which a reported value is checked in exact arithmetic. */
  private static final int MOST_CHECKED = 2000;

  private Evaluator() {}

  /** The plan's value, within {@link #relativeError}. */
  public static double value(Instance instance, Plan plan) {
    if (!(instance instanceof Gnap gnap)) {
      return exactValue(instance, plan).doubleValue();
    }
    double[] survival = survival(gnap, plan);
    Sum value = Sum.create();
    for (int v = 0; v < survival.length; v++) {
      value.add(gnap.tree().length(v) * survival[v]);
    }
    return value.getAsDouble();
  }

  /** For each vertex, the probability that a taxon below it survives. */
  public static double[] survival(Gnap gnap, Plan plan) {
    Tree tree = gnap.tree();
    double[] survival = new double[tree.vertices()];
    for (int v = 0; v < survival.length; v++) {
      if (tree.isTip(v)) {
        survival[v] = gnap.survival(plan.row(tree.taxonAt(v)));
      }
      if (v != tree.root()) {
        survival[tree.parent(v)] = either(survival[tree.parent(v)], survival[v]);
      }
    }
    return survival;
  }

  /** The probability of at least one of two independent events. */
  public static double either(double p, double q) {
    return p + q * (1 - p);
  }

  /** A bound on the relative error of {@link #value}. */
  public static double relativeError(Instance instance) {
    boolean additive = !(instance instanceof Gnap gnap) || gnap.tree().isStar();
    return ROUNDING * (8 + (additive ? 0 : 4.0 * instance.choices().groups()));
  }

  /**
   * The value to report. MCKP's is exact. GNAP's is cut to 16 digits, downwards, so that the plan
   * reaches a target copied from it.
   */
  public static BigDecimal reportedValue(Instance instance, Plan plan) {
    if (instance instanceof Gnap gnap) {
      BigDecimal value = preciseValue(gnap, plan).bigDecimalValue().round(new MathContext(24));
      MathContext down = new MathContext(16, RoundingMode.FLOOR);
      BigDecimal cut = value.round(down);
      // A value that ends within 16 digits, as far as 24 show, may still lie a hair below.
      boolean isBelow =
          cut.compareTo(value) == 0
              && gnap.tree().taxa() <= MOST_CHECKED
              && !reaches(gnap, plan, Exact.of(cut));
      return Exact.tidy(isBelow ? cut.subtract(cut.movePointLeft(20), down) : cut);
    }
    return Exact.decimal(exactValue(instance, plan));
  }

  /** Whether the plan's exact value is at least the target. */
  public static boolean reaches(Instance instance, Plan plan, BigFraction target) {
    if (instance instanceof Gnap gnap) {
      double value = value(gnap, plan);
      if (Math.abs(value - target.doubleValue()) > 2 * relativeError(gnap) * value) {
        return value > target.doubleValue();
      }
      double excess = precise(gnap, plan).subtract(target).doubleValue();
      if (Math.abs(excess) > preciseError(gnap) * value) {
        return excess > 0;
      }
      return Ratio.valueOf(gnap, plan).compareTo(Ratio.of(target)) >= 0;
    }
    return Exact.compare(exactValue(instance, plan), target) >= 0;
  }

  /** Orders two plans by their exact values. */
  public static int compare(Instance instance, Plan a, Plan b) {
    if (instance instanceof Mckp mckp) {
      return Long.compare(mckp.values().total(a), mckp.values().total(b));
    }
    Gnap gnap = (Gnap) instance;
    double value = value(gnap, a);
    double excess = value - value(gnap, b);
    if (Math.abs(excess) > 4 * relativeError(gnap) * value) {
      return excess > 0 ? 1 : -1;
    }
    excess = preciseValue(gnap, a).subtract(preciseValue(gnap, b)).doubleValue();
    if (Math.abs(excess) > 2 * preciseError(gnap) * value) {
      return excess > 0 ? 1 : -1;
    }
    return a.equals(b) ? 0 : Ratio.valueOf(gnap, a).compareTo(Ratio.valueOf(gnap, b));
  }

  /** The plan's exact value. On a tree its digits grow with the number of taxa. */
  public static BigFraction exactValue(Instance instance, Plan plan) {
    if (instance instanceof Mckp mckp) {
      return mckp.values().unit().multiply(mckp.values().total(plan));
    }
    Ratio value = Ratio.valueOf((Gnap) instance, plan);
    return BigFraction.of(value.numerator, value.denominator);
  }

  private static double preciseError(Gnap gnap) {
    return 0x1p-100 * (8 + gnap.tree().vertices());
  }

  private static BigFraction precise(Gnap gnap, Plan plan) {
    return Exact.of(preciseValue(gnap, plan).bigDecimalValue());
  }

  private static DD preciseValue(Gnap gnap, Plan plan) {
    Tree tree = gnap.tree();
    Deque<DD> open = new ArrayDeque<>();
    DD value = DD.ZERO;
    for (int v = 0; v < tree.root(); v++) {
      DD survival =
          tree.isTip(v) ? gnap.choices().benefits().precise(plan.row(tree.taxonAt(v))) : open.pop();
      for (int child = 1; child < tree.childCount(v); child++) {
        survival = survival.add(open.pop().multiply(DD.ONE.subtract(survival)));
      }
      value = value.add(survival.multiply(tree.lengths().precise(v)));
      if (tree.parent(v) != tree.root()) {
        open.push(survival);
      }
    }
    return value;
  }

  /** A fraction that is never reduced, because a gcd takes time quadratic in the digits. */
  private record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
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

    static Ratio valueOf(Gnap gnap, Plan plan) {
      Tree tree = gnap.tree();
      Ratio zero = of(BigFraction.ZERO);
      Ratio total = zero;
      Deque<Clade> open = new ArrayDeque<>();
      for (int v = 0; v < tree.root(); v++) {
        Clade clade;
        if (tree.isTip(v)) {
          Ratio survival = of(gnap.choices().benefits().exact(plan.row(tree.taxonAt(v))));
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
}
