package org.gnap.mip.backend;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SatParameters.SearchBranching;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.InputException;

/**
 * One model in CP-SAT.
 *
 * <p>CP-SAT maximises a score: the objective in whole strides of about the tolerance. Given the
 * objective itself, it would find the same plan thousands of times, each a few units of 1e18
 * better.
 */
final class CpSatRun {
  /** The work allowed for branching in a fixed order, in CP-SAT's deterministic seconds. */
  private static final double FIXED_ORDER_EFFORT = 0.2;

  /** The work allowed for a brief request, in the same unit. */
  private static final double BRIEF_EFFORT = 0.3;

  private final Backend.Request request;
  private final LinearModel model;
  private final IntegerGrid grid;
  private final IntegerGrid.Scaled objective;
  private final CpModel problem = new CpModel();
  private final CpModelProto.Builder proto = problem.getBuilder();

  /** The index of the score's variable, which follows the model's. */
  private final int score;

  private final long stride;

  CpSatRun(Backend.Request request) {
    this.request = request;
    model = request.model();
    grid = new IntegerGrid(model, request.start(), IntegerGrid.LEVELS.get(request.level()));
    objective = grid.scale(model.objective());
    score = grid.lower.length;
    double tolerance =
        request.tolerance() / model.objective().unit().doubleValue() * objective.scale();
    stride = (long) Math.max(1, Math.min(0x1p59, Math.max(tolerance, objective.error())));
  }

  Backend.Outcome solve() {
    for (int j = 0; j < score; j++) {
      addVariable(grid.lower[j], grid.upper[j]);
    }
    addRows();
    addScore();
    SatParameters.Builder parameters = safeParameters();
    if (request.isBrief()) {
      parameters.setMaxDeterministicTime(BRIEF_EFFORT);
    }
    if (model.variables().stream()
        .allMatch(variable -> variable.isInteger() && !variable.branchesFirst())) {
      // Otherwise rows that only order two binaries stay out of the LP.
      return search(parameters.setLinearizationLevel(2));
    }
    setBranchingOrder(parameters);
    if (model.variables().stream().allMatch(Variable::onGrid)
        && model.variables().stream().anyMatch(Variable::branchesFirst)) {
      // Once the cost counts are fixed, the LP is all but whole, so no other order does better.
      return search(parameters.setSearchBranching(SearchBranching.FIXED_SEARCH));
    }
    // Branching in the given order closes small models and good starts at once. Following the LP
    // finds better plans, but can get lost among a continuous variable's millions of values.
    SatParameters.Builder fixedOrder =
        parameters.clone().setSearchBranching(SearchBranching.FIXED_SEARCH);
    Backend.Outcome first = search(fixedOrder.setMaxDeterministicTime(FIXED_ORDER_EFFORT));
    if (first.ending() != Backend.Ending.STOPPED || request.limits().isReached()) {
      return first;
    }
    parameters.setSearchBranching(SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH);
    Backend.Outcome second = search(parameters.setAddLpConstraintsLazily(false));
    return second.bound().isPresent() || second.ending() != Backend.Ending.STOPPED ? second : first;
  }

