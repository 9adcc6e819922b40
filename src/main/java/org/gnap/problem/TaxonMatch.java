package org.gnap.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Pairs the taxa of a project table with the tips of a tree, by name. */
@Internal
public final class TaxonMatch {
  private final Tree tree;
  private final Projects projects;
  private final int[] tipOfGroup;

  /** For each tip, one of the table's spellings of it, or -1. */
  private final int[] groupOfTip;

  private final List<String> loneTips = new ArrayList<>();
  private final List<String> loneTaxa = new ArrayList<>();

  /**
   * Matches what can be matched.
   *
   * @throws InputException if a name in the table could mean either of two tips
   */
  public TaxonMatch(Tree tree, Projects projects) {
    this.tree = tree;
    this.projects = projects;
    Choices table = projects.choices();
    tipOfGroup = new int[table.groups()];
    groupOfTip = new int[tree.taxa()];
    Arrays.fill(groupOfTip, -1);
    NameIndex tips = null;
    for (int group = 0; group < tipOfGroup.length; group++) {
      String name = table.groupName(group);
      int tip = group;
      if (group >= tree.taxa() || !tree.name(group).equals(name)) {
        tips = tips == null ? new NameIndex(tree.taxa(), tree::name) : tips;
        tip = tips.find(name);
      }
      tipOfGroup[group] = tip;
      if (tip == NameIndex.AMBIGUOUS) {
        List<String> alike =
            IntStream.range(0, tree.taxa())
                .mapToObj(tree::name)
                .filter(each -> Names.key(each).equals(Names.key(name)))
                .toList();
        throw new InputException(
            Names.quote(name)
                + " could be any of the tips "
                + Names.list(alike)
                + "; spell it as the tree does");
      } else if (tip == NameIndex.MISSING) {
        loneTaxa.add(name);
      } else if (groupOfTip[tip] < 0) {
        groupOfTip[tip] = group;
      } else if (differ(projects.weights(), group, groupOfTip[tip])
          || differ(projects.categories(), group, groupOfTip[tip])) {
        throw new InputException(
            Names.quote(table.groupName(groupOfTip[tip]))
                + " and "
                + Names.quote(name)
                + " are one taxon, but their categories or weights differ");
      }
    }
    for (int tip = 0; tip < tree.taxa(); tip++) {
      if (groupOfTip[tip] < 0) {
        loneTips.add(tree.name(tip));
      }
    }
  }

  private static boolean differ(List<?> facts, int a, int b) {
    return !facts.isEmpty() && !facts.get(a).equals(facts.get(b));
  }

  public boolean isComplete() {
    return loneTips.isEmpty() && loneTaxa.isEmpty();
  }

  public boolean matchesAny() {
    return loneTips.size() < tree.taxa();
  }

  /** The tips that the table lacks. */
  public List<String> loneTips() {
    return Collections.unmodifiableList(loneTips);
  }

  /** The table's taxa that the tree lacks. */
  public List<String> loneTaxa() {
    return Collections.unmodifiableList(loneTaxa);
  }

  /** Lists the mismatches both ways, with near misses. */
  public String describe(String treeName, String tableName) {
    return "the taxa of "
        + treeName
        + " and "
        + tableName
        + " differ."
        + side(
            loneTips,
            loneTaxa,
            Names.count(loneTips.size(), "tip is", "tips are") + " not in " + tableName)
        + side(
            loneTaxa,
            loneTips,
            Names.count(loneTaxa.size(), "taxon is", "taxa are") + " not in " + treeName);
  }

  private static String side(List<String> names, List<String> others, String heading) {
    if (names.isEmpty()) {
      return "";
    }
    NameIndex index = new NameIndex(others.size(), others::get);
    int searched = (int) Math.min(names.size(), Math.max(8, 200_000L / (others.size() + 1)));
    List<String> shown = new ArrayList<>();
    int near = 0;
    for (int i = 0; i < names.size(); i++) {
      String suggestion = i < searched ? index.suggestion(names.get(i)) : "";
      shown.add(
          suggestion.isEmpty() ? shown.size() : near++,
          i < searched ? Names.quote(names.get(i)) + suggestion : "");
    }
    return "\n  " + heading + ": " + Names.list(shown, Function.identity());
  }

  /** The instance on the taxa that both sides have. There must be one. */
  public Gnap instance() {
    Tree pruned = loneTips.isEmpty() ? tree : tree.prune(tip -> groupOfTip[tip] >= 0);
    String[] names = new String[pruned.taxa()];
    Arrays.setAll(names, pruned::name);
    int[] taxonOfTip = new int[tree.taxa()];
    for (int tip = 1; tip < taxonOfTip.length; tip++) {
      taxonOfTip[tip] = taxonOfTip[tip - 1] + (groupOfTip[tip - 1] >= 0 ? 1 : 0);
    }
    int[] taxonOfGroup = new int[tipOfGroup.length];
    Arrays.setAll(
        taxonOfGroup, group -> tipOfGroup[group] < 0 ? -1 : taxonOfTip[tipOfGroup[group]]);
    Choices choices = projects.choices().regroup(taxonOfGroup, names);
    if (tipOfGroup.length - loneTaxa.size() > names.length) {
      choices
          .clash()
          .ifPresent(
              rows -> {
                throw new InputException(
                    Names.quote(names[choices.groupOf(rows[0])])
                        + " is spelt in two ways, each with its own project "
                        + Names.quote(choices.rowName(rows[0])));
              });
    }
    return Gnap.weighted(
        pruned, choices, byTaxon(projects.weights()), byTaxon(projects.categories()));
  }

  private <T> List<T> byTaxon(List<T> byGroup) {
    return byGroup.isEmpty()
        ? byGroup
        : Arrays.stream(groupOfTip).filter(group -> group >= 0).mapToObj(byGroup::get).toList();
  }
}
