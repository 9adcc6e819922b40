package org.gnap.dp;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.search.Search;

/** Picks, from the entries of a finished table, the one that answers a search's question. */
final class BestEntry {
  private final Search search;
  private final BigInteger targetUnits;
  private int best = -1;
  private long bestCost;
  private BigInteger bestValue = BigInteger.ZERO;

  BestEntry(Search search, BigFraction valueUnit) {
    this.search = search;
    targetUnits = Exact.ceil(search.question().target().orElse(BigFraction.ZERO).divide(valueUnit));
  }

  void consider(int entry, long cost, long value) {
    consider(entry, cost, BigInteger.valueOf(value));
  }

  /**
   * Considers an entry whose plan costs at most {@code cost} cost units and is worth at least
   * {@code value} value units. A tie in the objective goes to the cheaper or more valuable entry.
   */
  void consider(int entry, long cost, BigInteger value) {
    if (search.minimisesCost() ? value.compareTo(targetUnits) < 0 : cost > search.budget()) {
      return;
    }
    int cheaper = Long.compare(bestCost, cost);
    int richer = value.compareTo(bestValue);
    int primary = search.minimisesCost() ? cheaper : richer;
    int tieBreak = search.minimisesCost() ? richer : cheaper;
    if (best < 0 || primary > 0 || (primary == 0 && tieBreak > 0)) {
      best = entry;
      bestCost = cost;
      bestValue = value;
    }
  }

  /** Ends the search with the best entry's plan. */
  void settle(IntFunction<Plan> planOfEntry) {
    search.settle(planOfEntry.apply(best));
  }
}
