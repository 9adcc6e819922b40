package org.gnap.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.number.Rationals;
import org.gnap.text.Names;

/**
 * The Generalized Noah's Ark Problem: choose one project for each tip of a tree. A plan's value is
 * its expected phylogenetic diversity, the sum of each edge's length times the probability that a
 * taxon below it survives.
 */
public final class Gnap implements Instance {
  private final Tree tree;
  private final Tree phylogeny;

  private final Projects projects;
  private final Undominated.Memo undominated = new Undominated.Memo();

  private Gnap(Tree tree, Tree phylogeny, Projects projects) {
    this.tree = tree;
    this.phylogeny = phylogeny;
    this.projects = projects;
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
    return new Gnap(tree, tree, Projects.of(choices));
  }

  /** A weight earns in step with its taxon's survival, just as the taxon's own edge does. */
  static Gnap weighted(Tree phylogeny, Projects projects) {
    List<BigFraction> weights = projects.weights();
    if (weights.isEmpty()) {
      return new Gnap(phylogeny, phylogeny, projects);
    }
    Rationals.Builder lengths = new Rationals.Builder();
    for (int v = 0; v < phylogeny.vertices(); v++) {
      if (phylogeny.isTip(v)) {
        lengths.add(phylogeny.lengths().exact(v).add(weights.get(phylogeny.taxonAt(v))));
      } else {
        lengths.add(phylogeny.lengths(), v);
      }
    }
    return new Gnap(phylogeny.withLengths(lengths.build()), phylogeny, projects);
  }

  /** The tree whose diversity is kept. A taxon's weight is part of its tip's edge. */
  public Tree tree() {
    return tree;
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
    return new Gnap(tree, phylogeny, projects.withNotes(notes));
  }

  @Override
  public String toString() {
    return "GNAP with " + Names.count(choices().rows(), "project", "projects") + " on " + tree;
  }

  @Override
  public Terms terms() {
    return Terms.GNAP;
  }

  @Internal
  @Override
  public Gnap restrictedTo(Choices left) {
    return new Gnap(tree, phylogeny, projects.restrictedTo(left));
  }

  @Internal
  @Override
  public Undominated undominated() {
    return undominated.get(this, rows -> restrictedTo(rows.choices()));
  }

  @Internal
  @Override
  public Diversity evaluator() {
    return new Diversity(this);
  }

  /**
   * A star as the MCKP that it is (Proposition 7): a project is an item worth its survival times
   * its taxon's edge. Every plan keeps its rows, cost and value. Nothing if the tree is no star, or
   * the values do not fit 62 bits in a common unit.
   */
  @Internal
  @Override
  public Optional<Mckp> asMckp() {
    if (!tree.isStar()) {
      return Optional.empty();
    }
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
    return tree != phylogeny;
  }

  @Internal
  public double survival(int row) {
    return choices().benefits().get(row);
  }
}
