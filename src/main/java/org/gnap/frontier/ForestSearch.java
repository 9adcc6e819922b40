package org.gnap.frontier;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.frontier.branching.BranchAndBound;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.GreedyCompletion;
import org.gnap.frontier.rounds.BudgetRounds;
import org.gnap.frontier.rounds.Effort;
import org.gnap.frontier.rounds.SlackRounds;
import org.gnap.problem.Question;
import org.gnap.search.Search;
import org.gnap.search.Start;

/**
 * Answers a search's question on a forest, as far as doubles can. A budget goes to {@link
 * BranchAndBound}. So does a target whose own rounds stall, as a series of budgets.
 */
final class ForestSearch {
  /** The effort of a target's rounds before they count as stalled, in first rounds. */
  private static final int TARGET_ROUNDS = 8;

  /** The least work without progress before the search gives up, in first rounds. */
  private static final int MIN_STALL_ROUNDS = 100;

  final SlackRounds rounds;
  private final Search search;
  private final Forest forest;
  private final Effort effort;

  ForestSearch(Search search, Forest forest, Effort effort) {
    this.search = search;
    this.forest = forest;
    this.effort = effort;
    rounds = SlackRounds.of(forest.affordable(search.spare()), search);
  }

  /** Runs until the search is settled, or only rounding keeps it open. */
  void run() {
    search.journal().size("states", 0);
    long first = effort.ofRound(forest.options());
    try {
      rounds.findPrice();
      search.price(rounds.priced.price);
      // These take about as long as the pricing, and settle most searches.
      if (rounds.finishes(first)) {
        return;
      }
    } finally {
      GreedyCompletion.offer(rounds.priced);
    }
    if (rounds instanceof BudgetRounds budget) {
      StallDetector stalls =
          new StallDetector(search, Math.max(effort.stallLimit(), MIN_STALL_ROUNDS * first));
      for (BranchAndBound root = new BranchAndBound(budget, effort);
          !root.isFinished();
          root.step()) {
        stalls.check();
      }
    } else if (!rounds.finishes(TARGET_ROUNDS * first)) {
      bisect();
    }
  }

  /** Finds the least cost by bisection. A budget that doubles cannot decide counts as too low. */
  private void bisect() {
    long minCost = search.bounds().cost();
    boolean triesBest = false;
    while (!search.isSettled() && minCost < search.bestCost()) {
      long budget =
          triesBest ? search.bestCost() - 1 : minCost + (search.bestCost() - 1 - minCost) / 2;
      BigFraction money = search.instance().choices().costs().unit().multiply(budget);
      Question question = Question.of(money, search.question().target().orElseThrow());
      Search trial = new Search(search.instance(), question, search.limits(), search.gap());
      Start.offerTo(trial);
      new ForestSearch(trial, forest, effort).run();
      boolean reaches = search.offer(trial.best());
      if (!reaches) {
        minCost = budget + 1;
        if (trial.isSettled()) {
          search.boundCost(minCost);
        }
      }
      triesBest = reaches && !triesBest && search.bestCost() < budget;
    }
  }
}
