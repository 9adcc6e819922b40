package org.gnap.frontier.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.frontier.rounds.BudgetRounds;
import org.gnap.frontier.rounds.Effort;
import org.gnap.frontier.rounds.SlackRounds;
import org.gnap.search.Stopped;

/**
 * A node of a best-first branch and bound, whose leaves are solved by {@link SlackRounds}.
 *
 * <p>Rounds are fast while few plans lie between the best one and the Lagrangian bound. If they
 * stall, a {@link Neighbourhood} improves the plan and a {@link Split} lowers the bound. If neither
 * helps, the rounds go on with more effort.
 */
public final class BranchAndBound {
  private static final int GROWTH = 4;

  /** A round that stalls with this effort has too many lines, which no effort cures. */
  private static final long MAX_EFFORT = 1L << 50;

  /** Deeper nodes get more effort instead of a split, which keeps the stack shallow. */
  private static final int MAX_DEPTH = 200;

  private final BudgetRounds rounds;
  private final Goal goal;
  private final Neighbourhood neighbourhood;
  private final Effort initialEffort;
  private final int depth;
  private long effort;
  private boolean isFinished;

  /** The sides of the split that are still open, and a bound on all other plans. */
  private final List<BranchAndBound> sides = new ArrayList<>();

  private double boundOfRest;

  /** The steps left to the sides before this node's own rounds have a turn again. */
  private long stepsForSides;

  /** The caller guarantees that the rounds have their price. */
  public BranchAndBound(BudgetRounds rounds, Effort initialEffort) {
    this(rounds, initialEffort, 0);
  }

  private BranchAndBound(BudgetRounds rounds, Effort initialEffort, int depth) {
    this.rounds = rounds;
    this.initialEffort = initialEffort;
    this.depth = depth;
    goal = rounds.goal;
    neighbourhood = new Neighbourhood(rounds);
    effort = initialEffort.ofRound(rounds.priced.forest.options());
  }

  /** Whether the goal is settled, or only rounding keeps it open. */
  public boolean isFinished() {
    return isFinished || goal.isSettled() || goal.bound() <= rounds.cutoff();
  }

  /** Does one piece of work, on the side with the highest bound or else here. */
  public void step() {
    Optional<BranchAndBound> side =
        sides.stream()
            .max(Comparator.comparingDouble(each -> each.goal.bound()))
            .filter(each -> !each.isFinished());
    if (side.isPresent() && stepsForSides > 0) {
      long before = goal.limits().work();
      try {
        side.get().step();
      } finally {
        stepsForSides -= goal.limits().work() - before;
        takeBoundOfSides();
      }
      return;
    }
    isFinished = rounds.finishes(effort);
    if (!isFinished()) {
      neighbourhood.search(effort);
    }
    if (effort > MAX_EFFORT && !isFinished()) {
      throw Stopped.stall();
    }
    effort *= GROWTH;
    stepsForSides = GROWTH * effort;
    if (!isFinished() && side.isEmpty() && depth < MAX_DEPTH) {
      split();
    }
  }

  private void split() {
    sides.clear();
    PricedForest priced = rounds.priced;
    double slack = priced.valueBound(0) - rounds.cutoff() + priced.margin;
    Optional<Subproblem> near =
        Subproblem.of(
            goal, priced.forest, (leaf, option) -> priced.downward().slack(option) <= slack);
    boundOfRest = priced.valueBound(slack);
    if (near.isEmpty()) {
      goal.boundValue(boundOfRest);
      return;
    }
    BudgetRounds narrowed = BudgetRounds.priced(near.get());
    goal.offer(near.get().bestRows());
    goal.boundValue(Math.max(boundOfRest, near.get().bound()));
    if (!near.get().isSettled()) {
      Split.of(near.get(), narrowed, goal.bound()).ifPresent(this::adopt);
    }
  }

  private void adopt(Split split) {
    goal.journal().size("levels", depth + 1L);
    split.sides().forEach(side -> sides.add(new BranchAndBound(side, initialEffort, depth + 1)));
    stepsForSides = split.isExact() ? Long.MAX_VALUE : stepsForSides;
    takeBoundOfSides();
  }

  private void takeBoundOfSides() {
    double bound = boundOfRest;
    for (Iterator<BranchAndBound> open = sides.iterator(); open.hasNext(); ) {
      double ofSide = open.next().goal.bound();
      bound = Math.max(bound, ofSide);
      if (ofSide <= rounds.cutoff()) {
        boundOfRest = Math.max(boundOfRest, ofSide);
        open.remove();
      }
    }
    goal.boundValue(bound);
  }
}
