package org.gnap.frontier.forest;

import org.gnap.problem.Question;
import org.gnap.search.Journal;
import org.gnap.search.Limits;

/** What the plans of a forest are searched for, and the best that is known so far. */
public interface Goal {
  Question.Kind kind();

  default boolean minimisesCost() {
    return kind() == Question.Kind.MINIMISE;
  }

  /** The budget above the cheapest plan's cost. */
  long spare();

  /** The target, or 0. */
  double target();

  /** The relative gap that counts as optimal. */
  double gap();

  Limits limits();

  Journal journal();

  /** The value of a plan, given as each taxon's row. */
  double value(int[] rows);

  /** Keeps the plan if it is allowed and the best so far. The array is taken over. */
  void offer(int[] rows);

  double bestValue();

  /** Records a proof that no plan within the budget is worth more. */
  void boundValue(double bound);

  double bound();

  boolean isSettled();
}
