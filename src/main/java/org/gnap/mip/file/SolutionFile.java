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
  /** Solvers call a value whole within 1e-5 or less. */
  private static final double INTEGRALITY = 1e-4;

  /** No solver writes a value or a status on a line this long. */
  private static final int LONGEST_LINE = 1000;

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

  /** Reads the text once, since it may come from a pipe and be held against two models. */
  public static SolutionFile of(BufferedReader text, String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      lines.add(line.length() < LONGEST_LINE ? line.strip() : "");
    }
    return new SolutionFile(lines, name);
  }

  /**
   * The solution, with its integer variables rounded. They meet their bounds and all equations.
   *
   * @param mayBeExtended whether the model that was solved may have had rows added to it
   */
  public double[] pointOf(ModelFile file, boolean mayBeExtended) throws Refused {
    double[] point = new SolutionText(file, name, mayBeExtended).read(lines);
    LinearModel model = file.model;
    for (int j = 0; j < model.variables().size(); j++) {
      Variable variable = model.variables().get(j);
      if (variable.isInteger()) {
        double whole = Math.rint(point[j]);
        if (Math.abs(point[j] - whole) > INTEGRALITY) {
          throw new Refused(
              name
                  + ": "
                  + variable.name()
                  + " is "
                  + ModelFile.number(point[j])
                  + ", which is no whole number. Did the solver solve only the relaxation?");
        }
        if (whole < variable.lower() || whole > variable.upper()) {
          throw new Refused(
              name
                  + ": "
                  + variable.name()
                  + " is "
                  + ModelFile.number(whole)
                  + ", outside its bounds "
                  + ModelFile.number(variable.lower())
                  + " to "
                  + ModelFile.number(variable.upper())
                  + digitsHint(point));
        }
        point[j] = whole;
      }
    }
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      if (row.sense() == LinearModel.Sense.EQUAL && row.wholeValue(point) != row.wholeSide()) {
        throw new Refused(
            name
                + ": the row "
                + model.rowName(i)
                + " comes to "
                + row.wholeValue(point)
                + " and must be "
                + row.wholeSide()
                + digitsHint(point));
      }
    }
    return point;
  }

  private static String digitsHint(double[] point) {
    return Arrays.stream(point).anyMatch(value -> value >= 1e6)
        ? ". The solver may have printed too few digits; glpsol -w prints them all"
        : ". Is the file whole and unchanged?";
  }
}
