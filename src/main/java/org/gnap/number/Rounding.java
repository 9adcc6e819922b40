package org.gnap.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A column of amounts, rounded so that it can be held as {@link Multiples}. A spreadsheet computes
 * to 15 digits, and 833.333333333333 beside 5000000 has no common unit in which a plan's total fits
 * 62 bits.
 *
 * @param row the row that changes most
 * @param change the absolute change of that row
 */
public record Rounding(Rationals column, int decimals, int row, BigDecimal change) {
  /** The sum of all rows stays below this, which leaves CP-SAT the room that it needs. */
  private static final double MAX_SUM = Multiples.MAX_TOTAL / 4.0;

  /** The largest share by which rounding may change a number that is not negligible. */
  private static final double MAX_RELATIVE_CHANGE = 1e-3;

  /** A number up to this is taken for the error of a subtraction, and may change by any share. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * Rounds a column to the most decimals that fit. Returns empty if it fits already, or if no
   * rounding within {@link #MAX_RELATIVE_CHANGE} makes it fit.
   *
   * @param copies for each group, how often a plan takes one of its rows
   */
  public static Optional<Rounding> toFit(
      Rationals exact,
      RoundingMode mode,
      int groups,
      IntUnaryOperator groupOfRow,
      IntToLongFunction copies) {
    if (fits(exact, groups, groupOfRow, copies)) {
      return Optional.empty();
    }
    double sum =
        IntStream.range(0, exact.size())
            .mapToDouble(row -> exact.get(row) * copies.applyAsLong(groupOfRow.applyAsInt(row)))
            .sum();
    int decimals = (int) Math.max(0, Math.floor(Math.log10(MAX_SUM / sum)));
    Rationals.Builder rounded = new Rationals.Builder();
    int worst = 0;
    BigDecimal largest = BigDecimal.ZERO;
    for (int row = 0; row < exact.size(); row++) {
      BigDecimal near = exact.decimal(row).setScale(decimals, mode);
      BigDecimal change = near.subtract(exact.decimal(row)).abs();
      if (change.doubleValue() > MAX_RELATIVE_CHANGE * exact.get(row)
          && exact.get(row) > NEGLIGIBLE) {
        return Optional.empty();
      }
      if (change.compareTo(largest) > 0) {
        largest = change;
        worst = row;
      }
      rounded.add(Exact.of(near));
    }
    Rationals column = rounded.build();
    return fits(column, groups, groupOfRow, copies)
        ? Optional.of(new Rounding(column, decimals, worst, largest))
        : Optional.empty();
  }

  /** Whether the dearest plan's total, in the common unit, is below {@link Multiples#MAX_TOTAL}. */
  private static boolean fits(
      Rationals column, int groups, IntUnaryOperator groupOfRow, IntToLongFunction copies) {
    Optional<Multiples> whole = column.multiples();
    if (whole.isEmpty()) {
      return false;
    }
    long[] dearest = new long[groups];
    for (int row = 0; row < column.size(); row++) {
      int group = groupOfRow.applyAsInt(row);
      dearest[group] = Math.max(dearest[group], whole.get().get(row));
    }
    return Multiples.firstPastLimit(groups, group -> dearest[group], copies) < 0;
  }
}
