package org.gnap.frontier.forest;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.search.Search;

/** The goal of a whole search, which receives its plans and bounds. */
public final class SearchGoal extends Goal {

  /** The values of any two plans differ by a multiple of this. It is 0 on a tree. */
  private final BigFraction step;

  public SearchGoal(Search search) {
    this(search, search.instance().valueFunction().step());
  }

  private SearchGoal(Search search, BigFraction step) {
    super(
        search,
        step.signum() == 0 ? 0 : step.doubleValue() / search.bounds().value().doubleValue());
    this.step = step;
  }

  @Override
  public long spare() {
    return search.spare();
  }

  @Override
  public double value(int[] rows) {
    return search.instance().valueFunction().value(Plan.of(rows));
  }

  @Override
  public void offer(int[] rows) {
    search.offer(Plan.of(rows));
  }

  @Override
  public double bestValue() {
    return search.bestValue();
  }

  @Override
  public void boundValue(double bound) {
    if (step.signum() == 0 || bound == Double.POSITIVE_INFINITY) {
      search.boundValue(bound);
      return;
    }
    BigFraction best = search.instance().valueFunction().exactValue(search.best());
    search.boundValue(
        best.add(step.multiply(Exact.floor(BigFraction.from(bound).subtract(best).divide(step)))));
  }

  @Override
  public double bound() {
    return search.bounds().value().doubleValue();
  }

  @Override
  public boolean isSettled() {
    return search.isSettled();
  }
}
