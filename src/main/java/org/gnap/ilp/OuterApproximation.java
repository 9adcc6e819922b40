package org.gnap.ilp;

import com.carrotsearch.hppc.BufferAllocationException;
import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Event;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Has a back end solve one model, and judges each plan by its true value. If the plan slipped
 * through a constraint, that gets an exact row. If the model overvalued the plan, it gains tangents
 * there and is solved again: outer approximation. If rounding alone keeps the question open, the
 * back end works more finely, and last a no-good cut removes the plan, so the rounds end with an
 * exact answer. What the back end claims to have proved goes through an {@link Audit}.
 */
final class OuterApproximation {
  /** The share of the gap that a back end may leave. The rest is for the model's own excess. */
  private static final double BACKEND_SHARE = 0.8;

  /** A tolerance that any solution meets, yet stays finite when a back end scales it. */
  private static final double ANY_SOLUTION = 1e250;

  private static final int MAX_ROUNDS = 2000;

  /** The calls of the back end so far. */
  int rounds;

  private final Search search;
  private final Formulation formulation;
  private final Backend backend;
  private final Question.Kind kind;
  private final Audit audit;
  private final boolean isComplete;

  /** Whether the model is solved for its plans alone, since its bound cannot settle the search. */
  private final boolean isBrief;

  private Plan start;
  private @Nullable Plan last;
  private boolean lastMeetsQuestion;

  /** How finely the back end works. See {@link Backend#levels}. */
  private int level;

  /** What was wrong with a solution. Nothing may be thrown through a native solver's callback. */
  private Optional<String> flaw = Optional.empty();

  /**
   * Starts from the search's best plan.
   *
   * @param trusted the bounds that owe nothing to the back end
   * @param outside bounds on the plans that the model lacks, unless none of them matters
   */
  OuterApproximation(
      Search search,
      Backend backend,
      Formulation formulation,
      Search.Bounds trusted,
      Optional<Search.Bounds> outside) {
    this.search = search;
    this.backend = backend;
    this.formulation = formulation;
    kind = search.question().kind();
    isComplete = outside.isEmpty();
    isBrief = outside.filter(bounds -> !search.wouldSettle(bounds)).isPresent();
    audit = new Audit(search, backend.name(), formulation, trusted, outside);
    // With no plan yet, any point of the model serves to centre it on.
    start =
        formulation.nearest(
            search.hasPlan() ? search.best() : search.instance().choices().cheapestPlan());
    if (search.offer(start) && formulation.costModel().chargesTruly(start)) {
      audit.witness(start);
    }
    formulation.refine(start);
  }

  /** Runs until the search is settled, or only the plans that the model lacks keep it open. */
  void run() {
    try {
      while (!search.isSettled() && solveRound()) {
        if (rounds == MAX_ROUNDS) {
          throw new Stopped("too many plans lie within rounding of each other");
        }
      }
    } catch (Stopped | OutOfMemoryError | BufferAllocationException cutShort) {
      audit.recheck();
      throw cutShort;
    }
  }

  /** Returns whether another round could help. */
  private boolean solveRound() {
    rounds++;
    last = null;
    search.journal().report(new Event.BackendStarted(backend.name(), formulation.size(), rounds));
    Backend.Outcome outcome =
        backend.solve(
            new Backend.Request(
                formulation.model(),
                formulation.encode(start),
                tolerance(),
                level,
                isBrief,
                search.limits(),
                this::acceptSolution,
                search.journal().backendLog(backend.name())));
    if (flaw.isPresent()) {
      throw audit.fault("gave a solution that " + flaw.get());
    }
    audit.accept(outcome, Optional.ofNullable(last));
    if (search.isSettled()) {
      return false;
    } else if (outcome.ending() == Backend.Ending.CLOSED && last != null) {
      return formulation.costModel().enforce(last)
          || (isComplete ? refineOrCutOff(last) : !isBrief && refine(last));
    }
    search.limits().check();
    if (!isComplete) {
      return false;
    }
    throw new Stopped(backend.name() + " gave up");
  }

  /** The absolute gap that the back end may leave, in value or in the user's money. */
  private double tolerance() {
    if (kind == Question.Kind.DECIDE) {
      return ANY_SOLUTION;
    } else if (kind == Question.Kind.MINIMISE) {
      long cost = search.hasPlan() ? search.bestCost() : search.bounds().cost();
      return BACKEND_SHARE * search.gap() * search.amount(cost);
    }
    double bound = search.bounds().value().doubleValue();
    double allowed = search.gap() * (search.hasPlan() ? search.bestValue() : bound);
    // A back end looks only for plans that are better by its tolerance, yet a smaller step may be
    // all that the bound needs.
    double lacking = bound - search.bestValue() - allowed;
    return Math.min(BACKEND_SHARE * allowed, isBrief ? Math.max(lacking, allowed / 10) : allowed);
  }

  private void acceptSolution(double[] solution) {
    flaw = flaw.or(() -> formulation.model().flaw(solution));
    if (flaw.isPresent()) {
      return;
    }
    Plan plan = formulation.decode(solution);
    last = plan;
    lastMeetsQuestion = search.offer(plan);
    start = search.hasPlan() && search.best().equals(plan) ? plan : start;
  }

  /** Makes the model, or else the back end, more exact. Returns false if neither can be. */
  private boolean refine(Plan plan) {
    if (formulation.refine(plan)) {
      return true;
    }
    boolean hasFiner = level + 1 < backend.levels(formulation.model());
    level += hasFiner ? 1 : 0;
    return hasFiner;
  }

  /** Refines the model or the back end, or else cuts the plan off. Returns true, or throws. */
  private boolean refineOrCutOff(Plan plan) {
    if (refine(plan) || (kind == Question.Kind.MINIMISE && lastMeetsQuestion)) {
      return true;
    }
    if (!formulation.addNoGoodCut(plan)) {
      throw new Stopped(backend.name() + " cannot resolve these numbers");
    }
    if (lastMeetsQuestion) {
      audit.cutOff(plan);
    }
    return true;
  }
}
