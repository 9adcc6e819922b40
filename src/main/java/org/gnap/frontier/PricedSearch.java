package org.gnap.frontier;

import org.gnap.frontier.rounds.Effort;

/** A search with the budget priced in: the frontier method for one kind of problem. */
interface PricedSearch {
  /** Runs until the search is settled. */
  void solve(Effort effort);

  /** Records the relaxation's price, with the rows that exceed the budget left in. */
  void recordPrice();

  /**
   * Gives the search a good plan, looking at about {@code effort} states in a round. Returns for
   * each row how often a plan can take it and still be as good as that plan and the target.
   */
  long[] presolve(long effort);
}
