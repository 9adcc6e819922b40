package org.gnap.search;

import java.util.BitSet;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Actions;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;

/**
 * Tidies a plan without making it dearer or worse. It stops paying for an action that others make
 * needless, and gives each taxon the best project that is paid for anyway.
 */
public final class Polish {
  private Polish() {}

  /** A plan that costs no more and is no worse, and meets the rules if the given one does. */
  public static Plan of(Plan plan, Instance instance) {
    if (!(instance instanceof Gnap gnap)) {
      return plan;
    }
    Details details = gnap.choices().details();
    Actions actions = details.actions();
    ActionSelection selection =
        ActionSelection.of(
                gnap.choices(),
                details.available(plan),
                (taxon, row, current) -> canReplace(gnap, taxon, row, current))
            .startingFrom(plan);
    BitSet optional = selection.bought();
    optional.andNot(actions.lockedIn());
    for (int action : actions.dearestFirst(optional)) {
      if (actions.cost(action) > 0
          && selection
              .takers(action)
              .allMatch(taxon -> selection.rowWithout(taxon, action) != ActionSelection.NONE)) {
        selection.sell(action);
      }
    }
    Plan better = selection.upgrade().plan().orElseThrow();
    return gnap.evaluator().broken(better).isEmpty() ? better : plan;
  }

  /** Whether the row uses no more money or constraints than the current one, and earns as much. */
  private static boolean canReplace(Gnap gnap, int taxon, int row, int current) {
    Choices choices = gnap.choices();
    return choices.cost(row) <= choices.cost(current)
        && (choices.benefits().compare(row, current) >= 0
            || securesAsMuch(gnap, taxon, row, current))
        && choices.details().constraints().stream()
            .allMatch(each -> each.rowUnits(row) <= each.rowUnits(current));
  }

  private static boolean securesAsMuch(Gnap gnap, int taxon, int row, int current) {
    return !gnap.thresholds().isEmpty()
        && gnap.valueFunction().earning(row) == gnap.valueFunction().earning(current)
        && !gnap.floors().isMissed(gnap.choices(), taxon, row);
  }
}
