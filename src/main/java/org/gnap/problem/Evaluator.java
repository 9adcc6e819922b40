package org.gnap.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.text.Figures;

/**
 * The one judge of an instance's plans: what each costs, what it is worth, and whether it is
 * allowed.
 */
@Internal
public abstract sealed class Evaluator permits Diversity, TotalValue {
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

  Evaluator(Instance instance) {
    this.instance = instance;
  }

  /** The cost of the plan's rows and of the actions that it pays for, in units. */
  public final long cost(Plan plan) {
    Details details = instance.choices().details();
    if (plan.equals(instance.choices().cheapestPlan()) && details.isPlain()) {
      return instance.choices().minCost();
    }
    return plan.total(instance.choices().costs()) + details.actions().cost(details.paid(plan));
  }

  /** The taxa that the plan leaves below their floor. */
  public final List<Integer> belowFloor(Plan plan) {
    return instance.floors().isEmpty()
        ? List.of()
        : IntStream.range(0, plan.size())
            .filter(taxon -> instance.floors().isMissed(instance.choices(), taxon, plan.row(taxon)))
            .boxed()
            .toList();
  }

  /** The constraints that the plan breaks. */
  public final List<SideConstraint> broken(Plan plan) {
    Details details = instance.choices().details();
    BitSet paid = details.paid(plan);
    return details.constraints().stream().filter(each -> !each.holds(plan, paid)).toList();
  }

  public final BigFraction exactCost(Plan plan) {
    return instance.choices().costs().unit().multiply(cost(plan));
  }

  public final BigDecimal reportedCost(Plan plan) {
    return instance.choices().costs().amount(cost(plan));
  }

  /**
   * All that the plan misses of the question, in exact arithmetic. It is allowed if that is
   * nothing.
   *
   * @throws IllegalStateException if it is no plan of this instance
   */
  public final Set<Breach> breaches(Question question, Plan plan) {
    return judge(question, plan).breaches();
  }

  /** A plan's {@link #cost} and {@link #breaches}. */
  public record Judgement(long cost, Set<Breach> breaches) {}

  public final Judgement judge(Question question, Plan plan) {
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
    if (question.target().filter(target -> !reaches(plan, target)).isPresent()) {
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
  public final boolean isFunded(int group, int row) {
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
  public final boolean isDoingNothingFree() {
    Choices all = instance.unlocked().choices();
    return IntStream.range(0, all.groups()).allMatch(group -> all.fullCost(all.first(group)) == 0);
  }

  /** The value of doing nothing: that of the cheapest plan, locks aside. */
  public final BigDecimal baseline() {
    Instance unlocked = instance.unlocked();
    Plan cheapest = unlocked.choices().cheapestPlan();
    return isExact()
        ? unlocked.evaluator().reportedValue(cheapest)
        : BigDecimal.valueOf(unlocked.evaluator().value(cheapest));
  }

  /** The plan's value, within {@link #relativeError}, in time linear in the plan. */
  public abstract BigFraction estimate(Plan plan);

  /** The double nearest to {@link #estimate}. */
  public double value(Plan plan) {
    return estimate(plan).doubleValue();
  }

  /** A bound on the relative error of {@link #estimate}. */
  public abstract double relativeError();

  /** Whether estimates and reported values are exact. */
  public final boolean isExact() {
    return relativeError() == 0;
  }

  public abstract BigFraction exactValue(Plan plan);

  /** Each row's value in whole units, if a plan's value is the sum of those. */
  public Optional<Multiples> wholeValues() {
    return Optional.empty();
  }

  /** The value to show to a user. */
  public abstract BigDecimal reportedValue(Plan plan);

  /** A bound on value to show to a user. An inexact one is rounded up. */
  public final BigDecimal reportedBound(BigFraction bound) {
    return isExact() ? Exact.decimal(bound) : Exact.round(bound, 16, RoundingMode.CEILING);
  }

  /** Whether a reported value is above a reported bound by more than their rounding explains. */
  public final boolean contradicts(BigDecimal value, BigDecimal bound) {
    return value.compareTo(isExact() ? bound : bound.add(bound.multiply(LAST_DIGIT))) > 0;
  }

  /** The relative gap from a reported value up to a bound. Between inexact ones it is never 0. */
  public final double gap(BigDecimal value, BigDecimal bound) {
    BigDecimal open = bound.subtract(value);
    double share = open.signum() == 0 ? 0 : open.doubleValue() / bound.doubleValue();
    return isExact() ? share : Math.max(Exact.ROUNDING, share);
  }

  /** A value for a person to read: whole if it is exact, and else to ten digits. */
  public final String shown(BigDecimal value) {
    return isExact() ? Figures.grouped(value) : Figures.rounded(value.doubleValue(), 10);
  }

  /** Whether the plan's exact value is at least the target. */
  public abstract boolean reaches(Plan plan, BigFraction target);

  /** Orders two plans by their exact values. */
  public abstract int compare(Plan a, Plan b);

  /** For each group, what a unit of its {@link #earning} adds, given the rest of the plan. */
  public abstract double[] worth(Plan plan);

  /**
   * What counts of a row: its benefit, or under the objective secured, the weight that it secures.
   */
  public abstract double earning(int row);
}
