package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The conservation projects of a set of taxa, not yet tied to a tree. Immutable. */
public final class Projects {
  private static final String UNLISTED = "unlisted";

  private final Choices choices;
  private final List<BigFraction> weights;
  private final List<String> categories;

  private Projects(Choices choices, List<BigFraction> weights, List<String> categories) {
    this.choices = choices;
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
    return new Projects(choices, List.of(), List.of());
  }

  /** The same projects with each taxon's weight and category. Either list may be empty. */
  @Internal
  public Projects with(List<BigFraction> taxonWeights, List<String> taxonCategories) {
    return new Projects(choices, List.copyOf(taxonWeights), List.copyOf(taxonCategories));
  }

  /** The given taxa, in that order and under new names. */
  @Internal
  public Projects select(int[] taxa, String[] names) {
    return new Projects(
        choices.select(taxa, names), selected(weights, taxa), selected(categories, taxa));
  }

  private static <T> List<T> selected(List<T> facts, int[] taxa) {
    return facts.isEmpty() ? facts : Arrays.stream(taxa).mapToObj(facts::get).toList();
  }

  /** The same projects and further taxa, for which nothing can be done. They have no weight. */
  @Internal
  public Projects withUnlisted(List<String> taxa, BigFraction survival) {
    return new Projects(
        choices.withFreeGroups(taxa, UNLISTED, survival),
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
