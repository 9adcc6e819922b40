package org.gnap.frontier.forest;

import org.gnap.problem.Question;
import org.gnap.search.Journal;
import org.gnap.search.Limits;
import org.gnap.search.Search;

/** What the plans of a forest are searched for, and the best that is known so far. */
public abstract class Goal {
  final Search search;
  private final double target;

  /** A relative gap below this leaves no room for a better plan. */
  private final double leastGap;

  Goal(Search search, double leastGap) {
    this.search = search;
    this.leastGap = leastGap;
    target = search.target();
  }

  /** A goal with the same question as {@code whole}. */
  Goal(Goal whole) {
    this(whole.search, whole.leastGap);
  }

  /** Whether the question has both a budget and a target. */
  public boolean decides() {
    return search.question().kind() == Question.Kind.DECIDE;
  }

  public boolean minimisesCost() {
    return search.minimisesCost();
  }

  /** The target, or 0. */
  public double target() {
    return target;
  }

  /** The relative gap that counts as optimal. */
  public double gap() {
    return Math.max(search.gap(), leastGap);
  }

  public Limits limits() {
    return search.limits();
  }

  public Journal journal() {
    return search.journal();
  }

  /** The budget above the cheapest plan's cost. */
  public abstract long spare();

  /** The value of a plan, given as each taxon's row. */
  public abstract double value(int[] rows);

  /** Keeps the plan if it is allowed and the best so far. The array is taken over. */
  public abstract void offer(int[] rows);

  public abstract double bestValue();

  /** Records a proof that no plan within the budget is worth more. */
  public abstract void boundValue(double bound);

  public abstract double bound();

  public abstract boolean isSettled();
}
