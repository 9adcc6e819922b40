package org.gnap.ilp;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/**
 * Passes a back end's bounds and claims of infeasibility to a search, unless a plan that is still
 * in the model contradicts them. One contradiction voids all that the back end has proved.
 *
 * <p>The model lacks three kinds of plan. A dominated plan has one as good in the model. A plan
 * outside the window is worse than the best plan, or else is bounded by {@code outside}. A plan
 * that was cut off misses the target, breaks a constraint, or is worth no more than {@code
 * bestCutOff}.
 */
final class Audit {
  private final Search search;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final String backend;
  private final Formulation formulation;
  private final Question.Kind kind;
  private final Search.Bounds trusted;
  private final Optional<Search.Bounds> outside;
  private final Multiples costs;

  /** A plan's value is at most its objective in the model times this factor. */
  private final BigFraction roundingFactor;

  /** Known plans that no cut has removed. */
  private final Set<Plan> witnesses = new HashSet<>();

  /** The best of the allowed plans at which a no-good cut was made. */
  private @Nullable Plan bestCutOff;

  /** See {@link OuterApproximation} for the two bounds. */
  Audit(
      Search search,
      String backend,
      Formulation formulation,
      Search.Bounds trusted,
      Optional<Search.Bounds> outside) {
    this.search = search;
    evaluator = search.instance().evaluator();
    valueFunction = search.instance().valueFunction();
    costs = search.instance().choices().costs();
    this.backend = backend;
    this.formulation = formulation;
    kind = search.question().kind();
    this.trusted = trusted;
    this.outside = outside;
    roundingFactor = BigFraction.from(1 + formulation.rounding());
  }

  /** Records a plan of the model that meets the question. */
  void witness(Plan plan) {
    witnesses.add(plan);
  }

  /** Records that a no-good cut has removed the plan, and every plan that gives no more. */
  void cutOff(Plan plan) {
    if (kind == Question.Kind.MAXIMISE) {
      bestCutOff = bestCutOff == null ? plan : better(bestCutOff, plan);
      witnesses.removeIf(witness -> !formulation.satisfiesNoGoodCut(witness, plan));
    }
  }

  /**
   * Passes on what one call of the back end proved.
   *
   * @param found the call's last solution, if it gave one
   * @throws Stopped if a plan contradicts the outcome
   */
  void accept(Backend.Outcome outcome, Optional<Plan> found) {
    boolean isEmpty = outcome.ending() == Backend.Ending.INFEASIBLE;
    if (isEmpty && !search.hasPlan()) {
      search.offer(search.instance().choices().richestPlan());
    }
    // With a target, a solution may fall short of it, and so be lost to the next cut.
    if (kind == Question.Kind.MAXIMISE) {
      found
          .filter(plan -> evaluator.breaches(search.question(), plan).isEmpty())
          .ifPresent(this::witness);
    }
    if (isEmpty && (found.isPresent() || !witnesses.isEmpty() || bestIsInModel())) {
      throw fault("called a feasible model infeasible");
    } else if (isEmpty && outside.isPresent()) {
      search.boundCost(outside.get().cost());
      if (kind == Question.Kind.MAXIMISE) {
        search.boundValue(outside.get().value());
      }
    } else if (isEmpty) {
      concludeExhausted();
    } else if (kind == Question.Kind.MINIMISE) {
      outcome.bound().ifPresent(bound -> acceptCostBound(bound.negate(), found));
    } else {
      outcome.bound().ifPresent(bound -> acceptValueBound(bound.multiply(roundingFactor), found));
    }
    recheck();
  }

  /** Throws {@link Stopped} if the best plan, which may be newer than the bounds, beats one. */
  void recheck() {
    if (search.isContradicted()) {
      throw falseBound();
    }
  }

  private void acceptCostBound(BigFraction bound, Optional<Plan> found) {
    long units = costs.unitsReaching(bound.signum() < 0 ? BigFraction.ZERO : bound);
    Optional<Plan> charged = found.filter(formulation.costModel()::chargesTruly);
    if (anyKnownPlan(charged, plan -> evaluator.cost(plan) < units)) {
      throw falseBound();
    }
    search.boundCost(Math.min(units, outside.map(Search.Bounds::cost).orElse(units)));
  }

  private void acceptValueBound(BigFraction bound, Optional<Plan> found) {
    if (anyKnownPlan(found, plan -> beats(plan, bound))
        || (search.hasPlan() && beats(search.best(), bound) && bestIsInModel())) {
      throw falseBound();
    }
    if (bestCutOff != null && beats(bestCutOff, bound.multiply(roundingFactor))) {
      concludeExhausted();
    }
    BigFraction target = search.question().target().orElse(BigFraction.ZERO);
    BigFraction ofCutPlans = bestCutOff == null ? target : valueFunction.estimate(bestCutOff);
    BigFraction ofOutside = outside.map(Search.Bounds::value).orElse(bound);
    search.boundValue(
        Collections.max(
            List.of(bound, ofCutPlans.multiply(roundingFactor), ofOutside), Exact::compare));
  }

  private boolean anyKnownPlan(Optional<Plan> found, Predicate<Plan> test) {
    return found.filter(test).isPresent() || witnesses.stream().anyMatch(test);
  }

  private boolean bestIsInModel() {
    if (outside.isPresent() || !search.hasPlan()) {
      return false;
    }
    Optional<BigFraction> target = search.question().target();
    return target.isPresent()
        ? valueFunction.reaches(search.best(), target.get())
        : bestCutOff == null || valueFunction.compare(search.best(), bestCutOff) > 0;
  }

  /** Ends the search, given that the model holds no plan that matters. */
  private void concludeExhausted() {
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
