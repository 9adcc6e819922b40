package org.gnap.io;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Actions;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.LockedRows;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Cells;
import org.gnap.io.table.Column;
import org.gnap.io.table.Layout;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.Table;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.number.Rounding;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/** A table of actions, with their costs and locks. */
final class ActionTable {
  static final Layout LAYOUT =
      new Layout(
          List.of(Column.ACTION, Column.COST),
          List.of(Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT, Column.SUCCESS));

  /** An action, with its place among the table's rows. */
  record Row(
      String name,
      BigFraction cost,
      boolean isLockedIn,
      boolean isLockedOut,
      long line,
      int entry) {}

  private final Table table;
  private final List<Row> rows;
  private final Attributes columns;
  private final NameIndex index;

  private ActionTable(Table table, List<Row> rows, Attributes columns) {
    this.table = table;
    this.rows = rows;
    this.columns = columns;
    index = new NameIndex(rows.size(), action -> rows.get(action).name());
  }

  static ActionTable read(Path file, FileSettings options) {
    // A table without locks has neither form of them.
    FileSettings settings =
        Column.LOCK.isOff(options)
            ? options.without(Column.LOCKED_IN.title(), Column.LOCKED_OUT.title())
            : options;
    try (Table table = Table.open(file, LAYOUT, settings)) {
      return read(table);
    }
  }

  static ActionTable read(Table table) {
    NumberColumn costs = new NumberColumn(table, Column.COST, NumberColumn.Kind.AMOUNT);
    OwnColumns own = new OwnColumns(table);
    List<Row> rows = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    while (table.next()) {
      String name = table.name(Column.ACTION);
      Long earlier = lines.putIfAbsent(name, table.line());
      if (earlier != null) {
        throw table.fault("the action " + Names.quote(name) + " is already at line " + earlier);
      }
      costs.read();
      own.read();
      Optional<Boolean> lock = GroupedRows.lock(table);
      Row row =
          new Row(
              name,
              BigFraction.ZERO,
              isSet(table, Column.LOCKED_IN) || lock.orElse(false),
              isSet(table, Column.LOCKED_OUT) || !lock.orElse(true),
              table.line(),
              rows.size());
      if (row.isLockedIn() && row.isLockedOut()) {
        throw table.fault(Names.quote(name) + " is locked both in and out");
      }
      rows.add(row);
    }
    if (rows.isEmpty() && !table.isExact()) {
      throw table.faultOfAll("the table has no rows below its header");
    }
    if (table.has(Column.SUCCESS)) {
      table.note(
          "has a column "
              + Names.quote(table.header(Column.SUCCESS))
              + " that is not applied, since published survivals include an action's feasibility already. If yours do not, give each project a success.");
    }
    Rationals exact = costs.finish();
    rows.replaceAll(
        row ->
            new Row(
                row.name(),
                exact.exact(row.entry()),
                row.isLockedIn(),
                row.isLockedOut(),
                row.line(),
                row.entry()));
    return new ActionTable(table, rows, own.finish());
  }

  private static boolean isSet(Table table, Column column) {
    return Cells.truth(table.text(column))
        .orElseThrow(
            () ->
                table.fault(
                    "the "
                        + column.title()
                        + " "
                        + Names.quote(table.text(column))
                        + " is neither TRUE nor FALSE"));
  }

  /** The same table with other rows, which keep their entries. */
  ActionTable with(List<Row> others) {
    return new ActionTable(table, others, columns);
  }

  List<Row> rows() {
    return rows;
  }

  String name() {
    return table.name();
  }

  /**
   * The action of that name, or a negative number. R's read.csv puts points for the blanks in a
   * header.
   */
  int find(String name) {
    int found = index.find(name);
    return found == NameIndex.MISSING && name.contains(".")
        ? index.find(name.replace('.', ' '))
        : found;
  }

  /** Whether the name is a few edits from an action's. */
  boolean isNear(String name) {
    return !index.suggestion(name).isEmpty();
  }

  /** The words for a name that is no action. */
  String unknown(String name) {
    return Names.quote(name) + index.suggestion(name) + ", which is no action of " + name();
  }

  InputException fault(int action, String cause) {
    return table.faultAt(rows.get(action).line(), cause);
  }

  void note(String remark) {
    table.note(remark);
  }

  Rationals costs() {
    Rationals.Builder costs = new Rationals.Builder();
    rows.forEach(row -> costs.add(row.cost()));
    return costs.build();
  }

  /** The costs, rounded down with a note if their exact total would be too large to count. */
  Rationals summableCosts() {
    Rationals exact = costs();
    Optional<Rounding> rounding =
        Rounding.toFit(exact, RoundingMode.FLOOR, rows.size(), action -> action, action -> 1);
    rounding.ifPresent(
        done ->
            note(
                GroupedRows.rounded(Column.COST, done)
                    + ", at line "
                    + rows.get(done.row()).line()
                    + "."));
    if (rounding.isEmpty()
        && exact
            .multiples()
            .filter(units -> Multiples.firstPastLimit(rows.size(), units::get, action -> 1) < 0)
            .isEmpty()) {
      throw fault(
          exact.largest(),
          "the costs are too large to scale: counted in their common unit they must sum to less than 4.6e18. Round them to fewer digits");
    }
    return rounding.map(Rounding::column).orElse(exact);
  }

  /** The details of rows that need these actions. Notes the actions that none needs. */
  Details details(int[][] needs) {
    BitSet needed = new BitSet();
    Stream.of(needs).flatMapToInt(Arrays::stream).forEach(needed::set);
    List<String> unused =
        IntStream.range(0, rows.size())
            .filter(action -> !needed.get(action))
            .mapToObj(action -> rows.get(action).name())
            .toList();
    if (!unused.isEmpty()) {
      note(
          "has "
              + Names.count(unused.size(), "action", "actions")
              + " that no project needs: "
              + Names.list(unused)
              + ".");
    }
    return Details.NONE.withActions(
        new Actions(
            rows.stream().map(Row::name).toList(),
            columns.select(rows.stream().mapToInt(Row::entry).toArray())),
        needs);
  }

  /** The choices, whose actions are these, under their locks. */
  Choices applyLocks(Choices choices) {
    if (rows.stream().noneMatch(row -> row.isLockedIn() || row.isLockedOut())) {
      return choices;
    }
    LockedRows locked = new LockedRows(choices);
    for (int action = 0; action < rows.size(); action++) {
      if (rows.get(action).isLockedIn()) {
        locked.lockAction(action);
      } else if (rows.get(action).isLockedOut()) {
        OptionalInt emptied = locked.forbidAction(action).emptied();
        if (emptied.isPresent()) {
          throw fault(
              action,
              "with "
                  + Names.quote(rows.get(action).name())
                  + " locked out, "
                  + Names.quote(choices.groupName(emptied.getAsInt()))
                  + " has no project left");
        }
      }
    }
    return locked.left();
  }
}
