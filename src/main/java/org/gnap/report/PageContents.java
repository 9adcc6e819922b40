package org.gnap.report;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gnap.analysis.Explanation;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;

/**
 * What a report shows.
 *
 * @param verdict what was proven, in plain words
 * @param budget the budget of this plan, if there was one
 * @param chart the budget curve, or the spread of the optimum over a sample of trees
 * @param extra one more column for the table
 * @param method how the plan was found
 */
record PageContents(
    Explanation why,
    String verdict,
    Optional<BigDecimal> budget,
    Figure chart,
    Optional<ExtraColumn> extra,
    String method) {
  Instance instance() {
    return why.instance();
  }

  Plan plan() {
    return why.chosenRows();
  }

  /** A heading, and the text for each entry of the plan. */
  record ExtraColumn(String heading, IntFunction<String> textOfEntry) {}
}
