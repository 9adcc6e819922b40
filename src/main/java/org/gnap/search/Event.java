package org.gnap.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;

/**
 * Something that happened during a solve. Algorithms report events to the {@link Journal} and write
 * no sentences. {@link EventText} words them, for the result's notes and for the log.
 */
public sealed interface Event {
  /** A limit on a stage's effort, such as 100,000 nodes. */
  record Allowance(long amount, String unit) {}

  /** A solve starts. */
  record Asked(Question question) implements Event {}

  /** A method, or one stage of the method auto, starts on the instance. */
  record StageStarted(String stage, Instance instance, Optional<Allowance> allowance)
      implements Event {}

  /** A stage of the method auto cannot take the instance. */
  record StageSkipped(String stage, String reason) implements Event {}

  /**
   * A stage goes on from one that stopped. It is resumed if it goes on for a while after an earlier
   * turn.
   */
  record HandedOver(String stage, boolean isResumed, String reason) implements Event {}

  /** The search goes on in an instance with the same optimum, as one without dominated rows. */
  record Restated(Instance instance) implements Event {}

  /** The best plan's value and the bound on value, or their costs if {@code isOnCost}. */
  record Improved(boolean isOnCost, OptionalDouble best, double bound) implements Event {}

  /** The bounds of a back end that has turned out faulty no longer count. */
  record BoundsWithdrawn() implements Event {}

  /** A table or model has reached this size, as in 1,200 "states". */
  record Sized(String noun, long count) implements Event {}

  /** The budget's Lagrange multiplier is known, in value per unit of the user's money. */
  record Priced(double price) implements Event {}

  /** The LP solver has finished a pass of sifting, over {@code columns} of the model's. */
  record LpSolved(int columns, int allColumns, int rows) implements Event {}

  /** The LP relaxation's bound and rounded plan left the back end nothing to do. */
  record SettledByLp(String backend) implements Event {}

  /** The last model of the ILP method left a choice to {@code open} of the taxa or classes. */
  record Presolved(int open, int groups) implements Event {}

  record ModelSize(String title, int variables, int rows) {}

  /** A back end starts on a model. Rounds count from 1 for each model. */
  record BackendStarted(String backend, ModelSize model, int round) implements Event {}

  /** One line of the back end's own log. */
  record BackendLogged(String backend, String line) implements Event {}

  /** The ILP method ends, after {@code rounds} calls of its back end on all models together. */
  record BackendFinished(String backend, ModelSize lastModel, int rounds, boolean isSettled)
      implements Event {}

  /** The solve ends without a proof. */
  record StoppedEarly(String reason) implements Event {}

  /** The search for the cheapest of the best plans ends with only a bound on cost. */
  record TieBreakUnfinished(BigDecimal costBound) implements Event {}

  /** Even the richest plan misses the target. */
  record TargetOutOfReach(BigDecimal highestTarget) implements Event {}

  /** The cheapest plan is over budget, since the named taxa or classes have no free row. */
  record BudgetTooLow(BigDecimal leastBudget, List<String> unfree, boolean isDueToLocks)
      implements Event {}

  /** These taxa, each with its best survival, stay below the floor under every project. */
  record FloorOutOfReach(List<Map.Entry<String, Double>> bestSurvivals, Locked locked)
      implements Event {}

  /** No plan meets these conditions together, each named as the user stated it. */
  record Conflicting(List<String> conditions, Optional<Remedy> remedy, Locked locked)
      implements Event {}

  /** The number of rows that locks rule out, and the actions that they make every plan pay for. */
  record Locked(int rows, List<String> actions) {}

  /** A budget or target that works, and a bound on those that do unless it is proven the best. */
  record Remedy(boolean isBudget, BigDecimal amount, Optional<BigDecimal> bound) {}

  /** The solve ends with neither a plan nor a proof that there is none. */
  record NoPlanFound() implements Event {}

  record Finished(Result result) implements Event {}
}
