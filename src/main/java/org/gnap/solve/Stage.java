package org.gnap.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.gnap.problem.Instance;
import org.gnap.search.Algorithm;
import org.gnap.search.Event;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * One turn of one algorithm within the method {@link Auto auto}.
 *
 * @param name what the result gives as its method if this stage ends the solve
 * @param allowance the effort after which the algorithm gives up, unless it has no limit
 * @param needsStall whether it has work only if an earlier stage stalled, and not if that ran out
 *     of memory, say
 */
record Stage(
    String name,
    Algorithm<Instance> algorithm,
    Optional<Event.Allowance> allowance,
    boolean needsStall) {
  static Stage unlimited(String name, Algorithm<Instance> algorithm) {
    return new Stage(name, algorithm, Optional.empty(), false);
  }

  /** {@code algorithmFor} makes the algorithm that gives up after {@code amount} of effort. */
  static Stage limited(
      String name, long amount, String unit, LongFunction<Algorithm<Instance>> algorithmFor) {
    return new Stage(
        name, algorithmFor.apply(amount), Optional.of(new Event.Allowance(amount, unit)), false);
  }

  Stage onlyAfterStall() {
    return new Stage(name, algorithm, allowance, true);
  }

  /**
   * Whether this stage should run. If it cannot take the instance, the journal hears why.
   *
   * @param stops why each stage that has run so far stopped
   */
  boolean hasWork(Search search, List<Stopped> stops) {
    if (needsStall && stops.stream().noneMatch(stop -> stop.isStall)) {
      return false;
    }
    Optional<String> refusal = algorithm.assess(search.instance(), search.question()).refusal();
    refusal.ifPresent(reason -> search.journal().report(new Event.StageSkipped(name, reason)));
    return refusal.isEmpty();
  }
}
