package org.gnap.analysis;

import com.carrotsearch.hppc.BufferAllocationException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.analysis.wording.ResultText;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.ListView;
import org.gnap.choice.Plan;
import org.gnap.frontier.Frontier;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/** A plan with what each funded row and paid action adds, and what more money would. Immutable. */
public final class Explanation {
  /**
   * One row of the plan. It has a gain if it is funded: if it costs more than doing nothing, which
   * is its taxon's or class's cheapest row, locks aside.
   *
   * @param choice the row
   * @param gain the value lost if it alone, or one copy of it, went back to doing nothing
   * @param gainPerCost the gain divided by the row's {@link #extraCosts extra cost}
   * @param replacementLoss the best value less the best without this row. Empty unless {@link
   *     #withReplacements} proved it, and if locks leave no other plan
   */
  public record Row(
      Result.Choice choice,
      OptionalDouble gain,
      OptionalDouble gainPerCost,
      Optional<BigDecimal> replacementLoss) {}

  /**
   * An action that the plan pays for.
   *
   * @param action its name and cost
   * @param taxa the taxa whose projects need it
   * @param gain the value lost without it, if each of its taxa fell back on its best project that
   *     is still paid for, locks aside, or on a survival of 0 if it has none
   * @param replacementLoss the best value less the best without this action. Empty unless {@link
   *     #withReplacements} proved it, and if no other plan is allowed
   */
  public record Action(
      Result.Action action, List<String> taxa, double gain, Optional<BigDecimal> replacementLoss) {}

  /**
   * A plan's value, and the values that it is compared with.
   *
   * @param baseline the value of doing nothing
   * @param richest the value of the richest plan
   * @param whole the value if every taxon survives. For an MCKP, the richest plan's
   */
  @Internal
  public record Totals(BigDecimal value, BigDecimal baseline, BigDecimal richest, double whole) {}

  private final Instance instance;
  private final Plan plan;
  private final Optional<Result> result;
  private final List<FundedRow> fundedRows;
  private final OptionalDouble price;

  /** One for each paid action if the instance has actions, and else for each funded row. */
  private final List<Replacement> replacements;

  private @Nullable List<Action> actions;
  private @Nullable Totals totals;

  private Explanation(Instance instance, Plan plan, List<FundedRow> funded) {
    this(instance, plan, Optional.empty(), funded, OptionalDouble.empty(), List.of());
  }

  private Explanation(
      Instance instance,
      Plan plan,
      Optional<Result> result,
      List<FundedRow> funded,
      OptionalDouble price,
      List<Replacement> replacements) {
    this.instance = instance;
    this.plan = plan;
    this.result = result;
    this.fundedRows = funded;
    this.price = price;
    this.replacements = replacements;
  }

  /**
   * The gains of a result's plan, and the budget's marginal price. Finding the price keeps to what
   * the result has left of the solver's time limit.
   *
   * @throws IllegalStateException if the result has no plan
   */
  public static Explanation of(Solver solver, Result result) {
    Plan plan = result.chosenRows();
    List<FundedRow> funded = FundedRow.of(result.instance(), plan);
    return new Explanation(
        result.instance(), plan, Optional.of(result), funded, findPrice(solver, result), List.of());
  }

  /** The gains of any plan. */
  @Internal
  public static Explanation of(Instance instance, Plan plan) {
    return new Explanation(instance, plan, FundedRow.of(instance, plan));
  }

  /** An explanation with given figures, such as means over a sample of trees. */
  static Explanation withFigures(
      Instance instance, Plan plan, List<FundedRow> funded, List<Action> actions, Totals totals) {
    Explanation explanation = new Explanation(instance, plan, funded);
    explanation.actions = actions;
    explanation.totals = totals;
    return explanation;
  }

