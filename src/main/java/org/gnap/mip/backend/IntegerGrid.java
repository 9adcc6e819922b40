package org.gnap.mip.backend;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;

/**
 * Restates a model in the 64-bit integers that CP-SAT needs. Each variable becomes its number of
 * steps from the start. Every rounding is towards the relaxation, so a bound on the restated model
 * holds for the original.
 */
final class IntegerGrid {
  /** CP-SAT refuses a row whose terms could sum to 2^62. */
  private static final double MAX_ACTIVITY = 0x1p60;

  /** Below this, doubles hold a row on its own grid with room for their rounding. */
  private static final double MAX_ON_GRID = 0x1p49;

  /**
   * Terms in whole numbers. In units of 1 / scale, they differ from the real terms' change since
   * the start by at most the error.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Scaled(long[] coefficients, double scale, double error) {}

  /**
   * How finely a model is restated. CP-SAT proves its LP's bound with whole multiples of the rows,
   * in 62 bits, so fine rows leave it too few bits for the multiples.
   *
   * @param bitsDropped the step of a variable on no grid is multiplied by 2 to this power
   * @param rowError how far rounding may move a row, as a share of its range
   */
  record Fineness(int bitsDropped, double rowError) {}

  private static final double MIN_ERROR = 1e-14;

  /** From coarse to fine. */
  static final List<Fineness> LEVELS =
      List.of(new Fineness(6, 1e-9), new Fineness(3, 1e-11), new Fineness(0, MIN_ERROR));

  private final Fineness fineness;
  private final List<Variable> variables;
  private final double[] start;
  private final double[] steps;
  final long[] lower;
  final long[] upper;

  IntegerGrid(LinearModel model, double[] start, Fineness fineness) {
    this.fineness = fineness;
    variables = model.variables();
    this.start = start;
    steps =
        variables.stream()
            .mapToDouble(
                each -> Math.scalb(each.step(), each.onGrid() ? 0 : fineness.bitsDropped()))
            .toArray();
    lower = new long[start.length];
    upper = new long[start.length];
    for (int j = 0; j < start.length; j++) {
      Variable variable = variables.get(j);
      double half = variable.onGrid() && !variable.isInteger() ? 0.5 : 0;
      lower[j] = Math.min(0, (long) Math.floor((variable.lower() - start[j]) / steps[j] + half));
      upper[j] = Math.max(0, (long) Math.floor((variable.upper() - start[j]) / steps[j] + half));
    }
  }

  double value(int variable, long taken) {
    return start[variable] + (double) taken * steps[variable];
  }

  /** Scales the row's terms, times the sign, no further than its precision calls for. */
  Scaled scale(LinearModel.Row row, int sign) {
    return scale(row, sign, fineness.rowError());
  }

  /** Scales the objective at the finest precision, since the multiples of the rows grow with it. */
  Scaled scale(LinearModel.Objective objective) {
    return scale(objective.terms(), 1, MIN_ERROR);
  }

  private Scaled scale(LinearModel.Row row, int sign, double error) {
    long[] coefficients = new long[row.size()];
    if (row.isWhole()) {
      Arrays.setAll(coefficients, term -> sign * row.wholeCoefficient(term));
      return new Scaled(coefficients, 1, 0);
    }
    double activity = 0;
    double magnitude = Math.abs(row.side());
    double offGrid = 0;
    for (int term = 0; term < row.size(); term++) {
      int j = row.variable(term);
      activity += Math.abs(perStep(row, term)) * Math.max(1, upper[j] - lower[j]);
      magnitude += Math.abs(row.coefficient(term) * start[j]);
      offGrid += variables.get(j).onGrid() ? 0 : Math.abs(perStep(row, term));
    }
    magnitude += activity;
    double scale;
    if (row.grid() > 0 && offGrid == 0 && magnitude / row.grid() < MAX_ON_GRID) {
      scale = 1 / row.grid();
    } else {
      scale = Math.scalb(1.0, 20 - Math.getExponent(Math.max(activity, 1e-250)));
      while (2 * scale * activity < MAX_ACTIVITY
          && round(row, sign, scale, coefficients) > scale * (offGrid / 2 + error * activity)) {
        scale *= 2;
      }
    }
    return new Scaled(
        coefficients,
        scale,
        round(row, sign, scale, coefficients)
            + scale * (offGrid + 4 * Exact.UNIT_ROUNDOFF * magnitude));
  }

  private double perStep(LinearModel.Row row, int term) {
    return row.coefficient(term) * steps[row.variable(term)];
  }

  /** Fills in the rounded coefficients, and returns the most that rounding changes their sum. */
  private double round(LinearModel.Row row, int sign, double scale, long[] coefficients) {
    double error = 0;
    for (int term = 0; term < coefficients.length; term++) {
      double exact = sign * perStep(row, term) * scale;
      coefficients[term] = Math.round(exact);
      error +=
          Math.abs(exact - (double) coefficients[term])
              * Math.max(upper[row.variable(term)], -lower[row.variable(term)]);
    }
    return error;
  }

  /** The most that the scaled terms can be when the row, times the sign, is at most its side. */
  long limit(LinearModel.Row row, int sign, Scaled scaled) {
    if (row.isWhole()) {
      return sign * (row.wholeSide() - row.wholeValue(start));
    }
    double limit = sign * (row.side() - row.value(start)) * scaled.scale + scaled.error;
    return (long) Math.floor(Math.max(-2 * MAX_ACTIVITY, Math.min(2 * MAX_ACTIVITY, limit)));
  }

  /** Converts a bound on the objective's scaled terms into one on the objective. */
  BigFraction bound(LinearModel.Objective objective, Scaled scaled, long scaledBound) {
    LinearModel.Row terms = objective.terms();
    BigFraction change =
        terms.isWhole()
            ? BigFraction.of(scaledBound)
            : BigFraction.from((scaledBound + scaled.error) / scaled.scale);
    return objective.at(start).add(objective.unit().multiply(change));
  }
}
