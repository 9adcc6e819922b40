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
  private static final int LINE = 78;

  private final ModelFile file;
  private final List<Variable> variables;
  private final Writer out;
  private int column;

  private LpWriter(ModelFile file, Writer out) {
    this.file = file;
    this.out = out;
    variables = file.model.variables();
  }

  /** Writes the model below a few lines of comment. */
  public static void write(ModelFile file, List<String> header, Writer out) throws IOException {
    for (String line : header) {
      out.write("\\ " + line + "\n");
    }
    LpWriter writer = new LpWriter(file, out);
    writer.objective();
    writer.rows();
    writer.bounds();
    out.write("End\n");
  }

  private void objective() throws IOException {
    boolean minimises = file.model.objective().isNegatedCost();
    String[] coefficients = file.objective(minimises ? -1 : 1);
    out.write(minimises ? "Minimize\n" : "Maximize\n");
    word("obj:");
    for (int j = 0; j < coefficients.length; j++) {
      term(coefficients[j], j < variables.size() ? variables.get(j).name() : file.constantName);
    }
    endLine();
  }

  private void rows() throws IOException {
    out.write("Subject To\n");
    for (int i = 0; i < file.model.rows(); i++) {
      LinearModel.Row row = file.model.row(i);
      word(file.model.rowName(i) + ":");
      for (int term = 0; term < row.size(); term++) {
        term(ModelFile.coefficient(row, term), variables.get(row.variable(term)).name());
      }
      if (row.size() == 0) {
        term("0", file.constantName);
      }
      String sense =
          switch (row.sense()) {
            case AT_MOST -> "<= ";
            case EQUAL -> "= ";
            case AT_LEAST -> ">= ";
          };
      word(sense + ModelFile.side(row));
      endLine();
    }
  }

  private void bounds() throws IOException {
    out.write("Bounds\n");
    for (Variable variable : variables) {
      out.write(
          " "
              + ModelFile.number(variable.lower())
              + " <= "
              + variable.name()
              + " <= "
              + ModelFile.number(variable.upper())
              + "\n");
    }
    out.write(" " + file.constantName + " = 1\n");
    out.write("General\n");
    for (Variable variable : variables) {
      if (variable.isInteger()) {
        word(variable.name());
      }
    }
    word(file.constantName);
    endLine();
  }

  private void term(String coefficient, String name) throws IOException {
    boolean negative = coefficient.startsWith("-");
    String size = negative ? coefficient.substring(1) : coefficient;
    word((negative ? "- " : "+ ") + (size.equals("1") ? "" : size + " ") + name);
  }

  private void word(String word) throws IOException {
    if (column > 0 && column + word.length() >= LINE) {
      out.write("\n  ");
      column = 2;
    }
    out.write(" " + word);
    column += 1 + word.length();
  }

  private void endLine() throws IOException {
    out.write('\n');
    column = 0;
  }
}
