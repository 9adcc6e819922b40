package org.gnap.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;

/**
 * Tidies a plan in ways that a method has no reason to, but that its reader would miss. It stops
 * paying for an action that others make needless, and gives each taxon the best project that is
 * paid for anyway.
 */
public final class Polish {
  private final Gnap gnap;
  private final Choices choices;
  private final Details details;
  private final Evaluator evaluator;
  private final int[] rows;

  /** The actions that are paid for or free. */
  private final BitSet available;

  private Polish(Plan plan, Gnap gnap) {
    this.gnap = gnap;
    choices = gnap.choices();
    details = choices.details();
    evaluator = gnap.evaluator();
    rows = IntStream.range(0, plan.size()).map(plan::row).toArray();
    available = details.available(plan);
  }

  /** A plan that costs no more and is no worse, and meets the rules if the given one does. */
  public static Plan of(Plan plan, Instance instance) {
    if (!(instance instanceof Gnap gnap)) {
      return plan;
    }
    Polish polish = new Polish(plan, gnap);
    polish.dropNeedlessActions();
    Arrays.setAll(polish.rows, taxon -> polish.standIn(taxon).orElse(polish.rows[taxon]));
    Plan better = Plan.of(polish.rows);
    return polish.evaluator.broken(better).isEmpty() ? better : plan;
  }

  /** The dearest first. */
  private void dropNeedlessActions() {
    Map<Integer, List<Integer>> mayNeed = new HashMap<>();
    for (int row = 0; row < choices.rows(); row++) {
      for (int action : details.needs(row)) {
        mayNeed.computeIfAbsent(action, each -> new ArrayList<>()).add(row);
      }
    }
    BitSet optional = (BitSet) available.clone();
    optional.andNot(details.actions().lockedIn());
    for (int action :
        optional.stream()
            .filter(each -> details.actions().cost(each) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(each -> -details.actions().cost(each)))
            .toList()) {
      int[] users =
          mayNeed.getOrDefault(action, List.of()).stream()
              .filter(row -> rows[choices.groupOf(row)] == row)
              .mapToInt(choices::groupOf)
              .toArray();
      available.clear(action);
      if (Arrays.stream(users).allMatch(taxon -> standIn(taxon).isPresent())) {
        Arrays.stream(users).forEach(taxon -> rows[taxon] = standIn(taxon).orElseThrow());
      } else {
        available.set(action);
      }
    }
  }

  /**
   * The taxon's best row that needs only what is available, asks for no more than its present one,
   * and earns as much.
   */
  private OptionalInt standIn(int taxon) {
    int present = rows[taxon];
    return IntStream.concat(
            IntStream.of(present), IntStream.range(choices.first(taxon), choices.end(taxon)))
        .filter(
            row ->
                choices.cost(row) <= choices.cost(present)
                    && details.isCovered(row, available)
                    && earnsAsMuch(taxon, row, present)
                    && details.constraints().stream()
                        .allMatch(each -> each.rowUnits(row) <= each.rowUnits(present)))
        .reduce((a, b) -> choices.benefits().compare(b, a) > 0 ? b : a);
  }

  private boolean earnsAsMuch(int taxon, int row, int present) {
    return choices.benefits().compare(row, present) >= 0
        || (!gnap.thresholds().isEmpty()
            && evaluator.earning(row) == evaluator.earning(present)
            && !gnap.floors().isMissed(choices, taxon, row));
  }
}
