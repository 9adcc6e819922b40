package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.text.Names;

/** The conservation projects of a set of taxa, not yet tied to a tree. Immutable. */
public final class Projects {
  private static final String UNLISTED = "unlisted";

  private final Choices choices;

  /** The same groups before any lock removed rows. */
  private final Choices unlocked;

  private final List<Optional<BigFraction>> weights;
  private final List<String> categories;
  private final List<String> notes;

  private Projects(
      Choices choices,
      Choices unlocked,
      List<Optional<BigFraction>> weights,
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
            "'%s' of '%s' has survival %s, which is above 1"
                .formatted(
                    choices.rowName(row),
                    choices.groupName(choices.groupOf(row)),
                    choices.benefits().text(row)));
      }
    }
    return new Projects(choices, choices, List.of(), List.of(), List.of());
  }

  /** The same projects with each taxon's weight and category. Either list may be empty. */
  @Internal
  public Projects with(List<Optional<BigFraction>> taxonWeights, List<String> taxonCategories) {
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
      UnaryOperator<Choices> change,
      List<Optional<BigFraction>> newWeights,
      List<String> newCategories) {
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

  /** The same rows under other constraints. */
  Projects constrained(Choices same) {
    return new Projects(same, unlocked == choices ? same : unlocked, weights, categories, notes);
  }

  /** The same projects with more columns, whose entries go by taxon. */
  @Internal
  public Projects withTaxonColumns(Attributes ofTaxa) {
    return ofTaxa.columns().isEmpty()
        ? this
        : rearranged(
            rows ->
                rows.with(
                    rows.details()
                        .plus(
                            ofTaxa.select(
                                IntStream.range(0, rows.rows()).map(rows::groupOf).toArray()))),
            weights,
            categories);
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
        padded(weights, taxa.size(), Optional.empty()),
        padded(categories, taxa.size(), UNLISTED));
  }

  private static <T> List<T> padded(List<T> facts, int more, T filling) {
    return facts.isEmpty()
        ? facts
        : Stream.concat(facts.stream(), Collections.nCopies(more, filling).stream()).toList();
  }

  /** Each taxon's weight if it has one, or an empty list if none has. */
  @Internal
  public List<Optional<BigFraction>> weights() {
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

  /**
   * Collects projects and actions in any order. Doing nothing is a project too.
   *
   * <pre>{@code
   * Projects.builder().action("fence", 40)
   *     .add("kiwi", "none", 0, 0.3)
   *     .add("kiwi", "fenced", 5, 0.9).needs("fence").column("region", "North")
   *     .build();
   * }</pre>
   */
  public static final class Builder {
    private final ChoicesBuilder rows = new ChoicesBuilder();

    private final Map<Integer, BigFraction> successes = new HashMap<>();
    private final Map<String, BigFraction> weights = new HashMap<>();
    private SuccessRule rule = SuccessRule.MIX;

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

    /** Adds an action, which is paid for once however many chosen projects need it. */
    public Builder action(String name, double cost) {
      return action(name, BigDecimal.valueOf(cost));
    }

    /** Adds an action with an exact cost. */
    public Builder action(String name, BigDecimal cost) {
      rows.action(name, Exact.of(cost));
      return this;
    }

    /** The last project needs these actions, which may be added later. */
    public Builder needs(String... actions) {
      rows.needs(List.of(actions));
      return this;
    }

    /**
     * The last project works with this probability. Once one has a success, that of the others is
     * 1.
     */
    public Builder success(double probability) {
      if (!(probability >= 0 && probability <= 1)) {
        throw new InputException("a success must be from 0 to 1");
      }
      successes.put(rows.lastRow(), Exact.of(BigDecimal.valueOf(probability)));
      return this;
    }

    /** Says how successes and survivals combine. The default is to mix them. */
    public Builder successRule(SuccessRule chosen) {
      rule = chosen;
      return this;
    }

    /**
     * Gives the last project or action a text in a column of the caller's own, for {@link Rules} to
     * name.
     */
    public Builder column(String header, String text) {
      rows.column(header, text);
      return this;
    }

    /** Gives a taxon a weight. See {@link Objective} for what it means. */
    public Builder weight(String taxon, double weight) {
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new InputException(
            "the weight of " + Names.quote(taxon) + " must be a number of at least 0");
      }
      weights.put(taxon, Exact.of(BigDecimal.valueOf(weight)));
      return this;
    }

    /** The validated table. */
    public Projects build() {
      Arrangement given = rows.arrange();
      Projects projects = of(given.choices());
      if (!successes.isEmpty()) {
        Rationals.Builder chances = new Rationals.Builder();
        IntStream.range(0, given.choices().rows())
            .forEach(
                row -> chances.add(successes.getOrDefault(given.sourceRow(row), BigFraction.ONE)));
        Rationals stated = chances.build();
        projects =
            of(
                SuccessRates.apply(
                        rule,
                        given.choices(),
                        rule == SuccessRule.MIX
                            ? SuccessRates.withSureBaselines(
                                given.choices(), stated, row -> true, row -> {})
                            : stated,
                        (row, cause) ->
                            new InputException(
                                Names.quote(given.choices().rowName(row)) + ": " + cause))
                    .choices());
      }
      return weights.isEmpty() ? projects : projects.with(weightsOf(given.choices()), List.of());
    }

    private List<Optional<BigFraction>> weightsOf(Choices choices) {
      Map<String, BigFraction> left = new HashMap<>(weights);
      List<Optional<BigFraction>> all =
          IntStream.range(0, choices.groups())
              .mapToObj(taxon -> Optional.ofNullable(left.remove(choices.groupName(taxon))))
              .toList();
      if (!left.isEmpty()) {
        throw new InputException(
            "there is a weight but no project for "
                + Names.list(left.keySet().stream().sorted().toList()));
      }
      return all;
    }
  }
}
