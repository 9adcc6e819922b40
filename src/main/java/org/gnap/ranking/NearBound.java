package org.gnap.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.frontier.kbest.BestPlans;
import org.gnap.number.Exact;
import org.gnap.ranking.KBestState.RankedPlan;
import org.gnap.search.Stopped;

/**
 * Ranks a plain instance's plans by the rounds of {@link BestPlans}, and judges what each proves.
 */
final class NearBound {
  /** The rounds may ignore differences in value up to this share of what the gap allows. */
  private static final double SHARE_OF_GAP = 0.25;

  private final KBestState state;
  private final RankedPlan first;
  private Optional<BestPlans> rounds;

  NearBound(KBestState state, Plan first) {
    this.state = state;
    this.first = state.withMerit(first);
    double tolerance = SHARE_OF_GAP * state.tolerance(this.first);
    // One plan more than is wanted bounds the rest, even at a gap of 0.
    rounds =
        state
            .priced(first, search -> new BestPlans(search, state.wanted + 1, tolerance))
            .filter(BestPlans::applies);
  }

  /**
   * Runs rounds until one takes more than {@code effort} steps. Returns whether the ranking is
   * complete. Once doubles cannot tell the last plans apart, it does nothing more.
   */
  boolean advance(long effort) {
    while (rounds.isPresent()) {
      Optional<BestPlans.Round> round =
          Stopped.unlessStalled(() -> rounds.orElseThrow().next(effort));
      if (round.isEmpty() || recordProven(round.get())) {
        return round.isPresent();
      }
      rounds = rounds.filter(more -> !round.get().isLast());
    }
    return false;
  }

  /** Records the plans that a round proves. Returns whether the ranking is complete. */
  private boolean recordProven(BestPlans.Round round) {
    List<RankedPlan> entries = new ArrayList<>(List.of(first));
    // Bounds on the merit of the plans that are left out of the entries.
    List<BigFraction> bounds = new ArrayList<>();
    if (Double.isFinite(round.bound())) {
      bounds.add(state.meritBound(round.bound()));
    }
    for (Plan plan : round.plans()) {
      RankedPlan entry = state.withMerit(plan);
      if (!state.isFeasible(plan)) {
        bounds.add(entry.merit());
      } else if (!plan.equals(first.plan())) {
        entries.add(entry);
      }
    }
    Optional<BigFraction> bound = bounds.stream().max(Exact::compare);
    entries.sort(state::compare);
    state.setProven(
        entries.stream()
            .takeWhile(entry -> bound.isEmpty() || state.isWithinGap(entry, bound.get()))
            .toList());
    return state.isFull() || bound.isEmpty();
  }
}
