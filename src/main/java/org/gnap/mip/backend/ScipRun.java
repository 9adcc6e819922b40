package org.gnap.mip.backend;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;

/** One model in SCIP, centred on its start and scaled to suit floating point. */
final class ScipRun implements AutoCloseable {
  /** Whole coefficients up to 2^20 are safe from a tolerance of 1e-9. */
  private static final int DIGIT_BITS = 20;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final int BRIEF_NODES = 1000;

  private final Backend.Request request;
  private final LinearModel model;
  private final double[] start;
  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final MPVariable[] columns;
  private final double[] columnUnits;
  private final double objectiveUnit;

  /** Whether two real rows are nearly parallel. Loosening rows otherwise doubles SCIP's time. */
  private final boolean hasParallelRows;

  ScipRun(Backend.Request request) {
    this.request = request;
    model = request.model();
    start = request.start();
    hasParallelRows =
        IntStream.range(1, model.rows())
            .anyMatch(i -> areNearlyParallel(model.row(i - 1), model.row(i)));
    // Only a model's proto form can give branching priorities.
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    columnUnits = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      Variable variable = model.variables().get(j);
      columnUnits[j] = variable.isInteger() ? 1 : powerOfTwo(variable.upper());
      proto
          .addVariableBuilder()
          .setLowerBound((variable.lower() - start[j]) / columnUnits[j])
          .setUpperBound((variable.upper() - start[j]) / columnUnits[j])
          .setIsInteger(variable.isInteger())
          .setBranchingPriority(variable.branchesFirst() ? 1 : 0);
    }
    String fault = solver.loadModelFromProto(proto.build());
    if (!fault.isEmpty()) {
      throw new IllegalStateException(fault);
    }
    columns = solver.variables();
    LinearModel.Row objective = model.objective().terms();
    objectiveUnit =
        objective.isWhole() && !isCoarse() ? 1 : powerOfTwo(largest(objective)) / (1 << DIGIT_BITS);
  }

  private static boolean areNearlyParallel(LinearModel.Row a, LinearModel.Row b) {
    return a.grid() == 0
        && a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(
                term ->
                    a.variable(term) == b.variable(term)
                        && Math.abs(a.coefficient(term) / b.coefficient(term) - 1) < 1e-5);
  }

  private static double powerOfTwo(double near) {
    return near == 0 ? 1 : Math.scalb(1.0, Math.getExponent(near));
  }

  private double largest(LinearModel.Row row) {
    return IntStream.range(0, row.size())
        .mapToDouble(term -> Math.abs(row.coefficient(term)) * columnUnits[row.variable(term)])
        .max()
        .orElse(0);
  }

  /** Whether a unit of the whole objective is too small beside its coefficients for SCIP to see. */
  private boolean isCoarse() {
    return model.objective().terms().isWhole()
        && largest(model.objective().terms()) > 16 << DIGIT_BITS;
  }

  Backend.Outcome solve() {
    for (int i = 0; i < model.rows(); i++) {
      request.limits().check();
      addRow(model.row(i));
    }
    LinearModel.Row objective = model.objective().terms();
    for (int term = 0; term < objective.size(); term++) {
      int j = objective.variable(term);
      solver
          .objective()
          .setCoefficient(columns[j], objective.coefficient(term) * columnUnits[j] / objectiveUnit);
    }
    solver.objective().setMaximization();
    solver.setHint(columns, new double[columns.length]);
    MPSolver.ResultStatus status = run();
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return new Backend.Outcome(Backend.Ending.INFEASIBLE, Optional.empty());
    } else if (status != MPSolver.ResultStatus.OPTIMAL
        && status != MPSolver.ResultStatus.FEASIBLE) {
      return new Backend.Outcome(Backend.Ending.STOPPED, Optional.empty());
    }
    double[] point = report();
    Optional<BigFraction> bound = bound();
    if (status == MPSolver.ResultStatus.FEASIBLE) {
      return new Backend.Outcome(Backend.Ending.STOPPED, bound);
    }
    return isCoarse()
        ? closeExactly(point, bound)
        : new Backend.Outcome(Backend.Ending.CLOSED, bound);
  }

  private Optional<BigFraction> bound() {
    double scaled = solver.objective().bestBound();
    if (!(Math.abs(scaled) < 1e19)) {
      return Optional.empty();
    }
    // The largest coefficient is about 1e6, so this allows for a tolerance of 1e-9 on its term.
    // SCIP also takes two real objectives for equal if they differ by that share.
    LinearModel.Objective objective = model.objective();
    double share = objective.terms().isWhole() ? 1e-11 : 2e-9;
    double change = (scaled + share * Math.abs(scaled) + (isCoarse() ? 1 : 1e-3)) * objectiveUnit;
    BigFraction exact =
        BigFraction.from(objective.terms().isWhole() ? Math.floor(change + 0.01) : change);
    return Optional.of(objective.at(start).add(objective.unit().multiply(exact)));
  }

  /** Asks, through an exact row, for a better solution until there is none. */
  private Backend.Outcome closeExactly(double[] first, Optional<BigFraction> looseBound) {
    LinearModel.Objective objective = model.objective();
    long tolerance = (long) Math.min(0x1p60, request.tolerance() / objective.unit().doubleValue());
    solver.setHint(new MPVariable[0], new double[0]);
    for (double[] point = first; ; point = report()) {
      BigFraction bound = objective.at(point).add(objective.unit().multiply(tolerance));
      if (looseBound.isPresent() && Exact.compare(looseBound.get(), bound) <= 0) {
        return new Backend.Outcome(Backend.Ending.CLOSED, looseBound);
      }
      long gain = objective.terms().wholeValue(point) - objective.terms().wholeValue(start);
      addWhole(objective.terms(), -1, -(gain + tolerance + 1));
      MPSolver.ResultStatus status = run();
      if (status == MPSolver.ResultStatus.INFEASIBLE) {
        return new Backend.Outcome(Backend.Ending.CLOSED, Optional.of(bound));
      } else if (status != MPSolver.ResultStatus.OPTIMAL) {
        return new Backend.Outcome(Backend.Ending.STOPPED, looseBound);
      }
    }
  }

  /**
   * Whether the model has only small whole numbers. On any other, SCIP's presolve can lose the
   * optimum: it has with carries between digits, and with survivals that differ by 1e-7.
   */
  private boolean isWellScaled() {
    return model.objective().terms().isWhole()
        && !isCoarse()
        && solver.numVariables() == columns.length
        && IntStream.range(0, model.rows()).allMatch(i -> model.row(i).isWhole());
  }

  private MPSolver.ResultStatus run() {
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
    double tolerance =
        Math.min(
            1e18, request.tolerance() / model.objective().unit().doubleValue() / objectiveUnit);
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nlimits/absgap = "
            + tolerance
            + (request.isBrief() ? "\nlimits/totalnodes = " + BRIEF_NODES : "")
            + branching()
            + (isWellScaled() ? "\n" : "\npresolving/maxrounds = 0\n"));
    try (NativeOutput output = NativeOutput.capture(request.log())) {
      if (output.isCaptured()) {
        solver.enableOutput();
      }
      return Watchdog.watch(
          request.limits(), solver::interruptSolve, () -> solver.solve(parameters));
    } finally {
      solver.suppressOutput();
    }
  }

  /**
   * Returns the settings for {@link LinearModel#prefersBranching}. On an MCKP, going depth first
   * saves more in the LP than it loses in nodes.
   */
  private String branching() {
    if (!model.prefersBranching()) {
      return "";
    }
    return "\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\nconflict/enable = FALSE"
        + (model.objective().terms().isWhole() && !model.objective().isNegatedCost()
            ? "\nnodeselection/restartdfs/stdpriority = 1000000"
            : "");
  }

  private double[] report() {
    double[] point = new double[columns.length];
    Arrays.setAll(point, j -> start[j] + Math.rint(columns[j].solutionValue()) * columnUnits[j]);
    request.onSolution().accept(point);
    return point;
  }

  private void addRow(LinearModel.Row row) {
    int sign = row.sense() == LinearModel.Sense.AT_LEAST ? -1 : 1;
    if (row.isWhole() && row.sense() != LinearModel.Sense.EQUAL) {
      addWhole(row, sign, sign * (row.wholeSide() - row.wholeValue(start)));
      return;
    }
    double unit = row.isWhole() ? 1 : powerOfTwo(largest(row));
    double side =
        row.isWhole()
            ? (double) (row.wholeSide() - row.wholeValue(start))
            : sign * (row.side() - row.value(start)) / unit;
    // SCIP's rounding must not lose a plan that lies exactly on a target, or on curves that are all
    // but parallel. One just beyond is caught later.
    double roomOfCurve = row.grid() == 0 && hasParallelRows ? 1e-8 : 0;
    double room = row.sense() == LinearModel.Sense.AT_LEAST ? 1e-7 : roomOfCurve;
    MPConstraint constraint = solver.makeConstraint(row.isWhole() ? side : -INFINITY, side + room);
    for (int term = 0; term < row.size(); term++) {
      int j = row.variable(term);
      double coefficient = sign * row.coefficient(term) * columnUnits[j] / unit;
      if (Math.abs(coefficient) > 1e-8) {
        constraint.setCoefficient(columns[j], coefficient);
      } else {
        // SCIP would take it for 0, which might cut off a solution.
        constraint.setUb(
            constraint.ub() + Math.abs(coefficient) * (columns[j].ub() - columns[j].lb()));
      }
    }
  }

  /**
   * Requires {@code sign} times the row's terms to be at most {@code limit}. Large coefficients are
   * split into digits, with a row for each digit and an integer carry between rows, as in written
   * addition.
   */
  private void addWhole(LinearModel.Row row, int sign, long limit) {
    long[] rest = new long[row.size()];
    Arrays.setAll(rest, term -> sign * row.wholeCoefficient(term));
    int bits = largest(row) <= 1 << DIGIT_BITS ? DIGIT_BITS : DIGIT_BITS / 2;
    long restLimit = limit;
    MPVariable carry = null;
    while (true) {
      boolean isLast =
          Arrays.stream(rest).allMatch(coefficient -> Math.abs(coefficient) <= 1L << bits);
      long mask = isLast ? -1 : (1L << bits) - 1;
      MPConstraint constraint = solver.makeConstraint(-INFINITY, (double) (restLimit & mask));
      double reach = 1;
      for (int term = 0; term < rest.length; term++) {
        MPVariable column = columns[row.variable(term)];
        constraint.setCoefficient(column, (double) (rest[term] & mask));
        reach += column.ub() - column.lb();
        rest[term] >>= bits;
      }
      if (carry != null) {
        constraint.setCoefficient(carry, 1);
      }
      if (isLast) {
        return;
      }
      carry = solver.makeIntVar(-2 * reach, 2 * reach, "");
      constraint.setCoefficient(carry, -(double) (1L << bits));
      restLimit >>= bits;
    }
  }

  @Override
  public void close() {
    solver.delete();
  }
}
