package org.gnap.value;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;

/**
 * A sum over the plan's rows in exact integers: an MCKP's value, or the weight of the secured taxa.
 */
public record SumOfRows(Choices choices, Multiples values) implements ValueFunction {
  @Override
  public BigFraction estimate(Plan plan) {
    return exactValue(plan);
  }

  @Override
  public double relativeError() {
    return 0;
  }

  @Override
  public BigFraction exactValue(Plan plan) {
    return values.unit().multiply(plan.total(values));
  }

  @Override
  public BigDecimal reportedValue(Plan plan) {
    return Exact.decimal(exactValue(plan));
  }

  @Override
  public int compare(Plan a, Plan b) {
    return Long.compare(a.total(values), b.total(values));
  }

  @Override
  public double earning(int row) {
    return values.exact(row).doubleValue();
  }

  @Override
  public double[] worth(Plan plan) {
    return DoubleStream.generate(() -> 1).limit(choices.groups()).toArray();
  }

  @Override
  public boolean isAdditive() {
    return true;
  }

  @Override
  public Optional<Multiples> wholeValues() {
    return Optional.of(values);
  }

  @Override
  public BigFraction step() {
    return values.unit().multiply(stepInUnits());
  }

  /** The greatest number of units that divides the difference in value of any two plans, or 1. */
  public long stepInUnits() {
    long step = 0;
    for (int k = 0; k < choices.groups() && step != 1; k++) {
      for (int row = choices.first(k) + 1; row < choices.end(k); row++) {
        step = ArithmeticUtils.gcd(step, values.get(row) - values.get(row - 1));
      }
    }
    return Math.max(1, step);
  }
}
