package org.gnap.mip.file;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/**
 * Writes free MPS in the dialect that cbc, glpsol, lp_solve and HiGHS all read alike. It always
 * minimises and has no OBJSENSE, which cbc ignores and glpsol refuses. Every bound is given,
 * because solvers differ on an integer's default.
 */
public final class MpsWriter {
  private final ModelFile file;
  private final LinearModel model;
  private final Writer out;

  private MpsWriter(ModelFile file, Writer out) {
    this.file = file;
    this.out = out;
    model = file.model;
  }

  /** Writes the lines of {@code header} as comments, and then the model. */
  public static void write(ModelFile file, List<String> header, Writer out) throws IOException {
    for (String line : header) {
      out.write("* " + line + "\n");
    }
    out.write("NAME model FREE\n");
    MpsWriter writer = new MpsWriter(file, out);
    writer.writeRows();
    writer.writeColumns();
    writer.writeRightHandSides();
    writer.writeBounds();
    out.write("ENDATA\n");
  }

  private void writeRows() throws IOException {
    out.write("ROWS\n N obj\n");
    for (int i = 0; i < model.rows(); i++) {
      String sense =
          switch (model.row(i).sense()) {
            case AT_MOST -> " L ";
            case EQUAL -> " E ";
            case AT_LEAST -> " G ";
          };
      out.write(sense + model.rowName(i) + "\n");
    }
  }

  private void writeColumns() throws IOException {
    List<Variable> variables = model.variables();
    // MPS lists the matrix by column, so a counting sort transposes the rows.
    int[] columnEnds = new int[variables.size() + 1];
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      for (int term = 0; term < row.size(); term++) {
        columnEnds[row.variable(term) + 1]++;
      }
    }
    Arrays.parallelPrefix(columnEnds, Integer::sum);
    int[] rowOf = new int[model.nonzeros()];
    int[] termOf = new int[model.nonzeros()];
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      for (int term = 0; term < row.size(); term++) {
        int place = columnEnds[row.variable(term)]++;
        rowOf[place] = i;
        termOf[place] = term;
      }
    }
    String[] objective = file.objectiveCoefficients(-1);
    out.write("COLUMNS\n");
    boolean inIntegerSection = false;
    for (int j = 0, place = 0; j < variables.size(); j++) {
      inIntegerSection = markIntegers(inIntegerSection, variables.get(j).isInteger());
      String start = " " + variables.get(j).name() + " ";
      if (!objective[j].equals("0") || place == columnEnds[j]) {
        out.write(start + "obj " + objective[j] + "\n");
      }
      for (; place < columnEnds[j]; place++) {
        String coefficient = ModelFile.coefficient(model.row(rowOf[place]), termOf[place]);
        out.write(start + model.rowName(rowOf[place]) + " " + coefficient + "\n");
      }
    }
    markIntegers(inIntegerSection, true);
    out.write(" " + file.constantName + " obj " + objective[variables.size()] + "\n");
    markIntegers(true, false);
  }

  /** Opens or closes a section of integer columns if needed. Returns whether one is then open. */
  private boolean markIntegers(boolean inIntegerSection, boolean isInteger) throws IOException {
    if (inIntegerSection != isInteger) {
      out.write(isInteger ? " marker 'MARKER' 'INTORG'\n" : " marker 'MARKER' 'INTEND'\n");
    }
    return isInteger;
  }

  private void writeRightHandSides() throws IOException {
    out.write("RHS\n");
    for (int i = 0; i < model.rows(); i++) {
      if (model.row(i).side() != 0) {
        out.write(" rhs " + model.rowName(i) + " " + ModelFile.rightHandSide(model.row(i)) + "\n");
      }
    }
  }

  private void writeBounds() throws IOException {
    out.write("BOUNDS\n");
    for (Variable variable : model.variables()) {
      out.write(" LO bnd " + variable.name() + " " + ModelFile.number(variable.lower()) + "\n");
      out.write(" UP bnd " + variable.name() + " " + ModelFile.number(variable.upper()) + "\n");
    }
    out.write(" FX bnd " + file.constantName + " 1\n");
  }
}
