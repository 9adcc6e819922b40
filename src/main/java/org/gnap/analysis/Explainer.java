package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.frontier.Frontier;
import org.gnap.number.Exact;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;

/** Works out why a plan is as it is. */
@Internal
public final class Explainer {
  private Explainer() {}

  /**
   * Explains a result that has a plan.
   *
   * @param replacements whether to solve again without each funded row. It needs a budget alone
   */
  public static Explanation explain(Solver solver, Result result, boolean replacements) {
    List<Funding> funded = Funding.of(result.instance(), result.chosenRows());
    return new Explanation(
        funded,
        price(solver, result),
        replacements
            ? solver.inParallel(funded, funding -> replace(solver, result, funding))
            : List.of());
  }

  private static OptionalDouble price(Solver solver, Result result) {
    // A method's own price leaves out rows too dear for the budget, which more money might buy.
    Choices choices = result.instance().choices();
    long spare = result.question().budgetIn(choices) - choices.minCost();
    if (result.price().isPresent()
        && IntStream.range(0, choices.groups())
            .allMatch(
                group ->
                    choices.cost(choices.best(group)) - choices.cost(choices.first(group))
                        <= spare)) {
      return result.price();
    } else if (result.status() != Result.Status.OPTIMAL) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          Frontier.marginalPrice(result.instance(), result.question(), solver.startClock()));
    } catch (Stopped | OutOfMemoryError stopped) {
      return OptionalDouble.empty();
    }
  }

  private static Explanation.Replacement replace(Solver solver, Result result, Funding funding) {
    LockedRows without = new LockedRows(result.instance().choices()).forbid(funding.row());
    if (without.empties(funding.group())) {
      return Explanation.Replacement.LOCKED;
    }
    if (result.status() != Result.Status.OPTIMAL || solver.isCancelled()) {
      return Explanation.Replacement.UNPROVEN;
    }
    Result rest = solver.solve(result.instance().restrictedTo(without.left()), result.question());
    return switch (rest.status()) {
      case OPTIMAL ->
          Explanation.Replacement.of(
              Exact.tidy(result.value().subtract(rest.value()).max(BigDecimal.ZERO)));
      case INFEASIBLE -> Explanation.Replacement.LOCKED;
      case FEASIBLE, UNKNOWN -> Explanation.Replacement.UNPROVEN;
    };
  }
}
