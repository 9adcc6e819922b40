package org.gnap.ranking;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.value.ValueFunction;

/** The question, K and the plans proven so far, shared by the searches of one ranking. */
final class KBestState {
  /**
   * A plan with its merit, which is to be maximised: its value, or with a target, minus its cost in
   * units. A value in doubles is lowered by its greatest possible rounding error.
   */
  record RankedPlan(Plan plan, BigFraction merit, long cost) {}

  final Solver solver;

  /** The simplified instance. If it is plain, it has no dominated rows. */
  final Instance instance;

  final Payments payments;
  final Question question;
  final int wanted;
  final Limits limits;
  final boolean minimisesCost;
  final double gap;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final double secondsBefore;
  private final UnaryOperator<Plan> restore;

  /**
   * Each proven plan in the rows of the original instance. It is filled as plans are proven, so
   * that little is left to do after a stop. Keys go by identity, since a plan's hash reads all its
   * rows.
   */
  private IdentityHashMap<Plan, Plan> restored = new IdentityHashMap<>();

  private List<RankedPlan> proven = List.of();
  private final IdentityHashMap<Plan, BigDecimal> reported = new IdentityHashMap<>();

  /** Any two plans differ in value by a multiple of this step. It is 0 on a tree. */
  private final BigFraction step;

  private final BigFraction cheapestValue;

  /**
   * @param restore translates a plan to the rows of the result's instance
   */
  KBestState(
      Solver solver, Instance instance, Result result, int wanted, UnaryOperator<Plan> restore) {
    this.restore = restore;
    this.solver = solver;
    this.instance = instance;
    payments = new Payments(instance);
    question = result.question();
    this.wanted = wanted;
    secondsBefore = result.seconds();
    limits = solver.clockAfter(secondsBefore);
    minimisesCost = question.kind() == Question.Kind.MINIMISE;
    gap = solver.gap(instance);
    evaluator = instance.evaluator();
    valueFunction = instance.valueFunction();
    step = valueFunction.step();
    cheapestValue = valueFunction.estimate(instance.choices().cheapestPlan());
  }

  RankedPlan withMerit(Plan plan) {
    limits.spend(plan.size());
    long cost = evaluator.cost(plan);
    return new RankedPlan(plan, minimisesCost ? BigFraction.of(-cost) : valueFromBelow(plan), cost);
  }

  private BigFraction valueFromBelow(Plan plan) {
    return valueFunction.isExact()
        ? valueFunction.estimate(plan)
        : BigFraction.from(valueFunction.value(plan) * (1 - valueFunction.relativeError()));
  }

  boolean isFeasible(Plan plan) {
    return evaluator.breaches(question, plan).isEmpty();
  }

  /** Converts a finite bound on value, or on cost in units, to a bound on merit. */
  BigFraction meritBound(double bound) {
    BigFraction exact = BigFraction.from(bound);
    if (minimisesCost) {
      return exact.negate();
    }
    return step.signum() == 0
        ? exact
        : cheapestValue.add(step.multiply(Exact.floor(exact.subtract(cheapestValue).divide(step))));
  }

  /** The bound on merit that a result proves. */
  BigFraction meritBound(Result result) {
    BigFraction bound = Exact.of(result.bound());
    if (minimisesCost) {
      return BigFraction.of(
          result.gap() == 0
              ? -result.instance().evaluator().cost(result.chosenRows())
              : -instance.choices().costs().unitsWithin(bound));
    }
    // A printed bound is cut to 16 digits or more.
    return valueFunction.isExact() && result.gap() == 0
        ? result.instance().valueFunction().exactValue(result.chosenRows())
        : meritBound(bound.doubleValue() * (1 + 16 * Exact.UNIT_ROUNDOFF));
  }

  /** The most by which a bound on value may exceed this plan's, for the plan to be proven. */
  double tolerance(RankedPlan entry) {
    return Math.max(step.doubleValue(), gap * entry.merit().doubleValue());
  }

  /** Whether the plan's merit is within the gap of {@code bound}. */
  boolean isWithinGap(RankedPlan entry, BigFraction bound) {
    BigFraction shortfall = bound.subtract(entry.merit());
    return shortfall.signum() <= 0
        || (gap > 0
            && shortfall.doubleValue()
                <= gap * Math.abs((minimisesCost ? entry.merit() : bound).doubleValue()));
  }

  /** Orders plans, the best first, and of equal values the cheaper. */
  int compare(RankedPlan a, RankedPlan b) {
    int byMerit = compareMerits(a, b);
    return byMerit != 0 ? byMerit : Long.compare(a.cost(), b.cost());
  }

  /**
   * Values that doubles cannot tell apart are compared as printed. Ties among those are decided
   * exactly if the gap is below the rounding error.
   */
  private int compareMerits(RankedPlan a, RankedPlan b) {
    int byMerit = Exact.compare(b.merit(), a.merit());
    double rounding = 4 * valueFunction.relativeError();
    if (minimisesCost
        || valueFunction.isExact()
        || Math.abs(a.merit().doubleValue() - b.merit().doubleValue())
            > rounding * a.merit().doubleValue()) {
      return byMerit;
    }
    int asPrinted =
        reported
            .computeIfAbsent(b.plan(), valueFunction::reportedValue)
            .compareTo(reported.computeIfAbsent(a.plan(), valueFunction::reportedValue));
    return asPrinted != 0 || gap > rounding ? asPrinted : valueFunction.compare(b.plan(), a.plan());
  }

  /**
   * Solves the question on a restriction of the instance.
   *
   * @return the finished search, or empty if the restriction is infeasible
   * @throws Stopped if the solve ends without a proof
   */
  Optional<Search> solve(Instance part) {
    limits.check();
    Search search =
        solver.forValueAlone().attempt(part, question, secondsBefore + limits.elapsedSeconds());
    if (!search.result().isProven()) {
      limits.check();
      throw new Stopped("one of the solves ended without a proof");
    }
    return search.hasPlan() ? Optional.of(search) : Optional.empty();
  }

  /**
   * Runs a Lagrangian {@code pricing} from the plan. Empty if the frontier method cannot do that.
   */
  <T> Optional<T> priced(Plan plan, Function<Search, T> pricing) {
    Search search = new Search(instance, question, limits, gap);
    search.offer(plan);
    try {
      return instance.isPlain() ? Optional.of(pricing.apply(search)) : Optional.empty();
    } catch (Stopped unpriced) {
      limits.check();
      return Optional.empty();
    }
  }

  /** Makes the first K entries the proven plans, unless more are proven already. */
  void setProven(List<RankedPlan> entries) {
    if (entries.size() >= proven.size()) {
      List<RankedPlan> first = entries.stream().limit(wanted).toList();
      IdentityHashMap<Plan, Plan> kept = new IdentityHashMap<>();
      first.forEach(
          entry -> kept.put(entry.plan(), restored.computeIfAbsent(entry.plan(), restore)));
      restored = kept;
      proven = first;
    }
  }

  boolean isFull() {
    return proven.size() == wanted;
  }

  /**
   * The proven plans in the original rows, best first. Within the gap, that may not be the order in
   * which they were proven.
   */
  List<Plan> plans() {
    return proven.stream()
        .sorted(this::compare)
        .map(entry -> Objects.requireNonNull(restored.get(entry.plan())))
        .toList();
  }
}
