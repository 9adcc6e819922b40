package org.gnap.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.io.table.header.Topic;
import org.gnap.number.Rationals;
import org.gnap.text.Names;

/**
 * Collects a table's costs. Where it has no cost column, they are the sum of its columns for each
 * period, or of its columns of numbers if constraints limit all of them.
 */
public final class Costs {
  private final Table table;
  private final List<NumberColumn> addends = new ArrayList<>();
  private final boolean isSum;

  public Costs(Table table) {
    this.table = table;
    isSum = !table.has(Column.COST) && table.requires(Column.COST);
    if (!isSum) {
      addends.add(new NumberColumn(table, Column.COST, NumberColumn.Measure.AMOUNT));
      return;
    }
    List<SpareColumn> summed = columnsToSum(table);
    for (SpareColumn column : summed) {
      table.take(column, "cost");
      addends.add(new NumberColumn(table, column.index(), "cost", NumberColumn.Measure.AMOUNT));
    }
    table.note(
        "has no column 'cost', so a row's cost is the sum of %s. A budget limits that sum. To read one column instead, give %s."
            .formatted(
                Names.list(summed.stream().map(SpareColumn::header).toList()),
                Column.COST.choosing()));
  }

  private static List<SpareColumn> columnsToSum(Table table) {
    List<SpareColumn> spare = table.spare();
    List<SpareColumn> numbers =
        spare.stream()
            .filter(column -> !Header.isUnnamed(column.header()) && column.hasOnly(Cells::isNumber))
            .toList();
    List<SpareColumn> periods =
        spare.stream()
            .filter(column -> Qualifiers.isPeriod(new Header(column.header(), "").outside))
            .toList();
    // Any other numbers could be the cost, or a further part of it.
    List<String> rivals =
        numbers.stream()
            .filter(column -> !periods.contains(column) && !table.isNamedByRule(column))
            .map(SpareColumn::header)
            .filter(
                header ->
                    !Topic.isAboutAnyTopic(header)
                        || Topic.COST.isTopicOf(header, Topic.Strength.MENTIONED))
            .toList();
    if (!periods.isEmpty() && !rivals.isEmpty()) {
      throw table.fault(
          "no column 'cost', and %s may be costs beside those for each period. Name the cost with %s. For the sum of %s alone, give %s"
              .formatted(
                  Names.list(rivals),
                  Column.COST.choosing(),
                  Names.list(periods.stream().map(SpareColumn::header).toList()),
                  ColumnSettings.ignoring(rivals.get(0))));
    } else if (!periods.isEmpty() && Column.COST.chosen(table.options).isEmpty()) {
      return periods;
    } else if (!numbers.isEmpty() && numbers.stream().allMatch(table::isNamedByRule)) {
      return numbers;
    }
    throw table.fault(
        "no column 'cost' among "
            + Names.list(table.rows.headers())
            + ". Rename a column, or name it with "
            + Column.COST.choosing());
  }

  /**
   * Reads the current row's cost.
   *
   * @param mayBeBlank says whether a blank or a dash means 0. It is called only for a blank cost
   */
  public void read(BooleanSupplier mayBeBlank) {
    if ((isSum && !addends.stream().allMatch(NumberColumn::isBlank))
        || (addends.get(0).isBlank() && !table.isVerbatim() && mayBeBlank.getAsBoolean())) {
      addends.forEach(addend -> addend.readOr(0));
    } else {
      addends.get(0).read();
    }
  }

  /** Returns the costs. Call it after the last row. */
  public Rationals finish() {
    List<Rationals> columns = addends.stream().map(NumberColumn::finish).toList();
    if (columns.size() == 1) {
      return columns.get(0);
    }
    Rationals.Builder sums = new Rationals.Builder();
    for (int row = 0; row < columns.get(0).size(); row++) {
      BigFraction sum = BigFraction.ZERO;
      for (Rationals column : columns) {
        sum = sum.add(column.exact(row));
      }
      sums.add(sum);
    }
    return sums.build();
  }
}