  private Backend.Outcome search(SatParameters.Builder parameters) {
    CpSolver solver = new CpSolver();
    solver.getParameters().mergeFrom(parameters.build());
    if (request.log().isPresent()) {
      Consumer<String> log = request.log().get();
      solver.getParameters().setLogSearchProgress(true);
      solver.setLogCallback(text -> text.lines().filter(line -> !line.isBlank()).forEach(log));
    }
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            report(this::solutionIntegerValue);
          }
        };
    CpSolverStatus status =
        Watchdog.watch(request.limits(), solver::stopSearch, () -> solver.solve(problem, callback));
    CpSolverResponse response = solver.response();
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        report(response::getSolution);
        yield new Backend.Outcome(
            status == CpSolverStatus.OPTIMAL ? Backend.Ending.CLOSED : Backend.Ending.STOPPED,
            Optional.of(bound(response)));
      }
      case INFEASIBLE -> new Backend.Outcome(Backend.Ending.INFEASIBLE, Optional.empty());
      // Without a solution, CP-SAT's bound may be a meaningless 0.
      case UNKNOWN -> new Backend.Outcome(Backend.Ending.STOPPED, Optional.empty());
      default ->
          throw new InputException(
              "the model's numbers are too large for CP-SAT's 62 bits. Round them, or use the method frontier");
    };
  }

  /** Every variable is 0 at the start, which is the hint. */
  private void addVariable(long lower, long upper) {
    proto.getSolutionHintBuilder().addVars(proto.getVariablesCount()).addValues(0);
    proto.addVariablesBuilder().addDomain(lower).addDomain(upper);
  }

  private void addRows() {
    for (int i = 0; i < model.rows(); i++) {
      request.limits().check();
      LinearModel.Row row = model.row(i);
      int sign = row.sense() == LinearModel.Sense.AT_LEAST ? -1 : 1;
      IntegerGrid.Scaled scaled = grid.scale(row, sign);
      long limit = grid.limit(row, sign, scaled);
      addTerms(row, scaled)
          .addDomain(row.sense() == LinearModel.Sense.EQUAL ? limit : Long.MIN_VALUE)
          .addDomain(limit);
    }
  }

  private LinearConstraintProto.Builder addTerms(LinearModel.Row row, IntegerGrid.Scaled scaled) {
    LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
    for (int term = 0; term < row.size(); term++) {
      linear.addVars(row.variable(term)).addCoeffs(scaled.coefficients()[term]);
    }
    return linear;
  }

  private void addScore() {
    LinearModel.Row terms = model.objective().terms();
    if (stride == 1) {
      for (int term = 0; term < terms.size(); term++) {
        minimiseMinus(terms.variable(term), objective.coefficients()[term]);
      }
      return;
    }
    long least = 0;
    long most = 0;
    for (int term = 0; term < terms.size(); term++) {
      long atLower = objective.coefficients()[term] * grid.lower[terms.variable(term)];
      long atUpper = objective.coefficients()[term] * grid.upper[terms.variable(term)];
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
    }
    addVariable(Math.floorDiv(least, stride), most / stride);
    addTerms(terms, objective).addVars(score).addCoeffs(-stride).addDomain(0).addDomain(stride - 1);
    minimiseMinus(score, 1);
  }

  private void minimiseMinus(int variable, long coefficient) {
    proto.getObjectiveBuilder().addVars(variable).addCoeffs(-coefficient);
  }

  /** Branches on the cost counts, then the other integers, and last the continuous variables. */
  private void setBranchingOrder(SatParameters.Builder parameters) {
    branchOn(Variable::branchesFirst, DomainReductionStrategy.SELECT_LOWER_HALF);
    branchOn(Variable::isInteger, DomainReductionStrategy.SELECT_LOWER_HALF);
    branchOn(variable -> !variable.isInteger(), DomainReductionStrategy.SELECT_MAX_VALUE);
    // CP-SAT's presolve would substitute the cost counts away.
    parameters.setCpModelPresolve(false);
    // Cuts on rows of such magnitudes cost more than they prune.
    parameters.setCutLevel(0);
  }

  private void branchOn(Predicate<Variable> isChosen, DomainReductionStrategy strategy) {
    List<Integer> chosen =
        IntStream.range(0, score)
            .filter(j -> isChosen.test(model.variables().get(j)))
            .boxed()
            .toList();
    if (!chosen.isEmpty()) {
      proto.addSearchStrategyBuilder().addAllVariables(chosen).setDomainReductionStrategy(strategy);
    }
  }

  private static SatParameters.Builder safeParameters() {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    // With coefficients of 1e9 and up, this presolve rule gives wrong OPTIMAL answers.
    parameters.setPresolveInclusionWorkLimit(0);
    // The default of 1e-4 calls plans optimal that are not.
    parameters.setAbsoluteGapLimit(0);
    // CP-SAT's own handler would abort the JVM on Ctrl-C.
    parameters.setCatchSigintSignal(false);
    // Parallel workers race, so the plan would differ from run to run.
    parameters.setNumWorkers(1);
    return parameters.setLogToStdout(false);
  }

  private void report(IntToLongFunction steps) {
    double[] point = new double[score];
    Arrays.setAll(point, j -> grid.value(j, steps.applyAsLong(j)));
    request.onSolution().accept(point);
  }

  /** CP-SAT's own bound is a double, which is inexact past 2^53, so it is used only if need be. */
  private BigFraction bound(CpSolverResponse response) {
    double reported = -response.getBestObjectiveBound();
    CpObjectiveProto minimised = proto.getObjective();
    long best =
        IntStream.range(0, minimised.getVarsCount())
            .mapToLong(
                term -> -minimised.getCoeffs(term) * response.getSolution(minimised.getVars(term)))
            .sum();
    long strides =
        response.getStatus() == CpSolverStatus.OPTIMAL
            ? best
            : Math.max(best, (long) Math.ceil(reported + 1e-15 * Math.abs(reported)));
    return grid.bound(model.objective(), objective, (strides + 1) * stride - 1);
  }
}
