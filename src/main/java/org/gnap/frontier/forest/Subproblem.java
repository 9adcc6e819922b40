package org.gnap.frontier.forest;

import java.util.Optional;
import org.gnap.number.Exact;

/**
 * A problem of its own that stands for some of the plans of a whole: a forest with fewer options,
 * perhaps at other costs, and a budget in those costs. Each plan that it stands for must be one of
 * its own, or be dominated by one. It may have more plans, and the whole ignores those that it does
 * not allow.
 */
public final class Subproblem extends Goal {
  /** A part closes a little more of the gap than the whole must, to leave room for rounding. */
  private static final double SHARE_OF_GAP = 0.99;

  /** How far rounding alone can keep a bound above the best plan, in margins. */
  private static final int ROUNDING_MARGINS = 8;

  /** Each leaf's first option is free, which keeps priced costs no larger than values. */
  public final Forest forest;

  private final Goal whole;
  private final long spare;
  private int[] ownRows;
  private double ownBest;
  private double bound = Double.POSITIVE_INFINITY;

  private Subproblem(Goal whole, Forest forest, long spare) {
    super(whole);
    this.whole = whole instanceof Subproblem part ? part.whole : whole;
    this.forest = forest;
    this.spare = spare;
    ownRows = forest.fixedRows;
  }

  /** Returns the subproblem of the accepted options, unless none of its plans fits the budget. */
  public static Optional<Subproblem> of(Goal whole, Forest forest, Forest.OptionFilter isOpen) {
    return of(whole, forest, forest.optionCost, whole.spare() - forest.fixedCost, isOpen);
  }

  /** Returns a subproblem with other costs, in any order, and a budget for the leaves alone. */
  public static Optional<Subproblem> of(
      Goal whole, Forest forest, long[] costs, long budget, Forest.OptionFilter isOpen) {
    boolean[] isKept = new boolean[forest.options()];
    long[] extra = new long[forest.options()];
    long left = budget;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        long least = Long.MAX_VALUE;
        for (int option = forest.firstOption[v + 1] - 1;
            option >= forest.firstOption[v];
            option--) {
          isKept[option] = costs[option] < least && isOpen.test(v, option);
          least = isKept[option] ? costs[option] : least;
        }
        if (least == Long.MAX_VALUE) {
          return Optional.empty();
        }
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          extra[option] = costs[option] - least;
        }
        left -= least;
      }
    }
    long spare = left;
    whole.limits().spend(UpwardPass.STEPS_PER_LINE * forest.options());
    if (spare < 0) {
      return Optional.empty();
    }
    Forest.OptionFilter fits = (leaf, option) -> isKept[option] && extra[option] <= spare;
    return Optional.of(new Subproblem(whole, forest.restrict(fits, extra, 0), spare));
  }

  /** The value that a plan must exceed, by the gap and beyond rounding, to matter to the goal. */
  public static double cutoff(Goal goal, Forest forest) {
    double error = ROUNDING_MARGINS * (forest.allowance + PricedForest.PRICING_ERROR);
    return goal.decides()
        ? Math.max(goal.target() * (1 - 4 * Exact.UNIT_ROUNDOFF), goal.bestValue() * (1 + error))
        : goal.bestValue() * (1 + Math.max(error, SHARE_OF_GAP * goal.gap()));
  }

  @Override
  public long spare() {
    return spare;
  }

  @Override
  public double value(int[] rows) {
    return forest.value(rows);
  }

  @Override
  public void offer(int[] rows) {
    double value = value(rows);
    if (value > ownBest) {
      ownBest = value;
      ownRows = rows;
    }
    if (value > whole.bestValue() * (1 - forest.allowance)) {
      whole.offer(rows);
    }
  }

  @Override
  public double bestValue() {
    return Math.max(ownBest, whole.bestValue());
  }

  /** The best plan that was offered to this part itself. */
  public int[] bestRows() {
    return ownRows;
  }

  @Override
  public void boundValue(double newBound) {
    bound = Math.min(bound, newBound);
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public boolean isSettled() {
    return whole.isSettled()
        || bound <= cutoff(this, forest)
        || (decides() && ownBest > target() * (1 + forest.allowance));
  }
}
