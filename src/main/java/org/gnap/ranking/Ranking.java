package org.gnap.ranking;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gnap.choice.Plan;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Simplified;
import org.gnap.problem.Undominated;
import org.gnap.search.Polish;
import org.gnap.search.Stopped;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;

/**
 * The K best plans of a question, in order. Each is within the gap of the best plan that does not
 * come before it.
 *
 * @param plans the proven plans, in the rows of the result's instance
 * @param stop why the search ended early. Empty if it found K plans, or all that exist
 */
public record Ranking(List<Plan> plans, Optional<String> stop) {
  private static final long FIRST_EFFORT = 16_000_000;
  private static final int EFFORT_PER_ROW = 400;

  /**
   * Ranks {@code wanted} plans, starting from an optimal result that has a budget or a target but
   * not both. It keeps to what the result has left of the time limit.
   */
  public static Ranking of(Solver solver, Result result, int wanted) {
    Instance whole = result.instance();
    Simplified simple = whole.simplified().orElseThrow();
    Undominated pruned = simple.instance().undominated();
    UnaryOperator<Plan> forth = plan -> pruned.forth().apply(simple.forth().apply(plan));
    Plan first = forth.apply(result.chosenRows());
    Payments payments = new Payments(pruned.instance());
    UnaryOperator<Plan> restore =
        plan -> {
          Plan back = simple.back().apply(pruned.back().apply(plan));
          // The polish gives each taxon what is paid for anyway, but must not make it another plan.
          Plan polished = result.chosenRows();
          if (!plan.equals(first)) {
            polished = whole.isPlain() ? back : Polish.of(back, whole);
          }
          return whole.evaluator().cost(polished) == whole.evaluator().cost(back)
                  && payments.areSame(plan, forth.apply(polished))
              ? polished
              : back;
        };
    KBestState state =
        new KBestState(
            solver.withGap(solver.gap(whole)), pruned.instance(), result, wanted, restore);
    Optional<String> stop;
    try {
      stop = Stopped.whyUnfinished(() -> search(state, first, result));
    } catch (InputException unable) {
      // Some limits show only once a model is built. The proven plans must survive them.
      stop = Optional.of(unable.getMessage() + ".");
    }
    List<Plan> proven = state.plans();
    List<Plan> plans = proven.isEmpty() ? List.of(result.chosenRows()) : proven;
    if (plans.stream()
            .anyMatch(plan -> !whole.evaluator().breaches(result.question(), plan).isEmpty())
        || plans.stream().distinct().count() < plans.size()) {
      throw new IllegalStateException("an alternative is not allowed, or is listed twice");
    }
    return new Ranking(plans, stop);
  }

  private static void search(KBestState state, Plan first, Result result) {
    Instance instance = state.instance;
    boolean isCounted = instance.choices().isCounted();
    if (!isCounted && (!instance.isPlain() || state.solver.method() == Method.ILP)) {
      new NoGoodCuts(state).run(first, result.gap() == 0);
    } else if (state.wanted > 1 && !isCounted && state.solver.usesFrontier()) {
      takeTurns(state, first, result);
    } else if (state.wanted > 1) {
      new LawlerPartition(state, first, state.meritBound(result)).advance(Long.MAX_VALUE);
    }
  }

  /**
   * Alternates two searches with doubling effort. The rounds are fast where few plans lie near the
   * bound, and the partition where many tie.
   */
  private static void takeTurns(KBestState state, Plan first, Result result) {
    NearBound rounds = new NearBound(state, first);
    long effort = FIRST_EFFORT + (long) EFFORT_PER_ROW * state.instance.choices().rows();
    if (rounds.advance(effort)) {
      return;
    }
    LawlerPartition partition = new LawlerPartition(state, first, state.meritBound(result));
    while (!partition.advance(effort)) {
      effort *= 2;
      if (rounds.advance(effort)) {
        return;
      }
    }
  }
}
