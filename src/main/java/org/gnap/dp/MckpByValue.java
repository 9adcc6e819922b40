package org.gnap.dp;

import java.util.Arrays;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Multiples;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves MCKP in O(D |N|) time. F[i][d] is the least cost at which the first i classes are worth at
 * least d more than their cheapest items. With a budget, D is the value of the richest plan.
 */
public final class MckpByValue implements Algorithm<Mckp> {
  private static final long UNREACHABLE = Multiples.MAX_TOTAL;

  @Override
  public Assessment assess(Mckp mckp, Question question) {
    long span = span(mckp, question);
    return TableSizes.assessDense(
        mckp.choices(), span + 1.0, "the value D spans " + span + " value units");
  }

  /** Returns the greatest d in the table: D less the cheapest plan's value, in value units. */
  private static long span(Mckp mckp, Question question) {
    long maxValue = mckp.choices().richestPlan().total(mckp.values());
    long wanted =
        question.kind() != Question.Kind.MINIMISE
            ? maxValue
            : Math.min(maxValue, mckp.values().unitsReaching(question.target().orElseThrow()));
    return Math.max(0, wanted - mckp.choices().cheapestPlan().total(mckp.values()));
  }

  @Override
  public void solve(Mckp mckp, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = mckp.choices();
    Multiples values = mckp.values();
    int[] classes = TableSizes.expandedClasses(choices);
    int span = (int) span(mckp, search.question());
    char[][] chosen = new char[classes.length][];
    long[] cost = new long[span + 1];
    long[] next = new long[span + 1];
    Arrays.fill(cost, 1, span + 1, UNREACHABLE);
    for (int i = 0; i < classes.length; i++) {
      int first = choices.first(classes[i]);
      chosen[i] = new char[span + 1];
      Arrays.fill(next, UNREACHABLE);
      for (int row = first; row < choices.end(classes[i]); row++) {
        search.limits().check();
        int gain = (int) Math.min(span, values.get(row) - values.get(first));
        long itemCost = choices.cost(row);
        for (int d = 0; d <= span; d++) {
          long total = cost[Math.max(0, d - gain)] + itemCost;
          if (total < next[d]) {
            next[d] = total;
            chosen[i][d] = (char) (row - first);
          }
        }
      }
      long[] previous = cost;
      cost = next;
      next = previous;
    }
    search.journal().size("states", classes.length * (span + 1L));
    long baseValue = choices.cheapestPlan().total(values);
    BestEntry best = new BestEntry(search, values.unit());
    for (int d = 0; d <= span; d++) {
      best.consider(d, cost[d], baseValue + d);
    }
    best.settle(
        entry -> {
          long[] taken = new long[choices.rows()];
          for (int i = classes.length - 1, d = entry; i >= 0; i--) {
            int first = choices.first(classes[i]);
            int row = first + chosen[i][d];
            taken[row]++;
            d = (int) Math.max(0, d - (values.get(row) - values.get(first)));
          }
          return Plan.ofCounts(taken);
        });
  }
}
