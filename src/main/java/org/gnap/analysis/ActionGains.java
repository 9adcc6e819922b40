package org.gnap.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;

/** What each action of a plan does for it. */
final class ActionGains {
  private final Instance instance;
  private final Choices choices;
  private final Details details;
  private final Plan plan;
  private final BitSet paid;

  private ActionGains(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    choices = instance.choices();
    details = choices.details();
    paid = details.paid(plan);
  }

  /** The paid actions, in the order given. Time: one evaluation each. */
  static List<Explanation.Action> of(Instance instance, Plan plan) {
    return instance.actions().isEmpty() ? List.of() : new ActionGains(instance, plan).all();
  }

  private List<Explanation.Action> all() {
    Map<Integer, List<Integer>> helped = new HashMap<>();
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      for (int action : details.needs(plan.row(taxon))) {
        helped.computeIfAbsent(action, each -> new ArrayList<>()).add(taxon);
      }
    }
    double value = instance.evaluator().value(plan);
    return paid.stream()
        .mapToObj(
            action -> {
              List<Integer> taxa = helped.getOrDefault(action, List.of());
              double gain = value - instance.evaluator().value(without(action, taxa));
              return new Explanation.Action(
                  instance.actions().get(action),
                  taxa.stream().map(choices::groupName).toList(),
                  Math.abs(gain) < 1e-13 * value ? 0 : gain,
                  Optional.empty());
            })
        .toList();
  }

  /**
   * Each of the taxa falls back on its best project that the other actions cover and that costs no
   * more, or else on its cheapest.
   */
  private Plan without(int action, List<Integer> taxa) {
    BitSet others = (BitSet) paid.clone();
    IntStream.range(0, details.actions().count())
        .filter(each -> details.actions().cost(each) == 0)
        .forEach(others::set);
    others.clear(action);
    int[] rows = IntStream.range(0, plan.size()).map(plan::row).toArray();
    for (int taxon : taxa) {
      long cost = choices.cost(rows[taxon]);
      rows[taxon] =
          IntStream.range(choices.first(taxon), choices.end(taxon))
              .filter(row -> choices.cost(row) <= cost && details.isCovered(row, others))
              .reduce((a, b) -> choices.benefits().compare(b, a) > 0 ? b : a)
              .orElse(choices.first(taxon));
    }
    return Plan.of(rows);
  }
}
