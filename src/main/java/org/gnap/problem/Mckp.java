package org.gnap.problem;

import java.math.BigDecimal;
import java.util.function.IntPredicate;

/** The Multiple-Choice Knapsack Problem: choose one item from each class. Values add up. */
public final class Mckp implements Instance {
  private final Choices choices;
  private final Multiples values;

  private Mckp(Choices choices) {
    this.choices = choices;
    values = Choices.scaled(choices.benefits(), "value");
    choices.requireTotalFits(values, "value");
  }

  /**
   * The instance whose classes are the groups and whose values are the benefits.
   *
   * @throws InputException if the values have no common unit in which their total fits 62 bits
   */
  @Internal
  public static Mckp of(Choices choices) {
    return new Mckp(choices);
  }

  /** Starts an instance with no classes. */
  public static Builder builder() {
    return new Builder();
  }

  @Internal
  @Override
  public Choices choices() {
    return choices;
  }

  @Internal
  @Override
  public Mckp filter(IntPredicate keepRow) {
    return new Mckp(choices.filter(keepRow));
  }

  @Internal
  @Override
  public Mckp unlocked() {
    return choices.unlocked() == choices ? this : new Mckp(choices.unlocked());
  }

  /** The rows' values as whole multiples of one unit. */
  @Internal
  public Multiples values() {
    return values;
  }

  /** Collects items in any order. Taking nothing from a class is an item too. */
  public static final class Builder {
    private final ChoicesBuilder rows = new ChoicesBuilder();

    private Builder() {}

    /** Adds an item to a class. */
    public Builder add(String itemClass, String item, long cost, long value) {
      return add(itemClass, item, BigDecimal.valueOf(cost), BigDecimal.valueOf(value), 1);
    }

    /** Adds an item to a class that stands for {@code count} identical classes. */
    public Builder add(
        String itemClass, String item, BigDecimal cost, BigDecimal value, long count) {
      rows.add(itemClass, item, Exact.of(cost), Exact.of(value), count);
      return this;
    }

    /** The validated instance. */
    public Mckp build() {
      return of(rows.build());
    }
  }
}
