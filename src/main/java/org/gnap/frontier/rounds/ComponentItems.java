package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.IntArrayList;
import org.gnap.choice.Arrangement;
import org.gnap.frontier.forest.Forest;
import org.gnap.knapsack.Knapsack;

/** The components of a forest as the classes of a knapsack, with their frontiers as items. */
final class ComponentItems {
  private final PartialPlans plans;
  private final Forest forest;
  private final IntArrayList planOfItem = new IntArrayList();

  final Knapsack knapsack;

  /** The cost and the value of the knapsack's cheapest plan. */
  final long minCost;

  final long minValue;

  /** Takes an integer value for each plan of the components' frontiers. None may be empty. */
  ComponentItems(PartialPlans plans, Forest forest, long[] valueOfPlan) {
    this.plans = plans;
    this.forest = forest;
    IntArrayList first = IntArrayList.from(0);
    for (PartialPlans.Span span : plans.components) {
      planOfItem.add(span.from());
      for (int plan = span.from() + 1; plan < span.to(); plan++) {
        int last = planOfItem.get(planOfItem.size() - 1);
        if (valueOfPlan[plan] > valueOfPlan[last]) {
          if (plans.cost(plan) == plans.cost(last)) {
            planOfItem.removeLast();
          }
          planOfItem.add(plan);
        }
      }
      first.add(planOfItem.size());
    }
    long[] counts = Arrangement.once(plans.components.size());
    knapsack =
        new Knapsack(
            first.toArray(), new long[planOfItem.size()], new long[planOfItem.size()], counts);
    long cost = forest.fixedCost;
    long value = 0;
    for (int k = 0; k < counts.length; k++) {
      int cheapest = planOfItem.get(knapsack.first[k]);
      cost += plans.cost(cheapest);
      value += valueOfPlan[cheapest];
      for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
        knapsack.cost[item] = plans.cost(planOfItem.get(item)) - plans.cost(cheapest);
        knapsack.value[item] = valueOfPlan[planOfItem.get(item)] - valueOfPlan[cheapest];
      }
    }
    minCost = cost;
    minValue = value;
  }

  /** A plan of the knapsack as each taxon's row. */
  int[] rows(long[] taken) {
    int[] rows = forest.fixedRows.clone();
    for (int item = 0; item < taken.length; item++) {
      if (taken[item] > 0) {
        plans.write(planOfItem.get(item), rows);
      }
    }
    return rows;
  }
}
