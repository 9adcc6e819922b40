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

  /** Writes the model below a few lines of comment. */
  public static void write(ModelFile file, List<String> header, Writer out) throws IOException {
    for (String line : header) {
      out.write("* " + line + "\n");
    }
    out.write("NAME model FREE\n");
    MpsWriter writer = new MpsWriter(file, out);
    writer.rows();
    writer.columns();
    writer.sides();
    writer.bounds();
    out.write("ENDATA\n");
  }

  private void rows() throws IOException {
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

  private void columns() throws IOException {
    List<Variable> variables = model.variables();
    int[] ends = new int[variables.size() + 1];
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      for (int term = 0; term < row.size(); term++) {
        ends[row.variable(term) + 1]++;
      }
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    int[] rowOf = new int[model.nonzeros()];
    int[] termOf = new int[model.nonzeros()];
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      for (int term = 0; term < row.size(); term++) {
        int place = ends[row.variable(term)]++;
        rowOf[place] = i;
        termOf[place] = term;
      }
    }
    String[] objective = file.objective(-1);
    out.write("COLUMNS\n");
    boolean amongIntegers = false;
    for (int j = 0, place = 0; j < variables.size(); j++) {
      amongIntegers = mark(amongIntegers, variables.get(j).isInteger());
      String start = " " + variables.get(j).name() + " ";
      if (!objective[j].equals("0") || place == ends[j]) {
        out.write(start + "obj " + objective[j] + "\n");
      }
      for (; place < ends[j]; place++) {
        out.write(
            start
                + model.rowName(rowOf[place])
                + " "
                + ModelFile.coefficient(model.row(rowOf[place]), termOf[place])
                + "\n");
      }
    }
    mark(amongIntegers, true);
    out.write(" " + file.constantName + " obj " + objective[variables.size()] + "\n");
    mark(true, false);
  }

  private boolean mark(boolean amongIntegers, boolean isInteger) throws IOException {
    if (amongIntegers != isInteger) {
      out.write(isInteger ? " marker 'MARKER' 'INTORG'\n" : " marker 'MARKER' 'INTEND'\n");
    }
    return isInteger;
  }

  private void sides() throws IOException {
    out.write("RHS\n");
    for (int i = 0; i < model.rows(); i++) {
      if (model.row(i).side() != 0) {
        out.write(" rhs " + model.rowName(i) + " " + ModelFile.side(model.row(i)) + "\n");
      }
    }
  }

  private void bounds() throws IOException {
    out.write("BOUNDS\n");
    for (Variable variable : model.variables()) {
      out.write(" LO bnd " + variable.name() + " " + ModelFile.number(variable.lower()) + "\n");
      out.write(" UP bnd " + variable.name() + " " + ModelFile.number(variable.upper()) + "\n");
    }
    out.write(" FX bnd " + file.constantName + " 1\n");
  }
}
