package org.gnap.io.table;

import java.util.BitSet;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.gnap.text.WrittenNumber;
import org.jspecify.annotations.Nullable;

/**
 * Collects the numbers of one column of a table.
 *
 * <p>Whether 1,200 is more than a thousand depends on the column's other cells, or else on the
 * table's, so such cells are put right at the end. If no cell decides, they are refused. The
 * exception is 1.200 with no currency, in a file that is plainly written with decimal points.
 */
public final class NumberColumn {
  /** What a column holds, which sets the forms that its numbers may take. */
  public enum Kind {
    AMOUNT,
    RATIO,
    PROBABILITY,
    /** Any of those. */
    ANY
  }

  private record Cell(String text, long line) {}

  private final Table table;
  private final Column column;
  private final Kind kind;
  private final int percentDivisor;
  private final Rationals.Builder numbers = new Rationals.Builder();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private @Nullable Cell firstDoubtfulPoint;
  private @Nullable Cell firstDoubtfulComma;
  private @Nullable Cell firstPoint;
  private @Nullable Cell firstComma;
  private String currency = "";

  /** Under a header that says percent, the largest number with no percent sign of its own. */
  private double largestBare;

  public NumberColumn(Table table, Column column, Kind kind) {
    this.table = table;
    this.column = column;
    this.kind = kind;
    percentDivisor = kind == Kind.PROBABILITY && table.saysPercent(column) ? 100 : 1;
  }

  /** Takes the cell of the table's current row, or the given number if the cell is blank. */
  public void readOr(long fallback) {
    if (table.isBlank(column)) {
      numbers.add(fallback, 0);
    } else {
      read();
    }
  }

  /** Takes the cell of the table's current row. */
  public void read() {
    String text = table.number(column);
    int row = numbers.size();
    int decimals = divisor() == 1 ? Numbers.addPlain(text, numbers) : -1;
    if (decimals < 0) {
      readWritten(text);
    } else if (decimals > 0) {
      observe(
          text,
          row,
          '.',
          decimals == 3 && text.length() > 4 && text.length() < 8 && text.charAt(0) != '0');
    }
    if (kind == Kind.PROBABILITY && numbers.lastExceedsOne()) {
      throw fault("is above 1. A probability is written as 0.85 or as 85%");
    }
  }

  /** What the current cell must be divided by, if it has no percent sign in its text. */
  private int divisor() {
    if (kind != Kind.PROBABILITY) {
      return 1;
    }
    return switch (table.format(column)) {
      case PLAIN, DATE -> percentDivisor;
      case PERCENT -> 1;
      case PERCENT_SIGN -> 100;
    };
  }

  private void readWritten(String text) {
    if (text.isEmpty()) {
      throw table.fault("the " + column.title() + " is missing");
    }
    BigFraction value;
    if (text.indexOf('/') >= 0 && kind != Kind.AMOUNT) {
      value = Numbers.parse(text).orElseThrow(() -> fault("is not a number"));
    } else {
      WrittenNumber written =
          WrittenNumber.parse(text).orElseThrow(() -> fault("is not a decimal number"));
      if (kind != Kind.ANY
          && ((written.percent() && kind != Kind.PROBABILITY)
              || (!written.currency().isEmpty() && kind != Kind.AMOUNT))) {
        throw fault("has a unit that a " + column.title() + " cannot have");
      }
      if (!written.currency().isEmpty()
          && !currency.isEmpty()
          && !currency.equals(written.currency())) {
        throw fault("is in another currency than the " + currency + " above it");
      }
      currency = currency.isEmpty() ? written.currency() : currency;
      value = written.value().divide(written.percent() ? 100 : divisor());
      if (divisor() > 1 && !written.percent()) {
        largestBare = Math.max(largestBare, written.value().doubleValue());
      }
      observe(text, numbers.size(), written.mark(), written.doubtful());
    }
    if (value.signum() < 0) {
      throw fault("is negative");
    }
    try {
      numbers.add(value);
    } catch (InputException outOfRange) {
      throw table.fault("the " + column.title() + " " + outOfRange.getMessage());
    }
  }

  private void observe(String text, int row, char mark, boolean looksGrouped) {
    boolean doubtful = looksGrouped && kind != Kind.PROBABILITY;
    if (doubtful && mark == '.') {
      doubtfulPoints.set(row);
      firstDoubtfulPoint = first(firstDoubtfulPoint, text);
    } else if (doubtful) {
      doubtfulCommas.set(row);
      firstDoubtfulComma = first(firstDoubtfulComma, text);
    } else if (mark == '.') {
      firstPoint = first(firstPoint, text);
      table.sawPoint = true;
    } else if (mark == ',') {
      firstComma = first(firstComma, text);
      table.sawComma = true;
    }
  }

  private Cell first(@Nullable Cell earlier, String text) {
    return earlier != null ? earlier : new Cell(text, table.line());
  }

  private InputException fault(String what) {
    return table.fault(
        "the " + column.title() + " " + Names.quote(table.text(column)) + " " + what);
  }

  /** The column, once every row is read. */
  public Rationals finish() {
    if (largestBare > 0 && largestBare <= 1) {
      throw table.faultOfAll(
          (percentDivisor > 1 ? "the header " : "the number format under ")
              + Names.quote(table.header(column))
              + " says percent, but no number is above 1. Take the percent out"
              + (percentDivisor > 1 ? " of the header, or write it in the cells" : ""));
    }
    Rationals read = numbers.build();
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
    }
    if ((firstPoint == null) != (firstComma == null)) {
      return firstPoint == null ? ',' : '.';
    }
    if (firstDoubtfulComma == null && currency.isEmpty() && !table.mayHaveDecimalCommas()) {
      return '.';
    }
    Cell cell =
        Objects.requireNonNull(
            firstDoubtfulComma != null ? firstDoubtfulComma : firstDoubtfulPoint);
    if (table.sawPoint != table.sawComma) {
      boolean hasDecimals = !(table.sawPoint ? doubtfulPoints : doubtfulCommas).isEmpty();
      // Money is not written to three decimals, so that would be a sign of mixed conventions.
      if (!hasDecimals || currency.isEmpty()) {
        table.note(
            "has decimal "
                + (table.sawPoint ? "points" : "commas")
                + " in another column, so the "
                + column.title()
                + " "
                + Names.quote(cell.text())
                + " at line "
                + cell.line()
                + " is read as "
                + cell.text().replace(table.sawPoint ? "," : ".", "").replace(',', '.')
                + ". If that is wrong, give withDecimalMark.");
        return table.sawPoint ? '.' : ',';
      }
    }
    throw table.faultAt(
        cell.line(),
        "the "
            + column.title()
            + " "
            + Names.quote(cell.text())
            + " could have a decimal mark or a thousands separator, and its column does not say which. Give withDecimalMark('.') or withDecimalMark(',')");
  }
}
