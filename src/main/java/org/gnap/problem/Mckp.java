package org.gnap.problem;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.text.Names;
import org.gnap.value.SumOfRows;
import org.jspecify.annotations.Nullable;

/** The Multiple-Choice Knapsack Problem: choose one item from each class. Values add up. */
public final class Mckp implements Instance {
  private final Choices choices;
  private final Multiples values;

  private final @Nullable Mckp unlocked;
  private final List<String> notes;
  private final Rules rules;
  private final Lazy<Optional<Simplified>> simplified = new Lazy<>();
  private final Lazy<Undominated> undominated = new Lazy<>();

  private Mckp(
      Choices choices, Multiples values, @Nullable Mckp unlocked, List<String> notes, Rules rules) {
    this.rules = rules;
    this.choices = choices;
    this.values = values;
    this.unlocked = unlocked;
    this.notes = notes;
  }

  /**
   * The instance whose classes are the groups and whose values are the benefits.
   *
   * @throws InputException if the values have no common unit in which their total fits 62 bits
   */
  @Internal
  public static Mckp of(Choices choices) {
    return new Mckp(choices, choices.whole(choices.benefits()), null, List.of(), Rules.none());
  }

  @Override
  public Mckp with(Rules more) {
    if (more.concernSurvival()) {
      throw new InputException(
          "items have values and no survivals, so withObjective, withThreshold and withFloor do not apply");
    }
    if (more.isEmpty()) {
      return this;
    }
    Set<String> allNotes = new LinkedHashSet<>(notes);
    Choices constrained = ConstraintResolver.add(more, this, List.of(), allNotes::add);
    return new Mckp(constrained, values, unlocked, List.copyOf(allNotes), rules.and(more));
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Internal
  @Override
  public boolean isPlain() {
    return choices.details().isPlain();
  }

  @Internal
  @Override
  public Thresholds floors() {
    return Thresholds.NONE;
  }

  @Internal
  @Override
  public Mckp relaxed(List<SideConstraint> kept, boolean keepsFloor) {
    return new Mckp(
        choices.with(choices.details().withConstraints(kept)), values, unlocked, notes, rules);
  }

  @Internal
  @Override
  public boolean isSimplified() {
    return simplified.isKnown();
  }

  @Internal
  @Override
  public Optional<Simplified> simplified(LongConsumer spend) {
    return simplified.get(() -> Simplified.of(this, null, Mckp::of, spend));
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

  @Override
  public List<String> notes() {
    return notes;
  }

  @Internal
  @Override
  public Mckp withNotes(List<String> readersNotes) {
    return new Mckp(choices, values, unlocked, List.copyOf(readersNotes), rules);
  }

  @Override
  public String toString() {
    return "MCKP with "
        + Names.count(choices.rows(), "item", "items")
        + " in "
        + terms().count(choices.groups());
  }

  @Override
  public Terms terms() {
    return Terms.MCKP;
  }

  @Internal
  @Override
  public Mckp restrictedTo(Choices left) {
    return new Mckp(left, left.whole(left.benefits()), unlocked(), notes, rules);
  }

  @Internal
  @Override
  public Undominated undominated() {
    return undominated.get(
        () ->
            Undominated.prune(
                this,
                rows -> new Mckp(rows.choices(), rows.select(values), unlocked(), notes, rules)));
  }

  @Internal
  @Override
  public SumOfRows valueFunction() {
    return new SumOfRows(choices, values);
  }

  @Internal
  @Override
  public Mckp unlocked() {
    return unlocked == null ? this : unlocked;
  }

  @Internal
  @Override
  public Optional<Mckp> asMckp() {
    return Optional.of(this);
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

    /**
     * Gives the last item a text in a column of the caller's own, for constraints to sum or to
     * filter on.
     */
    public Builder column(String header, String text) {
      rows.column(header, text);
      return this;
    }

    /** The validated instance. */
    public Mckp build() {
      return of(rows.build());
    }
  }
}
