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
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.value.ValueFunction;

/** What one ranking is for, and the plans that it has proven so far. */
final class KBestState {
  /**
   * A plan with its merit: its value, or with a target, its cost in units with the sign changed. A
   * value in doubles is lowered by the most that it can be wrong.
   */
  record Entry(Plan plan, BigFraction merit, long cost) {}

  final Solver solver;

  /** It is simplified, and if it is plain, has no dominated rows. */
  final Instance instance;

  final Question question;
  final int wanted;
  final Limits limits;
  final boolean isOnCost;
  final double gap;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final double spentBefore;
  private final UnaryOperator<Plan> restore;

  /**
   * Made as each plan is proven, so that little is left to do after a stop. It goes by identity,
   * since a plan's hash reads all its rows.
   */
  private IdentityHashMap<Plan, Plan> restored = new IdentityHashMap<>();

  private List<Entry> proven = List.of();
  private final IdentityHashMap<Plan, BigDecimal> reported = new IdentityHashMap<>();

  /** The values of all plans are multiples of the step apart. It is 0 on a tree. */
  private final BigFraction step;

  private final BigFraction anyValue;

  /**
   * @param restore turns a plan into one of the instance that was asked about
   */
  KBestState(
      Solver solver,
      Instance instance,
      Question question,
      int wanted,
      double spent,
      UnaryOperator<Plan> restore) {
    this.restore = restore;
    this.solver = solver;
    this.instance = instance;
    this.question = question;
    this.wanted = wanted;
    spentBefore = spent;
    limits = solver.clockAfter(spent);
    isOnCost = question.kind() == Question.Kind.MINIMISE;
    gap = solver.gap(instance);
    evaluator = instance.evaluator();
    valueFunction = instance.valueFunction();
    step =
        instance instanceof Mckp mckp
            ? mckp.values().unit().multiply(mckp.valueStep())
            : BigFraction.ZERO;
    anyValue = valueFunction.estimate(instance.choices().cheapestPlan());
  }

  Entry entry(Plan plan) {
    limits.spend(plan.size());
    long cost = evaluator.cost(plan);
    return new Entry(
        plan,
        isOnCost
            ? BigFraction.of(-cost)
            : valueFunction.isExact()
                ? valueFunction.estimate(plan)
                : BigFraction.from(valueFunction.value(plan) * (1 - valueFunction.relativeError())),
        cost);
  }

  /** The bound on merit that a finite bound on value, or on cost in units, gives. */
  BigFraction meritBound(double bound) {
    BigFraction exact = BigFraction.from(bound);
    return isOnCost
        ? exact.negate()
        : step.signum() == 0
            ? exact
            : anyValue.add(step.multiply(Exact.floor(exact.subtract(anyValue).divide(step))));
  }

  /** The bound on merit that a result proves. */
  BigFraction meritBound(Result result) {
    BigFraction bound = Exact.of(result.bound());
    if (isOnCost) {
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
  double tolerance(Entry entry) {
    return Math.max(step.doubleValue(), gap * entry.merit().doubleValue());
  }

  /** Whether the plan is within the gap of any whose merit has this bound. */
  boolean matches(Entry entry, BigFraction bound) {
    BigFraction open = bound.subtract(entry.merit());
    return open.signum() <= 0
        || (gap > 0
            && open.doubleValue()
                <= gap * Math.abs((isOnCost ? entry.merit() : bound).doubleValue()));
  }

  /** Orders plans, the best first, and of equal values the cheaper. */
  int compare(Entry a, Entry b) {
    int byMerit = compareMerits(a, b);
    return byMerit != 0 ? byMerit : Long.compare(a.cost(), b.cost());
  }

  /** Values go as they are printed, and at a gap of 0 exactly. */
  private int compareMerits(Entry a, Entry b) {
    int byMerit = Exact.compare(b.merit(), a.merit());
    double doubt = 4 * valueFunction.relativeError();
    if (isOnCost
        || valueFunction.isExact()
        || Math.abs(a.merit().doubleValue() - b.merit().doubleValue())
            > doubt * a.merit().doubleValue()) {
      return byMerit;
    }
    int asPrinted =
        reported
            .computeIfAbsent(b.plan(), valueFunction::reportedValue)
            .compareTo(reported.computeIfAbsent(a.plan(), valueFunction::reportedValue));
    return asPrinted != 0 || gap > doubt ? asPrinted : valueFunction.compare(b.plan(), a.plan());
  }

  /**
   * Solves the question on a part of the instance.
   *
   * @return the finished search, unless no plan is allowed there
   * @throws Stopped if it ends without a proof
   */
  Optional<Search> solve(Instance part) {
    limits.check();
    Search search =
        solver.forValueAlone().attempt(part, question, spentBefore + limits.elapsedSeconds());
    if (!search.result().isProven()) {
      limits.check();
      throw new Stopped("one of the solves ended without a proof");
    }
    return search.hasPlan() ? Optional.of(search) : Optional.empty();
  }

  /**
   * The outcome of pricing the instance around a plan, unless the frontier method cannot do that.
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

  /** Takes the first of these plans for the proven ones, unless they are fewer. */
  void replace(List<Entry> entries) {
    if (entries.size() >= proven.size()) {
      List<Entry> first = entries.stream().limit(wanted).toList();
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

  /** The best first. Within the gap, a plan may have been proven before a better one. */
  List<Plan> plans() {
    return proven.stream()
        .sorted(this::compare)
        .map(entry -> Objects.requireNonNull(restored.get(entry.plan())))
        .toList();
  }
}
