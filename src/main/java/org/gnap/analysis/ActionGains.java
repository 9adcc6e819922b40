package org.gnap.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.value.ValueFunction;

/**
 * The gain of each paid action: the value that is lost if the action is dropped and nothing else is
 * bought. Each taxon that needs it falls back on its best project that the other actions cover, and
 * that is its cheapest or has no greater cost of its own. Locks are ignored.
 */
final class ActionGains {
  private ActionGains() {}

  /** The paid actions, in the order given. {@code losses} has one for each of them, or is empty. */
  static List<Explanation.Action> of(Instance instance, Plan plan, List<Replacement> losses) {
    if (!(instance instanceof Gnap gnap) || gnap.actions().isEmpty()) {
      return List.of();
    }
    Choices choices = gnap.choices();
    Details details = choices.details();
    Map<Integer, List<Integer>> taxaOfAction = new HashMap<>();
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      for (int action : details.needs(plan.row(taxon))) {
        taxaOfAction.computeIfAbsent(action, each -> new ArrayList<>()).add(taxon);
      }
    }
    // The instance before any lock has the same actions and the same unit of cost.
    Gnap unlocked = gnap.unlocked();
    Choices all = unlocked.choices();
    ActionSelection selection =
        ActionSelection.of(
                all,
                details.available(plan),
                (taxon, row, current) ->
                    row == all.first(taxon) || all.cost(row) <= choices.cost(plan.row(taxon)))
            .upgrade();
    ValueFunction.Increments increments = gnap.valueFunction().at(plan);
    List<Explanation.Action> gains = new ArrayList<>();
    for (int action : details.paid(plan).stream().toArray()) {
      List<Integer> taxa = taxaOfAction.getOrDefault(action, List.of());
      Map<Integer, Double> earnings = new HashMap<>();
      for (int taxon : taxa) {
        earnings.put(taxon, earning(unlocked, taxon, selection.rowWithout(taxon, action)));
      }
      gains.add(
          new Explanation.Action(
              gnap.actions().get(action),
              taxa.stream().map(choices::groupName).toList(),
              increments.loss(earnings),
              losses.isEmpty() ? Optional.empty() : losses.get(gains.size()).loss()));
    }
    return List.copyOf(gains);
  }

  /** A taxon with no row dies out, which still reaches a threshold of 0. */
  private static double earning(Gnap gnap, int taxon, int row) {
    if (row != ActionSelection.NONE) {
      return gnap.valueFunction().earning(row);
    }
    boolean isAlwaysSecured =
        gnap.thresholds().of(taxon).filter(least -> least.signum() == 0).isPresent();
    return isAlwaysSecured ? gnap.valueFunction().earning(gnap.choices().first(taxon)) : 0;
  }
}
