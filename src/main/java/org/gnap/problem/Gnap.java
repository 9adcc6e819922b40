package org.gnap.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.text.Names;
import org.gnap.value.Diversity;
import org.gnap.value.SumOfRows;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Generalized Noah's Ark Problem: choose one project for each tip of a tree. A plan's value is
 * its expected phylogenetic diversity, the sum of each edge's length times the probability that a
 * taxon below it survives, unless its {@link Rules} choose another {@link Objective}.
 */
public final class Gnap implements Instance {
  private final TaxonGoals goals;
  private final Tree phylogeny;

  private final Projects projects;
  private final Lazy<Optional<Simplified>> simplified = new Lazy<>();
  private final Lazy<Undominated> undominated = new Lazy<>();

  private final Lazy<Optional<Mckp>> asMckp = new Lazy<>();

  /** The weight that each row secures, if that is the objective. */
  private final @Nullable Multiples secured;

  private Gnap(TaxonGoals goals, Tree phylogeny, Projects projects) {
    this.goals = goals;
    this.phylogeny = phylogeny;
    this.projects = projects;
    secured =
        goals.thresholds().isEmpty()
            ? null
            : projects.choices().whole(goals.securedValues(projects.choices()));
  }

  /**
   * Ties projects to the tips of a tree by name. Case, Unicode form, and blanks against underscores
   * do not matter, unless they are all that tells two tips apart.
   *
   * @throws InputException if a taxon is on one side only
   */
  public static Gnap of(Tree tree, Projects projects) {
    TaxonMatch match = new TaxonMatch(new TipIndex(tree), projects);
    if (!match.mismatch().isEmpty()) {
      throw new InputException(match.mismatch().describe("the tree", "the projects"));
    }
    return match
        .instance()
        .withNotes(Stream.concat(tree.notes().stream(), projects.notes().stream()).toList());
  }

  /** A star with unit edges, whose value is the expected number of surviving taxa. */
  public static Gnap of(Projects projects) {
    Choices table = projects.choices();
    Map<String, String> firstSpellings = new LinkedHashMap<>();
    for (int group = 0; group < table.groups(); group++) {
      firstSpellings.putIfAbsent(Names.key(table.groupName(group)), table.groupName(group));
    }
    return of(Tree.unitStar(firstSpellings.values().toArray(String[]::new)), projects);
  }

  /** The caller guarantees that group i of the choices is taxon i of the tree. */
  @Internal
  public static Gnap aligned(Tree tree, Choices choices) {
    if (tree.taxa() != choices.groups()) {
      throw new IllegalArgumentException("every taxon needs one group of projects");
    }
    return weighted(tree, Projects.of(choices));
  }

  static Gnap weighted(Tree phylogeny, Projects projects) {
    return new Gnap(
        TaxonGoals.of(Rules.none(), phylogeny, projects.weights(), projects.unlocked(), note -> {}),
        phylogeny,
        projects);
  }

  @Override
  public Gnap with(Rules more) {
    if (more.isEmpty()) {
      return this;
    }
    Set<String> notes = new LinkedHashSet<>(notes());
    TaxonGoals changed =
        TaxonGoals.of(
            rules().and(more), phylogeny, projects.weights(), projects.unlocked(), notes::add);
    Choices constrained = ConstraintResolver.add(more, this, categories(), notes::add);
    return new Gnap(
        changed, phylogeny, projects.constrained(constrained).withNotes(List.copyOf(notes)));
  }

  @Override
  public Rules rules() {
    return goals.rules();
  }

  /**
   * The objective in whose words to describe a value. With no tree, the diversity of the taxa is
   * their expected survivors, though each weight then counts on top of 1.
   */
  @Internal
  public Objective measure() {
    return rules().objective() == Objective.DIVERSITY && phylogeny.isStandIn()
        ? Objective.SURVIVORS
        : rules().objective();
  }

  /** What the output calls a value, such as "expected diversity". */
  @Internal
  public String valueName() {
    Objective measure = measure();
    if (measure == Objective.DIVERSITY || !isWeighted()) {
      return measure.noun();
    }
    return measure.noun() + (measure == rules().objective() ? ", by weight" : ", by 1 + weight");
  }

  /** The survivals at which taxa count as secured. Empty under another objective. */
  @Internal
  public Thresholds thresholds() {
    return goals.thresholds();
  }

  @Internal
  @Override
  public Thresholds floors() {
    return goals.floors();
  }

