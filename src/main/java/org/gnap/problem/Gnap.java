package org.gnap.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Generalized Noah's Ark Problem: choose one project for each tip of a tree. A plan's value is
 * its expected phylogenetic diversity, the sum of each edge's length times the probability that a
 * taxon below it survives.
 */
public final class Gnap implements Instance {
  private final Tree tree;
  private final Tree phylogeny;
  private final Choices choices;
  private final List<String> categories;

  private Gnap(Tree tree, Tree phylogeny, Choices choices, List<String> categories) {
    this.tree = tree;
    this.phylogeny = phylogeny;
    this.choices = choices;
    this.categories = categories;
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
    return match.instance();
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
    return new Gnap(tree, tree, Projects.of(choices).choices(), List.of());
  }

  /** A weight earns in step with its taxon's survival, just as the taxon's own edge does. */
  static Gnap weighted(
      Tree phylogeny, Choices choices, List<BigFraction> weights, List<String> categories) {
    if (weights.isEmpty()) {
      return new Gnap(phylogeny, phylogeny, choices, categories);
    }
    Rationals.Builder lengths = new Rationals.Builder();
    for (int v = 0; v < phylogeny.vertices(); v++) {
      if (phylogeny.isTip(v)) {
        lengths.add(phylogeny.lengths().exact(v).add(weights.get(phylogeny.taxonAt(v))));
      } else {
        lengths.add(phylogeny.lengths(), v);
      }
    }
    return new Gnap(phylogeny.withLengths(lengths.build()), phylogeny, choices, categories);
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
    return categories;
  }

  /** The projects. Group i belongs to taxon i of the tree. */
  @Internal
  @Override
  public Choices choices() {
    return choices;
  }

  @Internal
  @Override
  public Gnap filter(IntPredicate keepRow) {
    return new Gnap(tree, phylogeny, choices.filter(keepRow), categories);
  }

  @Internal
  @Override
  public Gnap unlocked() {
    return new Gnap(tree, phylogeny, choices.unlocked(), categories);
  }

  /** The taxon's survival under its cheapest project, locks aside. */
  @Internal
  public double baselineSurvival(int taxon) {
    return choices.unlocked().benefits().get(choices.unlocked().first(taxon));
  }

  @Internal
  public boolean isWeighted() {
    return tree != phylogeny;
  }

  @Internal
  public double survival(int row) {
    return choices.benefits().get(row);
  }
}
