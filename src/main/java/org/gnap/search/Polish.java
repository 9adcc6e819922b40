package org.gnap.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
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
    // For each action, the taxa whose row needs it or has needed it.
    IntArrayList[] takers = new IntArrayList[details.actions().count()];
    Arrays.setAll(takers, action -> new IntArrayList());
    IntConsumer enter =
        taxon -> {
          for (int action : details.needs(rows[taxon])) {
            takers[action].add(taxon);
          }
        };
    IntStream.range(0, rows.length).forEach(enter);
    BitSet optional = (BitSet) available.clone();
    optional.andNot(details.actions().lockedIn());
    for (int action :
        optional.stream()
            .filter(each -> details.actions().cost(each) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(each -> -details.actions().cost(each)))
            .toList()) {
      available.clear(action);
      int[] users = takers[action].toArray();
      if (allCanDoWithout(users, action)) {
        for (int taxon : users) {
          if (details.needs(rows[taxon], action)) {
            rows[taxon] = standIn(taxon).orElseThrow();
            enter.accept(taxon);
          }
        }
      } else {
        available.set(action);
      }
    }
  }

  private boolean allCanDoWithout(int[] taxa, int action) {
    for (int taxon : taxa) {
      if (details.needs(rows[taxon], action) && standIn(taxon).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The taxon's best row that needs only what is available, asks for no more than its present one,
   * and earns as much. Of equal rows, the present one stays.
   */
  private OptionalInt standIn(int taxon) {
    int present = rows[taxon];
    int best = details.isCovered(present, available) ? present : -1;
    for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
      if (choices.cost(row) <= choices.cost(present)
          && (best < 0 || choices.benefits().compare(row, best) > 0)
          && details.isCovered(row, available)
          && earnsAsMuch(taxon, row, present)
          && usesNoMore(row, present)) {
        best = row;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  private boolean usesNoMore(int row, int present) {
    return details.constraints().stream()
        .allMatch(each -> each.rowUnits(row) <= each.rowUnits(present));
  }

  private boolean earnsAsMuch(int taxon, int row, int present) {
    return choices.benefits().compare(row, present) >= 0
        || (!gnap.thresholds().isEmpty()
            && evaluator.earning(row) == evaluator.earning(present)
            && !gnap.floors().isMissed(choices, taxon, row));
  }
}
