package org.gnap.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Exact;
import org.gnap.text.Figures;
import org.gnap.value.ValueFunction;

/**
 * The one judge of an instance's plans: what each costs, and whether it is allowed. What a plan is
 * worth comes from the instance's {@link ValueFunction}.
 */
@Internal
public final class Evaluator {
  /** A way in which a plan can miss a question. */
  public enum Breach {
    OVER_BUDGET,
    SHORT_OF_TARGET,
    BELOW_FLOOR,
    BREAKS_CONSTRAINT
  }

  /** An inexact value is reported to 16 digits, so it may pass a true bound by this share. */
  private static final BigDecimal LAST_DIGIT = new BigDecimal("1e-15");

  private final Instance instance;
  private final ValueFunction valueFunction;

  Evaluator(Instance instance) {
    this.instance = instance;
    valueFunction = instance.valueFunction();
  }

  /** The cost of the plan's rows and of the actions that it pays for, in units. */
  public long cost(Plan plan) {
    Details details = instance.choices().details();
    if (plan.equals(instance.choices().cheapestPlan()) && details.isPlain()) {
      return instance.choices().minCost();
    }
    return plan.total(instance.choices().costs()) + details.actions().cost(details.paid(plan));
  }

  /** The taxa that the plan leaves below their floor. */
  public List<Integer> belowFloor(Plan plan) {
    return instance.floors().isEmpty()
        ? List.of()
        : IntStream.range(0, plan.size())
            .filter(taxon -> instance.floors().isMissed(instance.choices(), taxon, plan.row(taxon)))
            .boxed()
            .toList();
  }

  /** The constraints that the plan breaks. */
  public List<SideConstraint> broken(Plan plan) {
    Details details = instance.choices().details();
    BitSet paid = details.paid(plan);
    return details.constraints().stream().filter(each -> !each.holds(plan, paid)).toList();
  }

  public BigFraction exactCost(Plan plan) {
    return instance.choices().costs().unit().multiply(cost(plan));
  }

  public BigDecimal reportedCost(Plan plan) {
    return instance.choices().costs().amount(cost(plan));
  }

  /**
   * Each way in which the plan misses the question, in exact arithmetic. It is allowed if there is
   * none.
   *
   * @throws IllegalStateException if it is no plan of this instance
   */
  public Set<Breach> breaches(Question question, Plan plan) {
    return judge(question, plan).breaches();
  }

  /** A plan's {@link #cost} and {@link #breaches}. */
  public record Judgement(long cost, Set<Breach> breaches) {}

  public Judgement judge(Question question, Plan plan) {
    if (!instance.choices().isComplete(plan)) {
      throw new IllegalStateException("a plan does not take exactly one row of every group");
    }
    long cost = cost(plan);
    Set<Breach> breaches = EnumSet.noneOf(Breach.class);
    if (question
        .budget()
        .filter(
            budget -> Exact.compare(instance.choices().costs().unit().multiply(cost), budget) > 0)
        .isPresent()) {
      breaches.add(Breach.OVER_BUDGET);
    }
    if (question.target().filter(target -> !valueFunction.reaches(plan, target)).isPresent()) {
      breaches.add(Breach.SHORT_OF_TARGET);
    }
    if (!belowFloor(plan).isEmpty()) {
      breaches.add(Breach.BELOW_FLOOR);
    }
    if (!broken(plan).isEmpty()) {
      breaches.add(Breach.BREAKS_CONSTRAINT);
    }
    return new Judgement(cost, breaches);
  }

  /**
   * Whether the group's row, with its actions, costs more than doing nothing, which is its cheapest
   * row, locks aside.
   */
  public boolean isFunded(int group, int row) {
    Choices choices = instance.choices();
    boolean isDearer = choices.fullCost(row) > choices.fullCost(choices.first(group));
    if (isDearer || choices.fullCost(row) == 0) {
      return isDearer;
    }
    Choices all = instance.unlocked().choices();
    return all != choices
        && Exact.compare(
                choices.costs().unit().multiply(choices.fullCost(row)),
                all.costs().unit().multiply(all.fullCost(all.first(group))))
            > 0;
  }

  /** Whether every group has a free row, locks aside. */
  public boolean isDoingNothingFree() {
    Choices all = instance.unlocked().choices();
    return IntStream.range(0, all.groups()).allMatch(group -> all.fullCost(all.first(group)) == 0);
  }

  /** The value of doing nothing: that of the cheapest plan, locks aside. */
  public BigDecimal baseline() {
    Instance unlocked = instance.unlocked();
    Plan cheapest = unlocked.choices().cheapestPlan();
    return valueFunction.isExact()
        ? unlocked.valueFunction().reportedValue(cheapest)
        : BigDecimal.valueOf(unlocked.valueFunction().value(cheapest));
  }

  /** A bound on value to show to a user. An inexact one is rounded up. */
  public BigDecimal reportedBound(BigFraction bound) {
    return valueFunction.isExact()
        ? Exact.decimal(bound)
        : Exact.round(bound, 16, RoundingMode.CEILING);
  }

  /** Whether a reported value is above a reported bound by more than their rounding explains. */
  public boolean contradicts(BigDecimal value, BigDecimal bound) {
    return value.compareTo(valueFunction.isExact() ? bound : bound.add(bound.multiply(LAST_DIGIT)))
        > 0;
  }

  /** The relative gap from a reported value up to a bound. Between inexact ones it is never 0. */
  public double gap(BigDecimal value, BigDecimal bound) {
    BigDecimal open = bound.subtract(value);
    double share = open.signum() == 0 ? 0 : open.doubleValue() / bound.doubleValue();
    return valueFunction.isExact() ? share : Math.max(Exact.UNIT_ROUNDOFF, share);
  }

  /** A value for a person to read: whole if it is exact, and else to ten digits. */
  public String shown(BigDecimal value) {
    return valueFunction.isExact()
        ? Figures.grouped(value)
        : Figures.rounded(value.doubleValue(), 10);
  }
}
