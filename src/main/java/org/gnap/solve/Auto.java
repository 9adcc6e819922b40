package org.gnap.solve;

import java.util.Optional;
import org.gnap.pricing.Frontier;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;
import org.gnap.problem.Stopped;
import org.gnap.reduction.StarGnapToMckp;

/**
 * The method auto. The frontier method beat every baseline that the benchmarks run beside it, so it
 * goes first. If it stalls, the ILP takes over its plan and bound. Stalling is counted in states,
 * not seconds, so the outcome does not depend on the machine's speed.
 */
final class Auto implements Algorithm {
  /** About a minute's work. */
  private static final long EFFORT = 4_000_000_000L;

  private final Algorithm first;
  private final Algorithm fallback;

  Auto(Algorithm ilp) {
    this(new ByStructure(new Frontier(EFFORT)), ilp);
  }

  Auto(Algorithm first, Algorithm fallback) {
    this.first = first;
    this.fallback = fallback;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return Assessment.APPLIES;
  }

  @Override
  public void solve(Search search) {
    search.credit(Method.FRONTIER.label());
    try {
      first.solve(search);
    } catch (Stopped stalled) {
      if (search.isSettled()
          || search.limits().isReached()
          || fallback.assess(search.instance(), search.question()).refusal().isPresent()) {
        throw stalled;
      }
      search.note("The ILP took over because " + stalled.reason() + ".");
      search.credit(Method.ILP.label());
      fallback.solve(search);
    }
  }

  /** Solves a star as the MCKP that it is, in exact integers, if its values fit. */
  record ByStructure(Frontier frontier) implements Algorithm {
    @Override
    public Assessment assess(Instance instance, Question question) {
      return frontier.assess(instance, question);
    }

    @Override
    public void solve(Search search) {
      Optional<StarGnapToMckp> star =
          search.instance() instanceof Gnap gnap ? StarGnapToMckp.of(gnap) : Optional.empty();
      star.ifPresentOrElse(
          reduction -> reduction.solve(search, frontier), () -> frontier.solve(search));
    }
  }
}
