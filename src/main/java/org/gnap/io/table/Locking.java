package org.gnap.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** Whether a project or an action is held in the plan, or ruled out. */
public enum Locking {
  OPEN,
  IN,
  OUT;

  /** The columns that say so. */
  public static final List<Column> COLUMNS =
      List.of(Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT);

  static boolean isMarxanStatus(String header) {
    return Words.of(header).matches("(?:pu )?status");
  }

  /** That of a table's current row. */
  public static Locking of(Table table, String name) {
    return table.has(Column.LOCK) || table.has(Column.LOCKED_IN) || table.has(Column.LOCKED_OUT)
        ? of(name, table::text, table.header(Column.LOCK), table::fault)
        : OPEN;
  }

  /**
   * That of one project or action.
   *
   * @param cells its text under each of the {@link #COLUMNS}, or nothing
   * @param lockHeader the header of the lock column
   */
  public static Locking of(
      String name,
      Function<Column, String> cells,
      String lockHeader,
      Function<String, InputException> fault) {
    String text = cells.apply(Column.LOCK);
    Locking lock =
        Cells.isMissing(text)
            ? OPEN
            : parse(text, isMarxanStatus(lockHeader))
                .orElseThrow(
                    () ->
                        fault.apply(
                            "the lock " + Names.quote(text) + " is not 'in', 'out' or blank"));
    boolean isIn = isSet(Column.LOCKED_IN, cells, fault) || lock == IN;
    boolean isOut = isSet(Column.LOCKED_OUT, cells, fault) || lock == OUT;
    if (isIn && isOut) {
      throw fault.apply(Names.quote(name) + " is locked both in and out");
    }
    return isIn ? IN : isOut ? OUT : OPEN;
  }

  private static Optional<Locking> parse(String text, boolean isMarxanStatus) {
    return Optional.ofNullable(
        switch (Names.key(text).replace('-', ' ')) {
          case "in", "locked in" -> IN;
          case "out", "locked out" -> OUT;
          case "available", "open" -> OPEN;
          case "0", "1" -> isMarxanStatus ? OPEN : null;
          case "2" -> isMarxanStatus ? IN : null;
          case "3" -> isMarxanStatus ? OUT : null;
          default -> null;
        });
  }

  private static boolean isSet(
      Column column, Function<Column, String> cells, Function<String, InputException> fault) {
    String text = cells.apply(column);
    return Cells.truth(text)
        .orElseThrow(
            () ->
                fault.apply(
                    "the "
                        + column.title()
                        + " "
                        + Names.quote(text)
                        + " is neither TRUE nor FALSE"));
  }

  /**
   * Passing over a lock gives a plan that is not allowed, so a column that may hold locks is
   * refused.
   *
   * @return the cause, with the option for each reading, if it may
   */
  public static Optional<String> doubt(
      SpareColumn column, boolean isOfActions, FileSettings options) {
    String header = column.header();
    String reading;
    if (Column.LOCK.isOff(options)) {
      return Optional.empty();
    } else if (isOfActions
        && isMarxanStatus(header)
        && column.hasOnly(text -> text.matches("[0-3]"))
        && !column.hasOnly(text -> text.matches("[01]"))) {
      reading =
          "Marxan's status, where 2 is locked in and 3 locked out. If so, give "
              + ColumnSettings.choosing("lock", header);
    } else if (column.sample().stream()
        .anyMatch(
            text ->
                text.regionMatches(true, 0, "locked", 0, 6) && parse(text, false).isPresent())) {
      reading = "locks. If so, give " + ColumnSettings.choosing("lock", header);
    } else if (Topic.LOCK.isAllOf(header)
        && column.hasOnly(text -> Cells.truth(text).isPresent())
        && !column.hasOnly(text -> !Cells.truth(text).orElseThrow())) {
      reading =
          "locks. If so, give "
              + ColumnSettings.choosing("locked_in", header)
              + " or "
              + ColumnSettings.choosing("locked_out", header);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        Names.quote(header)
            + " may hold "
            + reading
            + ", and else "
            + ColumnSettings.ignoring(header));
  }

  /** The words for a note on the rows that a table locks, which it has under these headers. */
  public static String remark(Stream<String> headers, long lockedIn, long lockedOut, String noun) {
    return "locks "
        + Names.count(lockedIn, noun, noun + "s")
        + " in and "
        + Figures.grouped(lockedOut)
        + " out, under "
        + Names.list(headers.toList())
        + ". "
        + (lockedIn > 0
            ? "One that is locked in is the only choice of each taxon or class that it is for, even if a better one is paid for. "
            : "")
        + Column.LOCK.switchingOff()
        + " switches all locks off.";
  }
}
