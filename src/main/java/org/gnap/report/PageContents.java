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
 * @param sampleSize the number of trees that the figures are means over, if they are
 * @param budget the budget of this plan, if there was one
 * @param chart the budget curve, or the spread of the optimum over a sample of trees
 * @param extra more columns for the table
 * @param otherPlans the tables of a priority list or of alternatives
 * @param method how the plan was found
 */
record PageContents(
    Explanation why,
    String verdict,
    OptionalInt sampleSize,
    Optional<BigDecimal> budget,
    Figure chart,
    List<ExtraColumn> extra,
    List<Highlights.Section> otherPlans,
    String method) {
  PageContents with(ExtraColumn column, List<Highlights.Section> sections) {
    return new PageContents(
        why,
        verdict,
        sampleSize,
        budget,
        chart,
        Stream.concat(extra.stream(), Stream.of(column)).toList(),
        sections,
        method);
  }

  Instance instance() {
    return why.instance();
  }

  Plan plan() {
    return why.chosenRows();
  }

  /** A heading, and the text for each entry of the plan. */
  record ExtraColumn(String heading, IntFunction<String> textOfEntry) {}
}
