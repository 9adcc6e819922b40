package org.gnap.problem;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;

/** The value of an MCKP's plan: the sum of its items' values, in exact integers. */
final class TotalValue extends Evaluator {
  private final Mckp mckp;

  TotalValue(Mckp mckp) {
    super(mckp);
    this.mckp = mckp;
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
    return mckp.values().unit().multiply(plan.total(mckp.values()));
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
    return Long.compare(a.total(mckp.values()), b.total(mckp.values()));
  }

  @Override
  public double[] worth(Plan plan) {
    return DoubleStream.generate(() -> 1).limit(mckp.choices().groups()).toArray();
  }
}
