package org.gnap.mip.file;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/**
 * Writes the CPLEX LP format. The objective names every column, so that solvers number the columns
 * just as they do from the MPS file.
 */
public final class LpWriter {
  private static final int MAX_LINE_LENGTH = 78;

  private final ModelFile file;
  private final List<Variable> variables;
  private final Writer out;
  private int lineLength;

  private LpWriter(ModelFile file, Writer out) {
    this.file = file;
    this.out = out;
    variables = file.model.variables();
  }

  /** Writes the lines of {@code header} as comments, and then the model. */
  public static void write(ModelFile file, List<String> header, Writer out) throws IOException {
    for (String line : header) {
      out.write("\\ " + line + "\n");
    }
    LpWriter writer = new LpWriter(file, out);
    writer.writeObjective();
    writer.writeRows();
    writer.writeBounds();
    out.write("End\n");
  }

  private void writeObjective() throws IOException {
    boolean minimises = file.model.objective().isNegatedCost();
    String[] coefficients = file.objectiveCoefficients(minimises ? -1 : 1);
    out.write(minimises ? "Minimize\n" : "Maximize\n");
    writeWord("obj:");
    for (int j = 0; j < coefficients.length; j++) {
      writeTerm(
          coefficients[j], j < variables.size() ? variables.get(j).name() : file.constantName);
    }
    endLine();
  }

  private void writeRows() throws IOException {
    out.write("Subject To\n");
    for (int i = 0; i < file.model.rows(); i++) {
      LinearModel.Row row = file.model.row(i);
      writeWord(file.model.rowName(i) + ":");
      for (int term = 0; term < row.size(); term++) {
        writeTerm(ModelFile.coefficient(row, term), variables.get(row.variable(term)).name());
      }
      if (row.size() == 0) {
        writeTerm("0", file.constantName);
      }
      String sense =
          switch (row.sense()) {
            case AT_MOST -> "<= ";
            case EQUAL -> "= ";
            case AT_LEAST -> ">= ";
          };
      writeWord(sense + ModelFile.rightHandSide(row));
      endLine();
    }
  }

  private void writeBounds() throws IOException {
    out.write("Bounds\n");
    for (Variable variable : variables) {
      String lower = ModelFile.number(variable.lower());
      String upper = ModelFile.number(variable.upper());
      out.write(" " + lower + " <= " + variable.name() + " <= " + upper + "\n");
    }
    out.write(" " + file.constantName + " = 1\n");
    out.write("General\n");
    for (Variable variable : variables) {
      if (variable.isInteger()) {
        writeWord(variable.name());
      }
    }
    writeWord(file.constantName);
    endLine();
  }

  private void writeTerm(String coefficient, String name) throws IOException {
    boolean negative = coefficient.startsWith("-");
    String magnitude = negative ? coefficient.substring(1) : coefficient;
    writeWord((negative ? "- " : "+ ") + (magnitude.equals("1") ? "" : magnitude + " ") + name);
  }

  private void writeWord(String word) throws IOException {
    if (lineLength > 0 && lineLength + word.length() >= MAX_LINE_LENGTH) {
      out.write("\n  ");
      lineLength = 2;
    }
    out.write(" " + word);
    lineLength += 1 + word.length();
  }

  private void endLine() throws IOException {
    out.write('\n');
    lineLength = 0;
  }
}
