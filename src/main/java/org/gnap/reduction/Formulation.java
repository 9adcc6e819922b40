package org.gnap.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Multiples;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;

/**
 * A reduction from an instance and a question to a linear model. Every plan that the row limits
 * allow is a solution whose objective is at least the plan's value, so the model's bounds are true
 * bounds.
 */
public abstract class Formulation {
  /**
   * What a column stands for.
   *
   * @param group the taxon or class, or one that stands for its type; empty if there is none
   * @param row the project or item; empty if there is none
   */
  public record Meaning(String group, String row, String text) {}

  final LinearModel model = new LinearModel();
  final Choices choices;
  final Spending spending;

  private final Instance instance;
  private final Question question;
  private final List<Meaning> meanings = new ArrayList<>();

  Formulation(Instance instance, Question question) {
    Undominated.require(instance);
    this.instance = instance;
    this.question = question;
    choices = instance.choices();
    spending = new Spending(this);
  }

  /** Row limits that leave out only what is dominated, or too dear for the budget on its own. */
  public static long[] allRows(Choices choices, Question question) {
    long spare = Math.max(0, question.budgetIn(choices) - choices.minCost());
    long[] limits = new long[choices.rows()];
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        limits[row] =
            choices.cost(row) - choices.cost(choices.first(group)) <= spare
                ? choices.count(group)
                : 0;
      }
    }
    return limits;
  }

  public LinearModel model() {
    return model;
  }

  /** What each of the model's variables stands for. */
  public List<Meaning> meanings() {
    return Collections.unmodifiableList(meanings);
  }

  /** A few words on what kind of model this is. */
  public abstract String title();

  /** The plan that a solution's integer variables give. */
  public abstract Plan decode(double[] solution);

  /** The point of the model that stands for a plan within the row limits. */
  public final double[] encode(Plan plan) {
    double[] point = new double[model.variables().size()];
    encode(plan, point);
    spending.encode(point);
    return point;
  }

  abstract void encode(Plan plan, double[] point);

  /** Whether the objective is each plan's value, and not just an upper bound on it. */
  public boolean isExact() {
    return true;
  }

  /** Makes the model exact at this plan, and returns false if it already was. */
  public boolean refine(Plan plan) {
    return false;
  }

  /**
   * Cuts off the plan and all that give no taxon a better project, none of which is worth more.
   * Returns false if the model, being exact in whole numbers, has no use for that.
   */
  public boolean requireMoreThan(Plan plan) {
    return false;
  }

  /** Whether a plan within the row limits stays in the model when more than another is required. */
  public boolean givesMoreThan(Plan plan, Plan other) {
    return IntStream.range(0, plan.size()).anyMatch(taxon -> plan.row(taxon) > other.row(taxon));
  }

  /** The share by which a real objective may fall short of a plan's value through rounding. */
  public double rounding() {
    return instance.evaluator().isExact() ? 0 : 1e-13 + 2 * instance.evaluator().relativeError();
  }

  int add(Variable variable, String group, String row, String text) {
    meanings.add(new Meaning(group, row, text));
    return model.add(variable);
  }

  /** The rows of a group that the limits allow. */
  int[] allowed(int group, long[] rowLimits) {
    return IntStream.range(choices.first(group), choices.end(group))
        .filter(row -> rowLimits[row] > 0)
        .toArray();
  }

  /** Poses the question, on an MCKP's value in its units. */
  void ask(Expression value, long constant, Multiples values, boolean countCosts) {
    question
        .target()
        .ifPresent(
            target ->
                model.add(
                    "target",
                    value,
                    LinearModel.Sense.AT_LEAST,
                    values.unitsReaching(target) - constant));
    model.maximise(value, values.unit(), values.unit().multiply(constant));
    budgetOrCost(countCosts);
  }

  /** Poses the question, on a GNAP's value. */
  void ask(Expression value, double constant, boolean countCosts) {
    question
        .target()
        .ifPresent(
            target ->
                model.add(
                    "target",
                    value,
                    LinearModel.Sense.AT_LEAST,
                    target.doubleValue() * (1 - rounding()) - constant));
    model.maximise(value, BigFraction.ONE, BigFraction.from(constant));
    budgetOrCost(countCosts);
  }

  private void budgetOrCost(boolean countCosts) {
    Expression cost = spending.finish(countCosts);
    if (question.budget().isPresent()) {
      model.add(
          "budget",
          cost,
          LinearModel.Sense.AT_MOST,
          question.budgetIn(choices) - spending.constant());
    } else {
      model.minimise(
          cost, choices.costs().unit(), choices.costs().unit().multiply(spending.constant()));
    }
  }
}
