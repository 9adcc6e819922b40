package org.gnap.cli;

import org.gnap.problem.Result;

/** The exit codes. */
final class Exit {
  static final int ANSWERED = 0;

  /** A comparison disagrees, a plan is rejected, or gnap itself is at fault. */
  static final int REJECTED = 1;

  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_ANSWER = 4;

  private Exit() {}

  static int of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ANSWERED;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_ANSWER;
    };
  }
}
