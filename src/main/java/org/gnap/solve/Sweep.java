package org.gnap.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;

/**
 * The solves of one instance at many budgets, which run in parallel. After a cancellation no
 * further solve starts, so the budgets that are left cost next to no time.
 */
@Internal
public final class Sweep {
  private final List<Result> results;

  /** By budget, whether its solve ended by itself or at its own time limit. */
  private final boolean[] isFinished;

  /**
   * Solves at the budgets, in their order.
   *
   * @param seconds after this long no further solve starts
   * @param onResult hears of each result on the thread that found it
   */
  public Sweep(
      Solver solver,
      Instance instance,
      List<BigDecimal> budgets,
      double seconds,
      Consumer<Result> onResult) {
    Function<BigDecimal, Result> solve = solver.sweeper(instance);
    Limits starting = new Limits(seconds, solver::isCancelled);
    Tally done = new Tally(solver, "budgets done", budgets.size());
    AtomicBoolean hasResult = new AtomicBoolean();
    isFinished = new boolean[budgets.size()];
    Function<Integer, Result> solveAt =
        place -> {
          // Even a sweep that is stopped at once gives a plan, if some budget allows one.
          if (place > 0 && hasResult.get() && starting.isReached()) {
            return unstarted(solver, instance, budgets.get(place));
          }
          Result result = solve.apply(budgets.get(place));
          isFinished[place] = !solver.isCancelled() || result.isProven();
          if (result.status() != Result.Status.INFEASIBLE) {
            hasResult.set(true);
          }
          onResult.accept(result);
          done.add();
          return result;
        };
    List<Result> own =
        solver.inParallel(IntStream.range(0, budgets.size()).boxed().toList(), solveAt);
    RisingValues rising = new RisingValues(instance, solver.gap(instance));
    List<Result> all = rising.of(own);
    if (solver.isCancelled()
        && all.stream().anyMatch(result -> result.status() == Result.Status.UNKNOWN)) {
      // A cancelled solve gives the cheapest plan, which may be the only one that fits a budget.
      BigDecimal minCost = instance.evaluator().reportedCost(instance.choices().cheapestPlan());
      List<Result> more = Stream.concat(own.stream(), Stream.of(solve.apply(minCost))).toList();
      all = rising.of(more).subList(0, own.size());
    }
    results = all;
  }

  private static Result unstarted(Solver solver, Instance instance, BigDecimal budget) {
    List<String> notes = List.of("Stopped early: interrupted.");
    Result.Run run =
        new Result.Run(solver.method().label(), 0, OptionalDouble.empty(), notes, Map.of());
    return new Result(instance, Question.maximise(budget), Result.Status.UNKNOWN, null, null, run);
  }

  /**
   * One result for each budget. A solve that was cut short or never started has the best plan that
   * fits, of those that were found.
   */
  public List<Result> results() {
    return results;
  }

  /** The results of the solves that started and were not cancelled, in the budgets' order. */
  public List<Result> finished() {
    return IntStream.range(0, results.size())
        .filter(place -> isFinished[place])
        .mapToObj(results::get)
        .toList();
  }
}
