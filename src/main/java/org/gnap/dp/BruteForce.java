package org.gnap.dp;

import com.carrotsearch.hppc.IntArrayList;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;
import org.gnap.text.Names;

/**
 * Tries every plan within the budget and compares them exactly (Proposition 1, Theorem 2).
 *
 * <p>A plan is the cheapest plan plus some upgrades, each of which costs at least one unit. The
 * walk adds one upgrade at a time and turns back at the budget, so it visits at most L^|X| plans,
 * and at most ||P||^B where that is fewer.
 */
public final class BruteForce implements Algorithm<Instance> {
  @Override
  public Assessment assess(Instance instance, Question question) {
    Choices choices = instance.choices();
    double plans = 1;
    double upgrades = 0;
    long cheapestUpgrade = Long.MAX_VALUE;
    for (int group = 0; group < choices.groups(); group++) {
      int first = choices.first(group);
      plans *= CountVectors.ways((double) choices.count(group), choices.end(group) - first);
      upgrades += choices.end(group) - first - 1;
      if (choices.end(group) > first + 1) {
        cheapestUpgrade = Math.min(cheapestUpgrade, choices.cost(first + 1) - choices.cost(first));
      }
    }
    long affordable = Math.max(0, question.budgetIn(choices) - choices.minCost()) / cheapestUpgrade;
    plans = Math.min(plans, CountVectors.ways((double) affordable, upgrades + 1));
    String blame =
        Names.count(
                choices.groups(),
                instance.terms().group() + " makes",
                instance.terms().groups() + " make")
            + " up to "
            + Assessment.roughly(plans)
            + " plans";
    return Assessment.of(plans * (100 + 10.0 * choices.rows()), 0, blame);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = instance.choices();
    long[] taken = new long[choices.rows()];
    int[] cheapestOf = new int[choices.rows()];
    IntArrayList upgrades = new IntArrayList();
    for (int group = 0; group < choices.groups(); group++) {
      taken[choices.first(group)] = choices.count(group);
      for (int row = choices.first(group) + 1; row < choices.end(group); row++) {
        cheapestOf[row] = choices.first(group);
        upgrades.add(row);
      }
    }
    Plan best = search.best();
    try {
      IntArrayList path = new IntArrayList();
      long cost = choices.minCost();
      best = better(search, best, choices.cheapestPlan(), cost);
      for (int next = 0; next < upgrades.size() || !path.isEmpty(); ) {
        boolean back = next == upgrades.size();
        next = back ? path.removeLast() : next;
        int row = upgrades.get(next);
        long extra = choices.cost(row) - choices.cost(cheapestOf[row]);
        if (back) {
          taken[row]--;
          taken[cheapestOf[row]]++;
          cost -= extra;
          next++;
        } else if (taken[cheapestOf[row]] > 0 && cost + extra <= search.budget()) {
          search.limits().check();
          taken[row]++;
          taken[cheapestOf[row]]--;
          cost += extra;
          path.add(next);
          best = better(search, best, Plan.ofCounts(taken), cost);
        } else {
          next++;
        }
      }
    } finally {
      search.offer(best);
    }
    search.settle(best);
  }

  private static Plan better(Search search, Plan best, Plan plan, long cost) {
    Instance instance = search.instance();
    if (search.minimisesCost()) {
      return cost < instance.evaluator().cost(best)
              && instance.evaluator().reaches(plan, search.question().target().orElseThrow())
          ? plan
          : best;
    }
    return instance.evaluator().compare(plan, best) > 0 ? plan : best;
  }
}
