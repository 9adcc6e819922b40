package org.gnap.knapsack;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The linear relaxation of a knapsack, solved in expected linear time.
 *
 * <p>Each class climbs the steps of its concave hull. Steps are bought in order of their rate,
 * value per cost, until one no longer fits. That step's rate is the price of the budget. The whole
 * part of this solution is the base plan: every move up from it has a rate of at most the price,
 * and every move down at least the price.
 */
final class KnapsackLp {
  private final Knapsack knapsack;

  /** The hulls' steps, class by class. Each starts at the item where the one before ends. */
  private final int[] stepClass;

  private final int[] stepItem;
  private final long[] stepCost;
  private final long[] stepValue;
  private final double[] stepRate;
  private int steps;

  /** Each class's item in the base plan. */
  final int[] base;

  /** The best rate of a move up from each class's base item, or 0. */
  final double[] upRate;

  /** The least rate of a move down from each class's base item, or infinity. */
  final double[] downRate;

  /** The class whose step did not fit, or -1 if all did. */
  int splitClass = -1;

  /** The item that the split step leads to, and how many of the class's copies take it. */
  int splitItem;

  long splitCopies;
  double price;

  /** The capacity that the base plan leaves unused. */
  long room;

  long baseValue;

  /** The relaxation's value, rounded down. */
  long bound;

  /** Leaves out the items that do not fit on their own, which tightens the bound. */
  KnapsackLp(Knapsack knapsack, long capacity) {
    this(knapsack, capacity, capacity);
  }

  KnapsackLp(Knapsack knapsack, long capacity, long maxItemCost) {
    this.knapsack = knapsack;
    int maxSteps = knapsack.items() - knapsack.classes();
    stepClass = new int[maxSteps];
    stepItem = new int[maxSteps];
    stepCost = new long[maxSteps];
    stepValue = new long[maxSteps];
    stepRate = new double[maxSteps];
    base = Arrays.copyOf(knapsack.first, knapsack.classes());
    upRate = new double[knapsack.classes()];
    downRate = new double[knapsack.classes()];
    Arrays.fill(downRate, Double.POSITIVE_INFINITY);
    for (int k = 0; k < knapsack.classes(); k++) {
      addHull(k, maxItemCost);
    }
    room = capacity;
    int split = buySteps();
    for (int step = 0; step < steps; step++) {
      int k = stepClass[step];
      if (stepItem[step] <= base[k]) {
        downRate[k] = stepRate[step];
      } else {
        upRate[k] = Math.max(upRate[k], stepRate[step]);
      }
    }
    bound = baseValue;
    if (split >= 0) {
      splitClass = stepClass[split];
      splitItem = stepItem[split];
      splitCopies = room / stepCost[split];
      price = stepRate[split];
      room -= splitCopies * stepCost[split];
      baseValue += splitCopies * stepValue[split];
      bound =
          baseValue
              + BigInteger.valueOf(room)
                  .multiply(BigInteger.valueOf(stepValue[split]))
                  .divide(BigInteger.valueOf(stepCost[split]))
                  .longValueExact();
    }
  }

  private void addHull(int k, long maxItemCost) {
    int start = steps;
    for (int item = knapsack.first[k] + 1;
        item <= knapsack.last(k) && knapsack.cost[item] <= maxItemCost;
        item++) {
      long cost = knapsack.cost[item] - knapsack.cost[item - 1];
      long value = knapsack.value[item] - knapsack.value[item - 1];
      while (steps > start
          && compareRates(stepValue[steps - 1], stepCost[steps - 1], value, cost) <= 0) {
        steps--;
        cost += stepCost[steps];
        value += stepValue[steps];
      }
      stepItem[steps] = item;
      stepCost[steps] = cost;
      stepValue[steps++] = value;
    }
    for (int step = start; step < steps; step++) {
      stepClass[step] = k;
      stepRate[step] = (double) stepValue[step] / stepCost[step];
    }
  }

  /** Compares value1 / cost1 with value2 / cost2, exactly. */
  private static int compareRates(long value1, long cost1, long value2, long cost2) {
    int high = Long.compare(Math.multiplyHigh(value1, cost2), Math.multiplyHigh(value2, cost1));
    return high != 0 ? high : Long.compareUnsigned(value1 * cost2, value2 * cost1);
  }

  /** Finds the step that does not fit by weighted quickselect, and buys the better ones. */
  private int buySteps() {
    int[] order = new int[steps];
    Arrays.setAll(order, step -> step);
    SplittableRandom pivots = new SplittableRandom(1);
    int from = 0;
    int to = steps;
    while (from < to) {
      int pivot = order[pivots.nextInt(from, to)];
      int better = from;
      int worse = to;
      long betterCost = 0;
      for (int i = from; i < worse; ) {
        int step = order[i];
        int sign = compareRates(stepValue[step], stepCost[step], stepValue[pivot], stepCost[pivot]);
        if (sign > 0) {
          betterCost += costOfAllCopies(step);
          order[i++] = order[better];
          order[better++] = step;
        } else if (sign < 0) {
          order[i] = order[--worse];
          order[worse] = step;
        } else {
          i++;
        }
      }
      if (betterCost > room) {
        to = better;
        continue;
      }
      for (; from < worse; from++) {
        int step = order[from];
        if (costOfAllCopies(step) > room) {
          return step;
        }
        room -= costOfAllCopies(step);
        baseValue += knapsack.count[stepClass[step]] * stepValue[step];
        base[stepClass[step]] = Math.max(base[stepClass[step]], stepItem[step]);
      }
    }
    return -1;
  }

  private long costOfAllCopies(int step) {
    return knapsack.count[stepClass[step]] * stepCost[step];
  }

  /** The cost of the step that did not fit, or 0. */
  long splitCost() {
    return splitClass < 0 ? 0 : knapsack.cost[splitItem] - knapsack.cost[base[splitClass]];
  }

  /** The base plan, as a count for each item. */
  long[] basePlan() {
    long[] taken = new long[knapsack.items()];
    for (int k = 0; k < knapsack.classes(); k++) {
      taken[base[k]] = knapsack.count[k];
    }
    if (splitClass >= 0) {
      taken[base[splitClass]] -= splitCopies;
      taken[splitItem] += splitCopies;
    }
    return taken;
  }

  /** What taking the item once takes off the relaxation's value, rounded down. */
  double reducedCost(int k, int item) {
    double paid = price * (knapsack.cost[item] - knapsack.cost[base[k]]);
    return paid - (knapsack.value[item] - knapsack.value[base[k]]) - 1e-15 * Math.abs(paid);
  }

  /** The most reduced cost that a plan worth at least {@code value} can have, rounded up. */
  double slackFor(long value) {
    return price * room * (1 + 1e-15) - (value - baseValue);
  }
}
