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
    search.boundCost(minCost + priced.costBeyond(-priced.margin));
  }

  @Override
  double slackOfEquals() {
    return priced.slackWithin(search.bestCost() - minCost);
  }

  @Override
  double slackOfRivals() {
    return slackOfEquals() - priced.price;
  }

  @Override
  void solve(ComponentKnapsack top, double slack, long effort) {
    long bound = cheapestReaching(top, goal.target() * (1 - priced.allowance), effort);
    if (search.bestCost() * (1 - search.gap()) > bound) {
      // The plan found lies within rounding of the target and misses it. Find one that is clear of
      // it.
      cheapestReaching(top, goal.target() * (1 + priced.allowance), effort);
    }
    search.boundCost(
        Math.min(
            bound,
            slack > slackOfRivals() ? search.bestCost() : minCost + priced.costBeyond(slack)));
  }

  /** Offers the knapsack's cheapest plan worth so much, and returns a bound on its cost. */
  private long cheapestReaching(ComponentKnapsack top, double value, long effort) {
    long target = top.units(value - top.minValue);
    long[] bound = {search.bestCost()};
    if (target <= top.items.knapsack.top(top.items.knapsack.value)) {
      long offset = minCost + top.items.minCost;
      long tolerance = (long) (0.9 * search.gap() * (minCost + priced.costBeyond(0)));

      ExpandingCore.Summary summary =
          ExpandingCore.minimise(
              top.items.knapsack,
              target,
              aim(search.bestCost() - offset, -1, tolerance, effort),
              search.limits(),
              (taken, least) -> {
                goal.offer(top.items.rows(taken));
                bound[0] = offset + least;
              });
      goal.journal().size("states", summary.states());
    }
    return bound[0];
  }
}
