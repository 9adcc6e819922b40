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
  int SAMPLED = 200;

  /** The file, and the sheet if it has several. */
  String name();

  List<String> headers();

  /** The text of each line above the header. */
  default List<String> titles() {
    return List.of();
  }

  /** The name of the workbook's sheet, or nothing. */
  default String sheet() {
    return "";
  }

  /** The first rows below the header, at most about {@link #SAMPLED}. They are still to come. */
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
  default Optional<String> storedNumber(int cell) {
    return Optional.empty();
  }

  /** The names in a cell that lists several, with semicolons between them. */
  default List<String> list(int cell) {
    String text = CsvWriter.unguard(Cells.at(cells(), cell));
    if (text.indexOf(';') < 0) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    return Stream.of(text.split(";")).map(Cells::trim).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * Does the step, and tells the listener in place of the user of any note that it gives rise to.
   */
  default void divertNotes(Consumer<String> listener, Runnable step) {
    step.run();
  }

  /** The cell's text as a spreadsheet shows it, with dates as 2027-01-31 and with percent signs. */
  default String shown(int cell) {
    return Cells.at(cells(), cell);
  }

  default boolean isFormula(int cell) {
    return false;
  }

  /**
   * Whether each row is written with as many cells as the header, so that one with fewer has lost
   * some.
   */
  default boolean isDelimited() {
    return false;
  }

  default CellFormat format(int cell) {
    return CellFormat.PLAIN;
  }

  /** Refuses a cell whose content cannot be trusted. Only cells that are used are checked. */
  default void check(int cell) {}

  /** Whether the two cells of the current row are merged into one. */
  default boolean areMerged(int cell, int other) {
    return false;
  }

  /** Whether the format promises every name, number and row as written, so that none is mended. */
  default boolean isVerbatim() {
    return false;
  }

  /** Whether the file's form is one that is saved where the decimal mark is a comma. */
  default boolean suggestsDecimalCommas() {
    return false;
  }
}
