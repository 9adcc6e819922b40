package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.number.Exact;
import org.gnap.text.Names;

/** The conservation projects of a set of taxa, not yet tied to a tree. Immutable. */
public final class Projects {
  private static final String UNLISTED = "unlisted";

  private final Choices choices;

  /** The same groups before any lock removed rows. */
  private final Choices unlocked;

  private final List<BigFraction> weights;
  private final List<String> categories;
  private final List<String> notes;

  private Projects(
      Choices choices,
      Choices unlocked,
      List<BigFraction> weights,
      List<String> categories,
      List<String> notes) {
    this.notes = notes;
    this.choices = choices;
    this.unlocked = unlocked;
    this.weights = weights;
    this.categories = categories;
  }

  /** Projects whose groups are taxa and whose benefits are survival probabilities. */
  @Internal
  public static Projects of(Choices choices) {
    for (int row = 0; row < choices.rows(); row++) {
      if (choices.benefits().exceedsOne(row)) {
        throw new InputException(
            "'"
                + choices.rowName(row)
                + "' of '"
                + choices.groupName(choices.groupOf(row))
                + "' has survival "
                + choices.benefits().text(row)
                + ", which is above 1");
      }
    }
    return new Projects(choices, choices, List.of(), List.of(), List.of());
  }

  /** The same projects with each taxon's weight and category. Either list may be empty. */
  @Internal
  public Projects with(List<BigFraction> taxonWeights, List<String> taxonCategories) {
    return new Projects(
        choices, unlocked, List.copyOf(taxonWeights), List.copyOf(taxonCategories), notes);
  }

  /** The given taxa, in that order and under new names. */
  @Internal
  public Projects select(int[] taxa, String[] names) {
    return rearranged(
        rows -> Arrangement.select(rows, taxa, names),
        selected(weights, taxa),
        selected(categories, taxa));
  }

  /**
   * Moves each taxon's projects to a new taxon, or drops them if that is -1.
   *
   * @param oldTaxon for each new taxon, an old one whose weight and category it gets
   */
  Projects regroup(int[] newTaxon, int[] oldTaxon, String[] names) {
    return rearranged(
        rows -> Arrangement.regroup(rows, newTaxon, names),
        selected(weights, oldTaxon),
        selected(categories, oldTaxon));
  }

  /** Makes one change with and without the locks, so that the groups stay in step. */
  private Projects rearranged(
      UnaryOperator<Choices> change, List<BigFraction> newWeights, List<String> newCategories) {
    Choices changed = change.apply(choices);
    return new Projects(
        changed,
        unlocked == choices ? changed : change.apply(unlocked),
        newWeights,
        newCategories,
        notes);
  }

  /** The same projects with only the rows that locks have left. */
  @Internal
  public Projects restrictedTo(Choices left) {
    return new Projects(left, unlocked, weights, categories, notes);
  }

  /** The same projects with their reader's notes, for the instances that are made of them. */
  @Internal
  public Projects withNotes(List<String> readersNotes) {
    return new Projects(choices, unlocked, weights, categories, List.copyOf(readersNotes));
  }

  List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return Names.count(choices.rows(), "project", "projects")
        + " for "
        + Terms.GNAP.count(choices.groups());
  }

  Choices unlocked() {
    return unlocked;
  }

  private static <T> List<T> selected(List<T> facts, int[] taxa) {
    return facts.isEmpty() ? facts : Arrays.stream(taxa).mapToObj(facts::get).toList();
  }

  /** The same projects and further taxa, for which nothing can be done. They have no weight. */
  @Internal
  public Projects withUnlisted(List<String> taxa, BigFraction survival) {
    return rearranged(
        rows -> Arrangement.withFreeGroups(rows, taxa, UNLISTED, survival),
        padded(weights, taxa.size(), BigFraction.ZERO),
        padded(categories, taxa.size(), UNLISTED));
  }

  private static <T> List<T> padded(List<T> facts, int more, T filling) {
    return facts.isEmpty()
        ? facts
        : Stream.concat(facts.stream(), Collections.nCopies(more, filling).stream()).toList();
  }

  /** The value that each taxon adds per unit of its survival, or an empty list. */
  @Internal
  public List<BigFraction> weights() {
    return weights;
  }

  List<String> categories() {
    return categories;
  }

  /** Starts an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  @Internal
  public Choices choices() {
    return choices;
  }

  /** Collects projects in any order. Doing nothing is a project too. */
  public static final class Builder {
    private final ChoicesBuilder rows = new ChoicesBuilder();

    private Builder() {}

    /** Adds a project. Each number stands for the shortest decimal that names it. */
    public Builder add(String taxon, String project, double cost, double survival) {
      return add(taxon, project, BigDecimal.valueOf(cost), BigDecimal.valueOf(survival));
    }

    /** Adds a project with exact numbers. */
    public Builder add(String taxon, String project, BigDecimal cost, BigDecimal survival) {
      rows.add(taxon, project, Exact.of(cost), Exact.of(survival), 1);
      return this;
    }

    /** The validated table. */
    public Projects build() {
      return of(rows.build());
    }
  }
}
