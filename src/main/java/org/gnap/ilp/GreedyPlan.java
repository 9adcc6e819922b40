package org.gnap.ilp;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.search.Limits;

/**
 * The greedy heuristic: buy the upgrades that gain most for their cost. It shares no code with the
 * models or with pricing, so its plan can hold their bounds to account.
 *
 * <p>On a tree, what a taxon gains depends on its relatives, so the money is spent in instalments
 * and the gains are worked out afresh for each. Time: O(rows log rows) an instalment.
 */
final class GreedyPlan {
  private static final int INSTALMENTS = 16;

  private final Instance instance;
  private final Choices choices;

  /** How often each row is taken. */
  private final long[] taken;

  private long spare;

  private GreedyPlan(Instance instance, long budget) {
    this.instance = instance;
    choices = instance.choices();
    taken = new long[choices.rows()];
    for (int group = 0; group < choices.groups(); group++) {
      taken[choices.first(group)] = choices.count(group);
    }
    spare = budget - choices.minCost();
  }

  /** A plan within so many cost units. If there is none, the cheapest plan. */
  static Plan within(Instance instance, long budget, Limits limits) {
    GreedyPlan greedy = new GreedyPlan(instance, budget);
    for (int left = INSTALMENTS; left > 0; left--) {
      boolean isLast = limits.isReached();
      if (!greedy.spend(isLast ? greedy.spare : greedy.spare / left) || isLast) {
        break;
      }
    }
    return Plan.ofCounts(greedy.taken);
  }

  /** Buys upgrades until it has spent more than the instalment. Returns whether it bought any. */
  private boolean spend(long instalment) {
    int[] better = new int[taken.length];
    double[] rate = new double[taken.length];
    findUpgrades(better, rate);
    int[] rows = IntStream.range(0, taken.length).filter(row -> rate[row] > 0).toArray();
    long before = spare;
    for (int row : IndirectSort.mergesort(rows, (a, b) -> Double.compare(rate[b], rate[a]))) {
      if (before - spare > instalment) {
        break;
      }
      long price = choices.cost(better[row]) - choices.cost(row);
      long copies = Math.min(taken[row], spare / price);
      taken[row] -= copies;
      taken[better[row]] += copies;
      spare -= copies * price;
    }
    return spare < before;
  }

  /** For each row that is taken, the affordable one that gains most for its cost, and that rate. */
  private void findUpgrades(int[] better, double[] rate) {
    double[] worth = instance.evaluator().worth(Plan.ofCounts(taken));
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        for (int other = row + 1; taken[row] > 0 && other < choices.end(group); other++) {
          long price = choices.cost(other) - choices.cost(row);
          double gain =
              worth[group] * (choices.benefits().get(other) - choices.benefits().get(row));
          if (price <= spare && gain / price > rate[row]) {
            rate[row] = gain / price;
            better[row] = other;
          }
        }
      }
    }
  }
}
