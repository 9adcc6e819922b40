package org.gnap.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.matrix.MatrixReader;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** Composes the line of {@link Input#summary}. */
final class InputSummary {
  private static final int MAX_BASELINE_NAMES = 3;

  private InputSummary() {}

  static String of(Instance instance, List<ColumnRoles> tables, Optional<SuccessRule> rule) {
    Choices choices = instance.unlocked().choices();
    boolean isMatrix = tables.stream().anyMatch(ColumnRoles::isMatrix);
    List<String> facts = new ArrayList<>(List.of(counts(instance, isMatrix)));
    if (instance instanceof Gnap gnap) {
      facts.add("baseline: " + baseline(choices, isMatrix));
      for (ColumnRoles table : tables) {
        String header = table.headers().get("success");
        if (header != null && !table.headers().containsKey("action")) {
          SuccessRule used =
              rule.orElse(table.isMatrix() ? MatrixReader.defaultRule(header) : SuccessRule.MIX);
          facts.add("success rule: " + used.name().toLowerCase(Locale.ROOT));
          break;
        }
      }
      if (gnap.isWeighted()) {
        long weighted = gnap.weights().stream().filter(Optional::isPresent).count();
        facts.add("weights for " + gnap.terms().count(weighted));
      }
    }
    int ruledOut = choices.rows() - instance.choices().rows();
    int lockedIn = instance.choices().details().actions().lockedIn().cardinality();
    if (ruledOut > 0 || lockedIn > 0) {
      facts.add("with locks");
    }
    return String.join("; ", facts);
  }

  /** Counts groups, rows, actions and constraints. A matrix's project counts only once. */
  private static String counts(Instance instance, boolean isMatrix) {
    Choices choices = instance.unlocked().choices();
    long rows =
        isMatrix
            ? IntStream.range(0, choices.rows())
                .filter(row -> !choices.benefits().isZero(row))
                .mapToObj(choices::rowName)
                .distinct()
                .count()
            : choices.rows();

    int actions = instance.actions().size();
    int constraints = instance.rules().constraints().size();
    return instance.terms().count(choices.groups())
        + (choices.isCounted() ? " before their counts" : "")
        + ", "
        + Names.count(rows, instance.terms().row())
        + (actions == 0 ? "" : ", " + Names.count(actions, "action"))
        + (constraints == 0 ? "" : ", " + Names.count(constraints, "constraint"));
  }

  /** Names the taxa's best free projects. In a matrix, survival 0 stands for having no project. */
  private static String baseline(Choices choices, boolean isMatrix) {
    Set<String> names = new LinkedHashSet<>();
    int lacking = 0;
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      int row = choices.first(taxon);
      if (choices.fullCost(row) > 0 || (isMatrix && choices.benefits().isZero(row))) {
        lacking++;
      } else if (names.size() <= MAX_BASELINE_NAMES) {
        names.add(choices.rowName(row));
      }
    }
    if (names.isEmpty()) {
      return "missing";
    }
    return (names.size() > MAX_BASELINE_NAMES
            ? "each taxon's free project"
            : Names.printable(String.join(", ", names)))
        + (lacking == 0 ? "" : ", missing for " + Names.count(lacking, "taxon", "taxa"));
  }
}
