package org.gnap.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.gnap.pricing.Frontier;
import org.gnap.problem.Choices;
import org.gnap.problem.Exact;
import org.gnap.problem.Explanation;
import org.gnap.problem.Funding;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.problem.Search;
import org.gnap.problem.Stopped;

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
    List<Funding> funded = Funding.of(result.instance(), result.rows());
    return new Explanation(
        funded,
        price(solver, result),
        replacements
            ? solver.inParallel(funded, funding -> replace(solver, result, funding))
            : List.of());
  }

  private static OptionalDouble price(Solver solver, Result result) {
    if (result.price().isPresent() || result.status() != Result.Status.OPTIMAL) {
      return result.price();
    }
    try {
      return OptionalDouble.of(
          new Frontier()
              .marginalPrice(
                  new Search(result.instance(), result.question(), solver.startClock(), 0)));
    } catch (Stopped | OutOfMemoryError stopped) {
      return OptionalDouble.empty();
    }
  }

  private static Explanation.Replacement replace(Solver solver, Result result, Funding funding) {
    Choices choices = result.instance().choices();
    String name = choices.rowName(funding.row());
    Instance without =
        result
            .instance()
            .filter(
                row ->
                    row < choices.first(funding.group())
                        || row >= choices.first(funding.group() + 1)
                        || !choices.rowName(row).equals(name));
    Result rest = solver.solve(without, result.question());
    boolean isProven =
        result.status() == Result.Status.OPTIMAL && rest.status() == Result.Status.OPTIMAL;
    return new Explanation.Replacement(
        Exact.tidy(result.value().subtract(rest.value()).max(BigDecimal.ZERO)), isProven);
  }
}
