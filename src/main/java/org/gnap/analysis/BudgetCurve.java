package org.gnap.analysis;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.solve.Sweep;
import org.gnap.text.Figures;
import org.gnap.text.TextTable;
import org.jspecify.annotations.Nullable;

/** The best plan at each of several budgets, and the budgets at which each project is funded. */
public final class BudgetCurve {
  private static final int MAX_STEPS = 100_000;
  private static final int STEPS_AROUND = 24;

  /** The gap of the points {@link #around} a result. It is loose, since they are only drawn. */
  private static final double GAP_AROUND = 1e-7;

  /** The same gap with actions or constraints. */
  private static final double GAP_AROUND_UNPLAIN = 1e-4;

  private static final double SECONDS_AROUND = 5;

  /**
   * A project or item that some point funds, or an action that some point pays for.
   *
   * @param group the taxon or class
   * @param name the project or item
   * @param cost the cost of taking it once
   * @param budgets the budgets at which it is funded, in rising order
   */
  public record Funded(String group, String name, BigDecimal cost, List<BigDecimal> budgets) {}

  private final Instance instance;
  private final List<Result> points;
  private final List<String> notes;
  private final FundedSets.Cache sets;
  private @Nullable FundingByBudget funding;

  /**
   * @param sets the cache that was filled as the points were found
   */
  BudgetCurve(Instance instance, List<Result> points, List<String> notes, FundedSets.Cache sets) {
    this.instance = instance;
    this.points = points;
    this.notes = notes;
    this.sets = sets;
  }

  /** Solves at each of the budgets, of which there must be one at least. */
  public static BudgetCurve of(Solver solver, Instance instance, List<BigDecimal> budgets) {
    requireSome(budgets);
    FundedSets.Cache sets = new FundedSets.Cache();
    List<Result> points =
        finished(new Sweep(solver, instance, budgets, Double.POSITIVE_INFINITY, sets::prepare));
    return new BudgetCurve(instance, points, leftOutNote("Interrupted", points, budgets), sets);
  }

  /**
   * The sweep's finished points, or its first if none finished. Budgets that were cut short or
   * never started would read as poor optima.
   */
  private static List<Result> finished(Sweep sweep) {
    return sweep.finished().isEmpty() ? sweep.results().subList(0, 1) : sweep.finished();
  }

  /** A note, if some of the budgets have no point. */
  static List<String> leftOutNote(String cause, List<Result> points, List<BigDecimal> budgets) {
    return points.size() == budgets.size()
        ? List.of()
        : List.of(
            cause + ", so only " + points.size() + " of " + budgets.size() + " budgets are shown.");
  }

  static void requireSome(List<BigDecimal> budgets) {
    if (budgets.isEmpty()) {
      throw new InputException("a curve needs a budget");
    }
  }

  /** Solves at the {@link #budgets(Solver, Instance, int) budgets} of {@code steps} equal steps. */
  public static BudgetCurve inSteps(Solver solver, Instance instance, int steps) {
    return of(solver, instance, budgets(solver, instance, steps));
  }

  /** Solves at the {@link #budgets(Solver, Instance, int, BigDecimal) capped budgets}. */
  public static BudgetCurve inSteps(Solver solver, Instance instance, int steps, BigDecimal most) {
    return of(solver, instance, budgets(solver, instance, steps, most));
  }

  /**
   * The budgets of {@code steps} equal steps from the cost of the cheapest allowed plan up to that
   * of the richest plan, or with constraints, of the best plan that they allow.
   */
  public static List<BigDecimal> budgets(Solver solver, Instance instance, int steps) {
    return evenBudgets(
        instance.choices(),
        leastBudget(solver, instance),
        greatestUsefulBudget(solver, instance),
        steps);
  }

  /**
   * As {@link #budgets(Solver, Instance, int)}, but the steps end at {@code most}, or at the
   * richest plan's cost if that is less.
   */
  public static List<BigDecimal> budgets(
      Solver solver, Instance instance, int steps, BigDecimal most) {
    long top = Question.maximise(most).budgetIn(instance.choices());
    long least = leastBudget(solver, instance);
    List<BigDecimal> budgets = evenBudgets(instance.choices(), least, top, steps);
    return top < least ? List.of(most) : budgets;
  }

  /** The cost in units of the cheapest allowed plan, or a lower bound if none is found. */
  private static long leastBudget(Solver solver, Instance instance) {
    Plan cheapest = instance.choices().cheapestPlan();
    long least = instance.choices().minCost();
    if (instance.evaluator().cost(cheapest) == least
        && instance.evaluator().breaches(Question.maximise(), cheapest).isEmpty()) {
      return least;
    }
    solver.announce("finding the least budget");
    Result found = solver.solve(instance, Question.minimise(BigDecimal.ZERO));
    return found.hasPlan() ? instance.evaluator().cost(found.chosenRows()) : least;
  }

  /** The cost beyond which money buys nothing, in units. */
  private static long greatestUsefulBudget(Solver solver, Instance instance) {
    if (instance.choices().details().constraints().isEmpty()) {
      return instance.choices().maxCost();
    }
    solver.announce("finding the greatest useful budget");
    Result found = solver.unannounced().solve(instance, Question.maximise());
    return found.status() == Result.Status.OPTIMAL
        ? instance.evaluator().cost(found.chosenRows())
        : instance.choices().maxCost();
  }

