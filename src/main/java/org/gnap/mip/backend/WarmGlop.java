package org.gnap.mip.backend;

import com.carrotsearch.hppc.DoubleArrayList;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpSolver;
import org.gnap.search.Limits;
import org.jspecify.annotations.Nullable;

/**
 * GLOP on a model that grows. Each solve starts from the basis of the last, which GLOP can do if
 * only columns or only rows are new. Nothing that it returns is trusted.
 */
public final class WarmGlop implements AutoCloseable {
  /** GLOP's own scaling would change with each new column, and lose the basis. */
  private static final String PARAMETERS =
      "use_preprocessing:false use_scaling:false change_status_to_imprecise:false";

  /** Pivots allowed for each row. A solve needs about one, unless it cycles. */
  private static final int MAX_PIVOTS_PER_ROW = 10;

  /** What a call into native code takes, in the steps that {@link Limits} counts. */
  private static final int STEPS_PER_CALL = 50;

  private final LinearModel model;
  private final MPSolver solver;
  private final Map<Integer, Double> penalties;
  private final @Nullable MPVariable[] columns;
  private final BitSet present = new BitSet();
  private final List<MPConstraint> rows = new ArrayList<>();

  /** Rows and objective are divided by their largest coefficients. */
  private final DoubleArrayList scales = new DoubleArrayList();

  private final double objectiveScale;

  private final List<MPVariable> excesses = new ArrayList<>();
  private boolean hasExcess;

  /**
   * @param penalties by row, the price of each unit by which that inequality is broken. Letting
   *     rows be broken gives the LP a solution
   */
  public WarmGlop(LinearModel model, Map<Integer, Double> penalties) {
    NativeLibraries.load();
    this.model = model;
    this.penalties = penalties;
    solver = MPSolver.createSolver("GLOP");
    solver.objective().setMaximization();
    columns = new MPVariable[model.variables().size()];
    objectiveScale = model.objective().terms().largest();
  }

  /**
   * Solves the relaxation with all variables at 0 but the ones given in this call or an earlier
   * one. Empty if GLOP stops or fails.
   *
   * @throws org.gnap.search.Stopped if the limits are reached while the model is copied
   */
  public Optional<LpSolver.Solution> solve(BitSet variables, Limits limits) {
    boolean gainsRows = !rows.isEmpty() && rows.size() < model.rows();
    BitSet added = (BitSet) variables.clone();
    added.andNot(present);
    if (gainsRows) {
      addRows(limits);
      if (!run(true, limits)) {
        return Optional.empty();
      }
    }
    if (!gainsRows || !added.isEmpty()) {
      addColumns(added, limits);
      addRows(limits);
      if (!run(false, limits)) {
        return Optional.empty();
      }
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    hasExcess =
        excesses.stream().anyMatch(excess -> response.getVariableValue(excess.index()) > 1e-6);
    double[] point = new double[columns.length];
    present.stream().forEach(j -> point[j] = response.getVariableValue(column(j).index()));
    return Optional.of(
        new LpSolver.Solution(
            point,
            IntStream.range(0, rows.size())
                .mapToDouble(i -> response.getDualValue(i) * objectiveScale / scales.get(i))
                .toArray()));
  }

  /** Multiplies the penalties if the last solution paid any, and returns whether it did. */
  public boolean raisePenalties(double factor) {
    MPObjective objective = solver.objective();
    if (hasExcess) {
      excesses.forEach(
          excess -> objective.setCoefficient(excess, factor * objective.getCoefficient(excess)));
    }
    return hasExcess;
  }

  private MPVariable column(int variable) {
    return Objects.requireNonNull(columns[variable]);
  }

  private boolean run(boolean isDual, Limits limits) {
    solver.setSolverSpecificParametersAsString(
        "%s use_dual_simplex:%s max_number_of_iterations:%s"
            .formatted(PARAMETERS, isDual, MAX_PIVOTS_PER_ROW * (100L + rows.size())));
    return Watchdog.watch(limits, solver::interruptSolve, solver::solve)
        == MPSolver.ResultStatus.OPTIMAL;
  }

  private void addColumns(BitSet added, Limits limits) {
    for (int j = added.nextSetBit(0); j >= 0; j = added.nextSetBit(j + 1)) {
      limits.spend(STEPS_PER_CALL);
      columns[j] =
          solver.makeNumVar(model.variables().get(j).lower(), model.variables().get(j).upper(), "");
    }
    present.or(added);
    MPObjective objective = solver.objective();
    copy(model.objective().terms(), added, objectiveScale, objective::setCoefficient, limits);
    for (int i = 0; i < rows.size(); i++) {
      copy(model.row(i), added, scales.get(i), rows.get(i)::setCoefficient, limits);
    }
  }

  private void addRows(Limits limits) {
    for (int i = rows.size(); i < model.rows(); i++) {
      LinearModel.Row row = model.row(i);
      double scale = row.largest();
      double side = row.side() / scale;
      MPConstraint constraint =
          solver.makeConstraint(
              row.sense() == LinearModel.Sense.AT_MOST ? Double.NEGATIVE_INFINITY : side,
              row.sense() == LinearModel.Sense.AT_LEAST ? Double.POSITIVE_INFINITY : side);
      copy(row, present, scale, constraint::setCoefficient, limits);
      if (penalties.containsKey(i)) {
        MPVariable excess = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        excesses.add(excess);
        constraint.setCoefficient(excess, row.sense() == LinearModel.Sense.AT_MOST ? -1 : 1);
        solver.objective().setCoefficient(excess, -penalties.get(i) * scale / objectiveScale);
      }
      rows.add(constraint);
      scales.add(scale);
    }
  }

  private void copy(
      LinearModel.Row row,
      BitSet variables,
      double scale,
      ObjDoubleConsumer<MPVariable> into,
      Limits limits) {
    limits.spend(STEPS_PER_CALL + row.size());
    for (int term = 0; term < row.size(); term++) {
      if (variables.get(row.variable(term))) {
        limits.spend(STEPS_PER_CALL);
        into.accept(column(row.variable(term)), row.coefficient(term) / scale);
      }
    }
  }

  @Override
  public void close() {
    solver.delete();
  }
}
