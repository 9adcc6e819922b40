package org.gnap.io.table;

import java.util.BitSet;
import java.util.Objects;
import org.gnap.number.Rationals;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether 1,200 or 1.200 in a column means 1200 or 1.2. The column's other cells decide, or
 * else its being money, or else the table's other columns. If nothing does, the table is refused.
 * The exception is 1.200 with no currency, in a file plainly written with decimal points.
 */
final class DecimalMarkDetector {
  private record Occurrence(String text, long line) {}

  private final Table table;
  private final String title;
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private @Nullable Occurrence firstDoubtfulPoint;
  private @Nullable Occurrence firstDoubtfulComma;
  private boolean hasPoint;
  private boolean hasComma;
  private boolean isMoney;
  private boolean isGroupedMoney;

  DecimalMarkDetector(Table table, String title) {
    this.table = table;
    this.title = title;
  }

  /**
   * Records the point or comma in the current row's number.
   *
   * @param doubtful whether the mark could equally group thousands
   * @param mustGroup whether it is in an amount of money that cannot have three decimals
   */
  void observe(String text, int row, char mark, boolean doubtful, boolean mustGroup) {
    isGroupedMoney |= mustGroup;
    if (doubtful && mark == '.') {
      doubtfulPoints.set(row);
      firstDoubtfulPoint = firstOccurrence(firstDoubtfulPoint, text);
    } else if (doubtful) {
      doubtfulCommas.set(row);
      firstDoubtfulComma = firstOccurrence(firstDoubtfulComma, text);
    } else if (mark == '.') {
      hasPoint = true;
      table.sawDecimalPoint = true;
    } else if (mark == ',') {
      hasComma = true;
      table.sawDecimalComma = true;
    }
  }

  void observeMoney() {
    isMoney = true;
  }

  private Occurrence firstOccurrence(@Nullable Occurrence earlier, String text) {
    return earlier != null ? earlier : new Occurrence(text, table.line());
  }

  /** Corrects {@code read}, in which each doubtful mark was taken as a decimal mark. */
  Rationals resolve(Rationals read) {
    if (doubtfulPoints.isEmpty() && doubtfulCommas.isEmpty()) {
      return read;
    }
    BitSet grouped = decimalMark() == '.' ? doubtfulCommas : doubtfulPoints;
    Rationals.Builder mended = new Rationals.Builder();
    for (int row = 0; row < read.size(); row++) {
      if (grouped.get(row)) {
        mended.add(read.exact(row).multiply(1000));
      } else {
        mended.add(read, row);
      }
    }
    return mended.build();
  }

  private char decimalMark() {
    if (table.options.decimalMark().isPresent()) {
      return table.options.decimalMark().get();
    } else if (hasPoint != hasComma) {
      return hasPoint ? '.' : ',';
    } else if (firstDoubtfulComma == null && !isMoney && !table.mayHaveDecimalCommas()) {
      return '.';
    } else if (isGroupedMoney && doubtfulPoints.isEmpty() && !table.sawDecimalComma) {
      return '.';
    } else if (isGroupedMoney && doubtfulCommas.isEmpty() && !table.sawDecimalPoint) {
      return ',';
    }
    Occurrence cell =
        Objects.requireNonNull(
            firstDoubtfulComma != null ? firstDoubtfulComma : firstDoubtfulPoint);
    if (table.sawDecimalPoint != table.sawDecimalComma) {
      boolean hasDecimals = !(table.sawDecimalPoint ? doubtfulPoints : doubtfulCommas).isEmpty();
      // Money is not written to three decimals, so that would be a sign of mixed conventions.
      if (!hasDecimals || !isMoney) {
        table.note(
            "has decimal "
                + (table.sawDecimalPoint ? "points" : "commas")
                + " in another column, so the "
                + title
                + " "
                + Names.quote(cell.text())
                + " at line "
                + cell.line()
                + " is read as "
                + cell.text().replace(table.sawDecimalPoint ? "," : ".", "").replace(',', '.')
                + ". If that is wrong, give withDecimalMark.");
        return table.sawDecimalPoint ? '.' : ',';
      }
    }
    throw table.faultAt(
        cell.line(),
        "the %s %s could have a decimal mark or a thousands separator, and its column does not say which. Give withDecimalMark('.') or withDecimalMark(',')"
            .formatted(title, Names.quote(cell.text())));
  }
}
