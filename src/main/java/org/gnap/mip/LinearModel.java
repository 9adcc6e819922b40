package org.gnap.mip;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A mixed-integer linear model that maximises. Rows are stored in flat arrays, since a large tree
 * has millions.
 */
public final class LinearModel {
  /** How a row's terms compare with its right-hand side. */
  public enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  private record RowKind(String family, Sense sense, boolean isWhole, double grid) {}

  private final List<Variable> variables = new ArrayList<>();
  private final Map<RowKind, RowKind> sharedKinds = new HashMap<>();
  private final List<RowKind> kinds = new ArrayList<>();
  private final IntArrayList firstTerm = IntArrayList.from(0);
  private final IntArrayList termVariables = new IntArrayList();
  private final LongArrayList termCoefficients = new LongArrayList();
  private final LongArrayList sides = new LongArrayList();
  private boolean prefersBranching;
  private Objective objective =
      new Objective(view(Expression.whole()), BigFraction.ONE, BigFraction.ZERO, false);

  /**
   * What is maximised: the unit times the terms, plus the constant, in the user's units.
   *
   * @param isNegatedCost whether it is minus a cost, which people would rather see minimised
   */
  public record Objective(
      Row terms, BigFraction unit, BigFraction constant, boolean isNegatedCost) {
    /** The objective at a point: exact if its terms are whole. */
    public BigFraction at(double[] point) {
      return constant.add(
          unit.multiply(
              terms.isWhole()
                  ? BigFraction.of(terms.wholeValue(point))
                  : BigFraction.from(terms.value(point))));
    }
  }

  /** Adds an integer variable. The caller guarantees bounds below 2^53. */
  public Variable addInteger(String name, long lower, long upper, boolean branchesFirst) {
    return add(
        new Variable(
            variables.size(), name, true, (double) lower, (double) upper, 1, true, branchesFirst));
  }

  public Variable addBinary(String name) {
    return addInteger(name, 0, 1, false);
  }

  /** Adds a continuous variable from 0 up, whose values that matter are multiples of the step. */
  public Variable addMultiple(String name, double upper, double step) {
    return add(new Variable(variables.size(), name, false, 0, upper, step, true, false));
  }

  /** Adds a continuous variable from 0 up, to which an integer solver gives {@code bits} bits. */
  public Variable addReal(String name, double upper, int bits) {
    double step = Math.scalb(1.0, Math.getExponent(upper) + 1 - bits);
    return add(new Variable(variables.size(), name, false, 0, upper, step, false, false));
  }

  private Variable add(Variable variable) {
    variables.add(variable);
    return variable;
  }

  /** Adds a row of the named family of constraints. */
  public void add(String family, Expression terms, Sense sense, long side) {
    addRow(family, terms, sense, terms.isWhole ? side : Double.doubleToLongBits((double) side));
  }

  /** Adds an inequality on a real expression. */
  public void add(String family, Expression terms, Sense sense, double side) {
    if (terms.isWhole || sense == Sense.EQUAL) {
      throw new IllegalArgumentException("a real side needs an inequality on a real expression");
    }
    addRow(family, terms, sense, Double.doubleToLongBits(side + 0.0));
  }

  private void addRow(String family, Expression terms, Sense sense, long side) {
    kinds.add(
        sharedKinds.computeIfAbsent(
            new RowKind(family, sense, terms.isWhole, terms.grid), kind -> kind));
    termVariables.add(terms.variables.buffer, 0, terms.variables.size());
    termCoefficients.add(terms.coefficients.buffer, 0, terms.coefficients.size());
    firstTerm.add(termVariables.size());
    sides.add(side);
  }

  public void maximise(Expression terms, BigFraction unit, BigFraction constant) {
    objective = new Objective(view(terms), unit, constant, false);
  }

  /** Minimises a whole expression, by maximising its negative. */
  public void minimise(Expression cost, BigFraction unit, BigFraction constant) {
    Expression negated = Expression.whole();
    for (int term = 0; term < cost.variables.size(); term++) {
      negated.plus(-cost.coefficients.get(term), variables.get(cost.variables.get(term)));
    }
    objective = new Objective(view(negated), unit, constant.negate(), true);
  }

