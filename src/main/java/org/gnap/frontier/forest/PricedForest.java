package org.gnap.frontier.forest;

import java.util.Objects;
import java.util.function.Predicate;
import org.gnap.number.Exact;
import org.gnap.search.Compatibility;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation of the budget on a forest. Costs are counted from the cheapest plan.
 *
 * <p>Let z be the most that any plan's value exceeds its priced cost, and call a plan's shortfall
 * from z its slack. A plan within the budget with slack g is worth at most z + price * budget - g.
 * So only plans with little slack can be good, and ruling those out proves a bound.
 */
public final class PricedForest {
  /** The relative error that pricing adds to {@link Forest#allowance}. */
  public static final double PRICING_ERROR = 256 * Exact.UNIT_ROUNDOFF;

  public final Forest forest;
  public final Goal goal;

  /** The most that rounding can change any value or bound here. */
  public double margin;

  /** The most relative error of one plan's value. */
  public final double allowance;

  public double price;
  private double bestPriced;
  private final PriceSearch prices;
  private @Nullable DownwardPass downward;

  public PricedForest(Forest forest, Goal goal) {
    this.forest = forest;
    this.goal = goal;
    allowance = forest.allowance + PRICING_ERROR;
    Predicate<UpwardPass.ForestPlan> isBeyond =
        goal.minimisesCost()
            ? plan -> plan.value() >= goal.target() * (1 - allowance)
            : plan -> plan.cost() > goal.spare();
    prices = new PriceSearch(extremePlan(false), extremePlan(true), isBeyond, goal.limits());
    if (isBeyond.test(prices.low) || !isBeyond.test(prices.high)) {
      prices.low = prices.high;
    }
  }

  /** The priced forest of a search's whole instance, which has no dominated or counted rows. */
  public static PricedForest of(Search search) {
    Goal goal = new SearchGoal(search);
    PricedForest priced =
        new PricedForest(
            Forests.of(search.instance(), Compatibility.NONE).affordable(goal.spare()), goal);
    priced.findPrice(() -> {});
    return priced;
  }

  /** The forest's cheapest or richest plan. */
  private UpwardPass.ForestPlan extremePlan(boolean richest) {
    int[] rows = forest.fixedRows.clone();
    long cost = forest.fixedCost;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        int option = richest ? forest.firstOption[v + 1] - 1 : forest.firstOption[v];
        rows[forest.taxon[v]] = forest.optionRow[option];
        cost += forest.optionCost[option];
      }
    }
    return new UpwardPass.ForestPlan(rows, cost, goal.value(rows));
  }

  /** Finds the price. Calls the listener after each trial price, since each gives a bound. */
  public void findPrice(Runnable listener) {
    UpwardPass upward = new UpwardPass(forest, goal.limits());
    prices.run(
        upward,
        best -> {
          price = upward.price;
          bestPriced = best.priced(price);
          double top = goal.minimisesCost() ? high().value() : bestPriced + price * goal.spare();
          margin = allowance * Math.max(best.value(), top);
          listener.run();
        });
    downward = new DownwardPass(upward);
  }

  /** The best priced plan that is short of the budget or the target, as far as the search came. */
  public UpwardPass.ForestPlan low() {
    return prices.low;
  }

  /** The best priced plan that is beyond the budget or reaches the target. */
  public UpwardPass.ForestPlan high() {
    return prices.high;
  }

  /** The slacks at the price. {@link #findPrice} must have finished. */
  public DownwardPass downward() {
    return Objects.requireNonNull(downward, "the forest has no price");
  }

  /** An upper bound on the value of the plans within the budget with at least this slack. */
  public double valueBound(double slack) {
    return bestPriced + price * goal.spare() - slack + margin;
  }

  /** A lower bound on the cost of the plans that reach the target with at least this slack. */
  public long costBound(double slack) {
    double extra =
        price == 0 ? 0 : Math.ceil((goal.target() - margin - bestPriced + slack) / price);
    return (long) Math.max(0, Math.min(extra, 0x1p61));
  }

  /** The most slack of a plan that reaches the target and costs at most {@code cost}. */
  public double maxSlackAtCost(long cost) {
    return bestPriced + price * cost * (1 + allowance) - goal.target() + margin;
  }
}
