package org.gnap.problem;

/** A way to answer questions about instances. Implementations may serve several threads at once. */
@Internal
public interface Algorithm {
  /**
   * Says whether the algorithm applies and estimates its work, in time about linear in the input.
   */
  Assessment assess(Instance instance, Question question);

  /**
   * Reports plans and bounds to the search until it is settled.
   *
   * <p>The caller guarantees that {@link #assess} had no objection, that the cheapest plan fits the
   * budget if there is one, and that the richest plan reaches the target if there is no budget.
   *
   * @throws Stopped at the time limit, on cancellation, or when the algorithm cannot go on
   */
  void solve(Search search);
}
