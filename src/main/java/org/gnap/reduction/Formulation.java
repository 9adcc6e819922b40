package org.gnap.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
import org.gnap.reduction.binary.AllRowsIlp;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A reduction from an instance and a question to a linear model. For all but {@link AllRowsIlp},
 * the instance is simplified and has no dominated rows. Every plan of the {@link OpenRows}, or one
 * as good and no dearer, is a solution whose objective is at least the plan's value, so the model
 * is a relaxation and its bounds are true bounds.
 *
 * <p>A subclass's constructor reads as its model: the variables, a method for each family of
 * constraints, the cost, and last {@link #pose} with the value and the cost.
 */
public abstract class Formulation {
  /**
   * What a column stands for.
   *
   * @param groups the taxon or class, or all those of a type, or none
   * @param row the project or item, as the first of {@code groups} names it; empty if there is none
   */
  public record Meaning(List<String> groups, String row, String text) {}

  /** What building a variable or a vertex takes, in the steps that {@link Limits} counts. */
  public static final int STEPS_PER_PART = 100;

  public final Limits limits;
  public final LinearModel model = new LinearModel();
  public final Choices choices;
  protected final Instance instance;
  final Question question;
  private @Nullable CostModel costModel;
  private final List<Meaning> meanings = new ArrayList<>();
  private OptionalInt targetRow = OptionalInt.empty();

  protected Formulation(Instance instance, Question question, Limits limits) {
    this.limits = limits;
    this.instance = instance;
    this.question = question;
    choices = instance.choices();
  }

  public LinearModel model() {
    return model;
  }

  /** The cost that 1 in the budget row stands for. */
  public final double budgetUnit() {
    return choices.costs().unit().doubleValue() / costModel().budgetScale();
  }

  /** The row of the target, if the model has one. */
  public final OptionalInt targetRow() {
    return targetRow;
  }

  /** Drops a target beside a budget, so that an LP has a solution whenever a plan fits. */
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

  /** Returns the point that stands for a plan, which the model must hold: see {@link #nearest}. */
  public final double[] encode(Plan plan) {
    double[] point = new double[model.variables().size()];
    encode(plan, point);
    costModel().encode(point);
    return point;
  }

  public abstract void encode(Plan plan, double[] point);

  /** A sentence on each way in which the model is not the problem itself. */
  public List<String> caveats() {
    return List.of();
  }

  /**
   * Returns a plan of the open rows as it is, or, if the model has dropped it as dominated, a plan
   * that the model holds and that is no dearer.
   */
  public Plan nearest(Plan plan) {
    return plan;
  }

  /** Makes the model exact at this plan, and returns false if it already was. */
  public boolean refine(Plan plan) {
    return false;
  }

  public final CostModel costModel() {
    return Objects.requireNonNull(costModel, "the question is not posed yet");
  }

  /**
   * Adds a no-good cut. It removes the plan and, on a plain instance, every plan that gives no
   * taxon a better project, since none is worth more. Returns false if the model has no such cut.
   */
  public boolean addNoGoodCut(Plan plan) {
    return false;
  }

  /** Whether a plan of the open rows satisfies the no-good cut of {@code other}. */
  public boolean satisfiesNoGoodCut(Plan plan, Plan other) {
    return instance.isPlain()
        ? IntStream.range(0, plan.size()).anyMatch(taxon -> plan.row(taxon) > other.row(taxon))
        : !plan.equals(other);
  }

  /** The share by which a real objective may fall short of a plan's value through rounding. */
  public double rounding() {
    return instance.valueFunction().isExact()
        ? 0
        : 1e-13 + 2 * instance.valueFunction().relativeError();
  }

  /** Records the meaning of the newest variable, and returns it. The group may be empty. */
  public final Variable describe(Variable variable, String group, String row, String text) {
    return describe(variable, group.isEmpty() ? List.of() : List.of(group), row, text);
  }

  public final Variable describe(Variable variable, List<String> groups, String row, String text) {
    limits.spend(STEPS_PER_PART);
    meanings.add(new Meaning(groups, row, text));
    return variable;
  }

  /** Returns a view of the groups' names. The caller must not change the array afterwards. */
  public final List<String> groupNames(int... groups) {
    return new ListView<>(groups.length, place -> choices.groupName(groups[place]));
  }

  /**
   * Returns a count of how many of {@code groups} take {@code row}, a row of the first of them. It
   * gets a variable, with {@code name} and {@code text}, only if the range holds several values.
   */
  public final Count count(
      Supplier<String> name,
      Count.Range range,
      List<String> groups,
      int row,
      Supplier<String> text) {
    if (range.min() == range.max()) {
      return Count.fixed(range.min());
    }
    Variable variable = model.addInteger(name.get(), range.min(), range.max(), false);
    return Count.of(describe(variable, groups, choices.rowName(row), text.get()));
  }

  /**
   * Poses the question on the value V and on the cost C: each of its conditions adds its own row,
   * and the objective is max V if there is a budget and else min C.
   */
  public final void pose(Total value, CostModel cost) {
    costModel = cost;
    if (question.target().isPresent()) {
      targetRow = OptionalInt.of(model.rows());
      value.requireAtLeast(model, question.target().get());
    }
    if (question.kind() == Question.Kind.MINIMISE) {
      cost.minimise();
    } else {
      cost.requireWithinBudget();
      value.maximise(model);
    }
  }
}
