package org.gnap.frontier;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;

/**
 * The components of a forest as the classes of a knapsack, with their frontiers as items. Values
 * are rounded up to whole numbers, so the knapsack's bounds hold for the forest.
 */
final class ComponentKnapsack {
  private final PartialPlans plans;
  private final Forest forest;
  private final int[] planOfItem;
  private final double unit;

  final Knapsack knapsack;

  /** The cost and the value of the knapsack's cheapest plan. */
  final long minCost;

  final double minValue;

  ComponentKnapsack(PartialPlans plans, Forest forest) {
    this.plans = plans;
    this.forest = forest;
    double range = 0;
    for (PartialPlans.Span span : plans.components) {
      range += plans.value(span.to() - 1) - plans.value(span.from());
    }
    unit = range == 0 ? 1 : Math.scalb(1.0, Math.getExponent(range) - 58);
    IntArrayList first = IntArrayList.from(0);
    IntArrayList planOf = new IntArrayList();
    LongArrayList costs = new LongArrayList();
    LongArrayList values = new LongArrayList();
    long cost = forest.fixedCost;
    Sum value = Sum.of(forest.fixedValue);
    for (PartialPlans.Span span : plans.components) {
      cost += plans.cost(span.from());
      value.add(plans.value(span.from()));
      for (int plan = span.from(); plan < span.to(); plan++) {
        long gain = (long) Math.ceil((plans.value(plan) - plans.value(span.from())) / unit);
        if (plan == span.from() || gain > values.get(values.size() - 1)) {
          planOf.add(plan);
          costs.add(plans.cost(plan) - plans.cost(span.from()));
          values.add(gain);
        }
      }
      first.add(planOf.size());
    }
    long[] counts = new long[plans.components.size()];
    Arrays.fill(counts, 1);
    knapsack = new Knapsack(first.toArray(), costs.toArray(), values.toArray(), counts);
    planOfItem = planOf.toArray();
    minCost = cost;
    minValue = value.getAsDouble();
  }

  /** A difference in value as whole units, rounded down and kept clear of overflow. */
  long units(double difference) {
    return (long) Math.floor(Math.max(-0x1p60, Math.min(0x1p60, difference / unit)));
  }

  double value(long units) {
    return minValue + units * unit;
  }

  Plan plan(long[] taken) {
    int[] rows = forest.fixedRows.clone();
    for (int item = 0; item < taken.length; item++) {
      if (taken[item] > 0) {
        plans.write(planOfItem[item], rows);
      }
    }
    return Plan.of(rows);
  }
}
