package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.RowNames;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Evaluator;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * A plan from outside, checked against an instance and its rules in exact arithmetic, and perhaps
 * against a question. It says nothing of whether the plan is optimal.
 */
public final class PlanCheck {
  private final Instance instance;
  private final Optional<Plan> plan;

  /** Why there is no plan, or else what it misses of the rules and the question. */
  private final List<String> faults;

  private PlanCheck(Instance instance, Optional<Plan> plan, List<String> faults) {
    this.instance = instance;
    this.plan = plan;
    this.faults = List.copyOf(faults);
  }

  /** Starts a plan with no rows. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  @Internal
  public static PlanCheck of(Instance instance, Plan plan) {
    return new PlanCheck(instance, Optional.of(plan), List.of()).against(Question.maximise());
  }

  /** The check of something that is no plan at all. */
  @Internal
  public static PlanCheck rejected(Instance instance, String fault) {
    return new PlanCheck(instance, Optional.empty(), List.of(fault));
  }

  /** Checks the same plan against this question, in place of any other. */
  public PlanCheck against(Question question) {
    if (plan.isEmpty()) {
      return this;
    }
    Stream<Evaluator.Breach> breaches =
        instance.evaluator().breaches(question, plan.get()).stream();
    return new PlanCheck(
        instance, plan, breaches.flatMap(each -> describe(each, question, plan.get())).toList());
  }

  private Stream<String> describe(Evaluator.Breach breach, Question question, Plan rows) {
    Evaluator evaluator = instance.evaluator();
    Choices choices = instance.choices();
    return switch (breach) {
      case OVER_BUDGET ->
          Stream.of(
              "the plan costs "
                  + Exact.text(evaluator.exactCost(rows))
                  + ", which is "
                  + Exact.text(evaluator.exactCost(rows).subtract(question.budget().orElseThrow()))
                  + " over the budget");
      case SHORT_OF_TARGET ->
          Stream.of(
              "the plan is worth "
                  + instance.valueFunction().reportedValue(rows).toPlainString()
                  + ", which is short of the target "
                  + Exact.text(question.target().orElseThrow()));
      case BELOW_FLOOR ->
          evaluator.belowFloor(rows).stream()
              .map(
                  taxon ->
                      Names.quote(choices.groupName(taxon))
                          + " has survival "
                          + choices.benefits().text(rows.row(taxon))
                          + ", which is below its floor "
                          + Exact.text(instance.floors().of(taxon).orElseThrow()));
      case BREAKS_CONSTRAINT ->
          evaluator.broken(rows).stream()
              .map(
                  each ->
                      "the plan breaks "
                          + Names.quote(each.statement().text())
                          + ", since its sum is "
                          + Exact.text(each.used(rows, choices.details().paid(rows))));
    };
  }

  /** Whether there is no fault. */
  public boolean isValid() {
    return faults.isEmpty();
  }

  /** A sentence for each thing that is wrong. */
  public List<String> faults() {
    return faults;
  }

  /**
   * The plan's true value, as {@link Result#value} would give it.
   *
   * @throws InputException with the faults, if there are any
   */
  public BigDecimal value() {
    return instance.valueFunction().reportedValue(valid());
  }

  /**
   * The plan's exact cost.
   *
   * @throws InputException with the faults, if there are any
   */
  public BigDecimal cost() {
    return instance.evaluator().reportedCost(valid());
  }

  private Plan valid() {
    return plan.filter(rows -> isValid()).orElseThrow(() -> new InputException(toString()));
  }

  /**
   * The plan with its figures, even if it misses the question. Empty if it is no plan of the
   * instance.
   */
  public Optional<Explanation> explanation() {
    return plan.map(rows -> Explanation.of(instance, rows));
  }

  @Override
  public String toString() {
    return isValid()
        ? "valid: value " + value().toPlainString() + ", cost " + cost().toPlainString()
        : "rejected: " + Names.list(faults, fault -> fault);
  }

  /**
   * Collects a plan's rows in any order. Every taxon needs one, even if nothing is done for it.
   * Names are matched as in a table, and a wrong one is a fault.
   */
  public static final class Builder {
    private final Instance instance;
    private final Choices choices;
    private final NameIndex groups;
    private final List<String> faults = new ArrayList<>();
    private final long[] copiesOfRow;
    private final long[] copiesOfGroup;

    private Builder(Instance instance) {
      this.instance = instance;
      choices = instance.choices();
      groups = new NameIndex(choices.groups(), choices::groupName);
      copiesOfRow = new long[choices.rows()];
      copiesOfGroup = new long[choices.groups()];
    }

    /** Gives a taxon its project, or every copy of a class this item. */
    public Builder add(String taxon, String project) {
      return add(taxon, project, OptionalLong.empty(), fault -> fault);
    }

    /** Has {@code count} copies of a class take the item. */
    public Builder add(String itemClass, String item, long count) {
      if (count < 0) {
        throw new InputException("the count of " + Names.quote(item) + " is negative");
      }
      return add(itemClass, item, OptionalLong.of(count), fault -> fault);
    }

    /** Adds a row. {@code locate} adds its place in the input to the message of a fault. */
    @Internal
    public Builder add(
        String groupName, String rowName, OptionalLong count, UnaryOperator<String> locate) {
      int group = groups.find(groupName);
      if (group < 0) {
        faults.add(
            locate.apply("there is no " + instance.terms().group() + " " + Names.quote(groupName)));
        return this;
      }
      long copies = Math.min(Multiples.MAX_TOTAL - 1, count.orElse(choices.count(group)));
      copiesOfGroup[group] = Math.min(Multiples.MAX_TOTAL, copiesOfGroup[group] + copies);
      int row = RowNames.find(choices, group, rowName);
      if (row < 0) {
        boolean isLockedOut = RowNames.find(instance.unlocked().choices(), group, rowName) >= 0;
        faults.add(
            locate.apply(
                Names.quote(groupName)
                    + " has no "
                    + instance.terms().row()
                    + " "
                    + Names.quote(rowName)
                    + (isLockedOut ? " left by the locks" : "")));
      } else {
        copiesOfRow[row] += copies;
      }
      return this;
    }

    /** Checks that the rows are a plan of the instance. */
    public PlanCheck build() {
      return build("");
    }

    /** Builds the check. {@code place} starts each fault of the plan as a whole. */
    @Internal
    public PlanCheck build(String place) {
      List<String> all = new ArrayList<>(faults);

      for (int group = 0; group < copiesOfGroup.length; group++) {
        if (copiesOfGroup[group] != choices.count(group)) {
          all.add(
              place
                  + Names.quote(choices.groupName(group))
                  + " is given "
                  + Names.count(copiesOfGroup[group], instance.terms().row())
                  + " and needs "
                  + choices.count(group));
        }
      }
      return all.isEmpty()
          ? of(instance, Plan.ofCounts(copiesOfRow))
          : new PlanCheck(instance, Optional.empty(), all);
    }
  }
}
