package org.gnap.io.table.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.SheetPath;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.format.SheetXml.SheetCell;
import org.gnap.io.table.format.SheetXml.SheetRow;
import org.gnap.io.table.header.HeaderSearch;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.InputException;
import org.gnap.text.Dates;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** The table on one sheet of an Excel workbook. */
public final class XlsxRows extends Rows {
  static final String RECALCULATE =
      "Open the workbook in a spreadsheet program, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or put values in place of the formulas";

  private final Workbook workbook;
  private final MergedSheet sheet;

  private final String sheetName;

  private final Deque<SheetRow> lookahead = new ArrayDeque<>();

  private final Set<String> noted = new HashSet<>();
  private SheetRow row;
  private @Nullable Consumer<String> noteListener;
  private SheetRow previousRow;

  private XlsxRows(Workbook workbook, Workbook.Sheet chosen, Layout layout, FileSettings options)
      throws IOException {
    super(workbook.nameOf(chosen), options);
    this.workbook = workbook;
    sheet = new MergedSheet(workbook, chosen);
    sheetName = chosen.name();
    row = readHeader(new HeaderSearch(layout, options));
    previousRow = row;
    line = row.number();
    cells = headers;
    for (int i = 0; i < SAMPLE_ROWS; i++) {
      sheet.next().ifPresent(lookahead::add);
    }
    sample = lookahead.stream().map(SheetRow::texts).toList();
    List<String> hidden =
        IntStream.range(0, headers.size())
            .filter(sheet::isHidden)
            .mapToObj(headers::get)
            .filter(text -> !text.isBlank())
            .toList();
    if (!hidden.isEmpty()) {
      note("has hidden columns, which are read like the others: " + Names.list(hidden) + ".");
    }
    row.cells().forEach(this::noteFootnote);
  }

  public static XlsxRows open(SheetPath path, Layout layout, FileSettings options)
      throws IOException {
    Workbook workbook = new Workbook(path.file());
    try {
      Workbook.Sheet chosen = new SheetChoice(workbook, layout, options).choose(path.sheet());
      return new XlsxRows(workbook, chosen, layout, options);
    } catch (IOException | InputException failure) {
      workbook.close();
      throw failure;
    }
  }

  /** Sets the headers and the titles, and returns the header's row. */
  private SheetRow readHeader(HeaderSearch search) {
    List<List<String>> above = new ArrayList<>();
    for (Optional<SheetRow> next = sheet.next();
        next.isPresent() && above.size() < HeaderSearch.MAX_ROWS;
        next = sheet.next()) {
      HeaderSearch.HeaderRow found = search.joinWithAbove(above, next.get().texts());
      if (search.isHeader(found.headers(), name + ", line " + next.get().number())) {
        headers = found.headers();
        titles = found.titles();
        return next.get();
      }
      above.add(next.get().texts());
    }
    throw search.failure(name);
  }

  @Override
  public boolean next() {
    Optional<SheetRow> next =
        lookahead.isEmpty() ? sheet.next() : Optional.of(lookahead.removeFirst());
    if (next.isPresent()) {
      previousRow = row;
      row = next.get();
      cells = row.texts();
      line = row.number();
      if (row.isHidden()) {
        noteOnce("has rows that are hidden or filtered out. They are read like the others");
      }
    }
    return next.isPresent();
  }

  @Override
  public void check(int column) {
    SheetCell cell = row.cell(column);
    if (!cell.flaw().isEmpty()) {
      throw fault(column, cell.flaw());
    }
    noteFootnote(cell);
    if (sheet.isPlaceholder(cell, column)) {
      throw fault(
          column,
          "is a formula that seems never to have been calculated: all the formulas in its column give 0. "
              + RECALCULATE);
    }
    if (cell.isFormula() && cell.isZero() && !sheet.seemsCalculated()) {
      noteOnce(
          "has formulas under "
              + Names.quote(Cells.at(headers, column))
              + " that are read as 0, but may never have been calculated");
    } else if (cell.isFormula() && workbook.wantsCalculation) {
      noteOnce(
          "asks for its formulas to be recalculated. Their saved results are used, and may be out of date");
    } else if (cell.isFormula() && workbook.mayBeStale) {
      noteOnce(
          "was saved with calculation set to manual. The saved results of its formulas are used, and may be out of date. "
              + RECALCULATE);
    }
  }

  private void noteFootnote(SheetCell cell) {
    if (!cell.footnote().isEmpty()) {
      noteOnce(
          "has superscripts at the ends of cells. They are taken for footnote marks, and left out");
    }
  }

  @Override
  public String shown(int column) {
    SheetCell cell = row.cell(column);
    BigDecimal number = cell.number();
    if (number == null) {
      return Cells.trim(cell.text());
    }
    return switch (cell.format().kind()) {
      case PLAIN -> cell.text();
      case DATE ->
          Dates.ofSerial(
              number.doubleValue() + (number.doubleValue() < 1 ? 0 : workbook.dateOffset));
      case PERCENT -> number.movePointRight(2).toPlainString() + "%";
      case PERCENT_SIGN -> cell.text() + "%";
    };
  }

  @Override
  public boolean isFormula(int column) {
    return row.cell(column).isFormula();
  }

  @Override
  public String sheet() {
    return sheetName;
  }

  @Override
  public Optional<String> storedNumber(int column) {
    SheetCell cell = row.cell(column);
    if (cell.format().kind() == CellFormat.Display.DATE) {
      throw fault(
          column,
          "holds a date or a time, not a number. Excel turns entries such as 1/3 into dates");
    }
    if (isSame(cell, previousRow.cell(column))) {
      noteOnce(
          "has cells under "
              + Names.quote(Cells.at(headers, column))
              + " that are merged over rows. Each of those rows gets the whole number");
    }
    BigDecimal number = cell.number();
    return number == null
        ? Optional.empty()
        : Optional.of(
            number.scale() <= 0 ? cell.text() : number.unscaledValue() + "e-" + number.scale());
  }

  @Override
  public CellFormat format(int column) {
    return row.cell(column).format();
  }

  @Override
  public boolean areMerged(int column, int other) {
    return isSame(row.cell(column), row.cell(other));
  }

  @SuppressWarnings("ReferenceEquality") // Merged cells are one object; equal cells are not.
  private static boolean isSame(SheetCell cell, SheetCell other) {
    return cell == other && !cell.text().isEmpty();
  }

  @Override
  public void divertNotes(Consumer<String> listener, Runnable step) {
    noteListener = listener;
    try {
      step.run();
    } finally {
      noteListener = null;
    }
  }

  private void noteOnce(String remark) {
    if (noteListener != null) {
      noteListener.accept(name + " " + remark + ".");
    } else if (noted.add(remark)) {
      note(remark + " (first at line " + line + ").");
    }
  }

  private InputException fault(int column, String cause) {
    return fault("the cell under " + Names.quote(Cells.at(headers, column)) + " " + cause);
  }

  @Override
  public void close() throws IOException {
    try (workbook) {
      sheet.close();
    }
  }
}
