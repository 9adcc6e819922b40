package org.gnap.pricing;

import org.gnap.problem.Instance;
import org.gnap.problem.Limits;
import org.gnap.problem.Mckp;
import org.gnap.problem.Plan;
import org.gnap.problem.Question;
import org.gnap.problem.Search;
import org.gnap.problem.Stopped;

/**
 * Shrinks an instance before it is modelled. A short run of the frontier method finds a good plan,
 * and the budget's price then rules out the rows that no plan as good can take. That run's own
 * proof is not passed on: proving is left to the solver of the model.
 */
public final class Presolve {
  private static final long EFFORT = 5_000_000;

  private final Plan plan;
  private final long[] rowLimits;

  private Presolve(Plan plan, long[] rowLimits) {
    this.plan = plan;
    this.rowLimits = rowLimits;
    for (int entry = 0; entry < plan.size(); entry++) {
      rowLimits[plan.row(entry)] = Math.max(rowLimits[plan.row(entry)], plan.count(entry));
    }
  }

  /** Presolves a feasible question. */
  public static Presolve of(Instance instance, Question question, Limits limits) {
    Search scout = new Search(instance, question, limits, instance instanceof Mckp ? 0 : 1e-12);
    if (instance instanceof Mckp mckp) {
      MckpFrontier frontier = new MckpFrontier(scout, mckp);
      untilStalled(() -> frontier.solve(EFFORT));
      return new Presolve(scout.best(), frontier.rowLimits());
    }
    PricedTree priced = new Frontier().price(scout);
    untilStalled(new TreeFrontier(priced, EFFORT)::approach);
    return new Presolve(scout.best(), priced.rowLimits());
  }

  private static void untilStalled(Runnable scouting) {
    try {
      scouting.run();
    } catch (Stopped stalled) {
      // Any plan will do. A worse one only leaves more rows.
    }
  }

  /** A plan within the budget, or one that reaches a target given alone. */
  public Plan plan() {
    return plan;
  }

  /**
   * For each row, the most times that it is taken by {@link #plan}, or by any plan that meets the
   * question and is at least as good.
   */
  public long[] rowLimits() {
    return rowLimits.clone();
  }
}
