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

/**
 * Tries every plan within the budget and compares them exactly (Proposition 1, Theorem 2).
 *
 * <p>A plan is the cheapest plan plus some upgrades, each of which costs at least one unit. A
 * depth-first search adds one upgrade at a time and backtracks at the budget, so it visits at most
 * L^|X| plans, and at most ||P||^B where that is fewer.
 */
public final class BruteForce implements Algorithm<Instance> {
  @Override
  public Assessment assess(Instance instance, Question question) {
    Choices choices = instance.choices();

    double upgrades = 0;
    long cheapestUpgrade = Long.MAX_VALUE;
    for (int group = 0; group < choices.groups(); group++) {
      int first = choices.first(group);

      upgrades += choices.end(group) - first - 1;
      if (choices.end(group) > first + 1) {
        cheapestUpgrade = Math.min(cheapestUpgrade, choices.cost(first + 1) - choices.cost(first));
      }
    }
    long maxUpgrades = question.spareIn(choices) / cheapestUpgrade;
    double plans =
        Math.min(
            TableSizes.plans(choices), TableSizes.multisets((double) maxUpgrades, upgrades + 1));
    String blame =
        TableSizes.groupsMake(instance) + " up to " + Assessment.roughly(plans) + " plans";
    return Assessment.of(plans * (100 + 10.0 * choices.rows()), 0, blame);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = instance.choices();
    long[] taken = new long[choices.rows()];
    int[] cheapestRowOf = new int[choices.rows()];
    IntArrayList upgrades = new IntArrayList();
    for (int group = 0; group < choices.groups(); group++) {
      taken[choices.first(group)] = choices.count(group);
      for (int row = choices.first(group) + 1; row < choices.end(group); row++) {
        cheapestRowOf[row] = choices.first(group);
        upgrades.add(row);
      }
    }
    Plan best = search.best();
    try {
      IntArrayList path = new IntArrayList();
      long cost = choices.minCost();
      best = betterOf(search, best, choices.cheapestPlan(), cost);
      for (int next = 0; next < upgrades.size() || !path.isEmpty(); ) {
        boolean backtracks = next == upgrades.size();
        next = backtracks ? path.removeLast() : next;
        int row = upgrades.get(next);
        long extraCost = choices.cost(row) - choices.cost(cheapestRowOf[row]);
        if (backtracks) {
          taken[row]--;
          taken[cheapestRowOf[row]]++;
          cost -= extraCost;
          next++;
        } else if (taken[cheapestRowOf[row]] > 0 && cost + extraCost <= search.budget()) {
          search.limits().check();
          taken[row]++;
          taken[cheapestRowOf[row]]--;
          cost += extraCost;
          path.add(next);
          best = betterOf(search, best, Plan.ofCounts(taken), cost);
        } else {
          next++;
        }
      }
    } finally {
      search.offer(best);
    }
    search.settle(best);
  }

  private static Plan betterOf(Search search, Plan best, Plan plan, long cost) {
    Instance instance = search.instance();
    if (search.minimisesCost()) {
      return cost < instance.evaluator().cost(best) && search.reachesTarget(plan) ? plan : best;
    }
    return instance.valueFunction().compare(plan, best) > 0 ? plan : best;
  }
}
