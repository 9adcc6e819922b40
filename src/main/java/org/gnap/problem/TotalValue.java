package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;

/**
 * A value that is a sum over the plan's rows, in exact integers: an MCKP's, or the secured taxa.
 */
final class TotalValue extends Evaluator {
  private final int groups;
  private final Multiples values;

  TotalValue(Instance instance, Multiples values) {
    super(instance);
    groups = instance.choices().groups();
    this.values = values;
  }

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
  public Optional<Multiples> wholeValues() {
    return Optional.of(values);
  }

  @Override
  public BigDecimal reportedValue(Plan plan) {
    return Exact.decimal(exactValue(plan));
  }

  @Override
  public boolean reaches(Plan plan, BigFraction target) {
    return Exact.compare(exactValue(plan), target) >= 0;
  }

  @Override
  public int compare(Plan a, Plan b) {
    return Long.compare(a.total(values), b.total(values));
  }

  @Override
  public double[] worth(Plan plan) {
    return DoubleStream.generate(() -> 1).limit(groups).toArray();
  }

  @Override
  public double earning(int row) {
    return values.exact(row).doubleValue();
  }
}
