package org.gnap.frontier;

import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.search.Search;

/**
 * The Lagrangian relaxation of the budget on a tree: a search with the budget priced in.
 *
 * <p>Let z be the most that any plan's value exceeds its priced cost, and call a plan's shortfall
 * from z its slack. A plan within the budget with slack g is worth at most z + price * budget - g.
 * So only plans with little slack can be good, and ruling those out proves a bound.
 */
final class PricedTree {
  final Search search;
  final Gnap gnap;

  /** The budget above the cheapest plan's cost. */
  final long spare;

  /** The target, or 0. */
  final double target;

  final Outside outside;

  /** The most that rounding can change any value or bound here. */
  double margin;

  /** The same as a share, for the value of one plan. */
  final double allowance;

  private double price;
  private double bestPriced;

  /** Finds the price, and gives the search the plan and the bound that come with it. */
  PricedTree(Search search, Gnap gnap, Forest forest) {
    this.search = search;
    this.gnap = gnap;
    spare = search.budget() - gnap.choices().minCost();
    target = search.question().target().map(BigFraction::doubleValue).orElse(0.0);
    allowance = forest.allowance + 256 * Exact.ROUNDING;
    Inside inside = new Inside(forest, search.limits());
    Predicate<Inside.Point> isBeyond =
        search.minimisesCost()
            ? plan -> plan.value >= target * (1 - allowance)
            : plan -> plan.cost > spare;
    PriceSearch prices =
        new PriceSearch(extreme(forest, false), extreme(forest, true), isBeyond, search.limits());
    try {
      if (isBeyond.test(prices.low) || !isBeyond.test(prices.high)) {
        prices.low = prices.high;
      }
      prices.run(inside, best -> takePrice(inside.price, best, prices.high));
    } finally {
      search.offer(Plan.of(search.minimisesCost() ? prices.high.rows : prices.low.rows));
    }
    search.price(price);
    outside = new Outside(inside);
  }

  /** The forest's cheapest or richest plan. */
  private Inside.Point extreme(Forest forest, boolean richest) {
    int[] rows = forest.fixedRows.clone();
    long cost = forest.fixedCost;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        int option = richest ? forest.firstOption[v + 1] - 1 : forest.firstOption[v];
        rows[forest.taxon[v]] = forest.optionRow[option];
        cost += forest.optionCost[option];
      }
    }
    return new Inside.Point(rows, cost, gnap.evaluator().value(Plan.of(rows)));
  }

  private void takePrice(double newPrice, Inside.Point best, Inside.Point beyond) {
    price = newPrice;
    bestPriced = best.priced(price);
    margin =
        allowance
            * Math.max(
                best.value, search.minimisesCost() ? beyond.value : bestPriced + price * spare);
    if (search.minimisesCost()) {
      search.boundCost(costBeyond(-margin));
    } else {
      search.boundValue(valueBeyond(0));
    }
  }

  /** No plan within the budget that has at least this slack is worth more. */
  double valueBeyond(double slack) {
    return bestPriced + price * spare - slack + margin;
  }

  /** No plan that reaches the target and has at least this slack costs less. */
  long costBeyond(double slack) {
    double extra = price == 0 ? 0 : Math.ceil((target - margin - bestPriced + slack) / price);
    return gnap.choices().minCost() + (long) Math.max(0, Math.min(extra, 0x1p61));
  }

  /** The most slack of a plan that is at least as good as the best one and reaches the target. */
  double slackOfEquals() {
    if (search.minimisesCost()) {
      return bestPriced
          + price * (search.bestCost() - gnap.choices().minCost()) * (1 + allowance)
          - target
          + margin;
    }
    return valueBeyond(0) - Math.max(search.bestValue(), target);
  }

  /** The most slack of a plan that would change the result. */
  double slackOfRivals() {
    return slackOfEquals() - (search.minimisesCost() ? price : 0);
  }

  /** For each row, 1 if a plan as good as the best one and the target can take it, else 0. */
  long[] rowLimits() {
    Forest forest = outside.forest;
    long[] limits = new long[gnap.choices().rows()];
    for (int row : forest.fixedRows) {
      limits[row] = 1;
    }
    double maxSlack = slackOfEquals() + margin;
    for (int option = 0; option < forest.options(); option++) {
      limits[forest.optionRow[option]] = outside.slack(option) <= maxSlack ? 1 : 0;
    }
    return limits;
  }
}
