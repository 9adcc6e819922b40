package org.gnap.knapsack;

import java.util.Arrays;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.knapsack.ExpandingCore.Aim;
import org.gnap.number.Multiples;
import org.gnap.problem.Mckp;
import org.gnap.search.Compatibility;
import org.gnap.search.Search;

/** Answers a search's question about an MCKP with the {@link ExpandingCore}. */
public final class CoreSearch {
  private final Compatibility compatibility;

  /** The units of the MCKP's values in one of the knapsack's. */
  private final long step;

  private final Search search;
  private final Choices choices;
  private final Multiples values;
  private final Knapsack knapsack;

  /** The value of the cheapest plan, from which the knapsack counts. */
  private final long minValue;

  public CoreSearch(Search search, Mckp mckp, Compatibility compatibility) {
    this.search = search;
    this.compatibility = compatibility;
    step = compatibility == Compatibility.STORED_EXPORTS ? 1 : mckp.valueFunction().stepInUnits();
    choices = mckp.choices();
    values = mckp.values();
    int[] first = new int[choices.groups() + 1];
    long[] count = new long[choices.groups()];
    Arrays.setAll(first, choices::first);
    Arrays.setAll(count, choices::count);
    // The values of a class leave the same remainder, so dividing keeps their differences exact.
    knapsack = Knapsack.aboveCheapest(first, choices::cost, row -> values.get(row) / step, count);
    minValue = choices.cheapestPlan().total(values);
  }

  /** Runs until the search is settled. Stalls after looking at about {@code effort} states. */
  public void run(long effort) {
    ExpandingCore.Summary summary = search.minimisesCost() ? minimise(effort) : maximise(effort);
    search.journal().size("states", summary.states());
    recordPrice(summary.price());
  }

  private ExpandingCore.Summary minimise(long effort) {
    long tolerance = search.gap() == 0 ? 0 : tolerance(choices.minCost() + leastExtraCost());
    return ExpandingCore.minimise(
        knapsack,
        target(),
        new Aim(search.bestCost() - choices.minCost(), -1, tolerance, effort, compatibility),
        search.limits(),
        (taken, bound) -> {
          search.offer(Plan.ofCounts(taken));
          search.boundCost(choices.minCost() + bound);
        });
  }

  private ExpandingCore.Summary maximise(long effort) {
    return ExpandingCore.maximise(
        knapsack,
        search.spare(),
        maximisingAim(effort),
        search.limits(),
        (taken, bound) -> {
          search.offer(Plan.ofCounts(taken));
          search.boundValue(values.unit().multiply(minValue + step * bound));
        });
  }

  private Aim maximisingAim(long effort) {
    if (search.question().target().isPresent()) {
      return new Aim(target() - 1, target(), 0, effort, compatibility);
    }
    long cutoff = compatibility == Compatibility.STORED_EXPORTS ? -1 : bestValue();
    long tolerance =
        search.gap() == 0
            ? 0
            : tolerance(minValue / step + new KnapsackLp(knapsack, search.spare()).baseValue);
    return new Aim(cutoff, Long.MAX_VALUE, tolerance, effort, compatibility);
  }

  private long bestValue() {
    return (search.best().total(values) - minValue) / step;
  }

  /** Records the LP relaxation's price, with the rows that exceed the budget left in. */
  public void recordPrice() {
    recordPrice(
        search.minimisesCost()
            ? new KnapsackLp(knapsack.mirror(), spareValue(), Long.MAX_VALUE).price
            : new KnapsackLp(knapsack, search.spare(), Long.MAX_VALUE).price);
  }

  /** Records a price of the knapsack or, if cost is minimised, of its mirror. */
  private void recordPrice(double price) {
    double valuePerCost = search.minimisesCost() && price > 0 ? 1 / price : price;
    search.price(valuePerCost * step * values.unit().doubleValue());
  }

  private long tolerance(long lowerEstimate) {
    return (long) (0.9 * search.gap() * lowerEstimate);
  }

  private long leastExtraCost() {
    return knapsack.richestTotal(knapsack.cost)
        - new KnapsackLp(knapsack.mirror(), spareValue()).bound;
  }

  private long target() {
    long units = search.question().target().map(values::unitsReaching).orElse(0L) - minValue;
    return (Math.max(0, units) + step - 1) / step;
  }

  private long spareValue() {
    return knapsack.richestTotal(knapsack.value) - target();
  }

  /** For each row, how often a plan can take it and still be as good as the best and the target. */
  public long[] rowLimits() {
    if (search.minimisesCost()) {
      long saved = choices.maxCost() - search.bestCost();
      return knapsack.reflect(itemLimits(knapsack.mirror(), spareValue(), saved));
    }
    return itemLimits(knapsack, search.spare(), Math.max(target(), bestValue()));
  }

  private static long[] itemLimits(Knapsack knapsack, long capacity, long value) {
    KnapsackLp relaxation = new KnapsackLp(knapsack, knapsack.fillableCapacity(capacity));
    double slack = relaxation.slackFor(value);
    long[] limits = new long[knapsack.items()];
    for (int k = 0; k < knapsack.classes(); k++) {
      for (int item = knapsack.first[k];
          slack >= 0 && item <= knapsack.last(k) && knapsack.cost[item] <= capacity;
          item++) {
        double reducedCost = relaxation.reducedCost(k, item);
        limits[item] =
            reducedCost <= 0
                ? knapsack.count[k]
                : Math.min(knapsack.count[k], (long) (slack / reducedCost * (1 + 1e-12)));
      }
    }
    return limits;
  }
}
