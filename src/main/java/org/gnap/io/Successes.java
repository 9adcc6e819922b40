package org.gnap.io;

import org.gnap.io.table.Column;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** What the user is told of a column of successes, whichever table has it. */
final class Successes {
  private Successes() {}

  /** The words that follow a table's name in a note on the rule that it has by default. */
  static String defaultRuleRemark(String header, SuccessRule rule) {
    return "has "
        + Names.quote(header)
        + (rule == SuccessRule.MIX
            ? " as each project's chance of working, under the rule mix: its gain over the baseline is multiplied by that. If the survivals include it already, give "
                + Column.SUCCESS.switchingOff()
                + "."
            : " as each project's success under the rule independent, as in oppr: a taxon that a project does not save has its baseline's chance on top."
                + " If the survivals include the baseline, give withSuccessRule(SuccessRule.MIX).");
  }
}
