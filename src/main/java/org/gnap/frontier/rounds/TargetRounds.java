package org.gnap.frontier.rounds;

import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.SearchGoal;
import org.gnap.knapsack.ExpandingCore;
import org.gnap.search.Search;

/** The rounds that seek the cheapest plan that reaches a target. */
final class TargetRounds extends SlackRounds {
  private final Search search;
  private final long minCost;

  TargetRounds(Forest forest, Search search) {
    super(forest, new SearchGoal(search));
    this.search = search;
    minCost = search.instance().choices().minCost();
  }

  @Override
  void boundByPrice() {
    search.boundCost(minCost + priced.costBound(-priced.margin));
  }

  @Override
  double maxSlackToTie() {
    return priced.maxSlackAtCost(search.bestCost() - minCost);
  }

  @Override
  double maxSlackToImprove() {
    return maxSlackToTie() - priced.price;
  }

  @Override
  void solve(ComponentKnapsack components, double slack, long effort) {
    long bound = cheapestReaching(components, goal.target() * (1 - priced.allowance), effort);
    if (search.bestCost() * (1 - search.gap()) > bound) {
      // The plan found lies within rounding of the target and misses it. Find one that is clear of
      // it.
      cheapestReaching(components, goal.target() * (1 + priced.allowance), effort);
    }
    search.boundCost(
        Math.min(
            bound,
            slack > maxSlackToImprove() ? search.bestCost() : minCost + priced.costBound(slack)));
  }

  /** Offers the cheapest plan worth {@code value}, and returns a lower bound on its cost. */
  private long cheapestReaching(ComponentKnapsack components, double value, long effort) {
    long target = components.units(value - components.minValue);
    long[] bound = {search.bestCost()};
    if (target <= components.items.knapsack.richestTotal(components.items.knapsack.value)) {
      long offset = minCost + components.items.minCost;
      long tolerance = (long) (0.9 * search.gap() * (minCost + priced.costBound(0)));

      ExpandingCore.Summary summary =
          ExpandingCore.minimise(
              components.items.knapsack,
              target,
              aim(search.bestCost() - offset, -1, tolerance, effort),
              search.limits(),
              (taken, least) -> {
                goal.offer(components.items.rows(taken));
                bound[0] = offset + least;
              });
      goal.journal().size("states", summary.states());
    }
    return bound[0];
  }
}
