package org.gnap.mip;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.List;

/**
 * A linear expression being built. It is either whole, with exact 64-bit coefficients on integer
 * variables, or real. A variable may be repeated only in consecutive terms.
 */
public final class Expression {
  final boolean isWhole;
  final IntArrayList variables = new IntArrayList();

  /** Whole coefficients as they are, and real ones as their bits. */
  final LongArrayList coefficients = new LongArrayList();

  /** A number of which every term's value is a multiple, or 0 if none is known. */
  final double grid;

  private Expression(boolean isWhole, double grid) {
    this.isWhole = isWhole;
    this.grid = grid;
  }

  public static Expression whole() {
    return new Expression(true, 1);
  }

  public static Expression sum(List<Variable> variables) {
    return whole().plusEach(1, variables);
  }

  public static Expression real() {
    return new Expression(false, 0);
  }

  /** A real expression whose terms are multiples of {@code grid}, so CP-SAT can take it exactly. */
  public static Expression real(double grid) {
    return new Expression(false, grid);
  }

  public Expression plus(long coefficient, Variable variable) {
    if (!isWhole) {
      return plus((double) coefficient, variable);
    }
    return append(Math.addExact(coefficient, repeats(variable) ? removeLast() : 0), variable);
  }

  public Expression plus(double coefficient, Variable variable) {
    if (isWhole) {
      throw new IllegalStateException("a whole expression takes whole coefficients");
    }
    double sum = coefficient + (repeats(variable) ? Double.longBitsToDouble(removeLast()) : 0);
    return append(sum == 0 ? 0 : Double.doubleToLongBits(sum), variable);
  }

  /** Adds each of the variables with the same coefficient. */
  public Expression plusEach(long coefficient, List<Variable> summands) {
    summands.forEach(variable -> plus(coefficient, variable));
    return this;
  }

  private boolean repeats(Variable variable) {
    return !variables.isEmpty() && variables.get(variables.size() - 1) == variable.index();
  }

  private long removeLast() {
    variables.removeLast();
    return coefficients.removeLast();
  }

  private Expression append(long coefficient, Variable variable) {
    if (coefficient != 0) {
      variables.add(variable.index());
      coefficients.add(coefficient);
    }
    return this;
  }
}
