package org.gnap.dp;

import java.util.Arrays;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Choices;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Multiples;
import org.gnap.problem.Plan;
import org.gnap.problem.Question;
import org.gnap.problem.Search;

/**
 * MCKP in O(D |N|) time. F[i][d] is the least cost at which the first i classes are worth at least
 * d more than their cheapest items. With a budget, D is the value of the richest plan.
 */
public final class MckpByValue implements Algorithm {
  private static final long UNREACHABLE = Multiples.MAX_TOTAL;

  @Override
  public Assessment assess(Instance instance, Question question) {
    long span = span((Mckp) instance, question);
    return Classes.assessTable(
        instance.choices(), span + 1.0, "the value D spans " + span + " value units");
  }

  private static long span(Mckp mckp, Question question) {
    long most = mckp.values().total(mckp.choices().richestPlan());
    long wanted =
        question.budget().isPresent()
            ? most
            : Math.min(most, mckp.values().unitsReaching(question.target().orElseThrow()));
    return Math.max(0, wanted - mckp.values().total(mckp.choices().cheapestPlan()));
  }

  @Override
  public void solve(Search search) {
    Mckp mckp = (Mckp) search.instance();
    Choices choices = mckp.choices();
    Multiples values = mckp.values();
    int[] classes = Classes.of(choices);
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
        long price = choices.cost(row);
        for (int d = 0; d <= span; d++) {
          long total = cost[Math.max(0, d - gain)] + price;
          if (total < next[d]) {
            next[d] = total;
            chosen[i][d] = (char) (row - first);
          }
        }
      }
      long[] done = cost;
      cost = next;
      next = done;
    }
    search.size("states", classes.length * (span + 1L));
    long least = values.total(choices.cheapestPlan());
    BestEntry best = new BestEntry(search, values.unit());
    for (int d = 0; d <= span; d++) {
      best.consider(d, cost[d], least + d);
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
