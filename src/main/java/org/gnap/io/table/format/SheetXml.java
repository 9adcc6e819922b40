package org.gnap.io.table.format;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gnap.choice.ListView;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet as they are stored, and after them its merged ranges. */
final class SheetXml implements Closeable {
  /** Excel shows 15 digits. The others in its files are the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  /** More than a sheet of any program has. */
  private static final int COLUMNS = 20_000;

  /** A shared text that is longer than this counts towards the cells that a workbook spans. */
  private static final int SHORT_TEXT = 256;

  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,9}):\\$?([A-Z]{1,3})\\$?(\\d{1,9})");

  /**
   * A cell.
   *
   * @param number its number, if it is stored as one
   * @param flaw why it has no usable content, or nothing
   * @param footnote the raised mark that was taken off its text, or nothing
   */
  record Cell(
      String text,
      @Nullable BigDecimal number,
      CellFormat format,
      boolean isFormula,
      String flaw,
      String footnote) {
    Cell(
        String text,
        @Nullable BigDecimal number,
        CellFormat format,
        boolean isFormula,
        String flaw) {
      this(text, number, format, isFormula, flaw, "");
    }

    Cell(XmlPart.RichText rich, boolean isFormula) {
      this(rich.text(), null, CellFormat.PLAIN, isFormula, "", rich.footnote());
    }

    static final Cell EMPTY = new Cell("", null, CellFormat.PLAIN, false, "");

    boolean isZero() {
      return number != null && number.signum() == 0;
    }
  }

  /** A row, numbered from 1. Its list of cells may be changed. */
  record Row(int number, boolean isHidden, List<Cell> cells) {
    Cell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    void put(int column, Cell cell) {
      if (cells.size() < column) {
        cells.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
      }
      if (cells.size() == column) {
        cells.add(cell);
      } else {
        cells.set(column, cell);
      }
    }

    List<String> texts() {
      return new ListView<>(cells.size(), column -> cells.get(column).text());
    }
  }

  /** Merged cells. Rows count from 1, columns from 0, and both ends are included. */
  record Range(int top, int bottom, int left, int right) {}

  /** Complete once the last row has been read. */
  final List<Range> merged = new ArrayList<>();

  /** Complete once the first row has been read. */
  final BitSet hiddenColumns = new BitSet();

  private final Workbook workbook;
  private final XmlPart xml;
  private int lastRow;

  SheetXml(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    this.workbook = workbook;
    xml = workbook.open(sheet.part());
  }

  Optional<Row> next() {
    while (xml.next()) {
      // Drawings have rows too, deeper down.
      if (xml.is("row") && xml.depth() == 3) {
        return Optional.of(row());
      } else if (xml.is("col") && xml.isSet("hidden")) {
        int first = Math.min(COLUMNS, Math.max(1, xml.whole(xml.attribute("min"), 1)));
        hiddenColumns.set(
            first - 1, Math.max(first, Math.min(COLUMNS, xml.whole(xml.attribute("max"), first))));
      } else if (xml.is("mergeCell")) {
        Matcher range = RANGE.matcher(xml.attribute("ref"));
        if (range.matches()) {
          merged.add(
              new Range(
                  xml.whole(range.group(2), 0),
                  xml.whole(range.group(4), 0),
                  column(range.group(1)),
                  column(range.group(3))));
        }
      }
    }
    return Optional.empty();
  }

  private Row row() {
    lastRow = xml.whole(xml.attribute("r"), lastRow + 1);
    Row row = new Row(lastRow, xml.isSet("hidden"), new ArrayList<>());
    int depth = xml.depth();
    int column = -1;
    while (xml.nextBelow(depth)) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : column(reference);
        Cell cell = cell();
        if (!cell.text().isEmpty()) {
          row.put(column, cell);
        }
      }
    }
    workbook.span(row.cells().size());
    return row;
  }

  /** The column, from 0, of a reference such as AB12. */
  private int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= COLUMNS;
        i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    if (column < 1 || column > COLUMNS) {
      throw xml.broken();
    }
    return column - 1;
  }

  private Cell cell() {
    String type = xml.attribute("t");
    CellFormat format = workbook.format(xml.whole(xml.attribute("s"), 0));
    boolean isFormula = false;
    String value = null;
    XmlPart.RichText inline = null;
    for (int depth = xml.depth(); xml.nextBelow(depth); ) {
      if (xml.is("f")) {
        isFormula = true;
      } else if (xml.is("v")) {
        value = XmlPart.unescape(xml.text());
      } else if (xml.is("is")) {
        inline = xml.richText();
        value = inline.text();
      }
    }
    if (value == null || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr"))) {
      return isFormula
          ? new Cell(
              "=", null, format, true, "is a formula with no saved result. " + XlsxRows.RECALCULATE)
          : Cell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), format, isFormula);
      case "s" -> new Cell(sharedText(value), isFormula);
      case "b" ->
          new Cell(
              value.equals("1") || value.equals("true") ? "true" : "false",
              null,
              CellFormat.PLAIN,
              isFormula,
              "");
      case "e" ->
          new Cell(
              value, null, CellFormat.PLAIN, isFormula, "holds the error " + Names.quote(value));
      case "d" -> new Cell(value, null, CellFormat.DATE, isFormula, "");
      default -> new Cell(inline == null ? new XmlPart.RichText(value, "") : inline, isFormula);
    };
  }

  private XmlPart.RichText sharedText(String index) {
    int place = xml.whole(index, 0);
    if (place >= workbook.texts.size()) {
      throw xml.broken();
    }
    XmlPart.RichText shared = workbook.texts.get(place);
    workbook.span(Math.max(0, shared.text().length() - SHORT_TEXT));
    return shared;
  }

  private static Cell number(String digits, CellFormat format, boolean isFormula) {
    if (!Numbers.isDecimal(digits)) {
      return new Cell(digits, null, CellFormat.PLAIN, isFormula, "");
    }
    BigDecimal stored = new BigDecimal(digits);
    BigDecimal number = (stored.scale() <= 0 ? stored : stored.round(SHOWN)).stripTrailingZeros();
    return new Cell(number.toPlainString(), number, format, isFormula, "");
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
