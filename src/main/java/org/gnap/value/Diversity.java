package org.gnap.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;

/**
 * Expected phylogenetic diversity. It is worked out in doubles, in double-doubles or in exact
 * rationals, and a comparison takes the cheapest of these that can decide it.
 *
 * <p>It sums survival rather than extinction, so every term is non-negative and the rounding error
 * is relative to the value, however small that is.
 */
public final class Diversity implements ValueFunction {
  /** The most taxa for which a reported value is checked in exact arithmetic. */
  private static final int MAX_TAXA_CHECKED = 2000;

  final Topology tree;
  final Rationals survivals;

  /** Group i of the choices is taxon i of the tree, and each row's benefit is its survival. */
  public Diversity(Topology tree, Choices choices) {
    this.tree = tree;
    survivals = choices.benefits();
  }

  @Override
  public double value(Plan plan) {
    double[] survival = survival(plan);
    Sum value = Sum.create();
    for (int v = 0; v < survival.length; v++) {
      value.add(tree.length(v) * survival[v]);
    }
    return value.getAsDouble();
  }

  @Override
  public BigFraction estimate(Plan plan) {
    return BigFraction.from(value(plan));
  }

  /** For each vertex, the probability that a taxon below it survives. */
  public double[] survival(Plan plan) {
    double[] survival = new double[tree.vertices()];
    for (int v = 0; v < survival.length; v++) {
      if (tree.isTip(v)) {
        survival[v] = survivals.get(plan.row(tree.taxonAt(v)));
      }
      if (v != tree.root()) {
        survival[tree.parent(v)] = either(survival[tree.parent(v)], survival[v]);
      }
    }
    return survival;
  }

  /** A vertex's survival earns its own edge, and its parent's worth if all its siblings die out. */
  @Override
  public double[] worth(Plan plan) {
    double[] survival = survival(plan);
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
    return IntStream.range(0, tree.taxa()).mapToDouble(taxon -> worth[tree.tipOf(taxon)]).toArray();
  }

  @Override
  public boolean isAdditive() {
    return tree.isStar();
  }

  /** One change is valued at once, and several in time proportional to their paths to the root. */
  @Override
  public Increments at(Plan plan) {
    Increments linear = ValueFunction.super.at(plan);
    if (isAdditive()) {
      return linear;
    }
    Increments joint = new JointLosses(this, plan);
    return changes -> (changes.size() == 1 ? linear : joint).loss(changes);
  }

  /** The probability of at least one of two independent events. */
  public static double either(double p, double q) {
    return p + q * (1 - p);
  }

  @Override
  public double relativeError() {
    return Exact.UNIT_ROUNDOFF * (8 + (tree.isStar() ? 0 : 4.0 * tree.taxa()));
  }

  /** Cut to 16 digits, downwards, so that the plan reaches a target copied from it. */
  @Override
  public BigDecimal reportedValue(Plan plan) {
    BigDecimal value = preciseValue(plan).bigDecimalValue().round(new MathContext(24));
    MathContext down = new MathContext(16, RoundingMode.FLOOR);
    BigDecimal cut = value.round(down);
    // A value that ends within 16 digits, as far as 24 show, may still lie a hair below.
    boolean mayBeBelow = cut.compareTo(value) == 0 && !surelyReaches(plan, Exact.of(cut));
    return Exact.stripZeros(mayBeBelow ? cut.subtract(cut.movePointLeft(20), down) : cut);
  }

  private boolean surelyReaches(Plan plan, BigFraction target) {
    return tree.taxa() <= MAX_TAXA_CHECKED
        ? reaches(plan, target)
        : preciseExcess(plan, target) > preciseError() * target.doubleValue()
            || new Fingerprints(this).isWorth(plan, target);
  }

  private double preciseExcess(Plan plan, BigFraction target) {
    return Exact.of(preciseValue(plan).bigDecimalValue()).subtract(target).doubleValue();
  }

  @Override
  public boolean reaches(Plan plan, BigFraction target) {
    double value = value(plan);
    if (Math.abs(value - target.doubleValue()) > 2 * relativeError() * value) {
      return value > target.doubleValue();
    }
    double excess = preciseExcess(plan, target);
    if (Math.abs(excess) > preciseError() * value) {
      return excess > 0;
    }
    return exact(plan).compareTo(Ratio.of(target)) >= 0;
  }

  @Override
  public int compare(Plan a, Plan b) {
    double value = value(a);
    double excess = value - value(b);
    if (Math.abs(excess) > 4 * relativeError() * value) {
      return excess > 0 ? 1 : -1;
    }
    excess = preciseValue(a).subtract(preciseValue(b)).doubleValue();
    if (Math.abs(excess) > 2 * preciseError() * value) {
      return excess > 0 ? 1 : -1;
    }
    return a.equals(b) ? 0 : exact(a).compareTo(exact(b));
  }

  /** The fraction's digits grow with the number of taxa. */
  @Override
  public BigFraction exactValue(Plan plan) {
    Ratio value = exact(plan);
    return BigFraction.of(value.numerator(), value.denominator());
  }

  private Ratio exact(Plan plan) {
    return (tree.isStar() ? sumInWholeUnits(plan) : Optional.<Ratio>empty())
        .orElseGet(() -> Ratio.valueOf(tree, survivals, plan));
  }

  /** The faster way on a star, unless lengths times survivals have no unit that fits 62 bits. */
  private Optional<Ratio> sumInWholeUnits(Plan plan) {
    Rationals.Builder terms = new Rationals.Builder();
    IntStream.range(0, tree.taxa())
        .forEach(
            taxon ->
                terms.addProduct(tree.lengths(), tree.tipOf(taxon), survivals, plan.row(taxon)));
    return terms
        .build()
        .multiples()
        .filter(units -> Multiples.firstPastLimit(tree.taxa(), units::get, taxon -> 1) < 0)
        .map(
            units ->
                Ratio.of(
                    units
                        .unit()
                        .multiply(IntStream.range(0, tree.taxa()).mapToLong(units::get).sum())));
  }

  private double preciseError() {
    return 0x1p-100 * (8 + tree.vertices());
  }

  /** The value to about 30 digits. */
  public DD preciseValue(Plan plan) {
    Deque<DD> open = new ArrayDeque<>();
    DD value = DD.ZERO;
    for (int v = 0; v < tree.root(); v++) {
      DD survival = tree.isTip(v) ? survivals.precise(plan.row(tree.taxonAt(v))) : open.pop();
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

  @Override
  public double earning(int row) {
    return survivals.get(row);
  }
}
