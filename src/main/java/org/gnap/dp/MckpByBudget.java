package org.gnap.dp;

import java.util.Arrays;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves MCKP in O(B |N|) time, and so in O(C |N| m) (Proposition 3). F[i][b] is the greatest value
 * of the first i classes at a cost of at most b above that of their cheapest items.
 */
public final class MckpByBudget implements Algorithm<Mckp> {
  @Override
  public Assessment assess(Mckp mckp, Question question) {
    long spare = question.spareIn(mckp.choices());
    return TableSizes.assessDense(
        mckp.choices(), spare + 1.0, "the budget B spans " + spare + " cost units");
  }

  @Override
  public void solve(Mckp mckp, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = mckp.choices();
    int[] classes = TableSizes.expandedClasses(choices);
    int spare = (int) search.spare();
    char[][] chosen = new char[classes.length][];
    long[] value = new long[spare + 1];
    long[] next = new long[spare + 1];
    for (int i = 0; i < classes.length; i++) {
      int first = choices.first(classes[i]);
      chosen[i] = new char[spare + 1];
      Arrays.fill(next, -1);
      for (int row = first;
          row < choices.end(classes[i]) && choices.cost(row) - choices.cost(first) <= spare;
          row++) {
        search.limits().check();
        int cost = (int) (choices.cost(row) - choices.cost(first));
        long gain = mckp.values().get(row);
        for (int b = cost; b <= spare; b++) {
          if (value[b - cost] + gain > next[b]) {
            next[b] = value[b - cost] + gain;
            chosen[i][b] = (char) (row - first);
          }
        }
      }
      long[] previous = value;
      value = next;
      next = previous;
    }
    search.journal().size("states", classes.length * (spare + 1L));
    BestEntry best = new BestEntry(search, mckp.values().unit());
    for (int b = 0; b <= spare; b++) {
      best.consider(b, choices.minCost() + b, value[b]);
    }
    best.settle(
        entry -> {
          long[] taken = new long[choices.rows()];
          for (int i = classes.length - 1, b = entry; i >= 0; i--) {
            int first = choices.first(classes[i]);
            int row = first + chosen[i][b];
            taken[row]++;
            b -= (int) (choices.cost(row) - choices.cost(first));
          }
          return Plan.ofCounts(taken);
        });
  }
}
