package org.gnap.search;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run: the best plan and the tightest bound so far. Every result leaves through
 * it. It starts with no plan, and with the bounds that the cheapest and the best rows give.
 *
 * <p>The evaluator judges every plan that is offered. A plan that is not allowed is ignored, and
 * one that contradicts a bound makes {@link #result} throw {@link IllegalStateException}. Only one
 * thread may use it at a time.
 */
public final class Search {
  private final Instance instance;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final Question question;
  private final Limits limits;
  private final double gap;
  private final long budget;
  private final Journal journal;

  private @Nullable Plan best;
  private BigFraction value = BigFraction.ZERO;
  private long cost;
  private BigFraction valueBound;
  private long costBound;
  private boolean meetsQuestion;
  private boolean exactlyOptimal;
  private boolean cheapestOfItsValue;
  private boolean refuted;
  private boolean infeasible;

  public Search(Instance instance, Question question, Limits limits, double gap) {
    this(instance, question, limits, gap, new Journal(instance.terms()));
  }

  private Search(Instance instance, Question question, Limits limits, double gap, Journal journal) {
    this.instance = instance;
    this.question = question;
    this.limits = limits;
    this.gap = gap;
    this.journal = journal;
    evaluator = instance.evaluator();
    valueFunction = instance.valueFunction();
    budget = question.budgetIn(instance.choices());
    costBound = instance.choices().minCost();
    valueBound = plusErrors(valueFunction.estimate(instance.choices().richestPlan()), 2);
  }

  /** Adds {@code times} the greatest possible error to an estimate of a value. */
  private BigFraction plusErrors(BigFraction estimate, int times) {
    return valueFunction.isExact()
        ? estimate
        : BigFraction.from(estimate.doubleValue() * (1 + times * valueFunction.relativeError()));
  }

  public Instance instance() {
    return instance;
  }

  public Question question() {
    return question;
  }

  public Limits limits() {
    return limits;
  }

  public Journal journal() {
    return journal;
  }

  /** The relative gap at which a plan counts as optimal. */
  public double gap() {
    return gap;
  }

  /** The budget in cost units, at most the {@link Choices#maxCost} that can be of use. */
  public long budget() {
    return budget;
  }

  /** The cost units that the budget leaves after {@link Choices#minCost}. It may be negative. */
  public long spare() {
    return budget - instance.choices().minCost();
  }

  /** The target as the nearest double, or 0 if there is none. */
  public double target() {
    return question.target().map(BigFraction::doubleValue).orElse(0.0);
  }

  /** Whether the plan's exact value reaches the target, which the question must have. */
  public boolean reachesTarget(Plan plan) {
    return valueFunction.reaches(plan, question.target().orElseThrow());
  }

  /** Converts cost units to the user's money. */
  public double amount(long units) {
    return instance.choices().costs().amount(units).doubleValue();
  }

  /** Whether the question has a target and no budget. */
  public boolean minimisesCost() {
    return question.kind() == Question.Kind.MINIMISE;
  }

  public boolean hasPlan() {
    return best != null;
  }

  /** The best plan so far. The caller guarantees that there is one. */
  public Plan best() {
    return Objects.requireNonNull(best, "the search has no plan");
  }

  /** The best plan's value, or 0. */
  public double bestValue() {
    return value.doubleValue();
  }

  /** The best plan's cost in units, or 0. */
  public long bestCost() {
    return cost;
  }

  /**
   * Keeps the plan if it is the best so far. With both a budget and a target, it may miss the
   * target.
   *
   * @return whether it meets the whole question, exactly
   */
  public boolean offer(Plan plan) {
    return consider(plan, false);
  }

  /**
   * Ends the search with a plan that is exactly optimal: the most valuable within the budget, or
   * the cheapest that reaches a target given alone.
   */
  public void settle(Plan plan) {
    BigFraction valueBefore = plusErrors(value, -2);
    long costBefore = hasPlan() ? cost : Long.MAX_VALUE;
    boolean metQuestion = meetsQuestion;
    consider(plan, true);
    boolean worse = minimisesCost() ? cost > costBefore : Exact.compare(value, valueBefore) < 0;
    if (worse || !plan.equals(best) || (metQuestion && !meetsQuestion)) {
      throw new IllegalStateException("a plan claimed as optimal is infeasible or beaten");
    }
    exactlyOptimal = true;
    if (minimisesCost()) {
      costBound = cost;
    }
    reportStanding();
  }

  /** As {@link #settle}, with a plan that is also the cheapest of those that are worth as much. */
  public void settleWithCheapest(Plan plan) {
    settle(plan);
    cheapestOfItsValue = true;
  }

  /** Whether {@link #settleWithCheapest} has ended the search. */
  public boolean isCheapestOfItsValue() {
    return cheapestOfItsValue;
  }

  /**
   * Takes the plan in place of the best, even an optimal one, if it is allowed, costs less and is
   * worth at least as much, exactly.
   */
  public void offerCheaper(Plan plan) {
    int byValue = evaluator.cost(plan) < cost ? valueFunction.compare(plan, best()) : -1;
    if (byValue >= 0 && consider(plan, true) && byValue > 0 && exactlyOptimal) {
      throw new IllegalStateException("a plan claimed as optimal is beaten");
    }
  }

  private boolean consider(Plan plan, boolean force) {
    Evaluator.Judgement judged = evaluator.judge(question, plan);
    Set<Evaluator.Breach> breaches = judged.breaches();
    boolean meets = breaches.isEmpty();
    if (!meets && (minimisesCost() || !breaches.equals(Set.of(Evaluator.Breach.SHORT_OF_TARGET)))) {
      return false;
    }
    BigFraction planValue = valueFunction.estimate(plan);
    long planCost = judged.cost();
    if (force || best == null || improves(planValue, planCost, meets)) {
      best = plan;
      value = planValue;
      cost = planCost;
      meetsQuestion = meets;
      reportStanding();
    }
    return meets;
  }

  private boolean improves(BigFraction planValue, long planCost, boolean meets) {
    if (meets != meetsQuestion) {
      return meets;
    }
    int byValue = Exact.compare(planValue, value);
    if (minimisesCost()) {
      return planCost < cost || (planCost == cost && byValue > 0);
    }
    return !exactlyOptimal && (byValue > 0 || (byValue == 0 && planCost < cost));
  }

  /** Reports the best plan's figure and the bound, as happens whenever either improves. */
  public void reportStanding() {
    if (journal.hasListener()) {
      double figure = minimisesCost() ? amount(cost) : bestValue();
      double maxValue = exactlyOptimal ? figure : valueBound.doubleValue();
      double bound = minimisesCost() ? amount(costBound) : maxValue;
      OptionalDouble found = hasPlan() ? OptionalDouble.of(figure) : OptionalDouble.empty();
      journal.report(new Event.Improved(minimisesCost(), found, bound));
    }
  }

  /** Records a proof that no plan within the budget is worth more. */
  public void boundValue(BigFraction bound) {
    if (Exact.compare(bound, valueBound) < 0) {
      valueBound = bound;
      reportStanding();
    }
  }

  /** As {@link #boundValue(BigFraction)}. The caller has allowed for its own rounding. */
  public void boundValue(double bound) {
    if (bound < Double.POSITIVE_INFINITY) {
      boundValue(BigFraction.from(bound));
    }
  }

  /** Records a proof that no plan that reaches the target costs fewer units. */
  public void boundCost(long units) {
    if (units > costBound) {
      costBound = units;
      reportStanding();
    }
  }

  /** Records a proof that no plan meets the whole question. For a decision, the answer is no. */
  public void refute() {
    refuted = true;
    infeasible |= question.kind() != Question.Kind.DECIDE;
    question.target().ifPresent(this::boundValue);
  }

  /** Records a proof that no plan fits the budget, or that none reaches a target given alone. */
  public void proveInfeasible() {
    infeasible = true;
    refute();
  }

  /** Whether it is proven that no plan is allowed. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** Whether {@link #settle} has ended the search. */
  public boolean isExactlyOptimal() {
    return exactlyOptimal;
  }

  /** An upper bound on value, and a lower bound on cost in units. */
  public record Bounds(BigFraction value, long cost) {}

  public Bounds bounds() {
    return new Bounds(valueBound, costBound);
  }

  /** Withdraws every bound since the given ones, because its source has turned out faulty. */
  public void retreatTo(Bounds earlier) {
    valueBound = earlier.value();
    costBound = earlier.cost();
    journal.report(new Event.BoundsWithdrawn());
    reportStanding();
  }

  /** Whether these bounds, were they proven, would put the best plan within the gap. */
  public boolean wouldSettle(Bounds bounds) {
    return question.kind() != Question.Kind.DECIDE && hasPlan() && gapTo(bounds) <= gap;
  }

  /** Whether the best plan beats a bound, which is then false. */
  public boolean isContradicted() {
    return hasPlan()
        && (minimisesCost()
            ? cost < costBound
            : Exact.compare(plusErrors(value, -1), valueBound) > 0);
  }

  /** Whether the question is answered, to within the gap. */
  public boolean isSettled() {
    return question.kind() == Question.Kind.DECIDE
        ? answer() != Result.Answer.UNKNOWN
        : refuted || (hasPlan() && currentGap() <= gap);
  }

  private Result.Answer answer() {
    if (meetsQuestion) {
      return Result.Answer.YES;
    }
    boolean proven =
        refuted || exactlyOptimal || Exact.compare(valueBound, question.target().orElseThrow()) < 0;
    return proven ? Result.Answer.NO : Result.Answer.UNKNOWN;
  }

  /** The relative gap between the best plan and the bound. */
  public double currentGap() {
    return gapTo(bounds());
  }

  private double gapTo(Bounds bounds) {
    if (minimisesCost()) {
      return cost <= bounds.cost() ? 0 : (double) (cost - bounds.cost()) / cost;
    }
    if (exactlyOptimal || bounds.value().signum() == 0) {
      return 0;
    }
    return valueFunction.isExact()
        ? bounds.value().subtract(value).divide(bounds.value()).doubleValue()
        : Math.max(Exact.UNIT_ROUNDOFF, 1 - bestValue() / bounds.value().doubleValue());
  }

  /**
   * Lets an algorithm go on from here on an instance with the same optimum and unit of cost, and
   * takes over what it finds, even if it stops early.
   *
   * @param forth turns this instance's plans into plans of that one that are no dearer and no worse
   * @param back turns that instance's plans into plans of this one that are no dearer and no worse
   */
  <I extends Instance> void delegate(
      I equivalent,
      UnaryOperator<Plan> forth,
      UnaryOperator<Plan> back,
      Algorithm<? super I> algorithm) {
    if (equivalent == instance) {
      algorithm.solve(equivalent, this);
      return;
    }
    journal.report(new Event.Restated(equivalent));
    Search inner = new Search(equivalent, question, limits, gap, journal);
    inner.learnFrom(this, forth);
    try {
      algorithm.solve(equivalent, inner);
    } finally {
      if (inner.hasPlan() && inner.currentGap() == 0 && !inner.isContradicted()) {
        settle(back.apply(inner.best()));
        refuted |= inner.refuted;
        cheapestOfItsValue = inner.cheapestOfItsValue;
      } else {
        learnFrom(inner, back);
      }
    }
  }

  private void learnFrom(Search other, UnaryOperator<Plan> translate) {
    if (other.hasPlan()) {
      offer(translate.apply(other.best()));
    }
    boundCost(other.costBound);
    boundValue(other.valueBound);
    refuted |= other.refuted;
    infeasible |= other.infeasible;
  }

  /** Records the budget's price, in value per cost unit. */
  public void price(double perUnit) {
    journal.report(new Event.Priced(perUnit / instance.choices().costs().unit().doubleValue()));
  }

  /** The checked result. */
  public Result result() {
    Result.Answer answer = question.kind() == Question.Kind.DECIDE ? answer() : null;
    Result.Found found = best == null ? null : checked(best);
    Result.Status status;
    if (found == null) {
      status = infeasible ? Result.Status.INFEASIBLE : Result.Status.UNKNOWN;
    } else if (answer == Result.Answer.UNKNOWN) {
      status = Result.Status.UNKNOWN;
    } else {
      status = found.gap() <= gap ? Result.Status.OPTIMAL : Result.Status.FEASIBLE;
    }
    return new Result(
        instance, question, status, answer, found, journal.run(limits.elapsedSeconds()));
  }

  private Result.Found checked(Plan plan) {
    Multiples costs = instance.choices().costs();
    BigDecimal reported =
        valueFunction.isExact() ? Exact.decimal(value) : valueFunction.reportedValue(plan);
    BigDecimal bound =
        minimisesCost() ? costs.amount(costBound) : evaluator.reportedBound(valueBound);
    if ((minimisesCost() ? costBound > cost : bound.compareTo(reported) < 0)
        || infeasible
        || (refuted && meetsQuestion)) {
      throw new IllegalStateException(
          "the bound %s is contradicted by a plan of value %s and cost %s"
              .formatted(bound, reported, costs.amount(cost)));
    }
    return new Result.Found(
        plan,
        reported,
        costs.amount(cost),
        exactlyOptimal && !minimisesCost() ? reported : bound,
        currentGap());
  }
}
