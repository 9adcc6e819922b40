package org.gnap.mip;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.search.Limits;

/** A solver of linear models. */
public interface Backend {
  /**
   * One run of a solver.
   *
   * @param start a point within the variables' bounds, usually a solution. It is the solver's hint,
   *     and the model is centred on it to keep the numbers small
   * @param tolerance the solver may stop once its bound is this close to its solution
   * @param level one of the {@link #levels}, from 0
   * @param isBrief whether to give up after some tenths of a second's work, counted the same on
   *     every machine
   * @param onSolution receives each solution as it is found. Only integer variables are meaningful
   * @param log takes the lines of the solver's own log, if that is wanted
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Request(
      LinearModel model,
      double[] start,
      double tolerance,
      int level,
      boolean isBrief,
      Limits limits,
      Consumer<double[]> onSolution,
      Optional<Consumer<String>> log) {}

  /** Why a solver returned. */
  enum Ending {
    /** The last solution is within the tolerance of the bound. */
    CLOSED,
    /** The model has no solution. */
    INFEASIBLE,
    /** The limits were reached, or the solver gave up. */
    STOPPED
  }

  /**
   * What a solver proved.
   *
   * @param bound no solution has a greater objective
   */
  record Outcome(Ending ending, Optional<BigFraction> bound) {}

  /** The name that users know the solver by. */
  String name();

  /**
   * Returns the number of levels of precision for the model. Each gives valid bounds, and a higher
   * one gives tighter bounds more slowly.
   */
  default int levels(LinearModel model) {
    return 1;
  }

  /** Solves the model. A request that closes always gives the same last solution. */
  Outcome solve(Request request);
}
