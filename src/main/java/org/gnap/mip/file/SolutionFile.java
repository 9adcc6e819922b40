package org.gnap.mip.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/** Reads an outside solver's solution of an exported model, and checks that it is one. */
public final class SolutionFile {
  /** Solvers accept a value within at most 1e-5 of an integer, so this leaves a margin. */
  private static final double INTEGRALITY = 1e-4;

  /** No solver writes a value or a status on a line this long. */
  private static final int MAX_LINE_LENGTH = 1000;

  /** The file holds no solution of this model. The message names the file and the reason. */
  public static final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean isOfOtherModel;

    Refused(String message) {
      this(message, false);
    }

    Refused(String message, boolean isOfOtherModel) {
      super(message, null, false, false);
      this.isOfOtherModel = isOfOtherModel;
    }

    /** Whether the file may well be a solution, but of another model. */
    public boolean isOfOtherModel() {
      return isOfOtherModel;
    }
  }

  private final List<String> lines;
  private final String name;

  private SolutionFile(List<String> lines, String name) {
    this.lines = lines;
    this.name = name;
  }

  /** Stores the lines, since the text may come from a pipe and be checked against two models. */
  public static SolutionFile of(BufferedReader text, String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      lines.add(line.length() < MAX_LINE_LENGTH ? line.strip() : "");
    }
    return new SolutionFile(lines, name);
  }

  /**
   * Returns each variable's value. Integer variables are rounded, and checked against their bounds
   * and all equations.
   *
   * @param mayBeExtended whether the model that was solved may have had rows added to it
   */
  public double[] pointOf(ModelFile file, boolean mayBeExtended) throws Refused {
    double[] point = new SolutionParser(file, name, mayBeExtended).read(lines);
    LinearModel model = file.model;
    for (int j = 0; j < model.variables().size(); j++) {
      Variable variable = model.variables().get(j);
      if (variable.isInteger()) {
        double whole = Math.rint(point[j]);
        if (Math.abs(point[j] - whole) > INTEGRALITY) {
          throw badValue(
              variable,
              point[j],
              "which is no whole number. Did the solver solve only the relaxation?");
        }
        if (whole < variable.lower() || whole > variable.upper()) {
          String bounds =
              ModelFile.number(variable.lower()) + " to " + ModelFile.number(variable.upper());
          throw badValue(variable, whole, "outside its bounds " + bounds + digitsHint(point));
        }
        point[j] = whole;
      }
    }
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      if (row.sense() == LinearModel.Sense.EQUAL && row.wholeValue(point) != row.wholeSide()) {
        String fault = " comes to " + row.wholeValue(point) + " and must be " + row.wholeSide();
        throw new Refused(name + ": the row " + model.rowName(i) + fault + digitsHint(point));
      }
    }
    return point;
  }

  private Refused badValue(Variable variable, double value, String reason) {
    return new Refused(
        name + ": " + variable.name() + " is " + ModelFile.number(value) + ", " + reason);
  }

  private static String digitsHint(double[] point) {
    return Arrays.stream(point).anyMatch(value -> value >= 1e6)
        ? ". The solver may have printed too few digits; glpsol -w prints them all"
        : ". Is the file whole and unchanged?";
  }
}
