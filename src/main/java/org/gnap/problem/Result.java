package org.gnap.problem;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.ListView;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.text.Figures;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/** What a run found and what it proved. Value and cost are recomputed from the plan. */
public final class Result {
  /** How far the run got. */
  public enum Status {
    /** The gap is no more than was asked for. */
    OPTIMAL,
    /** There is a plan, and the run stopped before it closed the gap. */
    FEASIBLE,
    /** No plan fits the budget and the rules, or none reaches a target that was given alone. */
    INFEASIBLE,
    /** The run stopped with no answer, or with no plan. */
    UNKNOWN
  }

  /** The answer to the question with both a budget and a target. */
  public enum Answer {
    /** The plan is within the budget and its exact value reaches the target. */
    YES,
    /** It is proven that no plan does. */
    NO,
    /** The run stopped before either was shown. */
    UNKNOWN
  }

  /**
   * One row of a plan.
   *
   * @param group the taxon or class
   * @param name the chosen project or item
   * @param count how many of the class's copies take the item; 1 for a taxon
   * @param cost the cost of taking it once, without its actions
   * @param benefit the project's survival probability, or the item's value
   */
  public record Choice(String group, String name, long count, BigDecimal cost, BigDecimal benefit) {
    /** One entry of a plan. */
    @Internal
    public static Choice of(Choices choices, Plan plan, int entry) {
      return of(choices, choices.groupOf(plan, entry), plan.row(entry), plan.count(entry));
    }

    @Internal
    public static Choice of(Choices choices, int group, int row, long count) {
      return new Choice(
          choices.groupName(group),
          choices.rowName(row),
          count,
          choices.costs().amount(choices.cost(row)),
          choices.benefits().decimal(row));
    }
  }

  /** Something that is paid for once, however many chosen projects need it. */
  public record Action(String name, BigDecimal cost) {}

  /**
   * How much of a constraint a plan uses.
   *
   * @param text the constraint as it was given
   * @param used the plan's sum
   * @param limit the most or the least that it may be
   */
  public record Constraint(String text, BigDecimal used, BigDecimal limit) {
    /** What the plan uses of each of the instance's constraints, in the order given. */
    @Internal
    public static List<Constraint> of(Instance instance, Plan plan) {
      Details details = instance.choices().details();
      BitSet paid = details.paid(plan);
      return details.constraints().stream()
          .filter(each -> each.statement().stated().isPresent())
          .map(
              each ->
                  new Constraint(
                      each.statement().text(),
                      Exact.decimal(each.used(plan, paid)),
                      Exact.decimal(each.statement().stated().orElseThrow())))
          .toList();
    }
  }

  /** The plan with its figures. The bound is on cost if the question has only a target. */
  @Internal
  public record Found(Plan plan, BigDecimal value, BigDecimal cost, BigDecimal bound, double gap) {}

  /** The method, its time, the budget's price, the notes and the sizes of the largest model. */
  @Internal
  public record Run(
      String method,
      double seconds,
      OptionalDouble price,
      List<String> notes,
      Map<String, Long> size) {}

  private final Instance instance;
  private final Question question;
  private final Status status;
  private final @Nullable Answer answer;
  private final @Nullable Found found;
  private final Run run;
  private final boolean isNested;

  @Internal
  public Result(
      Instance instance,
      Question question,
      Status status,
      @Nullable Answer answer,
      @Nullable Found found,
      Run run) {
    this.instance = instance;
    this.question = question;
    this.status = status;
    this.answer = answer;
    this.found = found;
    this.run = run;
    isNested = false;
  }

  private Result(Result step, Instance whole, Plan plan) {
    instance = whole;
    question = step.question;
    status = step.status;
    answer = step.answer;
    found = new Found(plan, step.value(), step.cost(), step.bound(), step.gap());
    run = step.run;
    isNested = true;
  }

  /**
   * The same proof with a plan that is at least as good.
   *
   * @throws IllegalStateException if the plan is not allowed, or contradicts the bound
   */
  @Internal
  public Result withPlan(Plan plan) {
    Evaluator evaluator = instance.evaluator();
    ValueFunction valueFunction = instance.valueFunction();
    BigDecimal value = valueFunction.reportedValue(plan);
    BigDecimal cost = evaluator.reportedCost(plan);
    boolean isOnCost = question.kind() == Question.Kind.MINIMISE;
    BigDecimal open = isOnCost ? cost.subtract(bound()) : bound().subtract(value);
    if (open.signum() < 0 || !evaluator.breaches(question, plan).isEmpty()) {
      throw new IllegalStateException("a plan is not allowed, or contradicts the bound " + bound());
    }
    double share =
        isOnCost
            ? (open.signum() == 0 ? 0 : open.doubleValue() / cost.doubleValue())
            : evaluator.gap(value, bound());
    double gap = Math.min(gap(), share);
    return new Result(
        instance, question, status, answer, new Found(plan, value, cost, bound(), gap), run);
  }

