package org.gnap.mip;

import java.util.stream.IntStream;

/**
 * A linear function of a model's integer variables that no solution's expression exceeds. It adds
 * multiples of the real "at most" rows, and takes each continuous variable at its better bound.
 * That is true for any multipliers, and the sums are rounded up, so an LP solver's duals need not
 * be trusted. See Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear
 * programming", Mathematical Programming 99 (2004).
 */
public final class Majorant {
  /** Beyond this a multiplier is of no use, and a sum could overflow. */
  private static final double MOST_MULTIPLIER = 1e150;

  private final double[] coefficients;
  private final double constant;

  /**
   * The caller guarantees a real expression, and that no variable is negative. Missing multipliers
   * are 0.
   */
  public Majorant(LinearModel model, Expression terms, double addend, double[] multipliers) {
    int n = model.variables().size();
    // One more place holds the constant.
    UpperSums sums = new UpperSums(n + 1);
    sums.add(n, addend);
    for (int term = 0; term < terms.variables.size(); term++) {
      sums.add(terms.variables.get(term), Double.longBitsToDouble(terms.coefficients.get(term)));
    }
    for (int i = 0; i < Math.min(model.rows(), multipliers.length); i++) {
      LinearModel.Row row = model.row(i);
      double multiplier = multipliers[i];
      if (multiplier > 0
          && multiplier < MOST_MULTIPLIER
          && !row.isWhole()
          && row.sense() == LinearModel.Sense.AT_MOST) {
        sums.add(n, multiplier * row.side());
        for (int term = 0; term < row.size(); term++) {
          sums.add(row.variable(term), -multiplier * row.coefficient(term));
        }
      }
    }
    coefficients = IntStream.range(0, n).mapToDouble(sums::get).toArray();
    for (Variable variable : model.variables()) {
      if (!variable.isInteger()) {
        double coefficient = coefficients[variable.index()];
        sums.add(n, coefficient * (coefficient > 0 ? variable.upper() : variable.lower()));
      }
    }
    constant = sums.get(n);
  }

  /** The coefficient of an integer variable. */
  public double coefficient(int variable) {
    return coefficients[variable];
  }

  public double constant() {
    return constant;
  }

  /** Sums of rounded products that are never less than the exact ones. */
  private static final class UpperSums {
    private final double[] sums;

    UpperSums(int size) {
      sums = new double[size];
    }

    void add(int place, double product) {
      sums[place] = Math.nextUp(sums[place] + Math.nextUp(product));
    }

    double get(int place) {
      return sums[place];
    }
  }
}
