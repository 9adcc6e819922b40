package org.gnap.frontier;

import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;

/**
 * Reduced-cost fixing, to shrink an instance before it is modelled. Given a good plan, the budget's
 * price rules out the rows that no plan as good can take. No proof is passed on: proving is left to
 * the solver of the model.
 */
public final class Presolve {
  private static final long EFFORT = 5_000_000;
  private static final double SCOUTS_GAP = 1e-12;

  private final Plan plan;
  private final long[] rowLimits;

  private Presolve(Plan plan, long[] rowLimits) {
    this.plan = plan;
    this.rowLimits = rowLimits;
    for (int entry = 0; entry < plan.size(); entry++) {
      rowLimits[plan.row(entry)] = Math.max(rowLimits[plan.row(entry)], plan.count(entry));
    }
  }

  /**
   * Presolves around the search's best plan. If that is no better than a start, a short run of the
   * frontier method finds one. The search is not changed.
   *
   * @return nothing if the question is infeasible
   */
  public static Optional<Presolve> of(Search search) {
    Instance instance = search.instance();
    Search scout =
        new Search(
            instance,
            search.question(),
            search.limits(),
            instance.evaluator().isExact() ? 0 : SCOUTS_GAP);
    if (!Start.offerTo(scout)) {
      return Optional.empty();
    }
    boolean hasGoodPlan = search.hasPlan() && !search.best().equals(scout.best());
    if (hasGoodPlan) {
      scout.offer(search.best());
    }
    PricedSearch priced = new Frontier(EFFORT).price(scout);
    try {
      if (!hasGoodPlan) {
        priced.approach();
      }
    } catch (Stopped stalled) {
      // Any plan will do. A worse one only leaves more rows.
    }
    return Optional.of(new Presolve(scout.best(), priced.rowLimits()));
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
