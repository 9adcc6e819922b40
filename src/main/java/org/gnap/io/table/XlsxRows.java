package org.gnap.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** The first visible sheet of an Excel workbook that has the wanted header. */
final class XlsxRows implements Rows {
  static final String RECALCULATE =
      "Open the workbook in a spreadsheet program, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or put values in place of the formulas";

  private final Workbook workbook;
  private final SheetRows sheet;
  private final String name;
  private final FileSettings options;
  private final List<String> headers;
  private final Deque<SheetXml.Row> ahead = new ArrayDeque<>();
  private final List<List<String>> sample;
  private final Set<String> noted = new HashSet<>();
  private SheetXml.Row row;
  private @Nullable Consumer<String> diverted;
  private SheetXml.Row above;
  private List<String> cells;

  private XlsxRows(
      Workbook workbook, SheetRows sheet, String name, SheetXml.Row header, FileSettings options) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.name = name;
    this.options = options;
    row = header;
    above = header;
    headers = header.texts();
    cells = headers;
    for (int i = 0; i < SAMPLED; i++) {
      sheet.next().ifPresent(ahead::add);
    }
    sample = ahead.stream().map(SheetXml.Row::texts).toList();
  }

  static XlsxRows open(Path file, Layout layout, FileSettings options) throws IOException {
    Workbook workbook = new Workbook(file);
    try {
      return findHeader(workbook, file, layout, options);
    } catch (IOException | InputException failure) {
      workbook.close();
      throw failure;
    }
  }

  private static XlsxRows findHeader(
      Workbook workbook, Path file, Layout layout, FileSettings options) throws IOException {
    Layout.HeaderSearch search = layout.new HeaderSearch(options);
    boolean isOneOfMany = workbook.sheets.size() > 1;
    for (Workbook.Sheet each : workbook.sheets) {
      String name = file + (isOneOfMany ? ", sheet " + Names.quote(each.name()) : "");
      SheetRows sheet = new SheetRows(workbook, each);
      for (int tried = 0; tried < Layout.HeaderSearch.ROWS; tried++) {
        Optional<SheetXml.Row> header =
            sheet
                .next()
                .filter(row -> search.isHeader(row.texts(), name + ", line " + row.number()));
        if (header.isPresent()) {
          if (isOneOfMany) {
            options.notes().accept("Reading " + name + ", the first that has the right columns.");
          }
          return new XlsxRows(workbook, sheet, name, header.get(), options);
        }
      }
      sheet.close();
    }
    throw search.failure(file.toString());
  }

  @Override
  public boolean next() {
    Optional<SheetXml.Row> next = ahead.isEmpty() ? sheet.next() : Optional.of(ahead.removeFirst());
    if (next.isPresent()) {
      above = row;
      row = next.get();
      cells = row.texts();
      if (row.isHidden()) {
        noteOnce("has rows that are hidden or filtered out. They are read like the others");
      }
    }
    return next.isPresent();
  }

  @Override
  public void check(int column) {
    SheetXml.Cell cell = row.cell(column);
    if (!cell.flaw().isEmpty()) {
      throw fault(column, cell.flaw());
    }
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
    }
  }

  @Override
  public Optional<String> storedNumber(int column) {
    SheetXml.Cell cell = row.cell(column);
    if (cell.format() == CellFormat.DATE) {
      throw fault(column, "holds a date, not a number. Excel turns entries such as 1/3 into dates");
    }
    if (isSame(cell, above.cell(column))) {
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
  private static boolean isSame(SheetXml.Cell cell, SheetXml.Cell other) {
    return cell == other && !cell.text().isEmpty();
  }

  @Override
  public void diverting(Consumer<String> listener, Runnable step) {
    diverted = listener;
    try {
      step.run();
    } finally {
      diverted = null;
    }
  }

  private void noteOnce(String remark) {
    if (diverted != null) {
      diverted.accept(name + " " + remark + ".");
    } else if (noted.add(remark)) {
      options.notes().accept(name + " " + remark + " (first at line " + line() + ").");
    }
  }

  private InputException fault(int column, String cause) {
    return faultAt(
        line(), "the cell under " + Names.quote(Cells.at(headers, column)) + " " + cause);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> headers() {
    return headers;
  }

  @Override
  public List<List<String>> sample() {
    return sample;
  }

  @Override
  public List<String> cells() {
    return cells;
  }

  @Override
  public long line() {
    return row.number();
  }

  @Override
  public void close() throws IOException {
    try (workbook) {
      sheet.close();
    }
  }
}
