package org.gnap.frontier;

import org.gnap.choice.Choices;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Forests;
import org.gnap.frontier.rounds.Effort;
import org.gnap.frontier.rounds.ExactRound;
import org.gnap.frontier.rounds.FineRound;
import org.gnap.frontier.rounds.PartialPlans;
import org.gnap.frontier.rounds.SlackRounds;
import org.gnap.problem.Gnap;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/** The frontier method and presolve on a tree, by way of its {@link Forest}. */
record TreeFrontier(Search search, Gnap gnap, Forest forest) implements PricedSearch {
  /** A fine round's steps each take much longer, as it works out every plan's gain. */
  private static final int EXACT_STEPS_PER_FINE = 8;

  @Override
  public void solve(Effort effort) {
    search.limits().spend(forest.options());
    ForestSearch inDoubles = new ForestSearch(search, forest, effort);
    inDoubles.run();
    Choices choices = gnap.choices();
    if (!search.isSettled() && !search.minimisesCost() && search.budget() == choices.maxCost()) {
      search.settle(choices.richestPlan());
    }
    if (!search.isSettled()) {
      settleBeyondDoubles(inDoubles.rounds, effort);
    }
  }

  /**
   * Lets an {@link ExactRound}, which is fast where plans tie exactly, take turns with a {@link
   * FineRound}, which is fast where they barely differ but needs a target. The effort grows each
   * turn.
   */
  private void settleBeyondDoubles(SlackRounds rounds, Effort effort) {
    boolean triesFine = search.question().target().isPresent();
    // With more effort, a fine round could fill the memory with ties.
    long maxSteps = Math.min(effort.stallLimit(), Limits.memory() / PartialPlans.BYTES_PER_PLAN);
    for (long turn = Math.min(maxSteps / 2, effort.ofRound(forest.options())) + 1;
        triesFine && turn < maxSteps;
        turn *= 4) {
      long steps = turn;
      triesFine = !Stopped.finishes(() -> new FineRound(search, gnap, rounds).run(steps));
      ExactRound exact = new ExactRound(search, gnap, rounds, EXACT_STEPS_PER_FINE * steps);
      if (search.isSettled() || Stopped.finishes(exact::settle)) {
        return;
      }
    }
    new ExactRound(search, gnap, rounds, effort.stallLimit()).settle();
  }

  @Override
  public void recordPrice() {
    SlackRounds rounds = SlackRounds.of(forest, search);
    rounds.findPrice();
    search.price(rounds.priced.price);
  }

  @Override
  public long[] presolve(long effort) {
    Forest whole = Forests.of(gnap, Compatibility.STORED_EXPORTS);
    SlackRounds rounds = SlackRounds.of(whole.affordable(search.spare()), search);
    rounds.findPrice();
    try {
      rounds.run(effort);
    } catch (Stopped stalled) {
      // Any plan will do. A worse one only leaves more rows.
    }
    return rounds.rowLimits(gnap.choices().rows());
  }
}
