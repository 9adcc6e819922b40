package org.gnap.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Actions;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Algorithm;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;
import org.gnap.text.Names;

/**
 * Says why a search with actions, constraints or a floor has no plan. If none exists, it finds
 * conditions that cannot be met together by a deletion filter: it leaves out each in turn, for good
 * if the rest still conflict. See Chinneck, Feasibility and Infeasibility in Optimization (2008).
 */
final class Conflict {
  /** The time for an explanation. A condition that could not be tried in it stays in the set. */
  private static final double MAX_SECONDS = 20;

  /** The relative gap of a search for the highest expected value. All other trials are exact. */
  private static final double GAP = 1e-9;

  /** The conditions that are no {@link SideConstraint}. */
  private enum Condition {
    BUDGET,
    TARGET,
    FLOOR
  }

  private final Search search;
  private final Instance instance;
  private final Question question;
  private final Algorithm<Instance> algorithm;

  Conflict(Search search, Algorithm<Instance> algorithm) {
    this.search = search;
    this.algorithm = algorithm;
    instance = search.instance();
    question = search.question();
  }

  void conclude() {
    // That no plan reaches the target leaves open whether any is allowed.
    if (search.isSettled() && !search.isInfeasible()) {
      Question anyPlan = Question.of(question.budget().orElseThrow(), BigFraction.ZERO);
      Search any = runTrial(instance, anyPlan, search.limits());
      if (any.hasPlan()) {
        search.offer(any.best());
      } else if (any.isSettled()) {
        search.proveInfeasible();
      }
    }
    if (search.isInfeasible()) {
      double seconds = Math.min(MAX_SECONDS, search.limits().remainingSeconds());
      search.journal().report(explanation(new Limits(seconds, search.limits()::isReached)));
    } else if (!search.hasPlan()) {
      search.journal().report(new Event.NoPlanFound());
    }
  }

  private Search runTrial(Instance relaxed, Question asked, Limits limits) {
    boolean needsGap = asked.kind() == Question.Kind.MAXIMISE && !relaxed.valueFunction().isExact();
    Search trial = new Search(relaxed, asked, limits, needsGap ? GAP : 0);
    try {
      if (Start.offerTo(trial)
          && !trial.isSettled()
          && Solver.simplify(relaxed, limits).isEmpty()) {
        algorithm.solve(relaxed, trial);
      }
    } catch (Stopped | InputException unfinished) {
      // What the trial has proven so far is all that is used.
    }
    return trial;
  }

  private Event explanation(Limits limits) {
    Choices choices = instance.choices();
    Plan richest = choices.richestPlan();
    List<Map.Entry<String, Double>> hopeless = new ArrayList<>();
    for (int taxon : instance.evaluator().belowFloor(richest)) {
      hopeless.add(Map.entry(choices.groupName(taxon), choices.benefits().get(richest.row(taxon))));
    }
    if (!hopeless.isEmpty()) {
      return new Event.FloorOutOfReach(hopeless, locks());
    }
    EnumSet<Condition> conditions =
        EnumSet.of(search.minimisesCost() ? Condition.TARGET : Condition.BUDGET, Condition.FLOOR);
    if (instance.floors().isEmpty()) {
      conditions.remove(Condition.FLOOR);
    }
    if (question.budget().isEmpty()) {
      conditions.remove(Condition.BUDGET);
    }
    List<SideConstraint> constraints = new ArrayList<>(choices.details().constraints());
    for (Condition each : EnumSet.copyOf(conditions)) {
      conditions.remove(each);
      if (!isConflict(conditions, constraints, limits)) {
        conditions.add(each);
      }
    }
    for (int i = constraints.size() - 1; i >= 0; i--) {
      SideConstraint each = constraints.remove(i);
      if (!isConflict(conditions, constraints, limits)) {
        constraints.add(i, each);
      }
    }
    List<String> names =
        Stream.concat(
                conditions.stream().map(this::name),
                constraints.stream().map(each -> Names.quote(each.statement().text())))
            .distinct()
            .toList();
    return new Event.Conflicting(names, remedy(conditions, limits), locks());
  }

  /** Locks are part of the instance, so no set names them, but they may be to blame. */
  private Event.Locked locks() {
    Actions actions = instance.choices().details().actions();
    return new Event.Locked(
        instance.unlocked().choices().rows() - instance.choices().rows(),
        actions.lockedIn().stream().mapToObj(actions::name).toList());
  }

  private String name(Condition condition) {
    return switch (condition) {
      case BUDGET -> "the budget " + Exact.text(question.budget().orElseThrow());
      case TARGET -> "the target " + Exact.text(question.target().orElseThrow());
      case FLOOR -> "the floor " + Names.printable(instance.rules().floor().orElseThrow());
    };
  }

  private boolean isConflict(
      Set<Condition> conditions, List<SideConstraint> constraints, Limits limits) {
    if (limits.isReached()) {
      return false;
    }
    Instance relaxed = instance.relaxed(constraints, conditions.contains(Condition.FLOOR));
    BigFraction ample = relaxed.choices().costs().unit().multiply(relaxed.choices().maxCost());
    BigFraction budget =
        conditions.contains(Condition.BUDGET) ? question.budget().orElseThrow() : ample;
    BigFraction target =
        conditions.contains(Condition.TARGET) ? question.target().orElseThrow() : BigFraction.ZERO;
    Search trial = runTrial(relaxed, Question.of(budget, target), limits);
    return trial.isSettled() && !trial.result().answer().orElseThrow().equals(Result.Answer.YES);
  }

  /** The budget or the target that would work, if that is to blame. */
  private Optional<Event.Remedy> remedy(Set<Condition> conditions, Limits limits) {
    boolean onBudget = conditions.contains(Condition.BUDGET);
    if (!onBudget && !conditions.contains(Condition.TARGET)) {
      return Optional.empty();
    }
    Search trial =
        runTrial(
            instance, onBudget ? Question.minimise(BigDecimal.ZERO) : Question.maximise(), limits);
    if (!trial.hasPlan()) {
      return Optional.empty();
    }
    Result best = trial.result();
    Optional<BigDecimal> bound = best.gap() == 0 ? Optional.empty() : Optional.of(best.bound());
    return Optional.of(new Event.Remedy(onBudget, onBudget ? best.cost() : best.value(), bound));
  }
}
