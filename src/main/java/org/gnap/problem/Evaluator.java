package org.gnap.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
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

  /**
   * For each vertex, what a unit of its survival earns given the rest of the plan: its own edge,
   * and its parent's worth if all its siblings die out.
   */
  public static double[] worth(Gnap gnap, Plan plan) {
    Tree tree = gnap.tree();
    double[] survival = survival(gnap, plan);
    double[] worth = new double[tree.vertices()];
    double[] childrenLost = new double[tree.vertices()];
    Arrays.fill(childrenLost, 1);
    for (int v = 0; v < tree.root(); v++) {
      worth[v] = childrenLost[tree.parent(v)];
      childrenLost[tree.parent(v)] *= 1 - survival[v];
    }
    // So far, worth holds the chance that the earlier siblings die out. The later ones follow.
    Arrays.fill(childrenLost, 1);
    for (int v = tree.root() - 1; v >= 0; v--) {
      int parent = tree.parent(v);
      worth[v] = tree.length(v) + worth[v] * childrenLost[parent] * worth[parent];
      childrenLost[parent] *= 1 - survival[v];
    }
    return worth;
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

  /** The value of doing nothing: that of the cheapest plan, locks aside. Exact only for MCKP. */
  public static BigDecimal baseline(Instance instance) {
    Instance unlocked = instance.unlocked();
    Plan cheapest = unlocked.choices().cheapestPlan();
    return instance instanceof Mckp
        ? reportedValue(unlocked, cheapest)
        : BigDecimal.valueOf(value(unlocked, cheapest));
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
    return BigFraction.of(value.numerator(), value.denominator());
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
}
