package org.gnap.hardness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/** Reads the problems that the paper reduces from. */
public final class SourceTables {
  private SourceTables() {}

  /** Reads a table with the columns item, cost and value. */
  public static List<Knapsack01.Item> knapsack(Path file, FileSettings options) {
    return read(
        file,
        options,
        List.of(Column.ITEM, Column.COST, Column.VALUE),
        NumberColumn.Measure.AMOUNT,
        (name, numbers) -> new Knapsack01.Item(name, numbers.get(0), numbers.get(1)));
  }

  /** Reads a table whose one column is called number. */
  public static List<BigFraction> numbers(Path file, FileSettings options) {
    return read(
        file,
        options,
        List.of(Column.NUMBER),
        NumberColumn.Measure.AMOUNT,
        (name, numbers) -> numbers.get(0));
  }

  /** Reads a table with the columns item, a and b. */
  public static List<PenaltySum.Tuple> tuples(Path file, FileSettings options) {
    return read(
        file,
        options,
        List.of(Column.ITEM, Column.A, Column.B),
        NumberColumn.Measure.RATIO,
        (name, numbers) -> {
          if (numbers.get(1).signum() == 0 || Exact.compare(numbers.get(1), BigFraction.ONE) >= 0) {
            throw new InputException("b must lie strictly between 0 and 1");
          }
          return new PenaltySum.Tuple(name, numbers.get(0), numbers.get(1));
        });
  }

  private static <T> List<T> read(
      Path file,
      FileSettings options,
      List<Column> columns,
      NumberColumn.Measure kind,
      BiFunction<String, List<BigFraction>, T> makeRow) {
    try (Table table = Table.open(file, new Layout(columns, List.of()), options)) {
      List<NumberColumn> numbers =
          columns.stream()
              .filter(column -> column != Column.ITEM)
              .map(column -> new NumberColumn(table, column, kind))
              .toList();
      Map<String, Long> lineOfName = new LinkedHashMap<>();
      while (table.next()) {
        String name =
            table.has(Column.ITEM) ? table.name(Column.ITEM) : Integer.toString(lineOfName.size());
        if (lineOfName.put(name, table.line()) != null) {
          throw table.fault("the item " + Names.quote(name) + " is given twice");
        }
        numbers.forEach(NumberColumn::read);
      }
      if (lineOfName.isEmpty()) {
        throw table.tableFault("the table has no rows below its header");
      }
      List<Rationals> finished = numbers.stream().map(NumberColumn::finish).toList();
      List<T> rows = new ArrayList<>();
      lineOfName.forEach(
          (name, line) -> {
            try {
              rows.add(
                  makeRow.apply(
                      name, finished.stream().map(column -> column.exact(rows.size())).toList()));
            } catch (InputException refused) {
              throw table.faultAt(line, String.valueOf(refused.getMessage()));
            }
          });
      return rows;
    }
  }
}
