package org.gnap.hardness;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The Knapsack Problem: is there a set of items within the budget that reaches the target? */
public record Knapsack01(List<Item> items, BigFraction budget, BigFraction target) {
  public record Item(String name, BigFraction cost, BigFraction value) {}
}
