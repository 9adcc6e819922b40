package org.gnap.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.wording.Highlights;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;

/**
 * What a report shows.
 *
 * @param verdict what was proven, in plain words
 * @param sampleSize the number of trees, if the figures are means over a sample
 * @param budget the budget of this plan, if there was one
 * @param chart the budget curve, or the histogram of optima over a sample of trees
 * @param extraColumns further columns for the plan's table
 * @param otherPlans the tables of a priority list or of alternatives
 * @param method how the plan was found
 */
record PageContents(
    Explanation explanation,
    String verdict,
    OptionalInt sampleSize,
    Optional<BigDecimal> budget,
    Figure chart,
    List<ExtraColumn> extraColumns,
    List<Highlights.Section> otherPlans,
    String method) {
  /** Returns a copy with one more column, and {@code sections} as its other plans. */
  PageContents with(ExtraColumn column, List<Highlights.Section> sections) {
    List<ExtraColumn> columns = Stream.concat(extraColumns.stream(), Stream.of(column)).toList();
    return new PageContents(
        explanation, verdict, sampleSize, budget, chart, columns, sections, method);
  }

  Instance instance() {
    return explanation.instance();
  }

  Plan plan() {
    return explanation.chosenRows();
  }

  /** A heading, and the text for each entry of the plan. */
  record ExtraColumn(String heading, IntFunction<String> textOfEntry) {}
}
