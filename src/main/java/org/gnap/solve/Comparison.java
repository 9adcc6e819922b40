package org.gnap.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;

/**
 * Several methods' answers to one question, held against each other.
 *
 * @param disagreements one sentence for each contradiction
 */
@Internal
public record Comparison(List<Run> runs, List<String> disagreements) {
  /** Ends the name of the ILP's second run. */
  public static final String NO_PRESOLVE = " --no-presolve";

  /** Reported values are cut to 16 digits. */
  private static final BigDecimal LAST_DIGIT = new BigDecimal("1e-15");

  /**
   * One method's part.
   *
   * @param result empty if the method was skipped or failed
   * @param reason why it was skipped or failed
   */
  public record Run(String name, Optional<Result> result, boolean failed, String reason) {}

  /** The solvers to compare, by name. The ILP comes with and without presolve. */
  public static Map<String, Solver> entrants(Solver settings, List<Method> methods) {
    Map<String, Solver> entrants = new LinkedHashMap<>();
    for (Method method : methods) {
      entrants.put(method.label(), settings.withMethod(method).withPresolve(true));
      if (method == Method.ILP) {
        entrants.put(method.label() + NO_PRESOLVE, settings.withMethod(method).withPresolve(false));
      }
    }
    return entrants;
  }

  /** Runs the solvers one after another, so that their times can be compared. */
  public static Comparison of(Instance instance, Question question, Map<String, Solver> entrants) {
    List<Run> runs = new ArrayList<>();
    entrants.forEach(
        (name, solver) -> {
          Optional<String> refusal =
              solver.isCancelled()
                  ? Optional.of("interrupted")
                  : solver.assess(instance, question).refusal();
          runs.add(
              refusal
                  .map(reason -> new Run(name, Optional.empty(), false, reason))
                  .orElseGet(() -> run(name, () -> solver.solve(instance, question))));
        });
    return of(runs);
  }

  static Run run(String name, Supplier<Result> solve) {
    try {
      return new Run(name, Optional.of(solve.get()), false, "");
    } catch (InputException refused) {
      return new Run(name, Optional.empty(), false, String.valueOf(refused.getMessage()));
    } catch (IllegalStateException contradiction) {
      return new Run(name, Optional.empty(), true, String.valueOf(contradiction.getMessage()));
    }
  }

  /** Two proven values differ just when the better one's plan beats the other's bound. */
  static Comparison of(List<Run> runs) {
    List<String> disagreements = new ArrayList<>();
    for (Run run : runs) {
      if (run.failed()) {
        disagreements.add(run.name() + " contradicts itself: " + run.reason());
      }
      for (Run other : runs) {
        run.result()
            .filter(Result::hasPlan)
            .flatMap(found -> other.result().flatMap(proven -> contradiction(found, proven)))
            .ifPresent(
                what ->
                    disagreements.add(run.name() + " has a plan " + what + " of " + other.name()));
      }
    }
    return new Comparison(List.copyOf(runs), disagreements);
  }

  private static Optional<String> contradiction(Result found, Result proven) {
    if (!proven.hasPlan()) {
      return Optional.of("against the verdict 'infeasible'");
    }
    if (found.answer().equals(Optional.of(Result.Answer.YES))
        && proven.answer().equals(Optional.of(Result.Answer.NO))) {
      return Optional.of("that reaches the target, against the answer 'no'");
    }
    if (found.question().kind() == Question.Kind.MINIMISE) {
      return found.cost().compareTo(proven.bound()) < 0
          ? Optional.of(
              "of cost "
                  + found.cost().toPlainString()
                  + ", below the bound "
                  + proven.bound().toPlainString())
          : Optional.empty();
    }
    BigDecimal margin =
        found.instance().evaluator().isExact()
            ? BigDecimal.ZERO
            : proven.bound().multiply(LAST_DIGIT);
    return found.value().compareTo(proven.bound().add(margin)) > 0
        ? Optional.of(
            "of value "
                + found.value().toPlainString()
                + ", above the bound "
                + proven.bound().toPlainString())
        : Optional.empty();
  }
}
