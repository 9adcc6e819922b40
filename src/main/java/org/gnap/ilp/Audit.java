package org.gnap.ilp;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes a back end's bounds and claims of infeasibility into a search, unless a plan that is still
 * in the model contradicts them. One contradiction voids all that the back end has proved.
 *
 * <p>The model lacks three kinds of plan. For each that is dominated it holds one as good. Those
 * outside its window are worse than the best plan, or else have bounds of their own. Those that
 * were cut off miss the target or break a constraint, or else are worth no more than the best of
 * the plans at which a cut was made.
 */
final class Audit {
  private final Search search;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final String backend;
  private final Formulation formulation;
  private final Question.Kind kind;
  private final Search.Bounds trusted;
  private final Optional<Search.Bounds> beyond;

  /** A model's objective, times this, is at least the plan's value. */
  private final BigFraction margin;

  /** Known plans that no cut has removed. */
  private final Set<Plan> witnesses = new HashSet<>();

  private @Nullable Plan bestCutOff;

  /** See {@link OuterApproximation} for the two bounds. */
  Audit(
      Search search,
      String backend,
      Formulation formulation,
      Search.Bounds trusted,
      Optional<Search.Bounds> beyond) {
    this.search = search;
    evaluator = search.instance().evaluator();
    valueFunction = search.instance().valueFunction();
    this.backend = backend;
    this.formulation = formulation;
    kind = search.question().kind();
    this.trusted = trusted;
    this.beyond = beyond;
    margin = BigFraction.from(1 + formulation.rounding());
  }

  /** Records a plan of the model that meets the question. */
  void witness(Plan plan) {
    witnesses.add(plan);
  }

  /** Records that the model has lost this plan, and all that a no-good cut takes with it. */
  void cutOff(Plan plan) {
    if (kind == Question.Kind.MAXIMISE) {
      bestCutOff = bestCutOff == null ? plan : better(bestCutOff, plan);
      witnesses.removeIf(witness -> !formulation.givesMoreThan(witness, plan));
    }
  }

  /**
   * Takes what a run proved.
   *
   * @param found the run's last solution, if it gave one
   * @throws Stopped if a plan contradicts it
   */
  void take(Backend.Outcome outcome, Optional<Plan> found) {
    boolean isEmpty = outcome.ending() == Backend.Ending.INFEASIBLE;
    if (isEmpty && !search.hasPlan()) {
      search.offer(search.instance().choices().richestPlan());
    }
    // With a target, a solution may fall short of it, and so be lost to the next cut.
    found
        .filter(
            plan ->
                kind == Question.Kind.MAXIMISE
                    && evaluator.breaches(search.question(), plan).isEmpty())
        .ifPresent(this::witness);
    if (isEmpty && (found.isPresent() || !witnesses.isEmpty() || bestIsInModel())) {
      throw fault("called a feasible model infeasible");
    } else if (isEmpty && beyond.isPresent()) {
      search.boundCost(beyond.get().cost());
      if (kind == Question.Kind.MAXIMISE) {
        search.boundValue(beyond.get().value());
      }
    } else if (isEmpty) {
      nothingIsLeft();
    } else if (kind == Question.Kind.MINIMISE) {
      outcome.bound().ifPresent(bound -> takeCostBound(bound.negate(), found));
    } else {
      outcome.bound().ifPresent(bound -> takeValueBound(bound.multiply(margin), found));
    }
    recheck();
  }

  /**
   * Holds the bounds so far against the best plan, which may be newer.
   *
   * @throws Stopped if it contradicts one
   */
  void recheck() {
    if (search.isContradicted()) {
      throw falseBound();
    }
  }

  private void takeCostBound(BigFraction bound, Optional<Plan> found) {
    long units =
        search
            .instance()
            .choices()
            .costs()
            .unitsReaching(bound.signum() < 0 ? BigFraction.ZERO : bound);
    if (Stream.concat(
            found.filter(formulation.costModel()::chargesTruly).stream(), witnesses.stream())
        .anyMatch(plan -> evaluator.cost(plan) < units)) {
      throw falseBound();
    }
    search.boundCost(Math.min(units, beyond.map(Search.Bounds::cost).orElse(units)));
  }

  private void takeValueBound(BigFraction bound, Optional<Plan> found) {
    if (Stream.concat(found.stream(), witnesses.stream()).anyMatch(plan -> beats(plan, bound))
        || (search.hasPlan() && beats(search.best(), bound) && bestIsInModel())) {
      throw falseBound();
    }
    if (bestCutOff != null && beats(bestCutOff, bound.multiply(margin))) {
      nothingIsLeft();
    }
    BigFraction outside =
        (bestCutOff != null
                ? valueFunction.estimate(bestCutOff)
                : search.question().target().orElse(BigFraction.ZERO))
            .multiply(margin);
    search.boundValue(
        Stream.of(bound, outside, beyond.map(Search.Bounds::value).orElse(bound))
            .max(Exact::compare)
            .orElseThrow());
  }

  private boolean bestIsInModel() {
    return beyond.isEmpty()
        && search.hasPlan()
        && search
            .question()
            .target()
            .map(target -> valueFunction.reaches(search.best(), target))
            .orElseGet(
                () -> bestCutOff == null || valueFunction.compare(search.best(), bestCutOff) > 0);
  }

  private void nothingIsLeft() {
    if (bestCutOff == null) {
      search.refute();
    } else {
      search.settle(better(bestCutOff, search.best()));
    }
  }

  private boolean beats(Plan plan, BigFraction bound) {
    return Exact.compare(valueFunction.estimate(plan), bound) > 0;
  }

  private Plan better(Plan a, Plan b) {
    return valueFunction.compare(a, b) >= 0 ? a : b;
  }

  private Stopped falseBound() {
    return fault("gave a bound that a plan contradicts");
  }

  /** Withdraws the back end's bounds, and returns what to throw. */
  Stopped fault(String what) {
    search.retreatTo(trusted);
    return new Stopped(
        backend
            + " "
            + what
            + ". That is a fault, so none of its proofs is used. Please report it with the input");
  }
}
