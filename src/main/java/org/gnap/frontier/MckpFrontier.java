package org.gnap.frontier;

import org.gnap.frontier.forest.Forests;
import org.gnap.frontier.rounds.Effort;
import org.gnap.knapsack.CoreSearch;
import org.gnap.knapsack.ExpandingCore;
import org.gnap.knapsack.ZeroOneKnapsack;
import org.gnap.knapsack.ZeroOneSearch;
import org.gnap.problem.Mckp;
import org.gnap.search.Compatibility;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * The frontier method and presolve for MCKP. The {@link ExpandingCore} solves any, in exact
 * integers. A 0/1 knapsack goes to a {@link ZeroOneSearch} before it. If the core stalls on single
 * classes, they are a forest of lone taxa, and branch and bound goes on from there.
 */
record MckpFrontier(Search search, Mckp mckp) implements PricedSearch {
  /** The effort of the core before it counts as stalled, in first rounds. */
  private static final int CORE_ROUNDS = 16;

  @Override
  public void solve(Effort effort) {

    if (ZeroOneKnapsack.of(mckp, search).filter(this::settles).isPresent()) {
      return;
    }
    CoreSearch core = new CoreSearch(search, mckp, Compatibility.NONE);
    if (!mckp.choices().isCounted()) {
      if (Stopped.finishes(() -> core.run(CORE_ROUNDS * effort.ofRound(mckp.choices().rows())))) {
        return;
      }
      new ForestSearch(search, Forests.of(mckp, Compatibility.NONE), effort).run();
      if (search.isSettled()) {
        return;
      }
    }
    core.run(effort.stallLimit());
  }

  private boolean settles(ZeroOneKnapsack knapsack) {
    boolean isProven = ZeroOneSearch.proves(knapsack);
    search.journal().size("states", knapsack.maxStates);
    if (isProven) {
      search.settle(knapsack.bestPlan.orElseGet(mckp.choices()::cheapestPlan));
    } else {
      knapsack.bestPlan.ifPresent(search::offer);
    }
    return isProven;
  }

  @Override
  public void recordPrice() {
    new CoreSearch(search, mckp, Compatibility.NONE).recordPrice();
  }

  @Override
  public long[] presolve(long effort) {
    CoreSearch core = new CoreSearch(search, mckp, Compatibility.STORED_EXPORTS);
    try {
      core.run(effort);
    } catch (Stopped stalled) {
      // Any plan will do. A worse one only leaves more rows.
    }
    return core.rowLimits();
  }
}
