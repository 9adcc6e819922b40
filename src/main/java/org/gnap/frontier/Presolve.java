package org.gnap.frontier;

import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;

/**
 * Reduced-cost fixing, to shrink a model before it is exported. Given a good plan, the budget's
 * price rules out the rows that no plan as good can take. No proof is passed on: proving is left to
 * the solver of the model.
 *
 * <p>Stored solutions verify only against the very model that was exported, so the rows left here
 * must not change: see {@link org.gnap.search.Compatibility}. The ILP method has a presolve of its
 * own, whose LP solver may round differently from one machine or version to the next.
 *
 * @param plan a plan within the budget, or one that reaches a target given alone
 * @param rowLimits for each row, the most times that it is taken by {@code plan}, or by any plan
 *     that meets the question and is at least as good
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Presolve(Plan plan, long[] rowLimits) {
  private static final long EFFORT = 5_000_000;
  private static final double TREE_GAP = 1e-12;

  /**
   * Presolves around the plan of a short run of the frontier method. The caller guarantees a
   * feasible question, and no dominated rows.
   */
  public static Presolve of(Instance instance, Question question) {
    Search search =
        new Search(
            instance, question, Limits.none(), instance.valueFunction().isExact() ? 0 : TREE_GAP);
    Start.offerTo(search);
    long[] rowLimits = new Frontier().priced(search).presolve(EFFORT);
    Plan plan = search.best();
    for (int entry = 0; entry < plan.size(); entry++) {
      rowLimits[plan.row(entry)] = Math.max(rowLimits[plan.row(entry)], plan.count(entry));
    }
    return new Presolve(plan, rowLimits);
  }
}
