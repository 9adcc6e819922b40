package org.gnap.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A second row of the header, which gives units. Its words qualify the headers above them, just as
 * words in brackets would.
 *
 * @param headers the table's headers, with their units if it has such a row
 */
record UnitRow(boolean exists, List<Header> headers) {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)\\(\\D.*\\)|\\[.*]|-+|units?:?|name|text|string|code|in/out|\\D{1,4}000");

  static UnitRow of(Rows rows, Layout layout, ReadOptions options) {
    List<Header> bare = rows.headers().stream().map(header -> new Header(header, "")).toList();
    List<String> first = rows.sample().isEmpty() ? List.of() : rows.sample().get(0);
    boolean hasUnit = false;
    for (int cell = 0; cell < bare.size(); cell++) {
      String text = unit(rows, first, cell);
      for (Column column : Cells.isMissing(text) ? List.<Column>of() : layout.columns()) {
        if (options.fit(column, bare.get(cell)).compareTo(Column.Fit.NEAR) > 0) {
          if (isData(text, column)) {
            return new UnitRow(false, bare);
          }
          hasUnit |= !column.holdsNames() && !text.equals("-");
        }
      }
    }
    if (!hasUnit) {
      return new UnitRow(false, bare);
    }
    return new UnitRow(
        true,
        IntStream.range(0, bare.size())
            .mapToObj(cell -> new Header(rows.headers().get(cell), unit(rows, first, cell)))
            .toList());
  }

  /** One number, or one name that is no mere label, makes the row data. */
  private static boolean isData(String text, Column column) {
    return !LABEL.matcher(text).matches() && (!column.holdsNumbers() || Cells.isNumber(text));
  }

  /** A header that is merged over both rows has no unit. */
  private static String unit(Rows rows, List<String> row, int cell) {
    String text = Cells.at(row, cell);
    return text.equals(Cells.at(rows.headers(), cell)) ? "" : text;
  }
}
