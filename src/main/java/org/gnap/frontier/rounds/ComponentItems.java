package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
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
    IntToLongFunction cost = item -> plans.cost(planOfItem.get(item));
    IntToLongFunction value = item -> valueOfPlan[planOfItem.get(item)];
    int classes = plans.components.size();
    knapsack = Knapsack.aboveCheapest(first.toArray(), cost, value, Arrangement.once(classes));
    minCost = forest.fixedCost + Arrays.stream(knapsack.first, 0, classes).mapToLong(cost).sum();
    minValue = Arrays.stream(knapsack.first, 0, classes).mapToLong(value).sum();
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
