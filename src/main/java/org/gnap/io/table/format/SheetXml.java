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
  private static final MathContext EXCEL_PRECISION = new MathContext(15);

  /** No spreadsheet program has this many columns. */
  private static final int MAX_COLUMNS = 20_000;

  /** Each use of a shared text is charged one cell for each character beyond this length. */
  private static final int FREE_TEXT_LENGTH = 256;

  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,9}):\\$?([A-Z]{1,3})\\$?(\\d{1,9})");

  /**
   * A cell as it is stored.
   *
   * @param number its number, if it is stored as one
   * @param flaw why it has no usable content, or ""
   * @param footnote the superscript that was taken off the end of its text, or ""
   */
  record SheetCell(
      String text,
      @Nullable BigDecimal number,
      CellFormat format,
      boolean isFormula,
      String flaw,
      String footnote) {
    /** A cell with no number and no footnote. */
    SheetCell(String text, CellFormat format, boolean isFormula, String flaw) {
      this(text, null, format, isFormula, flaw, "");
    }

    SheetCell(XmlPart.RichText rich, boolean isFormula) {
      this(rich.text(), null, CellFormat.PLAIN, isFormula, "", rich.footnote());
    }

    static final SheetCell EMPTY = new SheetCell("", CellFormat.PLAIN, false, "");

    boolean isZero() {
      return number != null && number.signum() == 0;
    }
  }

  /** A row, numbered from 1. Its list of cells may be changed. */
  record SheetRow(int number, boolean isHidden, List<SheetCell> cells) {
    SheetCell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
    }

    void put(int column, SheetCell cell) {
      if (cells.size() < column) {
        cells.addAll(Collections.nCopies(column - cells.size(), SheetCell.EMPTY));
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
  record MergedRange(int top, int bottom, int left, int right) {}

  /** Complete once the last row has been read. */
  final List<MergedRange> merged = new ArrayList<>();

  /** Complete once the first row has been read. */
  final BitSet hiddenColumns = new BitSet();

  private final Workbook workbook;
  private final XmlPart xml;
  private int lastRow;

  SheetXml(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    this.workbook = workbook;
    xml = workbook.open(sheet.part());
  }

  Optional<SheetRow> next() {
    while (xml.next()) {
      // Drawings have rows too, deeper down.
      if (xml.is("row") && xml.depth() == 3) {
        return Optional.of(readRow());
      } else if (xml.is("col") && xml.isSet("hidden")) {
        int first = Math.min(MAX_COLUMNS, Math.max(1, xml.parseCount(xml.attribute("min"), 1)));
        hiddenColumns.set(
            first - 1,
            Math.max(first, Math.min(MAX_COLUMNS, xml.parseCount(xml.attribute("max"), first))));
      } else if (xml.is("mergeCell")) {
        Matcher range = RANGE.matcher(xml.attribute("ref"));
        if (range.matches()) {
          merged.add(
              new MergedRange(
                  xml.parseCount(range.group(2), 0),
                  xml.parseCount(range.group(4), 0),
                  column(range.group(1)),
                  column(range.group(3))));
        }
      }
    }
    return Optional.empty();
  }

  private SheetRow readRow() {
    lastRow = xml.parseCount(xml.attribute("r"), lastRow + 1);
    SheetRow row = new SheetRow(lastRow, xml.isSet("hidden"), new ArrayList<>());
    int depth = xml.depth();
    int column = -1;
    while (xml.nextWithin(depth)) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : column(reference);
        SheetCell cell = readCell();
        if (!cell.text().isEmpty()) {
          row.put(column, cell);
        }
      }
    }
    workbook.chargeCells(row.cells().size());
    return row;
  }

  /** The column, from 0, of a reference such as AB12. */
  private int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= MAX_COLUMNS;
        i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    if (column < 1 || column > MAX_COLUMNS) {
      throw xml.unreadable();
    }
    return column - 1;
  }

  private SheetCell readCell() {
    String type = xml.attribute("t");
    CellFormat format = workbook.format(xml.parseCount(xml.attribute("s"), 0));
    boolean isFormula = false;
    String value = null;
    XmlPart.RichText inline = null;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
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
          ? new SheetCell(
              "=", format, true, "is a formula with no saved result. " + XlsxRows.RECALCULATE)
          : SheetCell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), format, isFormula);
      case "s" -> new SheetCell(sharedText(value), isFormula);
      case "b" -> {
        boolean isTrue = value.equals("1") || value.equals("true");
        yield new SheetCell(String.valueOf(isTrue), CellFormat.PLAIN, isFormula, "");
      }
      case "e" ->
          new SheetCell(
              value, CellFormat.PLAIN, isFormula, "holds the error " + Names.quote(value));
      case "d" -> new SheetCell(value, CellFormat.DATE, isFormula, "");
      default ->
          new SheetCell(inline == null ? new XmlPart.RichText(value, "") : inline, isFormula);
    };
  }

  private XmlPart.RichText sharedText(String index) {
    int position = xml.parseCount(index, 0);
    if (position >= workbook.sharedTexts.size()) {
      throw xml.unreadable();
    }
    XmlPart.RichText shared = workbook.sharedTexts.get(position);
    workbook.chargeCells(Math.max(0, shared.text().length() - FREE_TEXT_LENGTH));
    return shared;
  }

  private static SheetCell number(String digits, CellFormat format, boolean isFormula) {
    if (!Numbers.isDecimal(digits)) {
      return new SheetCell(digits, CellFormat.PLAIN, isFormula, "");
    }
    BigDecimal stored = new BigDecimal(digits);
    BigDecimal number =
        (stored.scale() <= 0 ? stored : stored.round(EXCEL_PRECISION)).stripTrailingZeros();
    return new SheetCell(number.toPlainString(), number, format, isFormula, "", "");
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
