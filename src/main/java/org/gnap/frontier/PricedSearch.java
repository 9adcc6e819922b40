package org.gnap.frontier;

/** A search with the budget priced in: the frontier method for one kind of problem. */
interface PricedSearch {
  /** Runs until the search is settled, or only rounding keeps it open. */
  void approach();

  /** Runs until the search is settled. */
  default void solve() {
    approach();
  }

  /** Gives the search the price, unless it has it. */
  default void recordPrice() {}

  /** For each row, how often a plan can take it and still be as good as the best and the target. */
  long[] rowLimits();
}
