package org.gnap.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run: the best plan and the tightest bound so far. Every result leaves through
 * it.
 *
 * <p>It takes no method's word for a plan. It recomputes cost and value, ignores a plan that misses
 * the question's condition, and throws {@link IllegalStateException} when a plan contradicts a
 * bound. One thread reports to it; others may read {@link #progress}.
 */
@Internal
public final class Search {
  private final Instance instance;
  private final Question question;
  private final Limits limits;
  private final double gap;
  private final long budget;
  private final List<String> notes;
  private final Map<String, Long> size;

  private @Nullable Plan best;
  private volatile double value;
  private volatile long cost;
  private volatile BigFraction valueBound;
  private volatile long costBound;
  private boolean reachesTarget;
  private boolean exactlyOptimal;
  private boolean refuted;
  private volatile @Nullable Search delegate;
  private volatile String method = "";
  private OptionalDouble price = OptionalDouble.empty();

  /** Starts from the cheapest plan, or from the richest if the question has only a target. */
  public Search(Instance instance, Question question, Limits limits, double gap) {
    this(instance, question, limits, gap, new ArrayList<>(), new LinkedHashMap<>());
  }

  private Search(
      Instance instance,
      Question question,
      Limits limits,
      double gap,
      List<String> notes,
      Map<String, Long> size) {
    this.instance = instance;
    this.question = question;
    this.limits = limits;
    this.gap = gap;
    this.notes = notes;
    this.size = size;
    Choices choices = instance.choices();
    budget = question.budgetIn(choices);
    costBound = choices.minCost();
    Plan richest = choices.richestPlan();
    valueBound =
        instance instanceof Mckp
            ? Evaluator.exactValue(instance, richest)
            : BigFraction.from(
                Evaluator.value(instance, richest) * (1 + 2 * Evaluator.relativeError(instance)));
    offer(minimisesCost() ? richest : choices.cheapestPlan());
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

  /** The relative gap at which a plan counts as optimal. */
  public double gap() {
    return gap;
  }

  /** The budget in cost units, at most the cost of the richest plan. */
  public long budget() {
    return budget;
  }

  /** Whether the question has a target and no budget. */
  public boolean minimisesCost() {
    return question.kind() == Question.Kind.MINIMISE;
  }

  /** Whether any plan meets the budget, or the target if there is no budget. */
  public boolean isFeasible() {
    return best != null;
  }

  /** The best plan so far. */
  public Plan best() {
    return Objects.requireNonNull(best, "the question is infeasible");
  }

  public double bestValue() {
    return value;
  }

  /** The best plan's cost, in units. */
  public long bestCost() {
    return cost;
  }

  /**
   * Keeps the plan if it is the best so far.
   *
   * @return whether it meets the question's budget and target, exactly
   */
  public boolean offer(Plan plan) {
    return consider(plan, false);
  }

  /**
   * Ends the search with a plan that is exactly optimal: the most valuable within the budget, or
   * the cheapest that reaches a target given alone.
   */
  public void settle(Plan plan) {
    double valueBefore = value;
    long costBefore = cost;
    consider(plan, true);
    boolean worse =
        minimisesCost()
            ? cost > costBefore
            : value < valueBefore * (1 - 2 * Evaluator.relativeError(instance));
    if (worse || !plan.equals(best)) {
      throw new IllegalStateException("a plan claimed as optimal is infeasible or beaten");
    }
    exactlyOptimal = true;
    if (minimisesCost()) {
      costBound = cost;
    }
  }

  private boolean consider(Plan plan, boolean force) {
    if (!instance.choices().isComplete(plan)) {
      throw new IllegalStateException("a plan does not take exactly one row of every group");
    }
    long planCost = instance.choices().costs().total(plan);
    if (question.budget().isPresent() && planCost > budget) {
      return false;
    }
    boolean reaches =
        question.target().map(target -> Evaluator.reaches(instance, plan, target)).orElse(true);
    if (minimisesCost() && !reaches) {
      return false;
    }
    double planValue = Evaluator.value(instance, plan);
    if (force && reachesTarget && !reaches) {
      throw new IllegalStateException(
          "a plan claimed as optimal misses a target that another reaches");
    }
    if (force || best == null || improves(plan, planValue, planCost, reaches)) {
      best = plan;
      value = planValue;
      cost = planCost;
      reachesTarget = reaches;
    }
    return reaches;
  }

  private boolean improves(Plan plan, double planValue, long planCost, boolean reaches) {
    if (reaches != reachesTarget) {
      return reaches;
    }
    int byValue =
        instance instanceof Mckp
            ? Evaluator.compare(instance, plan, best())
            : Double.compare(planValue, value);
    if (minimisesCost()) {
      return planCost < cost || (planCost == cost && byValue > 0);
    }
    return !exactlyOptimal && (byValue > 0 || (byValue == 0 && planCost < cost));
  }

  /** Records a proof that no plan within the budget is worth more. */
  public void boundValue(BigFraction bound) {
    if (Exact.compare(bound, valueBound) < 0) {
      valueBound = bound;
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
    costBound = Math.max(costBound, units);
  }

  /** Records a proof that no plan within the budget reaches the target. */
  public void refute() {
    refuted = true;
    boundValue(question.target().orElseThrow());
  }

  /** The bounds at one moment of a search. */
  public record Bounds(BigFraction value, long cost) {}

  public Bounds bounds() {
    return new Bounds(valueBound, costBound);
  }

  /** Withdraws every bound since the given ones, because its source has turned out faulty. */
  public void retreatTo(Bounds earlier) {
    valueBound = earlier.value();
    costBound = earlier.cost();
  }

  /** Whether the best plan beats a bound, which is then false. */
  public boolean isContradicted() {
    if (minimisesCost()) {
      return cost < costBound;
    }
    BigFraction atLeast =
        instance instanceof Mckp
            ? Evaluator.exactValue(instance, best())
            : BigFraction.from(value * (1 - Evaluator.relativeError(instance)));
    return Exact.compare(atLeast, valueBound) > 0;
  }

  /** Whether the question is answered, to within the gap. */
  public boolean isSettled() {
    return question.kind() == Question.Kind.DECIDE
        ? answer() != Result.Answer.UNKNOWN
        : currentGap() <= gap;
  }

  private Result.Answer answer() {
    if (reachesTarget) {
      return Result.Answer.YES;
    }
    boolean proven =
        best == null
            || refuted
            || exactlyOptimal
            || Exact.compare(valueBound, question.target().orElseThrow()) < 0;
    return proven ? Result.Answer.NO : Result.Answer.UNKNOWN;
  }

  private double currentGap() {
    if (minimisesCost()) {
      return cost <= costBound ? 0 : (double) (cost - costBound) / cost;
    }
    if (exactlyOptimal || valueBound.signum() == 0) {
      return 0;
    }
    if (instance instanceof Mckp) {
      return valueBound
          .subtract(Evaluator.exactValue(instance, best()))
          .divide(valueBound)
          .doubleValue();
    }
    return Math.max(Evaluator.ROUNDING, 1 - value / valueBound.doubleValue());
  }

  /**
   * Lets an algorithm work on an equivalent instance whose plans have the same costs and values,
   * and takes over what it finds, even if it stops early.
   */
  public void delegate(
      Instance equivalent, UnaryOperator<Plan> mapBack, Consumer<Search> algorithm) {
    Search inner = new Search(equivalent, question, limits, gap, notes, size);
    inner.method = method;
    delegate = inner;
    try {
      algorithm.accept(inner);
    } finally {
      delegate = null;
      price = inner.price;
      Plan plan = mapBack.apply(inner.best());
      if (inner.exactlyOptimal || inner.currentGap() == 0) {
        settle(plan);
      } else if (minimisesCost()) {
        offer(plan);
        boundCost(
            instance
                .choices()
                .costs()
                .unitsReaching(equivalent.choices().costs().unit().multiply(inner.costBound)));
      } else {
        offer(plan);
        boundValue(inner.valueBound);
        refuted |= inner.refuted;
      }
    }
  }

  /** Names the method that is at work. */
  public void credit(String name) {
    method = name;
  }

  /** Records the budget's price, in value per cost unit. */
  public void price(double perUnit) {
    price = OptionalDouble.of(perUnit / instance.choices().costs().unit().doubleValue());
  }

  /** The budget's price in the user's units, if a method has found it. */
  public OptionalDouble price() {
    return price;
  }

  /** Adds a sentence on what the method did. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Records the size of a model or table, such as "states". The largest figure is kept. */
  public void size(String noun, long count) {
    size.merge(noun, count, Math::max);
  }

  /** One line on how the run stands. */
  public String progress() {
    Search inner = delegate;
    if (inner != null) {
      return inner.progress();
    }
    Multiples costs = instance.choices().costs();
    return minimisesCost()
        ? method
            + ": cost "
            + costs.amount(cost).toPlainString()
            + ", bound "
            + costs.amount(costBound).toPlainString()
        : String.format(
            Locale.ROOT, "%s: value %.10g, bound %.10g", method, value, valueBound.doubleValue());
  }

  /** The checked result. */
  public Result result() {
    Result.Answer answer = question.kind() == Question.Kind.DECIDE ? answer() : null;
    Result.Found found = best == null ? null : checked(best);
    Result.Status status;
    if (found == null) {
      status = Result.Status.INFEASIBLE;
      note(Verdict.whatWouldWork(instance, question));
    } else if (answer == Result.Answer.UNKNOWN) {
      status = Result.Status.UNKNOWN;
    } else {
      status = found.gap() <= gap ? Result.Status.OPTIMAL : Result.Status.FEASIBLE;
    }
    Result.Run run =
        new Result.Run(
            method,
            limits.elapsedSeconds(),
            price,
            List.copyOf(notes),
            Collections.unmodifiableMap(new LinkedHashMap<>(size)));
    return new Result(instance, question, status, answer, found, run);
  }

  private Result.Found checked(Plan plan) {
    Multiples costs = instance.choices().costs();
    BigDecimal reported = Evaluator.reportedValue(instance, plan);
    if (minimisesCost()) {
      if (costBound > cost) {
        throw new IllegalStateException(
            "the bound " + costBound + " is above a plan's cost " + cost);
      }
      return new Result.Found(
          plan, reported, costs.amount(cost), costs.amount(costBound), currentGap());
    }
    BigDecimal bound =
        instance instanceof Mckp
            ? Exact.decimal(valueBound)
            : Exact.round(valueBound, 16, RoundingMode.CEILING);
    if (bound.compareTo(reported) < 0 || (refuted && reachesTarget)) {
      throw new IllegalStateException(
          "the bound " + bound + " is contradicted by a plan of value " + reported);
    }
    return new Result.Found(
        plan, reported, costs.amount(cost), exactlyOptimal ? reported : bound, currentGap());
  }
}
