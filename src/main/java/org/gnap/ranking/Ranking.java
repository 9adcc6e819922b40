package org.gnap.ranking;

import com.carrotsearch.hppc.BufferAllocationException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gnap.choice.Plan;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Simplified;
import org.gnap.problem.Undominated;
import org.gnap.search.Limits;
import org.gnap.search.Polish;
import org.gnap.search.Stopped;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;

/**
 * The best plans of a question, in order. Each is within the gap of the best plan that does not
 * come before it.
 *
 * @param plans those that were proven, in the rows of the result's instance
 * @param stop why there may be more than these, unless all that were asked for or exist are here
 */
public record Ranking(List<Plan> plans, Optional<String> stop) {
  private static final long FIRST_EFFORT = 16_000_000;
  private static final int EFFORT_PER_ROW = 400;

  /**
   * Goes on from an optimal result with a budget or else a target, within what it has left of the
   * time limit.
   */
  public static Ranking of(Solver solver, Result result, int wanted) {
    Instance whole = result.instance();
    Simplified simple = whole.simplified().orElseThrow();
    Undominated pruned = simple.instance().undominated();
    UnaryOperator<Plan> forth = plan -> pruned.forth().apply(simple.forth().apply(plan));
    Plan first = forth.apply(result.chosenRows());
    Payments purchases = new Payments(pruned.instance());
    UnaryOperator<Plan> restore =
        plan -> {
          Plan back = simple.back().apply(pruned.back().apply(plan));
          // The polish gives each taxon what is paid for anyway, but must not make it another plan.
          Plan polished =
              plan.equals(first)
                  ? result.chosenRows()
                  : whole.isPlain() ? back : Polish.of(back, whole);
          return whole.evaluator().cost(polished) == whole.evaluator().cost(back)
                  && purchases.areSame(plan, forth.apply(polished))
              ? polished
              : back;
        };
    KBestState podium =
        new KBestState(
            solver.withGap(solver.gap(whole)),
            pruned.instance(),
            result.question(),
            wanted,
            result.seconds(),
            restore);
    Optional<String> stop = Optional.empty();
    try {
      search(podium, first, result);
    } catch (Stopped stopped) {
      stop = Optional.of(stopped.reason() + ".");
    } catch (InputException unable) {
      // Some limits show only once a model is built. What is proven must not be lost to them.
      stop = Optional.of(unable.getMessage() + ".");
    } catch (OutOfMemoryError | BufferAllocationException full) {
      stop = Optional.of(Limits.outOfMemory());
    }
    List<Plan> proven = podium.plans();
    List<Plan> plans = proven.isEmpty() ? List.of(result.chosenRows()) : proven;
    if (plans.stream()
            .anyMatch(plan -> !whole.evaluator().breaches(result.question(), plan).isEmpty())
        || plans.stream().distinct().count() < plans.size()) {
      throw new IllegalStateException("an alternative is not allowed, or is listed twice");
    }
    return new Ranking(plans, stop);
  }

  private static void search(KBestState podium, Plan first, Result result) {
    Instance instance = podium.instance;
    boolean isCounted = instance.choices().isCounted();
    if (!isCounted && (!instance.isPlain() || podium.solver.method() == Method.ILP)) {
      new Cuts(podium).run(first, result.gap() == 0);
    } else if (podium.wanted > 1 && !isCounted && podium.solver.usesFrontier()) {
      takeTurns(podium, first, result);
    } else if (podium.wanted > 1) {
      new Partition(podium, first, podium.meritBound(result)).finishes(Long.MAX_VALUE);
    }
  }

  /** The rounds are fast where few plans lie near the bound, and the partition where many tie. */
  private static void takeTurns(KBestState podium, Plan first, Result result) {
    NearBound rounds = new NearBound(podium, first);
    long effort = FIRST_EFFORT + (long) EFFORT_PER_ROW * podium.instance.choices().rows();
    if (rounds.finishes(effort)) {
      return;
    }
    Partition partition = new Partition(podium, first, podium.meritBound(result));
    while (!partition.finishes(effort)) {
      effort *= 2;
      if (rounds.finishes(effort)) {
        return;
      }
    }
  }
}
