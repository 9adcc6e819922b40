package org.gnap.dp;

import java.util.stream.IntStream;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves GNAP with survival 0 or 1 in O(D^2 n) time (Proposition 8). F[v][d] is the least extra
 * cost of a plan that saves at least one taxon below v and keeps a diversity of at least d there.
 *
 * <p>The printed recurrence lacks the case in which only the new child has a saved taxon, and the
 * plan that saves none, which answers D = 0. Both are added.
 */
public final class SureByValue implements Algorithm<Gnap> {

  @Override
  public Assessment assess(Gnap gnap, Question question) {
    return SureInstance.assess(
        gnap,
        sure ->
            sure.assessTables(
                sure.lengths()::get,
                span(sure, question),
                "the diversity D spans " + span(sure, question) + " length units"));
  }

  /** Returns the greatest d in a table: the target, or with a budget the total edge length. */
  private static long span(SureInstance sure, Question question) {
    long total =
        IntStream.range(0, sure.gnap().tree().vertices()).mapToLong(sure.lengths()::get).sum();
    return question.kind() != Question.Kind.MINIMISE
        ? total
        : Math.min(total, sure.lengths().unitsReaching(question.target().orElseThrow()));
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    SureInstance sure = SureInstance.of(gnap);
    long span = span(sure, search.question());
    // A table keeps the greatest score, so the score is minus the cost.
    SureTable root =
        sure.fill(
            search,
            span,
            taxon ->
                SureTable.leaf(
                    taxon, 0, sure.canSave(taxon) ? -sure.extraCost(taxon) : SureTable.NONE),
            (table, v) -> table.shifted(sure.lengths().get(v), span));
    sure.settle(search, root, d -> -root.scores[d], d -> d);
  }
}
