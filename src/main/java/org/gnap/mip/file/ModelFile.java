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
 * What the MPS and LP forms of a model share: its numbers as text, and one more column. That column
 * comes last, is fixed at 1 and carries the objective's constant, on whose sign solvers disagree.
 * Its name holds a checksum of the model, so a solution shows which model it belongs to. It is
 * declared integer: if it is continuous, lp_solve often calls its first solution optimal.
 */
public final class ModelFile {
  static final String CONSTANT_PREFIX = "one_";

  /**
   * glpsol and Gurobi call a value whole within 1e-5, so a row with numbers this large can be off
   * by half a unit.
   */
  private static final double SAFE_IN_ROW = 5e4;

  /** glpsol drops a branch that is better by 1e-7 of the objective, whatever its gap is set to. */
  private static final double SAFE_IN_OBJECTIVE = 5e6;

  private static final double SAFE_LEAST = 1e-9;
  private static final double SAFE_MOST = 1e12;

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
              BitMixer.mix64(
                      sum + variable.name().hashCode() + Double.doubleToLongBits(variable.lower()))
                  + Double.doubleToLongBits(variable.upper()));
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

  /** The name of the column that is fixed at 1. */
  public String constantName() {
    return constantName;
  }

  /**
   * Each column's objective coefficient in the user's units, times the sign. The constant's is
   * last.
   */
  String[] objective(int sign) {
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

  static String side(LinearModel.Row row) {
    return row.isWhole() ? Long.toString(row.wholeSide()) : number(row.side());
  }

  /** The shortest text that reads back as the same double. */
  static String number(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : NumberOutput.toString(number, true).replace('E', 'e');
  }

  /** What a floating-point solver may get wrong in this model. */
  public List<String> warnings() {
    double largestWhole = 0;
    double least = 1;
    double most = 0;
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      double largest = Math.abs(row.side());
      for (int term = 0; term < row.size(); term++) {
        least = Math.min(least, Math.abs(row.coefficient(term)));
        largest = Math.max(largest, Math.abs(row.coefficient(term)));
      }
      largestWhole =
          Math.max(largestWhole, row.isWhole() || isOnIntegers(row) ? largest / row.grid() : 0);
      most = Math.max(most, row.isWhole() ? 0 : largest);
    }
    LinearModel.Row objective = model.objective().terms();
    double dearest =
        IntStream.range(0, objective.size())
            .mapToDouble(term -> Math.abs(objective.coefficient(term)))
            .max()
            .orElse(1);
    double scaled = dearest * model.objective().unit().doubleValue();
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
    if (least < SAFE_LEAST || Math.max(most, scaled) > SAFE_MOST || scaled < 1e-5) {
      warnings.add(
          "coefficients range from "
              + Figures.rounded(Math.min(least, scaled), 2)
              + " to "
              + Figures.rounded(Math.max(1, Math.max(most, scaled)), 2)
              + ", which floating-point solvers may round away or refuse. Rescale the lengths or values.");
    }
    return warnings;
  }

  /** Whether a real row is a whole one in all but its unit. */
  private boolean isOnIntegers(LinearModel.Row row) {
    return row.grid() > 0
        && row.sense() == LinearModel.Sense.AT_MOST
        && IntStream.range(0, row.size())
            .allMatch(term -> model.variables().get(row.variable(term)).isInteger());
  }

  /** A bound on the size of a whole objective, in its units. */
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
