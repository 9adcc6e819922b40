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
import org.jspecify.annotations.Nullable;

/**
 * Takes a back end's bounds and claims of infeasibility into a search, unless a plan that is still
 * in the model contradicts them. One contradiction voids all that the back end has proved.
 *
 * <p>The model lacks two kinds of plan. Those that presolve removed are no better than its own
 * plan, which stays. Those that were cut off miss the target, or if there is none, are worth no
 * more than the best of the plans at which a cut was made.
 */
final class Audit {
  private final Search search;
  private final Evaluator evaluator;
  private final String backend;
  private final Formulation formulation;
  private final Question.Kind kind;
  private final Search.Bounds before;

  /** A model's objective, times this, is at least the plan's value. */
  private final BigFraction margin;

  /** Whether a good plan is known that the back end had no part in. */
  private boolean hasRival;

  /** Known plans that no cut has removed. */
  private final Set<Plan> witnesses = new HashSet<>();

  private @Nullable Plan bestCutOff;

  /** Presolve's plan, if there is one, is a rival that the model holds. */
  Audit(Search search, String backend, Modelling.Built built) {
    this.search = search;
    evaluator = search.instance().evaluator();
    this.backend = backend;
    formulation = built.formulation();
    kind = search.question().kind();
    before = search.bounds();
    margin = BigFraction.from(1 + formulation.rounding());
    built.plan().ifPresent(this::witness);
    hasRival = built.plan().isPresent();
  }

  /**
   * With a target, a plan is sure to be in the model only if it reaches that, as the best then
   * does.
   */
  private void witness(Plan plan) {
    if (kind == Question.Kind.MAXIMISE) {
      witnesses.add(plan);
    }
  }

  /** Records that the model has lost this plan, and all that give no taxon a better project. */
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
    boolean claims = outcome.ending() != Backend.Ending.STOPPED || outcome.bound().isPresent();
    if (kind != Question.Kind.MINIMISE && !hasRival && claims) {
      Plan greedy = GreedyPlan.within(search.instance(), search.budget(), search.limits());
      hasRival = true;
      if (search.offer(greedy)) {
        witness(greedy);
      }
    } else if (isEmpty && !search.hasPlan()) {
      search.offer(search.instance().choices().richestPlan());
    }
    found.ifPresent(this::witness);
    if (isEmpty && (found.isPresent() || !witnesses.isEmpty() || bestIsInModel())) {
      throw fault("called a feasible model infeasible");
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
    if (found.filter(plan -> evaluator.cost(plan) < units).isPresent()) {
      throw falseBound();
    }
    if (!hasRival && units > search.instance().choices().minCost()) {
      search.offer(GreedyPlan.within(search.instance(), units - 1, search.limits()));
    }
    search.boundCost(units);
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
                ? evaluator.estimate(bestCutOff)
                : search.question().target().orElse(BigFraction.ZERO))
            .multiply(margin);
    search.boundValue(Exact.compare(bound, outside) >= 0 ? bound : outside);
  }

  private boolean bestIsInModel() {
    return search.hasPlan()
        && search
            .question()
            .target()
            .map(target -> evaluator.reaches(search.best(), target))
            .orElseGet(
                () -> bestCutOff == null || evaluator.compare(search.best(), bestCutOff) > 0);
  }

  private void nothingIsLeft() {
    if (bestCutOff == null) {
      search.refute();
    } else {
      search.settle(better(bestCutOff, search.best()));
    }
  }

  private boolean beats(Plan plan, BigFraction bound) {
    return Exact.compare(evaluator.estimate(plan), bound) > 0;
  }

  private Plan better(Plan a, Plan b) {
    return evaluator.compare(a, b) >= 0 ? a : b;
  }

  private Stopped falseBound() {
    return fault("gave a bound that a plan contradicts");
  }

  /** Withdraws the back end's bounds, and returns what to throw. */
  Stopped fault(String what) {
    search.retreatTo(before);
    return new Stopped(
        backend
            + " "
            + what
            + ". That is a fault, so none of its proofs is used. Please report it with the input");
  }
}
