package org.gnap.io.table.cell;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;

/** The rows of a file below its header, one at a time. */
public abstract class Rows implements Closeable {
  public static final int SAMPLE_ROWS = 200;

  /** The file, and the sheet if it has several. */
  public final String name;

  public final FileSettings options;
  protected List<String> headers = List.of();
  protected List<String> titles = List.of();
  protected List<List<String>> sample = List.of();
  protected List<String> cells = new ArrayList<>();
  protected long line;

  protected Rows(String name, FileSettings options) {
    this.name = name;
    this.options = options;
  }

  public List<String> headers() {
    return headers;
  }

  /** The text of each line above the header. */
  public List<String> titles() {
    return titles;
  }

  /** The name of the workbook's sheet, or "". */
  public String sheet() {
    return "";
  }

  /** The first rows below the header, about {@link #SAMPLE_ROWS} at most. They are not consumed. */
  public List<List<String>> sample() {
    return sample;
  }

  /** Moves to the next row, and returns false after the last. */
  public abstract boolean next() throws IOException;

  /** The current row's cells. There may be fewer or more than headers. */
  public List<String> cells() {
    return cells;
  }

  /** The line at which the current row starts. */
  public long line() {
    return line;
  }

  /** Passes on a note, with the table's name before it. */
  public void note(String remark) {
    options.note(name + " " + remark);
  }

  /** Returns an exception that names the file and the current line. */
  public InputException fault(String cause) {
    return faultAt(line(), cause);
  }

  public InputException faultAt(long line, String cause) {
    return new InputException(name + ", line " + line + ": " + cause);
  }

  /** The cell in a form whose decimal mark is beyond doubt, if the file stores it as a number. */
  public Optional<String> storedNumber(int index) {
    return Optional.empty();
  }

  /** The names in a cell that lists several, with semicolons between them. */
  public List<String> list(int index) {
    String text = CsvWriter.unguard(Cells.at(cells(), index));
    if (text.indexOf(';') < 0) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    return Stream.of(text.split(";")).map(Cells::trim).filter(name -> !name.isEmpty()).toList();
  }

  /** Runs {@code step}, and sends its notes to {@code listener} in place of the user. */
  public void divertNotes(Consumer<String> listener, Runnable step) {
    step.run();
  }

  /** The cell's text as a spreadsheet shows it, with dates as 2027-01-31 and with percent signs. */
  public String shown(int index) {
    return Cells.at(cells(), index);
  }

  public boolean isFormula(int index) {
    return false;
  }

  /** Whether rows are written as wide as the header, so that a shorter one has lost cells. */
  public boolean isDelimited() {
    return false;
  }

  public CellFormat format(int index) {
    return CellFormat.PLAIN;
  }

  /** Refuses a cell whose content cannot be trusted. Only cells that are used are checked. */
  public void check(int index) {}

  /** Whether the two cells of the current row are merged into one. */
  public boolean areMerged(int index, int other) {
    return false;
  }

  /** Whether names, numbers and rows are taken as written, as in JSON, with no guesswork. */
  public boolean isVerbatim() {
    return false;
  }

  /** Whether the file's delimiter is one that locales with a decimal comma use. */
  public boolean suggestsDecimalCommas() {
    return false;
  }
}
