package org.gnap.value;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;

/**
 * The objective: what each plan of some {@link Choices} is worth, in doubles, exactly, and by
 * increments. It knows groups and rows by their numbers, and nothing of costs or constraints.
 *
 * <p>Each row gives its group an {@link #earning}. Methods rely on the value being non-negative,
 * rising and submodular in the earnings, and linear in any one of them. Implementations are
 * immutable.
 */
public interface ValueFunction {
  /** The value near one plan. It may serve several threads. */
  interface Increments {
    /**
     * The value that is lost if these groups have these earnings, and all others keep their rows.
     */
    double loss(Map<Integer, Double> earningOfGroup);
  }

  /** The plan's value, within {@link #relativeError}, in time linear in the plan. */
  BigFraction estimate(Plan plan);

  /** The double nearest to {@link #estimate}. */
  default double value(Plan plan) {
    return estimate(plan).doubleValue();
  }

  /** A bound on the relative error of {@link #estimate}. */
  double relativeError();

  /** Whether estimates and reported values are exact. */
  default boolean isExact() {
    return relativeError() == 0;
  }

  BigFraction exactValue(Plan plan);

  /** The value to show to a user. The plan reaches a target that is copied from it. */
  BigDecimal reportedValue(Plan plan);

  /** Whether the plan's exact value is at least the target. */
  default boolean reaches(Plan plan, BigFraction target) {
    return Exact.compare(exactValue(plan), target) >= 0;
  }

  /** Orders two plans by their exact values. */
  int compare(Plan a, Plan b);

  /** What the row gives its group: a survival, an item's value, or the weight that it secures. */
  double earning(int row);

  /** For each group, the value of a unit of its earning while the others keep their rows. */
  double[] worth(Plan plan);

  /**
   * Whether the value is a sum over the groups, so that {@link #worth} is the same at every plan.
   */
  boolean isAdditive();

  /**
   * Prepares to value changes to the plan. The default is right if the value {@link #isAdditive}.
   */
  default Increments at(Plan plan) {
    double[] worth = worth(plan);
    return earningOfGroup ->
        earningOfGroup.entrySet().stream()
            .mapToDouble(
                each -> worth[each.getKey()] * (earning(plan.row(each.getKey())) - each.getValue()))
            .sum();
  }

  /** Each row's value in whole units, if a plan's value is the sum of those. */
  default Optional<Multiples> wholeValues() {
    return Optional.empty();
  }

  /** Every plan's value is a multiple of this. It is 0 if there are no {@link #wholeValues}. */
  default BigFraction unit() {
    return wholeValues().map(Multiples::unit).orElse(BigFraction.ZERO);
  }

  /** Any two plans' values differ by a multiple of this. It is 0 if no such number is known. */
  default BigFraction step() {
    return BigFraction.ZERO;
  }

  /** Tightens an upper bound to a multiple of the {@link #unit}, if there is one. */
  default BigFraction roundDown(BigFraction bound) {
    return wholeValues()
        .map(values -> values.unit().multiply(values.unitsWithin(bound)))
        .orElse(bound);
  }
}
