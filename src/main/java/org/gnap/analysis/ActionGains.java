package org.gnap.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;

/** What each action of a plan does for it. */
final class ActionGains {
  private final Gnap gnap;
  private final Choices choices;
  private final Details details;
  private final Plan plan;

  /** The actions that are paid for or free. */
  private final BitSet available;

  private ActionGains(Gnap gnap, Plan plan) {
    this.gnap = gnap;
    this.plan = plan;
    choices = gnap.choices();
    details = choices.details();
    available = details.available(plan);
  }

  /** The paid actions, in the order given. */
  static List<Explanation.Action> of(Instance instance, Plan plan) {
    return instance instanceof Gnap gnap && !gnap.actions().isEmpty()
        ? new ActionGains(gnap, plan).all()
        : List.of();
  }

  private List<Explanation.Action> all() {
    Map<Integer, List<Integer>> helped = new HashMap<>();
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      for (int action : details.needs(plan.row(taxon))) {
        helped.computeIfAbsent(action, each -> new ArrayList<>()).add(taxon);
      }
    }
    Setbacks setbacks = new Setbacks(gnap, plan);
    return details.paid(plan).stream()
        .mapToObj(
            action -> {
              List<Integer> taxa = helped.getOrDefault(action, List.of());
              double gain =
                  setbacks.loss(
                      taxa.stream()
                          .collect(
                              Collectors.toMap(taxon -> taxon, taxon -> fallback(taxon, action))));
              return new Explanation.Action(
                  gnap.actions().get(action),
                  taxa.stream().map(choices::groupName).toList(),
                  gain,
                  Optional.empty());
            })
        .toList();
  }

  /**
   * The taxon's best project that the other actions cover and that costs no more, or else its
   * cheapest.
   */
  private int fallback(int taxon, int action) {
    return IntStream.range(choices.first(taxon), choices.end(taxon))
        .filter(
            row ->
                choices.cost(row) <= choices.cost(plan.row(taxon))
                    && details.isCovered(row, available)
                    && Arrays.binarySearch(details.needs(row), action) < 0)
        .reduce((a, b) -> choices.benefits().compare(b, a) > 0 ? b : a)
        .orElse(choices.first(taxon));
  }
}
