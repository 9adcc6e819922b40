package org.gnap.frontier.rounds;

import org.gnap.frontier.branching.BranchAndBound;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.frontier.forest.SearchGoal;
import org.gnap.knapsack.ExpandingCore.Aim;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * The search near the Lagrangian bound of a forest. Each round finds the best plan among those with
 * at most some slack. Either that is as good as any plan with more slack could be, or the slack is
 * doubled.
 *
 * <p>The rounds work in doubles, so they leave a gap of about 1e-13. Stored exports depend on the
 * very plan that they find (see {@link org.gnap.search.Compatibility}), so a better search goes
 * around them, as {@link BranchAndBound} does.
 */
public abstract class SlackRounds {
  /** About the number of options that the first round frees. */
  private static final int FIRST_OPTIONS = 16;

  /**
   * Rounds start from a forest narrowed to this multiple of their slack, which saves full passes.
   */
  private static final int LOOK_AHEAD = 32;

  public final PricedForest priced;
  public final Goal goal;

  /** The slack of the next round, and the least that rounding lets it be. */
  private double slack;

  private double minSlack;
  private @Nullable DownwardPass near;
  private double nearSlack;

  SlackRounds(Forest forest, Goal goal) {
    this.goal = goal;
    priced = new PricedForest(forest, goal);
  }

  /** The rounds for a search's question. */
  public static SlackRounds of(Forest forest, Search search) {
    return search.minimisesCost()
        ? new TargetRounds(forest, search)
        : new BudgetRounds(forest, new SearchGoal(search));
  }

  /** Finds the price, and gives the goal the plan and the bound that come with it. */
  public final void findPrice() {
    try {
      priced.findPrice(this::boundByPrice);
    } finally {
      goal.offer(goal.minimisesCost() ? priced.high().rows() : priced.low().rows());
    }
  }

  abstract void boundByPrice();

  /** The most slack of a plan that is at least as good as the best one and reaches the target. */
  abstract double maxSlackToTie();

  /** The most slack of a plan that would change the result. */
  abstract double maxSlackToImprove();

  /** Gives the goal the best plan of a round, and the bound that the round proves. */
  abstract void solve(ComponentKnapsack components, double roundsSlack, long effort);

  /**
   * Runs until the goal is settled, or only rounding keeps it open. If a round stalls, a later call
   * starts with that round.
   *
   * @param effort the states that one round may look at
   */
  public final void run(long effort) {
    if (minSlack == 0) {
      minSlack =
          Math.max(
              Double.MIN_NORMAL,
              Math.min(priced.margin, 1e-12 * goal.bestValue() + priced.margin / 1000) * 4);
      slack = priced.downward().slackAdmitting(FIRST_OPTIONS, minSlack);
    }
    for (; !goal.isSettled(); slack *= 2) {
      slack = Math.max(minSlack, Math.min(slack, Math.nextUp(maxSlackToImprove() + minSlack)));
      if (near == null || slack > nearSlack) {
        nearSlack = LOOK_AHEAD * slack;
        near = priced.downward().narrow(nearSlack);
      }
      if (!round(near.narrow(slack), effort)) {
        minSlack = 2 * slack;
      } else if (slack > maxSlackToImprove()) {
        return;
      }
    }
  }

  /** As {@link #run}, but returns false if a round stalls. */
  public final boolean finishes(long effort) {
    return Stopped.finishes(() -> run(effort));
  }

  final Aim aim(long cutoff, long enough, long tolerance, long effort) {
    return new Aim(cutoff, enough, tolerance, effort, priced.forest.compatibility);
  }

  /** Returns false if rounding emptied a frontier, so that the round proves nothing. */
  private boolean round(DownwardPass narrowed, long effort) {
    goal.limits().check();
    PartialPlans plans = new PartialPlans(narrowed, slack, null, effort);
    if (plans.components.stream().anyMatch(span -> span.from() == span.to())) {
      return false;
    }
    goal.journal().size("states", plans.size());
    solve(new ComponentKnapsack(plans, narrowed.forest), slack, effort);
    return true;
  }

  /** For each row, 1 if a plan as good as the best one and the target can take it, and else 0. */
  public final long[] rowLimits(int rows) {
    return rowsWithin(maxSlackToTie() + priced.margin, rows);
  }

  /** For each row, 1 if its slack is at most {@code maxSlack}, and else 0. */
  final long[] rowsWithin(double maxSlack, int rows) {
    Forest forest = priced.forest;
    long[] limits = new long[rows];
    for (int row : forest.fixedRows) {
      limits[row] = 1;
    }

    for (int option = 0; option < forest.options(); option++) {
      limits[forest.optionRow[option]] = priced.downward().slack(option) <= maxSlack ? 1 : 0;
    }
    return limits;
  }
}
