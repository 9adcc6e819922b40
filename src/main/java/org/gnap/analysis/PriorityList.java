package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.gnap.analysis.wording.Highlights;
import org.gnap.analysis.wording.PriorityTables;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;

/**
 * An order to fund things in. At each of some rising budgets, the plan is the best that keeps the
 * actions of the one before and lowers no taxon's survival, or no item's value. Immutable.
 */
public final class PriorityList {
  /**
   * A budget at which some plan is allowed.
   *
   * @param number its place among the steps, from 1
   * @param result the best plan that keeps the step before. It pays for that step's actions even if
   *     it no longer needs them
   * @param free the best plan without that rule
   * @param entering what it adds to the step before, or for the first, to doing nothing
   */
  public record Step(int number, Result result, Result free, Difference entering) {
    /** The step's budget. */
    public BigDecimal budget() {
      return FundingByBudget.budget(result);
    }

    /**
     * The value that nesting loses, which is as exact as the two results' gaps. Empty if a limit
     * left the free result without a plan.
     */
    public Optional<BigDecimal> loss() {
      return free.hasPlan()
          ? Optional.of(Exact.stripZeros(free.value().subtract(result.value())))
          : Optional.empty();
    }
  }

  private final BudgetCurve curve;
  private final NavigableMap<BigDecimal, Step> steps;

  private final List<List<String>> enteringByGain;

  private PriorityList(BudgetCurve curve, Nesting nesting) {
    this.curve = curve;
    steps = nesting.steps;
    enteringByGain = nesting.enteringByGain;
  }

  /**
   * Solves at each of the budgets, from the least up, whatever their order. The free optima are
   * solved meanwhile, on the solver's other threads. {@link BudgetCurve#budgets} gives equal steps.
   */
  public static PriorityList of(Solver solver, Instance instance, List<BigDecimal> budgets) {
    BudgetCurve.requireSome(budgets);
    Nesting nesting = new Nesting(solver, instance, budgets);
    nesting.run();
    List<Result> points =
        budgets.stream().map(nesting.points::get).filter(Objects::nonNull).toList();
    return new PriorityList(
        new BudgetCurve(
            instance,
            points,
            BudgetCurve.leftOutNote("Interrupted", points, budgets),
            nesting.sets),
        nesting);
  }

  /** The steps, by rising budget. After a cancellation, only those that finished. */
  public List<Step> steps() {
    return List.copyOf(steps.values());
  }

  /** The step at this budget, unless the budget has no plan or was not asked for. */
  public Optional<Step> at(BigDecimal budget) {
    return Optional.ofNullable(steps.get(budget));
  }

  @Internal
  public List<String> enteringByGain(Step step) {
    return enteringByGain.get(step.number() - 1);
  }

  /** The nested plans as a curve. A funded row enters at the first of its budgets. */
  public BudgetCurve curve() {
    return curve;
  }

  /** The summary that {@code gnap sweep --nested} prints. */
  @Override
  public String toString() {
    return Highlights.Section.text(PriorityTables.of(this, 50, 3), curve.notes());
  }
}