  /**
   * The same result as a step of a priority list.
   *
   * @param whole the instance with every row, and with the earlier steps' actions locked in
   * @param plan this result's plan in those rows
   */
  @Internal
  public Result asNested(Instance whole, Plan plan) {
    return new Result(this, whole, plan);
  }

  /**
   * Whether its status and bound speak only of the plans that keep what a smaller budget bought.
   */
  public boolean isNested() {
    return isNested;
  }

  /** The instance that was solved. */
  public Instance instance() {
    return instance;
  }

  /** What was asked. */
  public Question question() {
    return question;
  }

  /** How far the run got. */
  public Status status() {
    return status;
  }

  /** Whether the run proved its plan optimal, or that there is none. */
  @Internal
  public boolean isProven() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  /** Present if the question had both a budget and a target. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  /** Whether there is a plan. Without one, the accessors for it and its figures throw. */
  public boolean hasPlan() {
    return found != null;
  }

  /** The plan's value: exact for MCKP, and rounded down to 16 digits for GNAP. */
  public BigDecimal value() {
    return found().value();
  }

  /** The plan's exact cost, with its actions. */
  public BigDecimal cost() {
    return found().cost();
  }

  /**
   * No plan within the budget is worth more than this. With a target alone, no plan that reaches it
   * costs less.
   */
  public BigDecimal bound() {
    return found().bound();
  }

  /** The distance between the plan and the bound, as a share of the larger. */
  public double gap() {
    return found().gap();
  }

  /**
   * The distance between the plan and the bound, as a share of what the plan adds to doing nothing.
   * Empty if it adds nothing, or the bound is on cost.
   */
  public OptionalDouble gapOfGain() {
    double gain = value().subtract(instance.evaluator().baseline()).doubleValue();
    return question.kind() == Question.Kind.MINIMISE || gain <= 1e-12 * value().doubleValue()
        ? OptionalDouble.empty()
        : OptionalDouble.of(gap() == 0 ? 0 : bound().subtract(value()).doubleValue() / gain);
  }

  /** The actions that the plan needs or that are locked in, in the order given. */
  public List<Action> actions() {
    return instance.choices().details().paid(chosenRows()).stream()
        .mapToObj(instance.actions()::get)
        .toList();
  }

  /** What the plan uses of each constraint, in the order given. */
  public List<Constraint> constraints() {
    return Constraint.of(instance, chosenRows());
  }

  /** The plan's rows, in the order of the tree's tips or of the classes. */
  public List<Choice> plan() {
    Plan plan = chosenRows();
    return new ListView<>(plan.size(), entry -> Choice.of(instance.choices(), plan, entry));
  }

  /** The plan as rows of the instance's choices. */
  @Internal
  public Plan chosenRows() {
    return found().plan();
  }

  /** The name of the method that gave the result. */
  public String method() {
    return run.method();
  }

  /** The time taken, without reading the input. */
  public double seconds() {
    return run.seconds();
  }

  /** The budget's marginal price, if the method worked it out. */
  @Internal
  public OptionalDouble price() {
    return run.price();
  }

  /**
   * What the method did, why it stopped early, or what would make the question feasible. The {@link
   * Instance#notes instance's notes} follow.
   */
  public List<String> notes() {
    return Stream.concat(run.notes().stream(), instance.notes().stream()).toList();
  }

  /** The notes without the instance's. */
  @Internal
  public List<String> runNotes() {
    return run.notes();
  }

  /** The status and the figures on one line, and then a line for each note. */
  @Override
  public String toString() {
    String figures =
        found == null
            ? ""
            : ": value "
                + value().toPlainString()
                + ", cost "
                + cost().toPlainString()
                + ", bound "
                + bound().toPlainString()
                + ", gap "
                + Figures.rounded(gap(), 2);
    return status
        + (answer == null ? "" : ", " + answer)
        + figures
        + " ("
        + question
        + "; "
        + method()
        + ")"
        + notes().stream().map(note -> "\n  " + note).collect(Collectors.joining());
  }

  /** The size of the method's largest model or table: variables and rows, or states. */
  public Map<String, Long> size() {
    return run.size();
  }

  private Found found() {
    if (found == null) {
      throw new IllegalStateException("there is no plan: " + String.join(" ", runNotes()));
    }
    return found;
  }
}
