package org.gnap.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;

/** Cells that are kept as text, and read as numbers only if they are wanted as such. */
final class KeptCells {
  private static final int MOST_SHARED = 1000;

  /**
   * A cell, and what using it would bring to light.
   *
   * @param number its number as a workbook stores it, or else its text
   * @param fault why it cannot be used, or if it has a text, why not as a number
   */
  record Cell(
      String text,
      String number,
      Optional<InputException> fault,
      boolean hasText,
      List<String> notes) {
    static final Cell EMPTY = of("");

    static Cell of(String text) {
      return new Cell(text, CsvWriter.unguard(text), Optional.empty(), true, List.of());
    }

    String trusted() {
      if (!hasText) {
        throw fault.orElseThrow();
      }
      return text;
    }
  }

  /** A cell with its line, and the words that say which of that line's it is. */
  record Placed(Cell cell, long line, String which) {}

  private final Map<String, Cell> shared = new HashMap<>();

  /** One cell of the current row. */
  Cell keep(Rows rows, int place) {
    String text = Cells.at(rows.cells(), place);
    List<String> notes = new ArrayList<>();
    List<Optional<String>> stored = new ArrayList<>();
    boolean hasText = false;
    try {
      rows.diverting(notes::add, () -> rows.check(place));
      hasText = true;
      rows.diverting(notes::add, () -> stored.add(rows.storedNumber(place)));
    } catch (InputException untrusted) {
      return new Cell(text, text, Optional.of(untrusted), hasText, List.of());
    }
    if (stored.get(0).isPresent() || !notes.isEmpty()) {
      return new Cell(text, stored.get(0).orElse(text), Optional.empty(), true, List.copyOf(notes));
    }
    return shared.size() < MOST_SHARED
        ? shared.computeIfAbsent(text, Cell::of)
        : shared.getOrDefault(text, Cell.of(text));
  }

  /**
   * The cells' numbers, read as one {@link NumberColumn} would, but for a minus sign. A blank has
   * none.
   *
   * @param prepare tells the table of those cells what the rest of their file has shown
   */
  static List<Optional<BigFraction>> numbers(
      List<Placed> cells, Rows file, FileSettings options, Consumer<Table> prepare) {
    for (Placed each : cells) {
      each.cell()
          .fault()
          .ifPresent(
              fault -> {
                throw fault;
              });
    }
    cells.stream()
        .flatMap(each -> each.cell().notes().stream())
        .distinct()
        .forEach(options.notes());
    List<Placed> filled =
        cells.stream().filter(each -> !Cells.isMissing(each.cell().text())).toList();
    Table table =
        new Table(
            new Replay(filled, file),
            new Layout(List.of(Column.NUMBER), List.of()),
            options.forCells());
    prepare.accept(table);
    NumberColumn column = new NumberColumn(table, Column.NUMBER, NumberColumn.Kind.ANY);
    while (table.next()) {
      column.read();
    }
    Rationals sizes = column.finish();
    List<Optional<BigFraction>> numbers = new ArrayList<>();
    int next = 0;
    for (Placed each : cells) {
      numbers.add(
          Cells.isMissing(each.cell().text())
              ? Optional.empty()
              : Optional.of(
                  isNegative(each.cell()) ? sizes.exact(next++).negate() : sizes.exact(next++)));
    }
    return numbers;
  }

  private static boolean isNegative(Cell cell) {
    return cell.number().length() > 1 && "-−".indexOf(cell.number().charAt(0)) >= 0;
  }

  /** The cells as a table of one column, without their signs. */
  private static final class Replay implements Rows {
    private final List<Placed> cells;
    private final Rows file;
    private int row = -1;

    Replay(List<Placed> cells, Rows file) {
      this.cells = cells;
      this.file = file;
    }

    @Override
    public String name() {
      return file.name();
    }

    @Override
    public List<String> headers() {
      return List.of(Column.NUMBER.title());
    }

    @Override
    public List<List<String>> sample() {
      return List.of();
    }

    @Override
    public boolean next() {
      return ++row < cells.size();
    }

    @Override
    public List<String> cells() {
      Cell cell = cells.get(row).cell();
      return List.of(cell.number().substring(isNegative(cell) ? 1 : 0));
    }

    @Override
    public long line() {
      return cells.get(row).line();
    }

    @Override
    public InputException faultAt(long line, String cause) {
      return file.faultAt(line, cells.get(Math.min(row, cells.size() - 1)).which() + ", " + cause);
    }

    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public boolean suggestsDecimalCommas() {
      return file.suggestsDecimalCommas();
    }

    @Override
    public void close() {}
  }
}
