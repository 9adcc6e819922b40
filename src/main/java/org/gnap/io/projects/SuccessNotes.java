package org.gnap.io.projects;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.gnap.choice.Choices;
import org.gnap.io.table.header.Column;
import org.gnap.number.Rationals;
import org.gnap.problem.SuccessRates;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** The notes on a column of successes, for both long tables and matrices. */
public final class SuccessNotes {
  private SuccessNotes() {}

  /** Returns the note on the default rule, less the table's name that starts it. */
  public static String defaultRuleRemark(String header, SuccessRule rule) {
    return "has "
        + Names.quote(header)
        + (rule == SuccessRule.MIX
            ? " as each project's chance of working, under the rule mix: its gain over the baseline is multiplied by that. If the survivals include it already, give "
                + Column.SUCCESS.switchingOff()
                + "."
            : " as each project's success under the rule independent, as in oppr: a taxon that a project does not save has its baseline's chance on top."
                + " If the survivals include the baseline, give withSuccessRule(SuccessRule.MIX).");
  }

  /**
   * As {@link SuccessRates#withSureBaselines}, with a note if that changes any success.
   *
   * @param note takes a note, and puts the table's name before it
   */
  public static Rationals withSureBaselines(
      Choices projects, Rationals stated, IntPredicate isStated, Consumer<String> note) {
    Set<String> names = new LinkedHashSet<>();
    Rationals successes =
        SuccessRates.withSureBaselines(
            projects, stated, isStated, row -> names.add(projects.rowName(row)));
    if (!names.isEmpty()) {
      note.accept(
          "has a success below 1 for "
              + Names.list(List.copyOf(names))
              + ". That is read as doing nothing, which cannot fail, so its survival is taken as written. If it can fail, add a free project with a success of 1.");
    }
    return successes;
  }
}
