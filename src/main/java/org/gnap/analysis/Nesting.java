package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Search;
import org.gnap.solve.Solver;

/**
 * Solves at a larger budget, among the plans that keep a smaller one's actions and lower no
 * survival.
 */
final class Nesting {
  private Nesting() {}

  /**
   * The result is in the rows of the whole instance, and has a plan, since the one before still
   * fits.
   */
  static Result after(Solver solver, Instance whole, Result before, BigDecimal budget) {
    Plan kept = before.chosenRows();
    BitSet paid = before.instance().choices().details().paid(kept);
    Instance locked =
        paid.equals(whole.choices().details().actions().lockedIn())
            ? whole
            : whole.restrictedTo(whole.choices().withLockedIn(paid));
    Choices choices = locked.choices();
    // Each copy of a class keeps to its own item's value.
    Arrangement rows =
        Arrangement.ofParts(
            choices,
            IntStream.range(0, kept.size())
                .mapToObj(
                    entry ->
                        new Arrangement.Part(
                            choices.groupOf(kept, entry),
                            kept.count(entry),
                            row -> choices.benefits().compare(row, kept.row(entry)) >= 0))
                .toList());
    Search search = solver.attempt(locked.over(rows.choices()), Question.maximise(budget), 0);
    search.offer(same(kept, rows));
    Result result = search.result();
    return result.asNested(locked, result.chosenRows().map(rows::sourceRow));
  }

  /** The plan in the rows of the parts that its entries became. */
  private static Plan same(Plan kept, Arrangement rows) {
    Choices parts = rows.choices();
    int[] same = new int[kept.size()];
    for (int part = 0; part < same.length; part++) {
      same[part] = parts.first(part);
      while (rows.sourceRow(same[part]) != kept.row(part)) {
        same[part]++;
      }
    }
    return parts.isCounted()
        ? Plan.of(same, IntStream.range(0, same.length).mapToLong(kept::count).toArray())
        : Plan.of(same);
  }
}
