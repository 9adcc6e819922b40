package org.gnap.cli.option;

import java.time.Duration;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.problem.InputException;
import org.gnap.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
public final class LimitOptions {
  static final class IlpSolvers extends EnumLabels<Solver.IlpSolver> {}

  @Option(
      names = "--solver",
      paramLabel = "cp-sat|scip",
      converter = IlpSolvers.class,
      completionCandidates = IlpSolvers.class,
      description =
          "The back end of ilp. Default: cp-sat, or scip for an MCKP with several constraints.")
  Solver.@Nullable IlpSolver ilpSolver;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "The relative gap that counts as optimal. Default: 0 for MCKP, 1e-9 for GNAP, 1e-6 for ilp on a tree, 1e-5 with shared actions or constraints.")
  @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop each solve then, with its best plan and its bound.")
  public @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most solves to run at once. Default: one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--verbose",
      description =
          "Log each stage, each better plan or bound, and the back end's own output on standard error.")
  boolean verbose;

  public Solver solver(Session session, ProgressLine progress) {
    Solver solver =
        Solver.standard()
            .withCancellation(session::isInterrupted)
            .withProgress(progress)
            .withActivity(progress::activity);
    if (timeLimit != null) {
      if (!(timeLimit >= 0)) {
        throw new InputException("--time-limit must be a number of seconds, at least 0");
      }
      solver = solver.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    solver = verbose ? solver.withLog(session::log) : solver;
    solver = ilpSolver == null ? solver : solver.withIlpSolver(ilpSolver);
    solver = gap == null ? solver : solver.withGap(gap);
    return threads == null ? solver : solver.withThreads(threads);
  }
}
