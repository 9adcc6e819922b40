package org.gnap.search;

import org.gnap.problem.Instance;
import org.gnap.problem.Question;

/**
 * A way to answer questions about instances. Implementations may serve several threads at once.
 * {@link Steps} widens one to other problems, or shrinks the instance for it.
 *
 * @param <I> the problem that it is for
 */
public interface Algorithm<I extends Instance> {
  /** Says whether the algorithm applies and estimates its work, in about linear time. */
  Assessment assess(I instance, Question question);

  /**
   * Reports plans and bounds to the instance's search until it is settled.
   *
   * <p>The caller guarantees that {@link #assess} had no objection. On a plain instance it also
   * guarantees a plan from {@link Start}, unless the algorithm says that it needs none.
   *
   * @throws Stopped at the time limit, on cancellation, or when the algorithm cannot go on
   */
  void solve(I instance, Search search);
}
