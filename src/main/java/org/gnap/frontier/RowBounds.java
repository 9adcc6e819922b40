package org.gnap.frontier;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Choices;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.number.Exact;
import org.gnap.problem.Mckp;
import org.gnap.search.Search;

/** For each row of a plain instance, the Lagrangian bound on the plans that take it. */
public final class RowBounds {
  private RowBounds() {}

  /**
   * Returns for each row the most value of a plan that takes it, or with a target, the least cost
   * in units. The caller guarantees a search with a plan, and no dominated rows.
   */
  public static double[] of(Search search) {
    return search.instance() instanceof Mckp mckp ? ofItems(search, mckp) : ofProjects(search);
  }

  private static double[] ofProjects(Search search) {
    PricedForest priced = PricedForest.of(search);
    Choices choices = search.instance().choices();
    double[] slack = new double[choices.rows()];
    for (int option = 0; option < priced.forest.options(); option++) {
      slack[priced.forest.optionRow[option]] =
          Math.max(0, priced.downward().slack(option) - priced.margin);
    }
    DoubleUnaryOperator bound =
        search.minimisesCost()
            ? each -> Exact.roundedDown(choices.minCost() + priced.costBound(each))
            : priced::valueBound;
    return Arrays.stream(slack).map(bound).toArray();
  }

  /** Prices an MCKP directly, since a forest cannot hold classes with copies. */
  private static double[] ofItems(Search search, Mckp mckp) {
    Choices choices = mckp.choices();
    double price =
        Frontier.marginalPrice(mckp, search.question(), search.limits())
            * choices.costs().unit().doubleValue();
    double target = search.target();
    double[] slack = new double[choices.rows()];
    Sum bestPriced = Sum.create();
    for (int group = 0; group < choices.groups(); group++) {
      IntToDoubleFunction priced = row -> choices.benefits().get(row) - price * choices.cost(row);
      double best = choices.rowsOf(group).mapToDouble(priced).max().orElseThrow();
      for (int row = choices.first(group); row < choices.end(group); row++) {
        slack[row] = best - priced.applyAsDouble(row);
      }
      bestPriced.add(best * choices.count(group));
    }
    double top =
        bestPriced.getAsDouble()
            + PricedForest.PRICING_ERROR
                * (mckp.valueFunction().value(choices.richestPlan()) + price * choices.maxCost());
    if (!search.minimisesCost()) {
      return Arrays.stream(slack).map(each -> top + price * search.budget() - each).toArray();
    }
    return Arrays.stream(slack)
        .map(each -> price == 0 ? 0 : Math.max(0, Math.ceil((target - top + each) / price)))
        .toArray();
  }
}
