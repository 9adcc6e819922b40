package org.gnap.frontier;

import org.gnap.frontier.rounds.Effort;

/** A search with the budget priced in: the frontier method for one kind of problem. */
interface PricedSearch {
  /** Runs until the search is settled. */
  void solve(Effort effort);

  /** Gives the search the price at which every row may be mixed in, even one that is too dear. */
  void recordPrice();

  /**
   * Gives the search a good plan, looking at about so many states in a round. Returns for each row
   * how often a plan can take it and still be as good as that one and the target.
   */
  long[] presolve(long effort);
}