  /** Each taxon's weight if it was given one, or an empty list. */
  @Internal
  public List<Optional<BigFraction>> weights() {
    return projects.weights();
  }

  @Internal
  @Override
  public boolean isPlain() {
    return choices().details().isPlain() && floors().isEmpty() && secured == null;
  }

  @Internal
  @Override
  public Gnap relaxed(List<SideConstraint> kept, boolean keepsFloor) {
    return new Gnap(
        keepsFloor ? goals : new TaxonGoals(rules(), tree(), thresholds(), Thresholds.NONE),
        phylogeny,
        projects.constrained(choices().with(choices().details().withConstraints(kept))));
  }

  @Internal
  @Override
  public boolean isSimplified() {
    return simplified.isKnown();
  }

  @Internal
  @Override
  public Optional<Simplified> simplified(LongConsumer spend) {
    return simplified.get(
        () ->
            Simplified.of(
                this,
                secured == null ? null : goals.securedValues(choices()),
                rows -> secured == null ? aligned(tree(), rows) : Mckp.of(rows),
                spend));
  }

  /**
   * The tree whose diversity is kept. A taxon's weight is part of its tip's edge. Under another
   * objective, it is the star of the weights.
   */
  public Tree tree() {
    return goals.tree();
  }

  /** The tree as it was given, without weights. */
  @Internal
  public Tree phylogeny() {
    return phylogeny;
  }

  /** Each taxon's category, or an empty list if the projects were not given by category. */
  @Internal
  public List<String> categories() {
    return projects.categories();
  }

  /** The projects. Group i belongs to taxon i of the tree. */
  @Internal
  @Override
  public Choices choices() {
    return projects.choices();
  }

  @Override
  public List<String> notes() {
    return projects.notes();
  }

  @Internal
  @Override
  public Gnap withNotes(List<String> notes) {
    return new Gnap(goals, phylogeny, projects.withNotes(notes));
  }

  @Override
  public String toString() {
    return "GNAP with "
        + Names.count(choices().rows(), "project", "projects")
        + (phylogeny.isStandIn() ? " for " + terms().count(choices().groups()) : " on " + tree());
  }

  @Override
  public Terms terms() {
    return Terms.GNAP;
  }

  @Internal
  @Override
  public Gnap restrictedTo(Choices left) {
    return new Gnap(goals, phylogeny, projects.restrictedTo(left));
  }

  @Internal
  @Override
  public Undominated undominated() {
    return undominated.get(() -> Undominated.prune(this, rows -> restrictedTo(rows.choices())));
  }

  @Internal
  @Override
  public ValueFunction valueFunction() {
    return secured == null ? diversity() : new SumOfRows(choices(), secured);
  }

  /** The expected diversity of {@link #tree}, whatever the objective. */
  @Internal
  public Diversity diversity() {
    return new Diversity(tree().topology(), choices());
  }

  /**
   * A star as the MCKP that it is (Proposition 7): a project is an item worth its survival times
   * its taxon's edge. Every plan keeps its rows, cost and value. Nothing if the tree is no star,
   * the instance is not plain, or the values do not fit 62 bits in a common unit.
   */
  @Internal
  @Override
  public Optional<Mckp> asMckp() {
    return tree().isStar() && isPlain() ? asMckp.get(this::starAsMckp) : Optional.empty();
  }

  private Optional<Mckp> starAsMckp() {
    Tree tree = tree();
    Choices choices = choices();
    Rationals.Builder values = new Rationals.Builder();
    try {
      for (int taxon = 0; taxon < choices.groups(); taxon++) {
        for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
          values.addProduct(tree.lengths(), tree.tipOf(taxon), choices.benefits(), row);
        }
      }
      return Optional.of(Mckp.of(Arrangement.withBenefits(choices, values.build()).choices()));
    } catch (InputException tooLarge) {
      return Optional.empty();
    }
  }

  @Internal
  @Override
  public Gnap unlocked() {
    return projects.unlocked() == choices() ? this : restrictedTo(projects.unlocked());
  }

  /** The taxon's survival under its cheapest project, locks aside. */
  @Internal
  public double baselineSurvival(int taxon) {
    return projects.unlocked().benefits().get(projects.unlocked().first(taxon));
  }

  @Internal
  public boolean isWeighted() {
    return !projects.weights().isEmpty();
  }

  @Internal
  public double survival(int row) {
    return choices().benefits().get(row);
  }
}
