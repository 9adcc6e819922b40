package org.gnap.mip.backend;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpSolver;
import org.gnap.mip.Variable;
import org.gnap.search.Limits;

/**
 * OR-Tools' simplex solver. It runs the primal simplex, since the dual one stalls on long menus of
 * projects that are all but in line.
 */
public final class Glop implements LpSolver {
  /** By default GLOP withholds an imprecise optimum, though its duals serve just as well. */
  private static final String PARAMETERS =
      "use_preprocessing:false change_status_to_imprecise:false";

  /** Pivots allowed for each row and column. A solve needs under one, unless it cycles. */
  private static final int MAX_PIVOTS_EACH = 3;

  @Override
  public Optional<Solution> solve(LinearModel model, BitSet variables, Limits limits) {
    NativeLibraries.load();
    int[] used = variables.stream().toArray();
    MPSolver solver = MPSolver.createSolver("GLOP");
    try {
      if (!solver.loadModelFromProto(proto(model, used)).isEmpty()) {
        return Optional.empty();
      }
      solver.setSolverSpecificParametersAsString(
          PARAMETERS
              + " max_number_of_iterations:"
              + MAX_PIVOTS_EACH * (100L + used.length + model.rows()));
      MPSolver.ResultStatus status = Watchdog.watch(limits, solver::interruptSolve, solver::solve);
      if (status != MPSolver.ResultStatus.OPTIMAL) {
        return Optional.empty();
      }
      MPSolutionResponse response = solver.createSolutionResponseProto();
      double[] point = new double[model.variables().size()];
      for (int column = 0; column < used.length; column++) {
        point[used[column]] = response.getVariableValue(column);
      }
      return Optional.of(
          new Solution(
              point,
              IntStream.range(0, model.rows()).mapToDouble(response::getDualValue).toArray()));
    } finally {
      solver.delete();
    }
  }

  private static MPModelProto proto(LinearModel model, int[] used) {
    MPModelProto.Builder proto = MPModelProto.newBuilder().setMaximize(true);
    int[] columns = new int[model.variables().size()];
    Arrays.fill(columns, -1);
    for (int j : used) {
      Variable variable = model.variables().get(j);
      columns[j] = proto.getVariableCount();
      proto.addVariableBuilder().setLowerBound(variable.lower()).setUpperBound(variable.upper());
    }
    LinearModel.Row objective = model.objective().terms();
    for (int term = 0; term < objective.size(); term++) {
      if (columns[objective.variable(term)] >= 0) {
        proto
            .getVariableBuilder(columns[objective.variable(term)])
            .setObjectiveCoefficient(objective.coefficient(term));
      }
    }
    for (int i = 0; i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      MPConstraintProto.Builder constraint = proto.addConstraintBuilder();
      if (row.sense() != LinearModel.Sense.AT_MOST) {
        constraint.setLowerBound(row.side());
      }
      if (row.sense() != LinearModel.Sense.AT_LEAST) {
        constraint.setUpperBound(row.side());
      }
      for (int term = 0; term < row.size(); term++) {
        if (columns[row.variable(term)] >= 0) {
          constraint.addVarIndex(columns[row.variable(term)]).addCoefficient(row.coefficient(term));
        }
      }
    }
    return proto.build();
  }
}
