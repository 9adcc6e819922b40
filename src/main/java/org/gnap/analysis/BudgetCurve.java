package org.gnap.analysis;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.text.Figures;
import org.gnap.text.TextTable;
import org.jspecify.annotations.Nullable;

/** The best plan at each of several budgets, and the budgets at which each project is funded. */
public final class BudgetCurve {
  private static final int MOST_STEPS = 100_000;
  private static final int STEPS_AROUND = 24;

  /**
   * A curve around a result is drawn for the eye, so its points get a loose gap and little time.
   */
  private static final double GAP_AROUND = 1e-7;

  private static final Duration TIME_AROUND = Duration.ofSeconds(5);

  /**
   * A project or item that some point funds.
   *
   * @param group the taxon or class
   * @param name the project or item
   * @param cost the cost of taking it once
   * @param budgets the budgets at which it is funded, in rising order
   */
  public record Funded(String group, String name, BigDecimal cost, List<BigDecimal> budgets) {}

  private final List<Result> points;
  private final List<String> notes;
  private @Nullable FundingByBudget funding;

  private BudgetCurve(List<Result> points, List<String> notes) {
    this.points = points;
    this.notes = notes;
  }

  /** Solves at each of the budgets, of which there must be one at least. */
  public static BudgetCurve of(Solver solver, Instance instance, List<BigDecimal> budgets) {
    if (budgets.isEmpty()) {
      throw new InputException("a curve needs a budget");
    }
    List<Result> results = solver.sweep(instance, budgets);
    // After a cancellation, the budgets that were cut short or never started would read as poor
    // optima.
    List<Result> finished =
        results.stream().filter(result -> result.status() != Result.Status.FEASIBLE).toList();
    if (!solver.isCancelled() || finished.size() == results.size()) {
      return new BudgetCurve(results, List.of());
    }
    List<Result> kept = finished.isEmpty() ? results.subList(0, 1) : finished;
    return new BudgetCurve(
        kept,
        List.of(
            "Interrupted, so only "
                + kept.size()
                + " of "
                + results.size()
                + " budgets are shown."));
  }

  /** Solves at so many equal steps from the cheapest plan's cost up to the richest plan's. */
  public static BudgetCurve inSteps(Solver solver, Instance instance, int steps) {
    return of(
        solver,
        instance,
        evenBudgets(instance.choices(), instance.choices().maxCost(), checked(steps)));
  }

  /** The same, but the steps end at the given budget if that is less. */
  public static BudgetCurve inSteps(Solver solver, Instance instance, int steps, BigDecimal most) {
    long top = Question.maximise(most).budgetIn(instance.choices());
    List<BigDecimal> budgets = evenBudgets(instance.choices(), top, checked(steps));
    return of(solver, instance, top < instance.choices().minCost() ? List.of(most) : budgets);
  }

  private static int checked(int steps) {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new InputException(
          "the number of steps must be from 1 to " + Figures.grouped(MOST_STEPS));
    }
    return steps;
  }

  /**
   * A curve to draw behind a result that has a plan, up to three times its spend. It uses the
   * method auto, with a gap of 1e-7 and 5 seconds for each of at most 25 budgets.
   */
  public static BudgetCurve around(Solver solver, Result result) {
    Choices choices = result.instance().choices();
    long spent =
        Math.max(
                result.instance().evaluator().cost(result.chosenRows()),
                result.question().budget().isPresent() ? result.question().budgetIn(choices) : 0)
            - choices.minCost();
    long span = choices.maxCost() - choices.minCost();
    long top =
        choices.minCost()
            + (spent == 0 || spent > span / 3
                ? span
                : Math.min(span, Math.max(STEPS_AROUND, 3 * spent)));
    return of(
        solver
            .withMethod(Method.AUTO)
            .withBinaryFormulation(false)
            .withGap(GAP_AROUND)
            .withTimeLimit(TIME_AROUND),
        result.instance(),
        evenBudgets(choices, top, STEPS_AROUND));
  }

  /** Equal steps from the cheapest plan's cost to so many units, rounded down to whole units. */
  private static List<BigDecimal> evenBudgets(Choices choices, long top, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToLong(
            step ->
                choices.minCost()
                    + Exact.floor(BigFraction.of(top - choices.minCost(), steps).multiply(step))
                        .longValueExact())
        .distinct()
        .mapToObj(choices.costs()::amount)
        .toList();
  }

  /**
   * The result at each budget, in the order given. After a cancellation, only those that finished.
   */
  public List<Result> points() {
    return points;
  }

  /** Says so if a cancellation left points out. */
  public List<String> notes() {
    return notes;
  }

  /** All that is funded at some budget, in the instance's order. */
  public List<Funded> funded() {
    return funding().rows();
  }

  /** How many taxa or classes one of the points funds. */
  public long fundedCount(Result point) {
    return funding().count(point);
  }

  @Internal
  public synchronized FundingByBudget funding() {
    if (funding == null) {
      funding = new FundingByBudget(points);
    }
    return funding;
  }

  /** The summary that {@code gnap sweep} prints. */
  @Override
  public String toString() {
    Instance instance = points.get(0).instance();
    TextTable table = new TextTable("rrrrl").add("budget", "value", "spend", "funded", "status");
    for (Result point : points) {
      String budget = Figures.grouped(FundingByBudget.budget(point));
      String status =
          point.status().name().toLowerCase(Locale.ROOT)
              + (point.status() == Result.Status.FEASIBLE
                  ? ", gap " + Figures.rounded(point.gap(), 2)
                  : "");
      if (point.hasPlan()) {
        table.add(
            budget,
            instance.evaluator().shown(point.value()),
            Figures.grouped(point.cost()),
            Figures.grouped(fundedCount(point)),
            status);
      } else {
        table.add(
            budget,
            "",
            "",
            "",
            status
                + ": the least budget is "
                + Figures.grouped(
                    instance.evaluator().reportedCost(instance.choices().cheapestPlan())));
      }
    }
    return table
        + funding().text()
        + notes.stream().map(note -> "\n" + note).collect(Collectors.joining());
  }
}
