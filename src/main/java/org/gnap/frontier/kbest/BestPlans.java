package org.gnap.frontier.kbest;

import java.util.List;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.number.Exact;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * The K best plans of a plain instance, by the frontier method with K-dominance: a partial plan
 * goes only if K others are no dearer and no worse.
 *
 * <p>A plan's <i>shortfall</i> is how far it lies from the Lagrangian bound, in units of value: its
 * slack, plus the worth of the budget that it leaves or of the value that it has beyond the target.
 * Each round finds the best plans among those with at most some shortfall, and the next allows
 * more.
 */
public final class BestPlans {
  private static final int GROWTH = 4;

  /**
   * What a round found, in doubles. The caller must judge each plan.
   *
   * @param plans at most as many as were asked for, best first. One may miss a target by rounding
   * @param bound no other plan is worth more, or with a target, costs fewer units. It is infinite
   *     if there is no other. A plan that misses its target makes it void from that plan's cost on
   * @param isLast whether more rounds would find nothing new
   */
  public record Round(List<Plan> plans, double bound, boolean isLast) {}

  private final Search search;
  private final PricedForest priced;
  private final int wanted;
  private final double tolerance;

  /** The best known plan's shortfall, and what the next round allows beyond that. */
  private final double knownShortfall;

  private double extraShortfall;

  /**
   * Prices the instance, which has no dominated rows and no counted classes.
   *
   * @param search has a good plan, and a budget or else a target
   * @param tolerance a plan that beats the last by less value than this may be passed over
   */
  public BestPlans(Search search, int wanted, double tolerance) {
    this.search = search;
    this.wanted = wanted;
    priced = PricedForest.of(search);
    this.tolerance = search.minimisesCost() ? priced.price / 4 : tolerance;

    knownShortfall =
        Math.max(
            0,
            search.minimisesCost()
                ? priced.maxSlackAtCost(search.bestCost() - search.instance().choices().minCost())
                : priced.valueBound(0) - search.bestValue());
    double floor = Math.max(Double.MIN_NORMAL, 16 * priced.margin);
    extraShortfall =
        Math.max(floor, priced.downward().slackAdmitting(wanted, floor) / GROWTH / GROWTH);
  }

  /** Whether the price ranks plans. It does not if the cheapest plan reaches the target. */
  public boolean applies() {
    return !search.minimisesCost() || priced.price > 0;
  }

  /**
   * Runs the next round.
   *
   * @throws Stopped with a stall after {@code effort} steps. Another call starts that round again
   */
  public Round next(long effort) {
    search.limits().check();
    long lastStep = search.limits().work() + effort;
    double shortfall = knownShortfall + extraShortfall;

    DownwardPass near = priced.downward().narrow(shortfall + 2 * priced.margin);
    Forest forest = near.forest;
    // The sum over the components rounds once for each.
    double margin = priced.margin * (2 + 4 * Exact.UNIT_ROUNDOFF * forest.nodes / priced.allowance);
    NearPlans components = new NearPlans(near, shortfall + 2 * margin, wanted, lastStep);
    List<NearPlans.Partial> best =
        new BestSums(priced.goal, priced.price, wanted, margin)
            .best(components, search.best(), shortfall + 2 * margin, tolerance - 4 * margin);
    extraShortfall *= GROWTH;
    boolean isFull = best.size() == wanted;
    double bound;
    if (search.minimisesCost()) {
      Choices choices = search.instance().choices();
      long minCost =
          Math.min(
              shortfall == Double.POSITIVE_INFINITY ? Long.MAX_VALUE : priced.costBound(shortfall),
              isFull ? best.get(wanted - 1).cost() : Long.MAX_VALUE);
      bound =
          minCost > choices.maxCost() - choices.minCost()
              ? Double.POSITIVE_INFINITY
              : Exact.roundedDown(choices.minCost() + minCost);
    } else {
      double maxValue =
          Math.max(
              priced.valueBound(shortfall),
              isFull
                  ? best.get(wanted - 1).value() + Math.max(tolerance, 2 * margin)
                  : Double.NEGATIVE_INFINITY);
      bound = maxValue < 0 ? Double.NEGATIVE_INFINITY : maxValue;
    }
    return new Round(
        best.stream().map(components::plan).toList(), bound, isFull || Double.isInfinite(bound));
  }
}
