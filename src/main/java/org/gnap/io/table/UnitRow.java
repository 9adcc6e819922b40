package org.gnap.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.text.Words;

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

  static UnitRow of(Rows rows, Layout layout) {
    List<Header> plainHeaders = Header.allOf(rows.headers());
    List<String> first = rows.sample().isEmpty() ? List.of() : rows.sample().get(0);
    boolean hasUnit = false;
    boolean hasNumber = false;
    boolean hasName = false;
    boolean hasOddWords = false;
    boolean hasFamiliarUnit = false;
    for (int index = 0; index < plainHeaders.size(); index++) {
      String text = unit(rows, first, index);
      for (Column column : Cells.isMissing(text) ? List.<Column>of() : layout.columns()) {
        if (column.fit(plainHeaders.get(index), rows.options).namesColumn()) {
          boolean isLabel = LABEL.matcher(text).matches();
          hasUnit |= !column.holdsNames() && !text.equals("-");
          hasName |= !isLabel && !column.holdsNumbers();
          if (!isLabel && column.holdsNumbers()) {
            boolean isNumber = Cells.isNumber(text);
            hasNumber |= isNumber;
            boolean isFamiliar = !isNumber && Qualifiers.isFamiliar(Words.of(text));
            hasFamiliarUnit |= isFamiliar && !text.matches("[?.]+");
            hasOddWords |= !isFamiliar;
          }
        }
      }
    }
    // Beside what may be a name, only known units will do: "Kea, none, free, high" is bad data.
    if (!hasUnit || hasNumber || (hasName && (hasOddWords || !hasFamiliarUnit))) {
      return new UnitRow(false, plainHeaders);
    }
    return new UnitRow(
        true,
        IntStream.range(0, plainHeaders.size())
            .mapToObj(index -> new Header(rows.headers().get(index), unit(rows, first, index)))
            .toList());
  }

  /** Returns the unit below a header, or "" if the header is merged over both rows. */
  private static String unit(Rows rows, List<String> row, int index) {
    String text = Cells.at(row, index);
    return text.equals(Cells.at(rows.headers(), index)) ? "" : text;
  }
}
