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

  /** The columns that can hold a lock. */
  public static final List<Column> COLUMNS =
      List.of(Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT);

  static boolean isMarxanStatus(String header) {
    return Words.of(header).matches("(?:pu )?status");
  }

  /** Returns the locking of the table's current row, which messages call {@code name}. */
  public static Locking of(Table table, String name) {
    return of(name, table::text, table.header(Column.LOCK), table::fault);
  }

  /**
   * Returns the locking of one project or action.
   *
   * @param cells its text under each of the {@link #COLUMNS}, or ""
   * @param lockHeader the header of the lock column
   */
  public static Locking of(
      String name,
      Function<Column, String> cells,
      String lockHeader,
      Function<String, InputException> fault) {
    String text = cells.apply(Column.LOCK);
    Optional<Locking> parsed =
        Cells.isMissing(text) ? Optional.of(OPEN) : parse(text, isMarxanStatus(lockHeader));
    if (parsed.isEmpty()) {
      throw fault.apply("the lock " + Names.quote(text) + " is not 'in', 'out' or blank");
    }
    Locking lock = parsed.get();
    boolean isIn = isSet(Column.LOCKED_IN, cells, fault) || lock == IN;
    boolean isOut = isSet(Column.LOCKED_OUT, cells, fault) || lock == OUT;
    if (isIn && isOut) {
      throw fault.apply(Names.quote(name) + " is locked both in and out");
    } else if (isIn) {
      return IN;
    }
    return isOut ? OUT : OPEN;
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
    Optional<Boolean> flag = Cells.yesOrNo(text);
    if (flag.isEmpty()) {
      throw fault.apply(
          "the " + column.title() + " " + Names.quote(text) + " is neither TRUE nor FALSE");
    }
    return flag.get();
  }

  /**
   * Returns why an unused column must be refused, if it may hold locks, with the option for each
   * reading. Passing over a lock would give a plan that is not allowed.
   */
  public static Optional<String> possibleLockFault(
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
        && column.hasOnly(Cells::isYesOrNo)
        && !column.hasOnly(text -> !Cells.yesOrNo(text).orElseThrow())) {
      reading =
          "locks. If so, give "
              + ColumnSettings.choosing("locked_in", header)
              + " or "
              + ColumnSettings.choosing("locked_out", header);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        "%s may hold %s, and else %s"
            .formatted(Names.quote(header), reading, ColumnSettings.ignoring(header)));
  }

  /** Returns a note on how many rows a table locks, and under which headers. */
  public static String remark(Stream<String> headers, long lockedIn, long lockedOut, String noun) {
    return "locks "
        + Names.count(lockedIn, noun)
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