  private static Row view(Expression terms) {
    return new Row(
        new RowKind("objective", Sense.AT_LEAST, terms.isWhole, terms.grid),
        terms.variables.toArray(),
        terms.coefficients.toArray(),
        0,
        terms.variables.size(),
        0);
  }

  /**
   * Tells solvers that the rows are dense and the LP is tight, so that cuts and learnt conflicts
   * cost more than they save.
   */
  public void preferBranching() {
    prefersBranching = true;
  }

  public boolean prefersBranching() {
    return prefersBranching;
  }

  public Objective objective() {
    return objective;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public int rows() {
    return kinds.size();
  }

  public int nonzeros() {
    return termVariables.size();
  }

  public Row row(int i) {
    return new Row(
        kinds.get(i),
        termVariables.buffer,
        termCoefficients.buffer,
        firstTerm.get(i),
        firstTerm.get(i + 1),
        sides.get(i));
  }

  public String rowName(int i) {
    return kinds.get(i).family() + i;
  }

  /**
   * Returns why a point is not a solution, as far as exact arithmetic can tell. It checks the
   * integer variables, and the whole rows that have only integer variables.
   */
  public Optional<String> flaw(double[] point) {
    if (point.length != variables.size()) {
      return Optional.of("has " + point.length + " values for " + variables.size() + " variables");
    }
    for (int j = 0; j < point.length; j++) {
      Variable variable = variables.get(j);
      if (variable.isInteger()
          && !(point[j] == Math.rint(point[j])
              && point[j] >= variable.lower()
              && point[j] <= variable.upper())) {
        return Optional.of("sets " + variable.name() + " to " + point[j]);
      }
    }
    for (int i = 0; i < rows(); i++) {
      if (kinds.get(i).isWhole() && breaks(row(i), point)) {
        return Optional.of("breaks the row " + rowName(i));
      }
    }
    return Optional.empty();
  }

  private boolean breaks(Row row, double[] point) {
    boolean holds =
        switch (row.sense()) {
          case AT_MOST -> row.wholeValue(point) <= row.wholeSide();
          case EQUAL -> row.wholeValue(point) == row.wholeSide();
          case AT_LEAST -> row.wholeValue(point) >= row.wholeSide();
        };
    return !holds
        && IntStream.range(0, row.size())
            .allMatch(term -> variables.get(row.variable(term)).isInteger());
  }

  /** A view of one row. */
  public static final class Row {
    private final RowKind kind;
    private final int[] variables;
    private final long[] coefficients;
    private final int from;
    private final int to;
    private final long side;

    private Row(RowKind kind, int[] variables, long[] coefficients, int from, int to, long side) {
      this.kind = kind;
      this.variables = variables;
      this.coefficients = coefficients;
      this.from = from;
      this.to = to;
      this.side = side;
    }

    public int size() {
      return to - from;
    }

    public Sense sense() {
      return kind.sense();
    }

    public boolean isWhole() {
      return kind.isWhole();
    }

    public double grid() {
      return kind.grid();
    }

    public int variable(int term) {
      return variables[from + term];
    }

    public double coefficient(int term) {
      return real(coefficients[from + term]);
    }

    /** Returns the largest absolute coefficient, or 1 if the row is empty. */
    public double largest() {
      double largest = size() == 0 ? 1 : 0;
      for (int term = 0; term < size(); term++) {
        largest = Math.max(largest, Math.abs(coefficient(term)));
      }
      return largest;
    }

    /** The coefficient of a whole row. */
    public long wholeCoefficient(int term) {
      return coefficients[from + term];
    }

    public double side() {
      return real(side);
    }

    public long wholeSide() {
      return side;
    }

    /** Evaluates a whole row at a point. Partial sums may overflow if the total fits. */
    public long wholeValue(double[] point) {
      long total = 0;
      for (int term = 0; term < size(); term++) {
        total += wholeCoefficient(term) * (long) point[variable(term)];
      }
      return total;
    }

    public double value(double[] point) {
      Sum total = Sum.create();
      for (int term = 0; term < size(); term++) {
        total.addProduct(coefficient(term), point[variable(term)]);
      }
      return total.getAsDouble();
    }

    private double real(long stored) {
      return kind.isWhole() ? (double) stored : Double.longBitsToDouble(stored);
    }
  }
}
