package org.gnap.frontier.rounds;

import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.forest.GreedyCompletion;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.knapsack.ExpandingCore;

/** The rounds that seek the most value within a budget, or a plan there that reaches a target. */
public final class BudgetRounds extends SlackRounds {
  BudgetRounds(Forest forest, Goal goal) {
    super(forest, goal);
  }

  /** The rounds of a part, with its price found and a first good plan offered. */
  public static BudgetRounds priced(Subproblem part) {
    BudgetRounds rounds = new BudgetRounds(part.forest, part);
    rounds.findPrice();
    GreedyCompletion.offer(rounds.priced);
    return rounds;
  }

  /** The value up to which no plan is of interest. */
  public double cutoff() {
    return Subproblem.cutoff(goal, priced.forest);
  }

  @Override
  void boundByPrice() {
    goal.boundValue(priced.valueBound(0));
  }

  @Override
  double maxSlackToTie() {
    return priced.valueBound(0) - Math.max(goal.bestValue(), goal.target());
  }

  @Override
  public double maxSlackToImprove() {
    return maxSlackToTie();
  }

  @Override
  void solve(ComponentKnapsack components, double slack, long effort) {
    if (components.items.minCost > goal.spare()) {
      goal.boundValue(priced.valueBound(slack));
      return;
    }
    boolean decides = goal.decides();
    double cutoff = Math.max(goal.bestValue(), goal.target() - 3 * priced.margin);
    long enough =
        decides
            ? components.units(goal.target() + priced.margin - components.minValue)
            : Long.MAX_VALUE;
    double tolerance =
        Math.max(priced.margin / 4, decides ? 0 : 0.9 * goal.gap() * cutoff - 1.1 * priced.margin);

    ExpandingCore.Summary summary =
        ExpandingCore.maximise(
            components.items.knapsack,
            goal.spare() - components.items.minCost,
            aim(
                components.units(cutoff - components.minValue),
                enough,
                components.units(tolerance),
                effort),
            goal.limits(),
            (taken, bound) -> {
              goal.offer(components.items.rows(taken));
              goal.boundValue(
                  Math.max(components.value(bound) + priced.margin, priced.valueBound(slack)));
            });
    goal.journal().size("states", summary.states());
  }
}
