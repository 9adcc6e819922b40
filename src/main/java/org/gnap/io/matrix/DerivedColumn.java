package org.gnap.io.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests whether a column of a matrix was computed from the others, as a mean or a benefit is.
 *
 * <p>A taxon can agree with a statistic by accident, above all in a small table. So an {@link
 * Agreement} comes with the chance of that accident: the product, over the rows, of the column's
 * step size as a share of the range that the cell could have had.
 */
final class DerivedColumn {
  /** A statistic that the column agrees with in every row, and the chance that a taxon would. */
  record Agreement(String statistic, double chance) {}

  private static final int MAX_DECIMALS = 9;

  /** The columns that {@link #column} is compared with. In all of them, a blank is NaN. */
  private final List<double[]> others;

  private final double[] column;

  /** Just over half a unit of the column's last decimal. */
  private final double tolerance;

  /** The greatest of 1, 5 and 25 units of the last decimal that divides every cell. */
  private final double step;

  private DerivedColumn(List<double[]> others, double[] column) {
    this.others = others;
    this.column = column;
    double unit = 1;
    for (int decimals = 0; decimals < MAX_DECIMALS && !areMultiples(column, unit); decimals++) {
      unit /= 10;
    }
    tolerance = 0.501 * unit;
    step = coarsestStep(column, unit);
  }

  private static double coarsestStep(double[] numbers, double unit) {
    if (areMultiples(numbers, 25 * unit)) {
      return 25 * unit;
    }
    return areMultiples(numbers, 5 * unit) ? 5 * unit : unit;
  }

  private static boolean areMultiples(double[] numbers, double unit) {
    return Arrays.stream(numbers)
        .noneMatch(number -> Math.abs(number / unit - Math.rint(number / unit)) > 1e-6);
  }

  /**
   * Returns the agreement that is least likely to be an accident, if there is any.
   *
   * @param baseline the row in which nothing is done, or -1
   * @param costs each row's cost, or NaN
   */
  static Optional<Agreement> of(
      double[] column, List<double[]> others, int baseline, double[] costs) {
    if (others.isEmpty() || others.stream().anyMatch(other -> Arrays.equals(other, column))) {
      return Optional.empty();
    }
    DerivedColumn derived = new DerivedColumn(others, column);
    IntToDoubleFunction gain = row -> baseline < 0 ? Double.NaN : derived.gain(row, baseline);
    return Stream.of(
            derived.equalTo("sum", values -> Arrays.stream(values).sum()),
            derived.equalTo("mean", DerivedColumn::mean),
            derived.equalTo(
                "median",
                values -> (values[values.length / 2] + values[(values.length - 1) / 2]) / 2),
            derived.equalTo("minimum", values -> values[0]),
            derived.equalTo("maximum", values -> values[values.length - 1]),
            derived.equalTo("range", values -> values[values.length - 1] - values[0]),
            derived.equalTo("variance", values -> variance(values, 1)),
            derived.equalTo("standard deviation", values -> Math.sqrt(variance(values, 1))),
            derived.equalTo("standard deviation", values -> Math.sqrt(variance(values, 0))),
            derived.equalTo(
                "standard error", values -> Math.sqrt(variance(values, 1) / values.length)),
            derived.proportionalTo("cost", row -> costs[row]),
            derived.proportionalTo("benefit", gain),
            derived.proportionalTo(
                "benefit per cost",
                row -> costs[row] == 0 ? 0 : gain.applyAsDouble(row) / costs[row]))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Agreement::chance));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double variance(double[] values, int lostDegrees) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / (values.length - lostDegrees);
  }

  private double gain(int row, int baseline) {
    return others.stream()
        .filter(other -> other[row] > 0)
        .mapToDouble(other -> other[row] - (Double.isNaN(other[baseline]) ? 0 : other[baseline]))
        .sum();
  }

  /** Tests whether each cell is {@code statistic} of the row's other numbers, passed sorted. */
  private Optional<Agreement> equalTo(String name, ToDoubleFunction<double[]> statistic) {
    double chance = 1;
    for (int row = 0; row < column.length; row++) {
      int at = row;
      double[] values =
          others.stream()
              .mapToDouble(other -> other[at])
              .filter(value -> !Double.isNaN(value))
              .sorted()
              .toArray();
      if (values.length < 2) {
        continue;
      } else if (!(Math.abs(statistic.applyAsDouble(values) - column[row]) <= tolerance)) {
        return Optional.empty();
      }
      chance *= Math.min(1, step / (values[values.length - 1] - values[0]));
    }
    return chance < 1
        ? Optional.of(new Agreement("the " + name + " of the others", chance))
        : Optional.empty();
  }

  /** Tests for a multiple of {@code quantity}. The largest cell only sets the factor. */
  private Optional<Agreement> proportionalTo(String name, IntToDoubleFunction quantity) {
    double[] numbers =
        Arrays.stream(column).map(number -> Double.isNaN(number) ? 0 : number).toArray();
    int largest =
        IntStream.range(0, numbers.length)
            .reduce((a, b) -> numbers[b] > numbers[a] ? b : a)
            .orElseThrow();
    double factor = numbers[largest] / quantity.applyAsDouble(largest);
    if (!(factor > 0)) {
      return Optional.empty();
    }
    // A survival could have been anything up to 1, or up to 100 in percent.
    double range = numbers[largest] > 1 ? Math.max(100, numbers[largest]) : 1;
    double chance = 1;
    Set<Double> seen = new HashSet<>(List.of(numbers[largest]));
    for (int row = 0; row < numbers.length; row++) {
      double expected = factor * quantity.applyAsDouble(row);
      if (!(Math.abs(expected - numbers[row]) <= (expected == 0 ? 0 : 2 * tolerance))) {
        return Optional.empty();
      } else if (seen.add(numbers[row])) {
        chance *= Math.min(1, numbers[row] == 0 ? 0.1 : 2 * step / range);
      }
    }
    return seen.size() > 2
        ? Optional.of(new Agreement("in proportion to the " + name, chance))
        : Optional.empty();
  }
}
