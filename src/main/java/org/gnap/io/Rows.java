package org.gnap.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The rows of a file below its header, one at a time. */
interface Rows extends Closeable {
  /** The file, and the sheet if it has several. */
  String name();

  List<String> headers();

  /** Moves to the next row, and returns false after the last. */
  boolean next() throws IOException;

  /** The current row's cells. There may be fewer or more than headers. */
  List<String> cells();

  /** The line at which the current row starts. */
  long line();

  /** The cell in a form whose decimal mark is beyond doubt, if the file stores it as a number. */
  default Optional<String> storedNumber(int cell) {
    return Optional.empty();
  }

  /** Whether a stored number is a share that the spreadsheet shows as a percentage. */
  default boolean isShownAsPercent(int cell) {
    return false;
  }

  /** Whether the file's form is one that is saved where the decimal mark is a comma. */
  default boolean suggestsDecimalCommas() {
    return false;
  }
}
