package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.IntIntHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Forests;
import org.gnap.frontier.forest.UpwardPass;
import org.gnap.knapsack.ExpandingCore;
import org.gnap.knapsack.Knapsack;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.search.Compatibility;
import org.gnap.search.Search;
import org.gnap.value.PreciseGains;

/**
 * A round for a target that doubles cannot tell from the value of many plans, as when a result's
 * value is given back as the target. Where taxa have many close relatives, plans differ by less
 * than 1e-13 of the value in more ways than a {@link ExactRound} could list.
 *
 * <p>It lists plans only within each component, works out their gains over the poorest plan in
 * double-doubles, and solves the knapsack of those. Diversity is submodular, so the gains add up to
 * no less than their joint gain, and the knapsack's least cost is a true bound. That settles the
 * search unless the knapsack's plan misses the target, by about 1e-18 of it or less.
 */
public record FineRound(Search search, Gnap gnap, SlackRounds rounds) {
  /** The knapsack's values sum to less than 2 to this power. */
  private static final int BITS = 61;

  public void run(long effort) {
    double error = 2 * rounds.priced.margin + Double.MIN_NORMAL;
    double slack = Math.max(0, rounds.maxSlackToImprove()) + 2 * error;
    Forest forest = fineForest(slack);
    UpwardPass upward = new UpwardPass(forest, search.limits());
    upward.solve(rounds.priced.price);
    PartialPlans plans =
        new PartialPlans(
            new DownwardPass(upward), slack, new PartialPlans.Ties(error, null), effort);
    PreciseGains precise =
        new PreciseGains(gnap.diversity(), forest.fixedRows, search.limits()::spend);
    DD[] gains = new DD[plans.size()];
    double range = 0;
    for (PartialPlans.Span span : plans.components) {
      for (int plan = span.from(); plan < span.to(); plan++) {
        IntIntHashMap rows = new IntIntHashMap();
        plans.forEachRow(plan, rows::put);
        gains[plan] = precise.of(rows).add(precise.error);
      }
      range += Arrays.stream(gains, span.from(), span.to()).mapToDouble(DD::hi).max().orElseThrow();
    }
    int shift = BITS - 1 - Math.getExponent(Math.max(range, error));
    long[] whole =
        Arrays.stream(gains)
            .mapToLong(gain -> gain == null ? 0 : gain.scalb(shift).ceil().longValue())
            .toArray();
    DD poorest = gnap.diversity().preciseValue(Plan.of(forest.fixedRows)).add(precise.error);
    BigFraction lacking =
        search.question().target().orElseThrow().subtract(Exact.of(poorest.bigDecimalValue()));
    BigInteger target = Exact.ceil(lacking.multiply(BigFraction.of(2).pow(shift)));
    solve(
        new ComponentItems(plans, forest, whole),
        target.max(BigInteger.ZERO).min(BigInteger.TWO.pow(BITS + 1)).longValueExact(),
        effort);
  }

  private void solve(ComponentItems items, long target, long effort) {
    Knapsack knapsack = items.knapsack;
    long offset = gnap.choices().minCost() + items.minCost;
    long tooDear = search.minimisesCost() ? search.bestCost() : search.budget() + 1;
    long[] least = {tooDear};
    if (target - items.minValue <= knapsack.richestTotal(knapsack.value)) {
      ExpandingCore.minimise(
          knapsack,
          target - items.minValue,
          new ExpandingCore.Aim(tooDear - offset, -1, 0, effort, Compatibility.NONE),
          search.limits(),
          (taken, bound) -> {
            search.offer(Plan.of(items.rows(taken)));
            least[0] = Math.min(tooDear, offset + bound);
          });
    }
    if (search.minimisesCost()) {
      search.boundCost(least[0]);
    } else if (least[0] == tooDear) {
      search.refute();
    }
    if (!search.isSettled()) {
      // The plan has missed the target. The most valuable one at its cost is the likeliest not to.
      ExpandingCore.maximise(
          knapsack,
          (search.minimisesCost() ? least[0] : search.budget()) - offset,
          new ExpandingCore.Aim(-1, Long.MAX_VALUE, 0, effort, Compatibility.NONE),
          search.limits(),
          (taken, bound) -> search.offer(Plan.of(items.rows(taken))));
    }
  }

  /** The precise forest of the options with at most {@code slack} slack. */
  private Forest fineForest(double slack) {
    long[] isOpen = rounds.rowsWithin(slack, gnap.choices().rows());
    Forest whole = Forests.precise(gnap);
    return whole.restrict((leaf, option) -> isOpen[whole.optionRow[option]] > 0);
  }
}
