package org.gnap.cli.option;

import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that solves with one method. */
public final class MethodOptions {
  public static final class Methods extends EnumLabels<Method> {}

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  Method method = Method.AUTO;

  @Option(
      names = "--no-presolve",
      description = "Have ilp give its solver the full model, if the LP leaves a gap.")
  boolean noPresolve;

  @Mixin FormulationOption formulation;
  @Mixin LimitOptions limits;

  public Solver solver(Session session, ProgressLine progress) {
    boolean impliesIlp = formulation.isTangents() || formulation.isBinary();
    Method chosen = impliesIlp && method == Method.AUTO ? Method.ILP : method;
    if (chosen != Method.ILP
        && (noPresolve
            || formulation.kind != FormulationOption.Name.TYPES
            || limits.ilpSolver == Solver.IlpSolver.SCIP)) {
      session.note(
          "--solver, --no-presolve and --formulation concern only the ILP. Add --method ilp to be sure that it is used.");
    }
    return limits
        .solver(session, progress)
        .withMethod(chosen)
        .withPresolve(!noPresolve)
        .withTangentFormulation(formulation.isTangents())
        .withBinaryFormulation(formulation.isBinary());
  }
}