  /** Only an instance that is plain, or simplifies to a plain one, has a single price. */
  private static OptionalDouble findPrice(Solver solver, Result result) {
    Instance instance = result.instance();
    if (result.isNested()) {
      return OptionalDouble.empty();
    } else if (instance.isPlain() && result.price().isPresent() && affordsEachBestRow(result)) {
      return result.price();
    } else if (result.status() != Result.Status.OPTIMAL) {
      return OptionalDouble.empty();
    }
    if (!instance.isPlain() && instance.isSimplified()) {
      instance = instance.simplified().orElseThrow().instance();
    }
    if (!instance.isPlain()) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          Frontier.marginalPrice(instance, result.question(), solver.clockAfter(result.seconds())));
    } catch (Stopped | OutOfMemoryError | BufferAllocationException stopped) {
      return OptionalDouble.empty();
    }
  }

  /** A method's own price leaves out rows too dear for the budget, which more money might buy. */
  private static boolean affordsEachBestRow(Result result) {
    Choices choices = result.instance().choices();
    long spare = result.question().budgetIn(choices) - choices.minCost();
    return IntStream.range(0, choices.groups())
        .allMatch(
            group ->
                choices.cost(choices.best(group)) - choices.cost(choices.first(group)) <= spare);
  }

  /**
   * The same explanation with replacement losses. It solves again without each paid action, or if
   * the instance has no actions, without each funded row.
   *
   * @throws InputException unless this explains the result of a budget with no target
   */
  public Explanation withReplacements(Solver solver) {
    boolean isNested = result.filter(Result::isNested).isPresent();
    if (result.isEmpty() || isNested || result.get().question().kind() != Question.Kind.MAXIMISE) {
      throw new InputException(
          "replacement losses need the result of a budget with no target"
              + (isNested ? ", and not a step of a priority list" : ""));
    }
    List<Replacement> losses =
        instance.actions().isEmpty()
            ? Replacement.ofRows(solver, result.get(), fundedRows, price)
            : Replacement.ofActions(solver, result.get());
    return new Explanation(instance, plan, result, fundedRows, price, losses);
  }

  /** The instance that the plan is for. */
  public Instance instance() {
    return instance;
  }

  /** As {@link Result#value}. */
  public BigDecimal value() {
    return result.map(Result::value).orElseGet(() -> totals().value());
  }

  @Internal
  public synchronized Totals totals() {
    if (totals == null) {

      ValueFunction valueFunction = instance.valueFunction();
      Plan richest = instance.choices().richestPlan();
      BigDecimal richestValue =
          valueFunction.isExact()
              ? valueFunction.reportedValue(richest)
              : BigDecimal.valueOf(valueFunction.value(richest));
      totals =
          new Totals(
              result.map(Result::value).orElseGet(() -> valueFunction.reportedValue(plan)),
              instance.evaluator().baseline(),
              richestValue,
              instance instanceof Gnap gnap
                  ? gnap.tree().totalLength()
                  : richestValue.doubleValue());
    }
    return totals;
  }

  /** The plan's exact cost. */
  public BigDecimal cost() {
    return instance.evaluator().reportedCost(plan);
  }

  /**
   * The value of one more unit of money if plans could be mixed: the budget's Lagrange multiplier.
   * Empty if it is unknown.
   */
  public OptionalDouble marginalPrice() {
    return price;
  }

  /** The plan's rows, in the order of {@link Result#plan}. */
  public List<Row> rows() {
    int[] indices = fundedIndexOfEntry();
    return new ListView<>(
        plan.size(),
        entry -> row(Result.Choice.of(instance.choices(), plan, entry), indices[entry]));
  }

  private Row row(Result.Choice choice, int index) {
    return index < 0
        ? new Row(choice, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty())
        : new Row(
            choice,
            OptionalDouble.of(fundedRows.get(index).gain()),
            fundedRows.get(index).gainPerCost(),
            replacements().isEmpty() ? Optional.empty() : replacements.get(index).loss());
  }

  /**
   * For each of the {@link #rows} that is funded, the cost that its gain per cost divides by: its
   * own cost less that of doing nothing, plus an equal share of each action that it needs.
   */
  public List<OptionalDouble> extraCosts() {
    int[] indices = fundedIndexOfEntry();
    return new ListView<>(
        plan.size(),
        entry ->
            indices[entry] < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(fundedRows.get(indices[entry]).extraCost()));
  }

  /**
   * Whether some funded row's extra cost may differ from its own, so that a table must show both.
   */
  @Internal
  public boolean hasExtraCosts() {
    return !instance.actions().isEmpty() || !instance.evaluator().isDoingNothingFree();
  }

  /** The actions that the plan pays for, in the order given. */
  public synchronized List<Action> actions() {
    if (actions == null) {
      actions = ActionGains.of(instance, plan, replacementsOfActions());
    }
    return actions;
  }

  /** As {@link Result#constraints}. */
  public List<Result.Constraint> constraints() {
    return Result.Constraint.of(instance, plan);
  }

  /**
   * The taxa that reach their threshold, in the plan's order. Empty unless the objective is
   * secured.
   */
  public List<String> secured() {
    return IntStream.range(0, plan.size())
        .filter(this::isSecured)
        .mapToObj(instance.choices()::groupName)
        .toList();
  }

  @Internal
  public boolean isSecured(int entry) {
    return instance instanceof Gnap gnap
        && gnap.thresholds().isReached(gnap.choices(), entry, plan.row(entry));
  }

  /** The names of the actions that an entry of the plan needs, with semicolons between. */
  @Internal
  public String needs(int entry) {
    Details details = instance.choices().details();
    return Arrays.stream(details.needs(plan.row(entry)))
        .mapToObj(details.actions()::name)
        .collect(Collectors.joining("; "));
  }

  @Internal
  public Plan chosenRows() {
    return plan;
  }

  /** The result that is explained, unless the plan came from elsewhere. */
  @Internal
  public Optional<Result> result() {
    return result;
  }

  /** The funded rows, in the plan's order. */
  @Internal
  public List<FundedRow> fundedRows() {
    return fundedRows;
  }

  /** For each entry of the plan, its index in {@link #fundedRows}, or -1. */
  @Internal
  public int[] fundedIndexOfEntry() {
    int[] indices = new int[plan.size()];
    Arrays.fill(indices, -1);
    IntStream.range(0, fundedRows.size())
        .forEach(index -> indices[fundedRows.get(index).entry()] = index);
    return indices;
  }

  /** The replacement loss of each funded row. Empty if not asked for, or if losses go by action. */
  @Internal
  public List<Replacement> replacements() {
    return instance.actions().isEmpty() ? replacements : List.of();
  }

  /** The replacement loss of each paid action. Empty if not asked for. */
  @Internal
  public List<Replacement> replacementsOfActions() {
    return instance.actions().isEmpty() ? List.of() : replacements;
  }

  /**
   * Indices in {@link #fundedRows} of the {@code limit} rows that gain most, greatest gain first.
   */
  @Internal
  public int[] topByGain(int limit) {
    Comparator<Integer> byGain =
        Comparator.<Integer>comparingDouble(
                i -> fundedRows.get(i).gain() * fundedRows.get(i).count())
            .thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> kept = new PriorityQueue<>(byGain);
    for (int i = 0; i < fundedRows.size(); i++) {
      if (kept.size() < limit || byGain.compare(i, kept.peek()) > 0) {
        kept.add(i);
      }
      if (kept.size() > limit) {
        kept.remove();
      }
    }
    return kept.stream().sorted(byGain.reversed()).mapToInt(i -> i).toArray();
  }

  /** For a result, the summary that {@code gnap solve} prints. */
  @Override
  public String toString() {
    return result.isPresent()
        ? new ResultText(result.get(), this).text()
        : "a plan of value " + value().toPlainString() + " and cost " + cost().toPlainString();
  }
}
