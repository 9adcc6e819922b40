package org.gnap.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The Generalized Noah's Ark Problem: choose one project for each tip of a tree. A plan's value is
 * its expected phylogenetic diversity, the sum of each edge's length times the probability that a
 * taxon below it survives.
 */
public final class Gnap implements Instance {
  private final Tree tree;
  private final Choices choices;

  private Gnap(Tree tree, Choices choices) {
    this.tree = tree;
    this.choices = choices;
  }

  /**
   * Ties projects to the tips of a tree by name.
   *
   * @throws InputException if a taxon is on one side only
   */
  public static Gnap of(Tree tree, Projects projects) {
    Choices table = projects.choices();
    Map<String, Integer> unmatched = new LinkedHashMap<>();
    for (int group = 0; group < table.groups(); group++) {
      unmatched.put(table.groupName(group), group);
    }
    int[] groups = new int[tree.taxa()];
    String[] names = new String[tree.taxa()];
    for (int taxon = 0; taxon < groups.length; taxon++) {
      names[taxon] = tree.name(taxon);
      Integer group = unmatched.remove(names[taxon]);
      if (group == null) {
        throw new InputException("tip '" + names[taxon] + "' has no projects");
      }
      groups[taxon] = group;
    }
    if (!unmatched.isEmpty()) {
      throw new InputException("'" + unmatched.keySet().iterator().next() + "' is not in the tree");
    }
    return new Gnap(tree, table.select(groups, names));
  }

  /** A star with unit edges, whose value is the expected number of surviving taxa. */
  public static Gnap of(Projects projects) {
    Choices table = projects.choices();
    String[] names = new String[table.groups()];
    Arrays.setAll(names, table::groupName);
    return new Gnap(Tree.unitStar(names), table);
  }

  /** The caller guarantees that group i of the choices is taxon i of the tree. */
  @Internal
  public static Gnap aligned(Tree tree, Choices choices) {
    if (tree.taxa() != choices.groups()) {
      throw new IllegalArgumentException("every taxon needs one group of projects");
    }
    return new Gnap(tree, Projects.of(choices).choices());
  }

  /** The tree whose diversity is kept. */
  public Tree tree() {
    return tree;
  }

  /** The projects. Group i belongs to taxon i of the tree. */
  @Internal
  @Override
  public Choices choices() {
    return choices;
  }

  @Internal
  public double survival(int row) {
    return choices.benefits().get(row);
  }
}