  /**
   * A curve to draw behind a result that has a plan, up to three times its spend. It uses the
   * method auto, with a gap of 1e-7, or 1e-4 with actions or constraints, and at most 25 budgets.
   * Each gets 5 seconds, or the solver's time limit if that is less. Once that limit has passed for
   * the curve as a whole, no further budget is started.
   */
  public static BudgetCurve around(Solver solver, Result result) {
    Choices choices = result.instance().choices();
    Solver quick =
        solver
            .withMethod(Method.AUTO)
            .withBinaryFormulation(false)
            .withGap(choices.details().isPlain() ? GAP_AROUND : GAP_AROUND_UNPLAIN)
            .forValueAlone()
            .withTimeLimit(
                Duration.ofNanos((long) (1e9 * Math.min(SECONDS_AROUND, solver.seconds()))));
    Limits clock = solver.clockAfter(0);
    long least = leastBudget(quick, result.instance());
    long spent =
        Math.max(
                result.instance().evaluator().cost(result.chosenRows()),
                result.question().budget().isPresent() ? result.question().budgetIn(choices) : 0)
            - least;
    long span = Math.max(0, choices.maxCost() - least);
    long shown =
        spent <= 0 || spent > span / 3 ? span : Math.min(span, Math.max(STEPS_AROUND, 3 * spent));
    List<BigDecimal> budgets =
        coarseToFine(evenBudgets(choices, least, least + shown, STEPS_AROUND));
    Sweep sweep =
        new Sweep(quick, result.instance(), budgets, clock.remainingSeconds(), point -> {});
    List<Result> points =
        finished(sweep).stream().sorted(Comparator.comparing(FundingByBudget::budget)).toList();
    String cause =
        solver.isCancelled() ? "The curve was interrupted" : "The curve reached the time limit";
    return new BudgetCurve(
        result.instance(), points, leftOutNote(cause, points, budgets), new FundedSets.Cache());
  }

  /**
   * Orders the budgets as the two ends and then ever finer steps between them, so that any first
   * few outline the curve.
   */
  private static List<BigDecimal> coarseToFine(List<BigDecimal> rising) {
    int last = rising.size() - 1;
    return IntStream.rangeClosed(0, last)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                step -> step == last ? -Integer.SIZE : -Integer.numberOfTrailingZeros(step)))
        .map(rising::get)
        .toList();
  }

  /** Equal steps between two numbers of units, rounded down to whole units. */
  private static List<BigDecimal> evenBudgets(Choices choices, long least, long top, int steps) {
    if (steps < 1 || steps > MAX_STEPS) {
      throw new InputException(
          "the number of steps must be from 1 to " + Figures.grouped(MAX_STEPS));
    }
    BigFraction width = BigFraction.of(Math.max(0, top - least), steps);
    return IntStream.rangeClosed(0, steps)
        .mapToLong(step -> least + Exact.floor(width.multiply(step)).longValueExact())
        .distinct()
        .mapToObj(choices.costs()::amount)
        .toList();
  }

  /**
   * The result at each budget, in the order given. After a cancellation, only those that finished.
   */
  public List<Result> points() {
    return points;
  }

  /** The instance that was given. A nested point's own has more actions locked in. */
  @Internal
  public Instance instance() {
    return instance;
  }

  /** A note if a cancellation or a time limit left points out. */
  public List<String> notes() {
    return notes;
  }

  /** The projects or items that are funded at some budget, in the instance's order. */
  public List<Funded> funded() {
    return funding().rows();
  }

  /** The actions that are paid for at some budget, in the order given. Their group is empty. */
  public List<Funded> actions() {
    return funding().actions();
  }

  /** How many taxa or classes one of the points funds. */
  public long fundedCount(Result point) {
    return point.hasPlan() ? sets.of(point).count() : 0;
  }

  @Internal
  public synchronized FundingByBudget funding() {
    if (funding == null) {
      funding = new FundingByBudget(points, sets);
    }
    return funding;
  }

  /** The summary that {@code gnap sweep} prints. */
  @Override
  public String toString() {
    TextTable table = new TextTable("rrrrl").add("budget", "value", "spend", "funded", "status");
    points.forEach(point -> table.add(cells(point)));
    return table
        + funding().text()
        + notes.stream().map(note -> "\n" + note).collect(Collectors.joining());
  }

  /** A point's budget, value, spend, number funded and status. */
  @Internal
  public List<String> cells(Result point) {
    String budget = Figures.grouped(FundingByBudget.budget(point));
    if (point.hasPlan()) {
      return List.of(
          budget,
          instance.evaluator().shown(point.value()),
          Figures.grouped(point.cost()),
          Figures.grouped(fundedCount(point)),
          status(point));
    }
    String status = status(point);
    if (instance.isPlain()) {
      Plan cheapest = instance.choices().cheapestPlan();
      status +=
          ": the least budget is " + Figures.grouped(instance.evaluator().reportedCost(cheapest));
    }
    return List.of(budget, "", "", "", status);
  }

  @Internal
  public static String status(Result point) {
    return point.status().name().toLowerCase(Locale.ROOT)
        + (point.status() == Result.Status.FEASIBLE
            ? ", gap " + Figures.rounded(point.gap(), 2)
            : "");
  }
}
