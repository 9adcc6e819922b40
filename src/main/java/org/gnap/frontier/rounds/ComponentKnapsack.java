package org.gnap.frontier.rounds;

import org.apache.commons.numbers.core.Sum;
import org.gnap.frontier.forest.Forest;
import org.gnap.knapsack.Knapsack;

/**
 * The {@link ComponentItems} of a round in doubles. Values are rounded up to whole numbers, so the
 * knapsack's bounds hold for the forest.
 */
final class ComponentKnapsack {
  private final double unit;

  final ComponentItems items;

  /** The value of the knapsack's cheapest plan. */
  final double minValue;

  ComponentKnapsack(PartialPlans plans, Forest forest) {
    double range = 0;
    for (PartialPlans.Span span : plans.components) {
      range += plans.value(span.to() - 1) - plans.value(span.from());
    }
    unit = range == 0 ? 1 : Math.scalb(1.0, Math.getExponent(range) - 58);
    long[] gains = new long[plans.size()];
    Sum value = Sum.of(forest.fixedValue);
    for (PartialPlans.Span span : plans.components) {
      value.add(plans.value(span.from()));
      for (int plan = span.from(); plan < span.to(); plan++) {
        gains[plan] = (long) Math.ceil((plans.value(plan) - plans.value(span.from())) / unit);
      }
    }
    items = new ComponentItems(plans, forest, gains);
    minValue = value.getAsDouble();
  }

  long units(double difference) {
    return Knapsack.units(difference, unit);
  }

  double value(long units) {
    return minValue + units * unit;
  }
}
