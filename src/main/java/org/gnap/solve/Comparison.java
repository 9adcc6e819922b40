package org.gnap.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Algorithm;
import org.gnap.text.TextTable;

/** Several methods' answers to one question, held against each other. Immutable. */
public final class Comparison {
  /**
   * One method's part.
   *
   * @param method the method
   * @param presolve false for the ILP method's second run
   * @param result empty if the method was skipped or failed
   * @param failed whether it contradicted itself
   * @param reason why it was skipped or failed, or else nothing
   */
  public record Run(
      Method method, boolean presolve, Optional<Result> result, boolean failed, String reason) {
    /** What the disagreements call the run. */
    public String name() {
      return method.label() + (presolve ? "" : " withPresolve(false)");
    }
  }

  private final List<Run> runs;
  private final List<String> disagreements;

  private Comparison(List<Run> runs, List<String> disagreements) {
    this.runs = runs;
    this.disagreements = List.copyOf(disagreements);
  }

  /**
   * Compares all methods but auto, which joins them if there are actions, since it has a search of
   * its own for those. Some can take minutes, unless the solver has a time limit.
   */
  public static Comparison of(Solver solver, Instance instance, Question question) {
    return of(
        solver,
        instance,
        question,
        Arrays.stream(Method.values())
            .filter(method -> method != Method.AUTO || !instance.actions().isEmpty())
            .toList());
  }

  /**
   * Runs the methods one after another, with the solver's other settings, so that their times can
   * be compared. The ILP method runs with and without presolve. One that cannot take the instance
   * is skipped.
   */
  public static Comparison of(
      Solver solver, Instance instance, Question question, List<Method> methods) {
    List<Run> runs = new ArrayList<>();
    for (Method method : new LinkedHashSet<>(methods)) {
      for (boolean presolve : method == Method.ILP ? List.of(true, false) : List.of(true)) {
        runs.add(runUnlessRefused(solver, method, presolve, instance, question));
      }
    }
    return of(runs);
  }

  private static Run runUnlessRefused(
      Solver solver, Method method, boolean presolve, Instance instance, Question question) {
    Solver configured = solver.withMethod(method).withPresolve(presolve).forValueAlone();
    Optional<String> refusal =
        configured.isCancelled()
            ? Optional.of("interrupted")
            : configured.assess(instance, question).refusal();
    if (refusal.isPresent()) {
      return new Run(method, presolve, Optional.empty(), false, refusal.get());
    }
    Algorithm<Instance> algorithm = configured.algorithm();
    return configured.withRelay(
        instance,
        relay ->
            run(method, presolve, () -> configured.solve(instance, question, algorithm, relay)));
  }

  static Run run(Method method, boolean presolve, Supplier<Result> solve) {
    try {
      return new Run(method, presolve, Optional.of(solve.get()), false, "");
    } catch (InputException | IllegalStateException thrown) {
      boolean failed = thrown instanceof IllegalStateException;
      return new Run(
          method, presolve, Optional.empty(), failed, String.valueOf(thrown.getMessage()));
    }
  }

  /**
   * Checks each run's plan against each run's proof, which also catches proven values that differ.
   */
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
            .map(what -> run.name() + " has a plan " + what + " of " + other.name())
            .ifPresent(disagreements::add);
      }
    }
    return new Comparison(List.copyOf(runs), disagreements);
  }

  private static Optional<String> contradiction(Result found, Result proven) {
    if (!proven.hasPlan()) {
      return Optional.of("against the verdict 'infeasible'")
          .filter(what -> proven.status() == Result.Status.INFEASIBLE);
    }
    if (found.answer().equals(Optional.of(Result.Answer.YES))
        && proven.answer().equals(Optional.of(Result.Answer.NO))) {
      return Optional.of("that reaches the target, against the answer 'no'");
    }
    String bound = proven.bound().toPlainString();
    if (found.question().kind() == Question.Kind.MINIMISE) {
      return found.cost().compareTo(proven.bound()) < 0
          ? Optional.of("of cost " + found.cost().toPlainString() + ", below the bound " + bound)
          : Optional.empty();
    }
    return found.instance().evaluator().contradicts(found.value(), proven.bound())
        ? Optional.of("of value " + found.value().toPlainString() + ", above the bound " + bound)
        : Optional.empty();
  }

  /** Each run, in the order of the methods. */
  public List<Run> runs() {
    return runs;
  }

  /**
   * A sentence for each failure and each plan that beats another run's proof. Empty if all agree.
   */
  public List<String> disagreements() {
    return disagreements;
  }

  /** A line for each run, and then for each disagreement. */
  @Override
  public String toString() {
    TextTable table = new TextTable("ll");
    for (Run run : runs) {
      table.add(
          run.name(),
          run.result()
              .flatMap(result -> result.toString().lines().findFirst())
              .orElse((run.failed() ? "failed: " : "skipped: ") + run.reason()));
    }
    boolean ran = runs.stream().anyMatch(run -> run.result().isPresent());
    String agreement = ran ? "No plan beats any bound." : "No method ran.";
    return table + (disagreements.isEmpty() ? agreement : String.join("\n", disagreements));
  }
}
