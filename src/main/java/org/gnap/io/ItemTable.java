package org.gnap.io;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Details;
import org.gnap.io.file.FileSettings;
import org.gnap.io.projects.GroupedRows;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;

/** Reads an MCKP from a CSV, TSV or xlsx table. */
public final class ItemTable {
  static final Layout LAYOUT =
      new Layout(
          List.of(Column.CLASS, Column.ITEM, Column.COST, Column.VALUE),
          List.of(Column.COUNT, Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT));

  private ItemTable() {}

  /**
   * Reads a table with the columns class, item, cost, value and perhaps count.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Mckp read(Path items) {
    return ReadLog.readWithNotes(settings -> read(items, settings), Mckp::withNotes);
  }

  static Mckp read(Path items, FileSettings options) {
    try (Table table = Table.open(items, LAYOUT, options)) {
      return read(table);
    }
  }

  static Mckp read(Table table) {
    GroupedRows rows = new GroupedRows(table, Column.CLASS, Column.ITEM);
    NumberColumn valueColumn = new NumberColumn(table, Column.VALUE, NumberColumn.Measure.AMOUNT);
    NumberColumn countColumn = new NumberColumn(table, Column.COUNT, NumberColumn.Measure.AMOUNT);
    BitSet blankCounts = new BitSet();
    while (table.next()) {
      rows.read(table.name(Column.CLASS));
      valueColumn.read();
      blankCounts.set(rows.size() - 1, table.isBlank(Column.COUNT));
      countColumn.readOr(1);
    }
    Rationals written = valueColumn.finish();
    rows.finish((a, b) -> written.compare(a, b) == 0, true);
    List<Optional<BigFraction>> counts =
        rows.perGroup(countColumn.finish(), blankCounts, Column.COUNT);
    long[] copies = new long[counts.size()];
    Arrays.setAll(
        copies, group -> wholeCount(counts.get(group).orElse(BigFraction.ONE), rows, group));
    Rationals values = rows.roundedToFit(written, Column.VALUE, group -> copies[group]);
    Arrangement items =
        rows.arrange(
            values, group -> copies[group], group -> copies[group], Details.NONE, Rationals.NONE);
    Mckp all = rows.explainingOverflow(values, () -> Mckp.of(items.choices()));
    return rows.hasLocks()
        ? all.restrictedTo(rows.applyLocks(items.choices(), items::sourceRow))
        : all;
  }

  private static long wholeCount(BigFraction count, GroupedRows rows, int group) {
    if (count.signum() == 0
        || !count.getDenominator().equals(BigInteger.ONE)
        || count.getNumerator().bitLength() > 50) {
      throw rows.faultAt(
          rows.firstRowOf(group),
          "the count " + Exact.text(count) + " is not a whole number from 1 to 1e15");
    }
    return count.longValue();
  }
}
