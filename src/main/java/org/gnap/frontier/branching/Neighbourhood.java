package org.gnap.frontier.branching;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.BitSet;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.forest.GreedyCompletion;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.frontier.rounds.BudgetRounds;

/**
 * A large neighbourhood search around the plan that fills the budget at the price. The rounds free
 * every option with little slack, which is too many where taxa tie. This frees only a few moves of
 * each cost and in each component, so a plan can be adjusted in many different ways at little
 * expense.
 */
final class Neighbourhood {
  private final BudgetRounds rounds;

  /** The number of moves freed for each cost, and in each direction for each component. */
  private int width = 2;

  Neighbourhood(BudgetRounds rounds) {
    this.rounds = rounds;
  }

  /** Searches ever wider neighbourhoods, until one takes more than the effort. */
  void search(long effort) {
    Goal goal = rounds.goal;
    long end = goal.limits().work() + 2 * effort;
    int[] rows = GreedyCompletion.rows(rounds.priced, goal.spare());
    while (!goal.isSettled()
        && width < rounds.priced.forest.options()
        && goal.limits().work() < end
        && finishes(rows, effort)) {
      width *= 2;
    }
  }

  private boolean finishes(int[] rows, long effort) {
    Goal goal = rounds.goal;
    Forest forest = rounds.priced.forest;
    BitSet free = free(new Moves(rounds.priced.downward(), rows, rounds.maxSlackToImprove()));
    Forest.OptionFilter isOpen =
        (leaf, option) -> free.get(option) || option == forest.option(leaf, rows);
    Subproblem near = Subproblem.of(goal, forest, isOpen).orElseThrow();

    boolean finished = BudgetRounds.priced(near).finishes(effort);
    goal.offer(near.bestRows());
    return finished;
  }

  private BitSet free(Moves moves) {
    BitSet free = new BitSet();
    LongIntHashMap byCost = new LongIntHashMap();
    LongIntHashMap bySide = new LongIntHashMap();
    for (int move = 0; move < moves.size(); move++) {
      long side = 2L * moves.component(move) + (moves.cost(move) > 0 ? 1 : 0);
      if (byCost.get(moves.cost(move)) < width && bySide.get(side) < width) {
        byCost.addTo(moves.cost(move), 1);
        bySide.addTo(side, 1);
        free.set(moves.option(move));
      }
    }
    return free;
  }
}
