package org.gnap.mip;

import java.util.Arrays;

/**
 * An upper bound on an expression over all solutions, linear in the model's integer variables. It
 * adds multiples of the real "at most" rows, and takes each continuous variable at its better
 * bound. The bound is valid for any multipliers, and the sums are rounded up, so an LP solver's
 * duals need not be trusted. See Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer
 * linear programming", Mathematical Programming 99 (2004).
 */
public final class Majorant {
  /** Beyond this a multiplier is of no use, and a sum could overflow. */
  private static final double MAX_MULTIPLIER = 1e150;

  private final double[] coefficients;
  private final double constant;

  /**
   * The caller guarantees a real expression, and that no variable is negative. Missing multipliers
   * are 0.
   */
  public Majorant(LinearModel model, Expression terms, double addend, double[] multipliers) {
    int n = model.variables().size();
    // One more place holds the constant.
    double[] sums = new double[n + 1];
    addRoundingUp(sums, n, addend);
    for (int term = 0; term < terms.variables.size(); term++) {
      addRoundingUp(
          sums, terms.variables.get(term), Double.longBitsToDouble(terms.coefficients.get(term)));
    }
    for (int i = 0; i < Math.min(model.rows(), multipliers.length); i++) {
      LinearModel.Row row = model.row(i);
      double multiplier = multipliers[i];
      if (multiplier > 0
          && multiplier < MAX_MULTIPLIER
          && !row.isWhole()
          && row.sense() == LinearModel.Sense.AT_MOST) {
        addRoundingUp(sums, n, multiplier * row.side());
        for (int term = 0; term < row.size(); term++) {
          addRoundingUp(sums, row.variable(term), -multiplier * row.coefficient(term));
        }
      }
    }
    coefficients = Arrays.copyOf(sums, n);
    for (Variable variable : model.variables()) {
      if (!variable.isInteger()) {
        double coefficient = coefficients[variable.index()];
        addRoundingUp(
            sums, n, coefficient * (coefficient > 0 ? variable.upper() : variable.lower()));
      }
    }
    constant = sums[n];
  }

  /** The coefficient of an integer variable. */
  public double coefficient(int variable) {
    return coefficients[variable];
  }

  public double constant() {
    return constant;
  }

  /** Adds a rounded product so that the sum is never less than the exact one. */
  private static void addRoundingUp(double[] sums, int index, double product) {
    sums[index] = Math.nextUp(sums[index] + Math.nextUp(product));
  }
}
