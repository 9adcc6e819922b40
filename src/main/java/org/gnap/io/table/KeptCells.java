package org.gnap.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;

/** Keeps cells as text, with their faults and notes put off until the cells are used. */
final class KeptCells {
  private static final int MAX_INTERNED = 1000;

  /**
   * A cell, with the fault or the notes that using it would raise.
   *
   * @param text the cell as a spreadsheet shows it
   * @param number its number as a workbook stores it, or else its text
   * @param fault why it cannot be used at all, or if {@code hasText}, why not as a number
   */
  record KeptCell(
      String text,
      String number,
      CellFormat format,
      boolean isFormula,
      Optional<InputException> fault,
      boolean hasText,
      List<String> notes) {
    static final KeptCell EMPTY = of("");

    static KeptCell of(String text) {
      String number = CsvWriter.unguard(text);
      return new KeptCell(text, number, CellFormat.PLAIN, false, Optional.empty(), true, List.of());
    }

    String checkedText() {
      if (!hasText) {
        throw fault.orElseThrow();
      }
      return text;
    }
  }

  /**
   * Cells of {@code file} to read together. For messages, each has a line and a header.
   *
   * @param decimalMarkHints tells the cells' table which decimal marks the rest of the file has
   */
  record CellSequence(
      int size,
      IntFunction<KeptCell> cell,
      IntToLongFunction line,
      IntFunction<String> header,
      Rows file,
      Consumer<Table> decimalMarkHints) {}

  private final Map<String, KeptCell> interned = new HashMap<>();

  /** Returns a cell of the current row. Equal plain cells share one object, to save memory. */
  KeptCell keep(Rows rows, int index) {
    String text = rows.shown(index);
    if (text.isEmpty()) {
      return KeptCell.EMPTY;
    } else if (!rows.isDelimited()) {
      List<String> notes = new ArrayList<>();
      List<Optional<String>> stored = new ArrayList<>();
      CellFormat format = rows.format(index);
      boolean hasText = false;
      try {
        rows.divertNotes(notes::add, () -> rows.check(index));
        hasText = true;
        rows.divertNotes(notes::add, () -> stored.add(rows.storedNumber(index)));
      } catch (InputException untrusted) {
        return new KeptCell(text, text, format, false, Optional.of(untrusted), hasText, List.of());
      }
      if (stored.get(0).isPresent() || !notes.isEmpty()) {
        return new KeptCell(
            text,
            stored.get(0).orElse(text),
            format,
            rows.isFormula(index),
            Optional.empty(),
            true,
            List.copyOf(notes));
      }
    }
    return interned.size() < MAX_INTERNED
        ? interned.computeIfAbsent(text, KeptCell::of)
        : interned.getOrDefault(text, KeptCell.of(text));
  }

  /**
   * Reads the cells as one {@link NumberColumn}, with 0 for a blank. If {@code kind} is {@code
   * ANY}, minus signs are dropped.
   *
   * @param title what messages call one of the numbers
   */
  static Rationals read(CellSequence cells, String title, NumberColumn.Measure kind) {
    ReplayedRows replay = new ReplayedRows(cells, kind == NumberColumn.Measure.ANY);
    Table table = new Table(replay, new Layout(List.of(Column.NUMBER), List.of()));
    cells.decimalMarkHints().accept(table);
    NumberColumn column = new NumberColumn(table, 0, title, kind);

    while (replay.next()) {
      if (replay.cell.fault().isPresent()) {
        throw replay.cell.fault().get();
      }
      replay.cell.notes().forEach(replay.options.notes());
      column.readOr(0);
    }
    return column.finish();
  }

  /** Returns the cells' numbers, which may be negative. A blank has none. */
  static List<Optional<BigFraction>> readSigned(CellSequence cells) {
    Rationals magnitudes = read(cells, "number", NumberColumn.Measure.ANY);
    List<Optional<BigFraction>> numbers = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      KeptCell cell = cells.cell().apply(i);
      numbers.add(
          Cells.isMissing(cell.number())
              ? Optional.empty()
              : Optional.of(isNegative(cell) ? magnitudes.exact(i).negate() : magnitudes.exact(i)));
    }
    return numbers;
  }

  private static boolean isNegative(KeptCell cell) {
    return cell.number().length() > 1 && "-−".indexOf(cell.number().charAt(0)) >= 0;
  }

  /** Presents the cells as a table of one column, which a {@link NumberColumn} can read. */
  private static final class ReplayedRows extends Rows {
    private final CellSequence source;
    private final boolean dropsSigns;
    private int row = -1;
    private KeptCell cell = KeptCell.EMPTY;

    ReplayedRows(CellSequence source, boolean dropsSigns) {
      super(source.file().name, source.file().options.forKeptCells());
      this.source = source;
      this.dropsSigns = dropsSigns;
      headers = List.of(Column.NUMBER.title());
    }

    @Override
    public boolean next() {
      if (row + 1 == source.size()) {
        return false;
      }
      cell = source.cell().apply(++row);
      cells = List.of(dropsSigns && isNegative(cell) ? cell.number().substring(1) : cell.number());
      return true;
    }

    @Override
    public CellFormat format(int index) {
      return cell.format();
    }

    @Override
    public boolean isFormula(int index) {
      return cell.isFormula();
    }

    @Override
    public long line() {
      return source.line().applyAsLong(row);
    }

    @Override
    public InputException faultAt(long line, String cause) {
      return super.faultAt(line, "under " + Names.quote(source.header().apply(row)) + ", " + cause);
    }

    @Override
    public boolean isVerbatim() {
      return source.file().isVerbatim();
    }

    @Override
    public boolean suggestsDecimalCommas() {
      return source.file().suggestsDecimalCommas();
    }

    @Override
    public void close() {}
  }
}
