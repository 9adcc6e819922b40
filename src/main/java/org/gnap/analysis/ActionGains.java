package org.gnap.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;

/**
 * What each action of a plan does for it: the value that is lost if the action goes and nothing
 * else is bought. Like doing nothing, that is measured with locks aside.
 */
final class ActionGains {
  private final Gnap gnap;
  private final Choices choices;
  private final Details details;

  /** The instance before any lock. It has the same actions and the same unit of cost. */
  private final Gnap unlocked;

  private final Evaluator unlockedEvaluator;

  private final Plan plan;

  /** The actions that are paid for or free. */
  private final BitSet available;

  private ActionGains(Gnap gnap, Plan plan) {
    this.gnap = gnap;
    this.plan = plan;
    choices = gnap.choices();
    details = choices.details();
    unlocked = gnap.unlocked();
    unlockedEvaluator = unlocked.evaluator();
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
   * What the taxon has under its best project that the other actions cover, and that is its
   * cheapest or has no greater cost of its own. With no such project it has no chance of survival.
   */
  private Setbacks.Fallback fallback(int taxon, int action) {
    Choices all = unlocked.choices();
    int best = -1;
    for (int row = all.first(taxon); row < all.end(taxon); row++) {
      if ((row == all.first(taxon) || all.cost(row) <= choices.cost(plan.row(taxon)))
          && all.details().isCovered(row, available)
          && !all.details().needs(row, action)
          && (best < 0 || all.benefits().compare(row, best) > 0)) {
        best = row;
      }
    }
    if (best >= 0) {
      return new Setbacks.Fallback(unlocked.survival(best), unlockedEvaluator.earning(best));
    }
    boolean isAlwaysSecured =
        gnap.thresholds().of(taxon).filter(least -> least.signum() == 0).isPresent();
    return new Setbacks.Fallback(
        0, isAlwaysSecured ? unlockedEvaluator.earning(all.first(taxon)) : 0);
  }
}
