package org.gnap.ilp;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.value.ValueFunction;

/**
 * The greedy heuristic: buy the upgrades that gain most for their cost. It shares no code with the
 * models or with pricing, so its plan is an independent check on their bounds.
 *
 * <p>On a tree, what a taxon gains depends on its relatives, so the money is spent in instalments
 * and the gains are worked out afresh for each. Time: O(rows log rows) an instalment.
 */
final class BudgetGreedy {
  private static final int INSTALMENTS = 16;

  private final Instance instance;
  private final Choices choices;

  /** How often each row is taken. */
  private final long[] taken;

  private long spare;

  /** The value still missing of a target given alone. A gain beyond that is of no use. */
  private double missing = Double.POSITIVE_INFINITY;

  private BudgetGreedy(Plan from, Search search) {
    instance = search.instance();
    choices = instance.choices();
    taken = from.countOfRow(choices.rows());
    spare = search.budget() - instance.evaluator().cost(from);
  }

  /**
   * Upgrades a plan until the budget is spent, or a target given alone is reached. The result may
   * miss that target.
   */
  static Plan complete(Plan from, Search search) {
    BudgetGreedy greedy = new BudgetGreedy(from, search);
    if (search.minimisesCost()) {
      greedy.reach(search.question().target().orElseThrow(), search.limits());
    } else {
      greedy.fill(search.limits());
    }
    return Plan.ofCounts(greedy.taken);
  }

  private void fill(Limits limits) {
    for (int left = INSTALMENTS; left > 0; left--) {
      boolean isLast = limits.isReached();
      if (!buy(isLast ? spare : spare / left, missing) || isLast) {
        return;
      }
    }
  }

  private void reach(BigFraction target, Limits limits) {
    ValueFunction valueFunction = instance.valueFunction();
    // Gains on a tree fall short of their sum, so it may take more instalments than were planned.
    for (int left = INSTALMENTS; left > -4 * INSTALMENTS; left--) {
      Plan plan = Plan.ofCounts(taken);
      if (valueFunction.reaches(plan, target)) {
        return;
      }
      missing =
          Math.max(
              target.subtract(valueFunction.estimate(plan)).doubleValue(),
              Exact.UNIT_ROUNDOFF * target.doubleValue());
      if (!buy(spare, limits.isReached() ? missing : missing / Math.max(1, left))) {
        return;
      }
    }
  }

  /**
   * Buys upgrades until it has spent more than {@code instalment} cost units, or gained {@code
   * wantedGain}. Returns whether it bought any.
   */
  private boolean buy(long instalment, double wantedGain) {
    int[] better = new int[taken.length];
    double[] rate = new double[taken.length];
    findUpgrades(better, rate);
    int[] rows = IntStream.range(0, taken.length).filter(row -> rate[row] > 0).toArray();
    long before = spare;
    for (int row : IndirectSort.mergesort(rows, (a, b) -> Double.compare(rate[b], rate[a]))) {
      if (before - spare > instalment || wantedGain <= 0) {
        break;
      }
      long price = choices.cost(better[row]) - choices.cost(row);
      double gain = rate[row] * (double) price;
      long copies =
          Math.min(Math.min(taken[row], spare / price), Math.max(1, (long) (wantedGain / gain)));
      taken[row] -= copies;
      taken[better[row]] += copies;
      spare -= copies * price;
      wantedGain -= (double) copies * gain;
    }
    return spare < before;
  }

  /**
   * Fills in, for each taken row, the affordable upgrade with the most gain per cost, and that
   * rate.
   */
  private void findUpgrades(int[] better, double[] rate) {
    double[] worth = instance.valueFunction().worth(Plan.ofCounts(taken));
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        for (int other = row + 1; taken[row] > 0 && other < choices.end(group); other++) {
          long price = choices.cost(other) - choices.cost(row);
          double rise = choices.benefits().get(other) - choices.benefits().get(row);
          double gain = Math.min(missing, worth[group] * rise);
          if (price <= spare && gain / price > rate[row]) {
            rate[row] = gain / price;
            better[row] = other;
          }
        }
      }
    }
  }
}
