package org.gnap.solve;

import java.util.Optional;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * The method auto. The frontier method beat every baseline that the benchmarks run beside it, so it
 * goes first, or the search over actions if taxa share some. If it stalls or cannot take the
 * instance, the ILP takes over the search, with its plan and bound.
 */
record Auto(String name, Algorithm<Instance> first, Algorithm<Instance> fallback)
    implements Algorithm<Instance> {
  /**
   * The steps without progress before the ILP has a brief turn, and before it takes over: about two
   * seconds' work, and half a minute's. Steps, unlike seconds, give the same outcome on every
   * machine.
   */
  static final long HASTE = 200_000_000L;

  static final long PATIENCE = 4_000_000_000L;

  /** The nodes of a search over actions. Their time grows with the instance, as the ILP's does. */
  static final long NODES = 100_000;

  static final String FRONTIER = "frontier";
  static final String ACTION_SEARCH = "action-search";

  @Override
  public Assessment assess(Instance instance, Question question) {
    Assessment ofFirst = first.assess(instance, question);
    return ofFirst.refusal().isEmpty() ? ofFirst : fallback.assess(instance, question);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Optional<String> refusal = first.assess(instance, search.question()).refusal();
    if (refusal.isPresent() && !instance.isPlain()) {
      search.journal().credit(Method.ILP.label());
      fallback.solve(instance, search);
      return;
    } else if (refusal.isPresent()) {
      handOver(instance, search, "the frontier method cannot take this instance: " + refusal.get());
      return;
    }
    search.journal().credit(name);
    try {
      first.solve(instance, search);
    } catch (Stopped stalled) {
      if (search.isSettled()
          || search.limits().isReached()
          || fallback.assess(instance, search.question()).refusal().isPresent()) {
        throw stalled;
      }
      try {
        handOver(instance, search, stalled.reason());
      } catch (InputException unable) {
        // Some limits show only once the model is built. The frontier's plan must not be lost to
        // them.
        search.journal().credit(name);
        throw new Stopped("the ILP could not go on, because " + unable.getMessage());
      }
    }
  }

  private void handOver(Instance instance, Search search, String reason) {
    creditIlp(search, reason);
    fallback.solve(instance, search);
  }

  /** Tells the user why the ILP is at work from now on. */
  static void creditIlp(Search search, String reason) {
    search.journal().note("The ILP took over because " + reason + ".");
    search.journal().credit(Method.ILP.label());
  }
}
