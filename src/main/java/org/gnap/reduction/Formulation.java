package org.gnap.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.ListView;
import org.gnap.choice.Plan;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.binary.AllRowsIlp;
import org.gnap.search.Event;
import org.gnap.search.Limits;

/**
 * A reduction from an instance and a question to a linear model. For all but {@link AllRowsIlp},
 * the instance is simplified and has no dominated rows. Every plan of the {@link OpenRows}, or one
 * as good and no dearer, is a solution whose objective is at least the plan's value, so the model
 * is a relaxation and its bounds are true bounds.
 *
 * <p>A subclass's constructor reads as its model: the variables, a method for each family of
 * constraints, the cost, and last {@link #pose} with the value.
 */
public abstract class Formulation {
  /**
   * What a column stands for.
   *
   * @param groups the taxon or class, or all those of a type, or none
   * @param row the project or item, as the first of those names it; empty if there is none
   */
  public record Meaning(List<String> groups, String row, String text) {}

  /** What building a variable or a vertex takes, in the steps that {@link Limits} counts. */
  public static final int STEPS_PER_PART = 100;

  public final Limits limits;
  public final LinearModel model = new LinearModel();
  public final Choices choices;
  public final CostCounts costs;

  /** In place of {@link #costs}, unless {@link #isPlain}. */
  public final SideRows sides;

  /** Whether there is one budget, and cost and benefit rise along each group. */
  public final boolean isPlain;

  private final Instance instance;
  private final Question question;
  private final List<Meaning> meanings = new ArrayList<>();
  private OptionalInt targetRow = OptionalInt.empty();

  public Formulation(Instance instance, Question question, boolean countsCosts, Limits limits) {
    this(instance, question, countsCosts, false, limits);
    Undominated.require(instance);
  }

  /**
   * For a model of every plan, whose instance need not be simplified and may have dominated rows.
   */
  public Formulation(Instance instance, Question question, Limits limits) {
    this(instance, question, false, true, limits);
  }

  private Formulation(
      Instance instance,
      Question question,
      boolean countsCosts,
      boolean hasEveryPlan,
      Limits limits) {
    this.limits = limits;
    this.instance = instance;
    this.question = question;
    choices = instance.choices();
    costs = new CostCounts(this, countsCosts);
    // A dominated plan may cost more than the richest, which is where a budget is otherwise capped.
    long budget =
        hasEveryPlan
            ? question.budgetIn(choices, choices.dearestCost())
            : question.budgetIn(choices);
    sides = new SideRows(this, budget, hasEveryPlan);
    isPlain = instance.isPlain() && !hasEveryPlan;
  }

  public LinearModel model() {
    return model;
  }

  /** The cost that 1 in the budget row stands for. */
  public final double budgetUnit() {
    return choices.costs().unit().doubleValue() / sides.scale(0);
  }

  /** The row of the target, if the model has one. */
  public final OptionalInt targetRow() {
    return targetRow;
  }

  /**
   * The question without a target that stands beside a budget, so that an LP has a solution
   * whenever a plan fits.
   */
  public static Question withOneGoal(Question question) {
    return question.budget().map(budget -> Question.of(budget, null)).orElse(question);
  }

  /** What each of the model's variables stands for. */
  public List<Meaning> meanings() {
    return Collections.unmodifiableList(meanings);
  }

  /** A few words on what kind of model this is. */
  public abstract String title();

  public final Event.ModelSize size() {
    return new Event.ModelSize(title(), model.variables().size(), model.rows());
  }

  /** The plan that a solution's integer variables give. */
  public abstract Plan decode(double[] solution);

  /** The point of the model that stands for a plan that it holds. */
  public final double[] encode(Plan plan) {
    double[] point = new double[model.variables().size()];
    encode(plan, point);
    costs.encode(point);
    sides.encode(point);
    return point;
  }

  public abstract void encode(Plan plan, double[] point);

  /** A sentence on each way in which the model is not the problem itself. */
  public List<String> caveats() {
    return List.of();
  }

  /**
   * A plan of the open rows, or if the model has dropped it as dominated, one that it holds and
   * that is no dearer.
   */
  public Plan nearest(Plan plan) {
    return plan;
  }

  /** Makes the model exact at this plan, and returns false if it already was. */
  public boolean refine(Plan plan) {
    return false;
  }

  /** Makes the rows that a solution's plan breaks exact, and returns false if they already were. */
  public final boolean enforce(Plan plan) {
    return !isPlain && sides.enforce(plan, instance.evaluator());
  }

  /** Whether the model charges a plan that it holds no more than the plan costs. */
  public final boolean chargesTruly(Plan plan) {
    return sides.chargesOnlyWhatIsNeeded(plan);
  }

  /**
   * A no-good cut: removes the plan and, if the instance is plain, all that give no taxon a better
   * project, none of which is worth more. Returns false if the model has no such cut.
   */
  public boolean requireMoreThan(Plan plan) {
    return false;
  }

  /** Whether a plan of the open rows stays in the model when more than another is required. */
  public boolean givesMoreThan(Plan plan, Plan other) {
    return isPlain
        ? IntStream.range(0, plan.size()).anyMatch(taxon -> plan.row(taxon) > other.row(taxon))
        : !plan.equals(other);
  }

  /** The share by which a real objective may fall short of a plan's value through rounding. */
  public double rounding() {
    return instance.valueFunction().isExact()
        ? 0
        : 1e-13 + 2 * instance.valueFunction().relativeError();
  }

  /** Says what the model's newest variable stands for. The group may be empty. */
  public final Variable meaning(Variable variable, String group, String row, String text) {
    return meaning(variable, group.isEmpty() ? List.of() : List.of(group), row, text);
  }

  public final Variable meaning(Variable variable, List<String> groups, String row, String text) {
    limits.spend(STEPS_PER_PART);
    meanings.add(new Meaning(groups, row, text));
    return variable;
  }

  /** The names of these groups. The array is taken over. */
  public final List<String> names(int... groups) {
    return new ListView<>(groups.length, place -> choices.groupName(groups[place]));
  }

  /**
   * A count of the first group's row over all the groups, which is described only if it needs a
   * variable.
   */
  public final Count count(
      Supplier<String> name,
      Count.Range range,
      List<String> groups,
      int row,
      Supplier<String> text) {
    return range.least() == range.most()
        ? Count.fixed(range.least())
        : Count.of(
            meaning(
                model.addInteger(name.get(), range.least(), range.most(), false),
                groups,
                choices.rowName(row),
                text.get()));
  }

  /**
   * Poses the question on the value V and on the cost C, which {@link #costs} or {@link #sides} has
   * collected: each of its conditions adds its own row, and the objective is max V if there is a
   * budget and else min C.
   */
  public final void pose(Total value) {
    question
        .target()
        .ifPresent(
            target -> {
              targetRow = OptionalInt.of(model.rows());
              value.requireAtLeast(model, "target", target);
            });
    boolean hasBudget = question.kind() != Question.Kind.MINIMISE;
    if (!isPlain) {
      sides.pose(hasBudget);
    } else if (hasBudget) {
      costs.total().requireAtMost(model, "budget", question.budgetIn(choices));
    }
    if (hasBudget) {
      value.maximise(model);
    } else {
      (isPlain ? costs.total() : sides.cost()).minimise(model);
    }
  }
}
