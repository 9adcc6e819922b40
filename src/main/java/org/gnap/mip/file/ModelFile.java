package org.gnap.mip.file;

import com.carrotsearch.hppc.BitMixer;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;
import org.gnap.search.Assessment;
import org.gnap.text.Figures;

/**
 * The parts that the MPS and LP forms of a model share: its numbers as text, and a constant column.
 * That column comes last, is fixed at 1 and carries the objective's constant, on whose sign solvers
 * disagree. Its name holds a checksum of the model, so a solution shows which model it belongs to.
 * It is declared integer: if it is continuous, lp_solve often calls its first solution optimal.
 */
public final class ModelFile {
  static final String CONSTANT_PREFIX = "one_";

  /**
   * glpsol and Gurobi accept a value within 1e-5 of an integer, so a row with numbers this large
   * can be off by half a unit.
   */
  private static final double SAFE_IN_ROW = 5e4;

  /** glpsol drops a branch that is better by 1e-7 of the objective, whatever its gap is set to. */
  private static final double SAFE_IN_OBJECTIVE = 5e6;

  private static final double MIN_SAFE_REAL = 1e-9;
  private static final double MAX_SAFE_REAL = 1e12;

  final LinearModel model;
  final String constantName;

  public ModelFile(LinearModel model) {
    this.model = model;
    long sum =
        checksum(
            Double.doubleToLongBits(model.objective().constant().doubleValue()),
            model.objective().terms());
    for (Variable variable : model.variables()) {
      sum =
          BitMixer.mix64(
              sum + variable.name().hashCode() + Double.doubleToLongBits(variable.lower()));
      sum = BitMixer.mix64(sum + Double.doubleToLongBits(variable.upper()));
    }
    for (int i = 0; i < model.rows(); i++) {
      sum = checksum(sum, model.row(i));
    }
    constantName = CONSTANT_PREFIX + HexFormat.of().toHexDigits((int) sum);
  }

  private static long checksum(long before, LinearModel.Row row) {
    long sum = BitMixer.mix64(before + row.wholeSide() + 1);
    for (int term = 0; term < row.size(); term++) {
      sum = BitMixer.mix64(sum + 31 * row.wholeCoefficient(term) + row.variable(term));
    }
    return sum;
  }

  /** Returns the name of the column that is fixed at 1. */
  public String constantName() {
    return constantName;
  }

  /**
   * Returns each column's objective coefficient in the user's units, times {@code sign}. The
   * constant column comes last.
   */
  String[] objectiveCoefficients(int sign) {
    LinearModel.Objective objective = model.objective();
    LinearModel.Row terms = objective.terms();
    String[] texts = new String[model.variables().size() + 1];
    Arrays.fill(texts, "0");
    for (int term = 0; term < terms.size(); term++) {
      texts[terms.variable(term)] =
          terms.isWhole()
              ? Exact.decimal(objective.unit().multiply(sign * terms.wholeCoefficient(term)))
                  .toPlainString()
              : number(sign * terms.coefficient(term));
    }
    BigFraction constant = objective.constant().multiply(sign);
    texts[texts.length - 1] =
        terms.isWhole() ? Exact.decimal(constant).toPlainString() : number(constant.doubleValue());
    return texts;
  }

  static String coefficient(LinearModel.Row row, int term) {
    return row.isWhole()
        ? Long.toString(row.wholeCoefficient(term))
        : number(row.coefficient(term));
  }

  static String rightHandSide(LinearModel.Row row) {
    return row.isWhole() ? Long.toString(row.wholeSide()) : number(row.side());
  }

  /** Returns the shortest text that reads back as the same double. */
  static String number(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : NumberOutput.toString(number, true).replace('E', 'e');
  }

  /** Returns a warning for each way in which a floating-point solver may get this model wrong. */
  public List<String> warnings() {
    double largestWhole = 0;
    double smallest = 1;
    double largestReal = 0;
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      double largest = Math.abs(row.side());
      for (int term = 0; term < row.size(); term++) {
        smallest = Math.min(smallest, Math.abs(row.coefficient(term)));
        largest = Math.max(largest, Math.abs(row.coefficient(term)));
      }
      largestWhole =
          Math.max(largestWhole, row.isWhole() || isOnIntegers(row) ? largest / row.grid() : 0);
      largestReal = Math.max(largestReal, row.isWhole() ? 0 : largest);
    }
    LinearModel.Row objective = model.objective().terms();
    double objectiveUnits =
        IntStream.range(0, objective.size())
            .mapToDouble(term -> Math.abs(objective.coefficient(term)))
            .max()
            .orElse(1);
    double inObjective = objectiveUnits * model.objective().unit().doubleValue();
    List<String> warnings = new ArrayList<>();
    if (largestWhole >= SAFE_IN_ROW) {
      warnings.add(
          "whole numbers reach "
              + Assessment.roughly(largestWhole)
              + " units, where a solver's tolerance can pass a plan that is over the budget or short of the target. Verify its solution, or round the input to a coarser unit.");
    }
    double reach = objective.isWhole() ? objectiveReach() : 0;
    if (reach >= SAFE_IN_OBJECTIVE) {
      warnings.add(
          "the objective can reach "
              + Assessment.roughly(reach)
              + " units, where a solver's tolerance can hide a plan that is a few units better. Compare its answer with gnap's own.");
    }
    if (smallest < MIN_SAFE_REAL
        || Math.max(largestReal, inObjective) > MAX_SAFE_REAL
        || inObjective < 1e-5) {
      warnings.add(
          "coefficients range from "
              + Figures.rounded(Math.min(smallest, inObjective), 2)
              + " to "
              + Figures.rounded(Math.max(1, Math.max(largestReal, inObjective)), 2)
              + ", which floating-point solvers may round away or refuse. Rescale the lengths or values.");
    }
    return warnings;
  }

  /** Whether a real "at most" row has only integer variables, and terms with a common unit. */
  private boolean isOnIntegers(LinearModel.Row row) {
    return row.grid() > 0
        && row.sense() == LinearModel.Sense.AT_MOST
        && IntStream.range(0, row.size())
            .allMatch(term -> model.variables().get(row.variable(term)).isInteger());
  }

  /** Returns an upper bound on the absolute value of a whole objective, in its units. */
  private double objectiveReach() {
    LinearModel.Objective objective = model.objective();
    LinearModel.Row terms = objective.terms();
    return objective.constant().divide(objective.unit()).abs().doubleValue()
        + IntStream.range(0, terms.size())
            .mapToDouble(
                term ->
                    Math.abs(terms.coefficient(term))
                        * model.variables().get(terms.variable(term)).upper())
            .sum();
  }
}
