package org.gnap.cli.output;

import org.gnap.problem.Result;

public final class ExitCode {
  public static final int ANSWERED = 0;

  /** A comparison disagrees, a plan is rejected, or gnap itself is at fault. */
  public static final int REJECTED = 1;

  public static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  public static final int NO_ANSWER = 4;

  private ExitCode() {}

  public static int of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ANSWERED;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_ANSWER;
    };
  }
}
