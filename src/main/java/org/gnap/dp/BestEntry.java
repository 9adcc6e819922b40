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
  private final BigInteger target;
  private int best = -1;
  private long bestCost;
  private BigInteger bestValue = BigInteger.ZERO;

  /** For entries whose values are in the given unit. */
  BestEntry(Search search, BigFraction valueUnit) {
    this.search = search;
    target = Exact.ceil(search.question().target().orElse(BigFraction.ZERO).divide(valueUnit));
  }

  void consider(int entry, long cost, long value) {
    consider(entry, cost, BigInteger.valueOf(value));
  }

  /** Considers an entry whose plan costs at most so many units and is worth at least so much. */
  void consider(int entry, long cost, BigInteger value) {
    if (search.minimisesCost() ? value.compareTo(target) < 0 : cost > search.budget()) {
      return;
    }
    int cheaper = Long.compare(bestCost, cost);
    int richer = value.compareTo(bestValue);
    int first = search.minimisesCost() ? cheaper : richer;
    if (best < 0 || first > 0 || (first == 0 && cheaper + richer > 0)) {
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
