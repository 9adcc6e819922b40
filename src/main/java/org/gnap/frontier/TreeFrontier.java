package org.gnap.frontier;

import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/** The frontier method and presolve on a tree: carries a search's question to a {@link Forest}. */
final class TreeFrontier implements PricedSearch {
  private final Search search;
  private final Gnap gnap;
  private final Forest forest;

  TreeFrontier(Search search, Gnap gnap, Forest forest) {
    this.search = search;
    this.gnap = gnap;
    this.forest = forest;
  }

  @Override
  public void solve(Effort effort) {
    search.limits().spend(forest.options());
    ForestSearch inDoubles = new ForestSearch(search, forest, effort);
    inDoubles.run();
    Choices choices = gnap.choices();
    if (!search.isSettled() && !search.minimisesCost() && search.budget() == choices.maxCost()) {
      search.settle(choices.richestPlan());
    }
    if (!search.isSettled() && search.question().target().isPresent()) {
      new FineRound(search, gnap, inDoubles.rounds).run(effort.patience());
    }
    if (!search.isSettled()) {
      new StrictRound(search, gnap, inDoubles.rounds, effort.patience()).settle();
    }
  }

  @Override
  public void recordPrice() {
    SlackRounds rounds = SlackRounds.of(forest, search);
    rounds.price();
    search.price(rounds.priced.price);
  }

  @Override
  public long[] presolve(long effort) {
    SlackRounds rounds =
        SlackRounds.of(
            Forests.of(gnap, Forest.Use.PRESOLVE)
                .within(search.budget() - gnap.choices().minCost()),
            search);
    rounds.price();
    try {
      rounds.run(effort);
    } catch (Stopped stalled) {
      // Any plan will do. A worse one only leaves more rows.
    }
    return rounds.rowLimits(gnap.choices().rows());
  }
}
