package org.gnap.io.projects;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/** Finds the taxa that have no free project, which is usually a row that was forgotten. */
public final class ForcedCosts {
  private ForcedCosts() {}

  /** Returns a note on the money that every plan must spend, locks aside, if there is any. */
  public static Optional<String> note(Gnap gnap) {
    Choices choices = gnap.unlocked().choices();

    List<String> forced =
        IntStream.range(0, choices.groups())
            .filter(taxon -> choices.fullCost(choices.first(taxon)) > 0)
            .mapToObj(choices::groupName)
            .toList();
    if (forced.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Names.count(forced.size(), "taxon has", "taxa have")
            + " no free project, so every plan is forced to spend "
            + (choices.details().isPlain()
                ? "at least " + Figures.grouped(choices.costs().amount(choices.minCost()))
                : "money")
            + ": "
            + Names.list(forced)
            + ". If doing nothing is allowed, add a row for it with cost 0.");
  }
}
