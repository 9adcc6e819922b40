package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.jspecify.annotations.Nullable;

/** What is asked of an instance: a budget, a target, or both. */
public final class Question {
  /** The three questions. */
  public enum Kind {
    /** The most value within a budget. */
    MAXIMISE,
    /** The least cost that reaches a target. */
    MINIMISE,
    /** Whether a plan within a budget reaches a target. */
    DECIDE
  }

  private final @Nullable BigFraction budget;
  private final @Nullable BigFraction target;

  private Question(@Nullable BigFraction budget, @Nullable BigFraction target) {

    if ((budget != null && budget.signum() < 0) || (target != null && target.signum() < 0)) {
      throw new InputException("a budget or target cannot be negative");
    }
    this.budget = budget;
    this.target = target;
  }

  /** Asks for the most value within the budget. */
  public static Question maximise(BigDecimal budget) {
    return new Question(Exact.of(budget), null);
  }

  /**
   * Asks for the most value with no budget, for an instance whose constraints are the only limits.
   */
  public static Question maximise() {
    return new Question(null, null);
  }

  /** Asks for the least cost that reaches the target. */
  public static Question minimise(BigDecimal target) {
    return new Question(null, Exact.of(target));
  }

  /** Asks whether a plan within the budget reaches the target. */
  public static Question decide(BigDecimal budget, BigDecimal target) {
    return new Question(Exact.of(budget), Exact.of(target));
  }

  /** The question that the given numbers ask. They may be fractions; one may be absent. */
  public static Question of(@Nullable BigFraction budget, @Nullable BigFraction target) {
    if (budget == null && target == null) {
      throw new InputException("give a budget, a target, or both");
    }
    return new Question(budget, target);
  }

  /** Which of the three questions this is. */
  public Kind kind() {
    if (target == null) {
      return Kind.MAXIMISE;
    }
    return budget == null ? Kind.MINIMISE : Kind.DECIDE;
  }

  /** The most that a plan may cost. */
  public Optional<BigFraction> budget() {
    return Optional.ofNullable(budget);
  }

  /** The least that a plan must be worth. */
  public Optional<BigFraction> target() {
    return Optional.ofNullable(target);
  }

  /** The budget in the choices' cost units, at most their {@link Choices#maxCost}. */
  @Internal
  public long budgetIn(Choices choices) {
    return budgetIn(choices, choices.maxCost());
  }

  /** The budget in the choices' cost units, at most the given number. */
  @Internal
  public long budgetIn(Choices choices, long most) {
    return budget == null ? most : Math.min(most, choices.costs().unitsWithin(budget));
  }

  /** The cost units that the budget leaves after {@link Choices#minCost}, or 0. */
  @Internal
  public long spareIn(Choices choices) {
    return Math.max(0, budgetIn(choices) - choices.minCost());
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no budget");
    budget().ifPresent(amount -> text.add("budget " + Exact.text(amount)));
    target().ifPresent(amount -> text.add("target " + Exact.text(amount)));
    return text.toString();
  }
}
