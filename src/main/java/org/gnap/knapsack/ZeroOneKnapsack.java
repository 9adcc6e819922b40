package org.gnap.knapsack;

import java.util.Optional;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Multiples;
import org.gnap.problem.Mckp;
import org.gnap.search.Limits;
import org.gnap.search.Search;

/**
 * An MCKP seen as a 0/1 knapsack, and the best plan found for it. Item i is taken by row 2i + 1 and
 * left by row 2i. Costs and values count from the cheapest plan.
 */
public final class ZeroOneKnapsack {
  private final Multiples costs;
  private final Multiples values;
  final int items;
  final long capacity;
  final long totalCost;
  final Limits limits;

  /** The values of any two plans differ by a multiple of this. */
  final long step;

  /** The best plan so far, unless that is the cheapest, and its value. */
  public Optional<Plan> bestPlan = Optional.empty();

  long bestValue;

  /** The most states that a search has held at once. */
  public int maxStates;

  private ZeroOneKnapsack(Mckp mckp, Search search) {
    Choices choices = mckp.choices();
    costs = choices.costs();
    values = mckp.values();
    items = choices.groups();
    capacity = search.spare();
    totalCost = choices.maxCost() - choices.minCost();
    limits = search.limits();
    step = mckp.valueFunction().stepInUnits();
  }

  /** Returns the knapsack, if the search has a budget and each class has two rows and one copy. */
  public static Optional<ZeroOneKnapsack> of(Mckp mckp, Search search) {
    return !search.minimisesCost() && mckp.choices().isZeroOne()
        ? Optional.of(new ZeroOneKnapsack(mckp, search))
        : Optional.empty();
  }

  long cost(int item) {
    return costs.get(2 * item + 1) - costs.get(2 * item);
  }

  long value(int item) {
    return values.get(2 * item + 1) - values.get(2 * item);
  }

  /** Whether a bound leaves no room for a better plan. */
  boolean isClosedBy(double bound) {
    return bound < (double) (bestValue + step);
  }
}
