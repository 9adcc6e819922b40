package org.gnap.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PlanCheck;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Multiples;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.gnap.text.OutputFile;

/** Reads and writes a plan as a table, with a row for each taxon or for each chosen item. */
public final class PlanTable {
  private static final Layout GNAP = new Layout(List.of(Column.TAXON, Column.PROJECT), List.of());
  private static final Layout MCKP =
      new Layout(List.of(Column.CLASS, Column.ITEM), List.of(Column.COUNT));

  private PlanTable() {}

  /**
   * Writes the plan as CSV, with the gain of each funded row. The file is written whole or not at
   * all.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Explanation why, Path file) {
    OutputFile.write(file, out -> write(why, out));
  }

  private static void write(Explanation why, Writer out) throws IOException {
    Multiples costs = why.instance().choices().costs();
    boolean counted = why.instance() instanceof Mckp;
    boolean replaced = !why.replacements().isEmpty();
    boolean hasActions = !why.instance().actions().isEmpty();
    boolean hasThresholds = why.instance().rules().threshold().isPresent();
    String headers =
        (counted ? "class item count cost value" : "taxon project cost survival")
            + " gain gain_per_cost"
            + (replaced ? " replacement_loss" : "")
            + (hasActions ? " needs" : "")
            + (hasThresholds ? " secured" : "")
            + (hasActions ? " extra_cost" : "");
    CsvWriter csv = new CsvWriter(out, headers.split(" "));
    List<OptionalDouble> extraCosts = why.extraCosts();
    int entry = 0;
    for (Explanation.Row row : why.rows()) {
      csv.text(row.choice().group()).text(row.choice().name());
      if (counted) {
        csv.number(row.choice().count());
      }
      csv.number(costs.text(why.chosenRows().row(entry))).number(row.choice().benefit());
      csv.number(row.gain()).number(row.gainPerCost());
      if (replaced) {
        csv.number(row.replacementLoss().map(BigDecimal::toPlainString).orElse(""));
      }
      if (hasActions) {
        csv.text(why.needs(entry));
      }
      if (hasThresholds) {
        csv.text(why.isSecured(entry) ? "yes" : "no");
      }
      if (hasActions) {
        csv.number(extraCosts.get(entry));
      }
      csv.endRow();
      entry++;
    }
  }

  /**
   * Reads a plan's names and counts. Costs and benefits come from the instance. A name that the
   * instance lacks becomes one of the check's faults, with its line number.
   *
   * @throws InputException if the file is not a table of a plan
   */
  public static PlanCheck read(Path file, Instance instance, ReadOptions options) {
    Layout layout = instance instanceof Mckp ? MCKP : GNAP;
    PlanCheck.Builder plan = PlanCheck.builder(instance);
    try (Table table = Table.open(file, layout, options.settings().quiet())) {
      while (table.next()) {
        plan.add(
            table.name(layout.required().get(0)),
            table.name(layout.required().get(1)),
            table.isBlank(Column.COUNT) ? OptionalLong.empty() : OptionalLong.of(count(table)),
            fault -> String.valueOf(table.fault(fault).getMessage()));
      }
    }
    return plan.build(file + ": ");
  }

  private static long count(Table table) {
    BigFraction count = Numbers.parse(table.number(Column.COUNT)).orElse(null);
    if (count == null
        || count.signum() < 0
        || !count.getDenominator().equals(BigInteger.ONE)
        || count.getNumerator().bitLength() >= 62) {
      throw table.fault(
          "the count " + Names.quote(table.text(Column.COUNT)) + " is not a whole number");
    }
    return count.longValue();
  }
}
