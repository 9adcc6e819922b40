package org.gnap.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gnap.problem.InputException;
import org.gnap.problem.Names;
import org.jspecify.annotations.Nullable;

/** The first visible sheet of an Excel workbook that has the wanted header. */
final class XlsxRows implements Rows {
  /** Excel shows 15 digits. The others in its files are the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private final ReadableWorkbook workbook;
  private final List<String> cells = new ArrayList<>();
  private List<String> headers = List.of();
  private Iterator<Row> rows = Collections.emptyIterator();
  private @Nullable Row row;
  private String name;

  private XlsxRows(Path file) throws IOException {
    name = file.toString();
    workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
  }

  static XlsxRows open(Path file, Layout layout, ReadOptions options) throws IOException {
    checkPacking(file);
    XlsxRows sheet = null;
    try {
      sheet = new XlsxRows(file);
      sheet.findHeader(layout, options);
      return sheet;
    } catch (RuntimeException failure) {
      if (sheet != null) {
        sheet.close();
      }
      throw damaged(file.toString(), failure);
    }
  }

  private static void checkPacking(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            file + ": is a zip archive but no xlsx workbook. Save the table as xlsx or CSV");
      }
      long packed = Files.size(file);
      long unpacked = 0;
      byte[] block = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = in.read(block)) {
            unpacked += read;
            InputLimits.checkPacking(file.toString(), packed, unpacked);
          }
        }
      }
    }
  }

  /** The library reports a damaged workbook through many kinds of unchecked exception. */
  private static InputException damaged(String file, RuntimeException failure) {
    return failure instanceof InputException known
        ? known
        : new InputException(file + ": is damaged, or is no xlsx workbook", failure);
  }

  private void findHeader(Layout layout, ReadOptions options) throws IOException {
    String file = name;
    Layout.HeaderSearch search = layout.new HeaderSearch(options);
    List<Sheet> sheets =
        workbook
            .getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    for (Sheet sheet : sheets) {
      name = sheets.size() == 1 ? file : file + ", sheet " + Names.quote(sheet.getName());
      rows = sheet.openStream().iterator();
      for (int tried = 0; tried < Layout.HeaderSearch.ROWS && next(); tried++) {
        if (search.isHeader(cells, name + ", line " + line())) {
          headers = List.copyOf(cells);
          if (sheets.size() > 1) {
            options.notes().accept("Reading " + name + ", the first that has the right columns.");
          }
          return;
        }
      }
    }
    throw search.failure(file);
  }

  @Override
  public boolean next() {
    try {
      if (!rows.hasNext()) {
        return false;
      }
      row = rows.next();
      cells.clear();
      for (int i = 0; i < row.getCellCount(); i++) {
        cells.add(
            number(i)
                .map(BigDecimal::toPlainString)
                .orElse(cell(i).map(XlsxRows::text).orElse("")));
      }
      return true;
    } catch (RuntimeException failure) {
      throw damaged(name, failure);
    }
  }

  private static String text(Cell cell) {
    boolean unsaved = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    return unsaved
        ? "=" + cell.getFormula() + " (a formula with no saved result)"
        : cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
  }

  private Optional<Cell> cell(int i) {
    return row == null || i >= row.getCellCount()
        ? Optional.empty()
        : Optional.ofNullable(row.getCell(i));
  }

  private Optional<BigDecimal> number(int i) {
    return cell(i)
        .map(Cell::getValue)
        .filter(BigDecimal.class::isInstance)
        .map(BigDecimal.class::cast)
        .filter(number -> Math.abs(number.scale()) < 400)
        .map(number -> (number.scale() <= 0 ? number : number.round(SHOWN)).stripTrailingZeros());
  }

  @Override
  public Optional<String> storedNumber(int cell) {
    if (isDate(cell)) {
      throw new InputException(
          name
              + ", line "
              + line()
              + ": the cell under "
              + Names.quote(headers.get(cell))
              + " holds a date, not a number. Excel turns entries such as 1/3 into dates");
    }
    return number(cell)
        .map(
            number ->
                number.scale() <= 0
                    ? number.toPlainString()
                    : number.unscaledValue() + "e-" + number.scale());
  }

  private boolean isDate(int cell) {
    return number(cell).isPresent()
        && format(cell)
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
            .matches("(?i).*(d+[-/. ]m|m+[-/. ]d|yy).*");
  }

  @Override
  public boolean isShownAsPercent(int cell) {
    return number(cell).isPresent() && format(cell).contains("%");
  }

  private String format(int cell) {
    return cell(cell).map(Cell::getDataFormatString).orElse("");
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
  public List<String> cells() {
    return cells;
  }

  @Override
  public long line() {
    return row == null ? 0 : row.getRowNum();
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
