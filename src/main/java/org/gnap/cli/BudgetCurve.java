package org.gnap.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Result;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;

/** The budgets and points of a curve, for a sweep or a report. */
final class BudgetCurve {
  private static final int CURVE_STEPS = 24;

  /** The curve is drawn for the eye, so its points get a loose gap and little time. */
  private static final double CURVE_GAP = 1e-7;

  private static final Duration CURVE_TIME = Duration.ofSeconds(5);

  private BudgetCurve() {}

  /** Solves at budgets up to three times the result's spend, for a curve around it. */
  static List<Result> around(Result result, Solver solver) {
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
                : Math.min(span, Math.max(CURVE_STEPS, 3 * spent)));
    return solver
        .withMethod(Method.AUTO)
        .withBinaryFormulation(false)
        .withGap(CURVE_GAP)
        .withTimeLimit(CURVE_TIME)
        .sweep(result.instance(), evenBudgets(choices, top, CURVE_STEPS));
  }

  /**
   * After an interrupt, the budgets that were cut short or never started would read as poor optima.
   */
  static List<Result> finished(Session session, List<Result> results) {
    List<Result> finished =
        results.stream().filter(result -> result.status() != Result.Status.FEASIBLE).toList();
    if (!session.isInterrupted() || finished.size() == results.size()) {
      return results;
    }
    List<Result> kept = finished.isEmpty() ? results.subList(0, 1) : finished;
    session.note(
        "Interrupted, so only " + kept.size() + " of " + results.size() + " budgets are shown.");
    return kept;
  }

  /** Equal steps from the cheapest plan's cost to so many units, rounded down to whole units. */
  static List<BigDecimal> evenBudgets(Choices choices, long top, int steps) {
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
}
