package org.gnap.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gnap.analysis.Explanation;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.RowNames;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Column;
import org.gnap.io.table.Layout;
import org.gnap.io.table.Table;
import org.gnap.number.Multiples;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Mckp;
import org.gnap.problem.Terms;
import org.gnap.text.CsvWriter;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;
import org.gnap.text.Numbers;

/** A plan as a table: one row for each taxon, or for each item that is taken. */
@Internal
public final class PlanTable {
  private static final Layout GNAP = new Layout(List.of(Column.TAXON, Column.PROJECT), List.of());
  private static final Layout MCKP =
      new Layout(List.of(Column.CLASS, Column.ITEM), List.of(Column.COUNT));

  /**
   * What a table says.
   *
   * @param plan the plan, if the table is one for this instance
   * @param faults otherwise, why it is not
   */
  public record Reading(Optional<Plan> plan, List<String> faults) {}

  private PlanTable() {}

  /** Writes the plan, with what each funded row adds. */
  public static void write(Instance instance, Plan plan, Explanation why, Writer out)
      throws IOException {
    Choices choices = instance.choices();
    boolean counted = instance instanceof Mckp;
    boolean replaced = !why.replacements().isEmpty();
    String headers =
        (counted ? "class item count cost value" : "taxon project cost survival")
            + " gain gain_per_cost"
            + (replaced ? " replacement_loss" : "");
    CsvWriter csv = new CsvWriter(out, headers.split(" "));
    for (int entry = 0, funded = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      csv.text(choices.groupName(choices.groupOf(plan, entry))).text(choices.rowName(row));
      if (counted) {
        csv.number(plan.count(entry));
      }
      csv.number(choices.costs().text(row)).number(choices.benefits().decimal(row));
      boolean isFunded = funded < why.funded().size() && why.funded().get(funded).entry() == entry;
      if (isFunded) {
        csv.number(why.funded().get(funded).gain()).number(why.funded().get(funded).gainPerCost());
      } else {
        csv.number("").number("");
      }
      if (replaced) {
        csv.number(
            isFunded
                ? why.replacements().get(funded).loss().map(BigDecimal::toPlainString).orElse("")
                : "");
      }
      funded += isFunded ? 1 : 0;
      csv.endRow();
    }
  }

  /** Reads only names and counts. Costs and benefits come from the instance. */
  public static Reading read(Path file, Instance instance, FileSettings options) {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    Layout layout = instance instanceof Mckp ? MCKP : GNAP;
    NameIndex groups = new NameIndex(choices.groups(), choices::groupName);
    List<String> faults = new ArrayList<>();
    long[] taken = new long[choices.rows()];
    long[] filled = new long[choices.groups()];
    try (Table table = Table.open(file, layout, options.quiet())) {
      while (table.next()) {
        String groupName = table.name(layout.required().get(0));
        String rowName = table.name(layout.required().get(1));
        int group = groups.find(groupName);
        int row = group < 0 ? -1 : RowNames.find(choices, group, rowName);
        if (row < 0) {
          faults.add(
              table
                  .fault(
                      group < 0
                          ? "there is no " + terms.group() + " " + Names.quote(groupName)
                          : Names.quote(groupName)
                              + " has no "
                              + terms.row()
                              + " "
                              + Names.quote(rowName))
                  .getMessage());
        }
        if (group >= 0) {
          long count = table.isBlank(Column.COUNT) ? choices.count(group) : count(table);
          taken[Math.max(row, 0)] += count;
          filled[group] = Math.min(Multiples.MAX_TOTAL, filled[group] + count);
        }
      }
    }
    for (int group = 0; group < filled.length; group++) {
      if (filled[group] != choices.count(group)) {
        faults.add(
            file
                + ": "
                + Names.quote(choices.groupName(group))
                + " is given "
                + Names.count(filled[group], terms.row(), terms.row() + "s")
                + " and needs "
                + choices.count(group));
      }
    }
    return new Reading(
        faults.isEmpty() ? Optional.of(Plan.ofCounts(taken)) : Optional.empty(), faults);
  }

  private static long count(Table table) {
    return Numbers.parse(table.number(Column.COUNT))
        .filter(
            count ->
                count.signum() >= 0
                    && count.getDenominator().equals(BigInteger.ONE)
                    && count.getNumerator().bitLength() < 62)
        .orElseThrow(
            () ->
                table.fault(
                    "the count "
                        + Names.quote(table.text(Column.COUNT))
                        + " is not a whole number"))
        .longValue();
  }
}
