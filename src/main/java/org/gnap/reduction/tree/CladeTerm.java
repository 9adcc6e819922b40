package org.gnap.reduction.tree;

import java.util.List;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/** A clade's y or s as the model has it: some variables, each with what a unit of it adds. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CladeTerm(List<Variable> variables, double[] perUnit) {
  /** Returns the single variable of an inner vertex's y or s. */
  Variable variable() {
    return variables.get(0);
  }

  double at(double[] point) {
    double sum = 0;
    for (int i = 0; i < perUnit.length; i++) {
      sum += perUnit[i] * point[variables.get(i).index()];
    }
    return sum;
  }

  /** Sets an inner vertex's y or s in a point. */
  void set(double[] point, double value) {
    point[variable().index()] = value / perUnit[0];
  }

  /**
   * Starts a row that bounds an inner vertex's y or s by {@code height} plus multiples of others.
   *
   * @param tiny a term that cannot reach this is replaced by the most that it can be
   */
  BoundingRow atMost(double height, double tiny) {
    return new BoundingRow(this, height, tiny);
  }

  /** A row that {@link #atMost} has started. */
  static final class BoundingRow {
    private final Expression terms = Expression.real();
    private final double unit;
    private final double tiny;
    private double side;

    private BoundingRow(CladeTerm held, double height, double tiny) {
      this.tiny = tiny;
      unit = held.perUnit[0];
      terms.plus(1, held.variable());
      side = height / unit;
    }

    BoundingRow plus(double factor, CladeTerm other) {
      double omitted = 0;
      for (int i = 0; i < other.perUnit.length; i++) {
        double coefficient = factor * other.perUnit[i] / unit;
        double most = coefficient * other.variables.get(i).upper();
        if (most < tiny) {
          omitted = Math.max(omitted, most);
        } else {
          terms.plus(-coefficient, other.variables.get(i));
        }
      }
      side += omitted;
      return this;
    }

    void addTo(LinearModel model, String family) {
      model.add(family, terms, LinearModel.Sense.AT_MOST, side);
    }
  }
}
