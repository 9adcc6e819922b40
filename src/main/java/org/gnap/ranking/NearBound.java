package org.gnap.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.frontier.kbest.BestPlans;
import org.gnap.number.Exact;
import org.gnap.search.Stopped;

/**
 * Ranks a plain instance's plans by the rounds of {@link BestPlans}, and judges what each proves.
 */
final class NearBound {
  /** The rounds may pass over differences of this share of what the gap allows. */
  private static final double SHARE_OF_GAP = 0.25;

  private final KBestState podium;
  private final KBestState.Entry first;
  private Optional<BestPlans> rounds;

  NearBound(KBestState podium, Plan first) {
    this.podium = podium;
    this.first = podium.entry(first);
    // One more than is wanted bounds the rest, even at a gap of 0.
    rounds =
        podium
            .priced(
                first,
                search ->
                    new BestPlans(
                        search, podium.wanted + 1, SHARE_OF_GAP * podium.tolerance(this.first)))
            .filter(BestPlans::applies);
  }

  /**
   * Goes on until a round takes more than so many steps, and returns whether the ranking is
   * complete. Once doubles cannot tell the last plans apart, it does nothing more.
   */
  boolean finishes(long effort) {
    while (rounds.isPresent()) {
      Optional<BestPlans.Round> round =
          Stopped.unlessStalled(() -> rounds.orElseThrow().next(effort));
      if (round.isEmpty() || take(round.get())) {
        return round.isPresent();
      }
      rounds = rounds.filter(more -> !round.get().isLast());
    }
    return false;
  }

  /** Returns whether the ranking is complete. */
  private boolean take(BestPlans.Round round) {
    List<KBestState.Entry> entries = new ArrayList<>(List.of(first));
    Optional<BigFraction> rest =
        Optional.of(round.bound()).filter(Double::isFinite).map(podium::meritBound);
    for (Plan plan : round.plans()) {
      KBestState.Entry entry = podium.entry(plan);
      if (!podium.instance.evaluator().breaches(podium.question, plan).isEmpty()) {
        rest =
            rest.filter(bound -> Exact.compare(bound, entry.merit()) > 0)
                .or(() -> Optional.of(entry.merit()));
      } else if (!plan.equals(first.plan())) {
        entries.add(entry);
      }
    }
    Optional<BigFraction> bound = rest;
    podium.replace(
        entries.stream()
            .sorted(podium::compare)
            .takeWhile(entry -> bound.map(most -> podium.matches(entry, most)).orElse(true))
            .toList());
    return podium.isFull() || bound.isEmpty();
  }
}
