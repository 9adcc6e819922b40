package org.gnap.io.table.cell;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;

/** The rows of a file below its header, one at a time. */
public interface Rows extends Closeable {
  int SAMPLE_ROWS = 200;

  /** The file, and the sheet if it has several. */
  String name();

  List<String> headers();

  /** The text of each line above the header. */
  default List<String> titles() {
    return List.of();
  }

  /** The name of the workbook's sheet, or "". */
  default String sheet() {
    return "";
  }

  /** The first rows below the header, about {@link #SAMPLE_ROWS} at most. They are not consumed. */
  List<List<String>> sample();

  /** Moves to the next row, and returns false after the last. */
  boolean next() throws IOException;

  /** The current row's cells. There may be fewer or more than headers. */
  List<String> cells();

  /** The line at which the current row starts. */
  long line();

  default InputException faultAt(long line, String cause) {
    return new InputException(name() + ", line " + line + ": " + cause);
  }

  /** The cell in a form whose decimal mark is beyond doubt, if the file stores it as a number. */
  default Optional<String> storedNumber(int index) {
    return Optional.empty();
  }

  /** The names in a cell that lists several, with semicolons between them. */
  default List<String> list(int index) {
    String text = CsvWriter.unguard(Cells.at(cells(), index));
    if (text.indexOf(';') < 0) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    return Stream.of(text.split(";")).map(Cells::trim).filter(name -> !name.isEmpty()).toList();
  }

  /** Runs {@code step}, and sends its notes to {@code listener} in place of the user. */
  default void divertNotes(Consumer<String> listener, Runnable step) {
    step.run();
  }

  /** The cell's text as a spreadsheet shows it, with dates as 2027-01-31 and with percent signs. */
  default String shown(int index) {
    return Cells.at(cells(), index);
  }

  default boolean isFormula(int index) {
    return false;
  }

  /** Whether rows are written as wide as the header, so that a shorter one has lost cells. */
  default boolean isDelimited() {
    return false;
  }

  default CellFormat format(int index) {
    return CellFormat.PLAIN;
  }

  /** Refuses a cell whose content cannot be trusted. Only cells that are used are checked. */
  default void check(int index) {}

  /** Whether the two cells of the current row are merged into one. */
  default boolean areMerged(int index, int other) {
    return false;
  }

  /** Whether names, numbers and rows are taken as written, as in JSON, with no guesswork. */
  default boolean isVerbatim() {
    return false;
  }

  /** Whether the file's delimiter is one that locales with a decimal comma use. */
  default boolean suggestsDecimalCommas() {
    return false;
  }
}
