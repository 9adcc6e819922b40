package org.gnap.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gnap.choice.Choices;
import org.gnap.choice.RowNames;
import org.gnap.text.Mismatch;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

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
  public TaxonMatch(TipIndex tips, Projects projects) {
    tree = tips.tree();
    this.projects = projects;
    Choices table = projects.choices();
    tipOfGroup = new int[table.groups()];
    groupOfTip = new int[tree.taxa()];
    Arrays.fill(groupOfTip, -1);

    for (int group = 0; group < tipOfGroup.length; group++) {
      String name = table.groupName(group);
      int tip = tips.find(name);
      tipOfGroup[group] = tip;
      if (tip == NameIndex.MISSING) {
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

  public Mismatch mismatch() {
    return new Mismatch(
        Collections.unmodifiableList(loneTips), Collections.unmodifiableList(loneTaxa));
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
    Projects aligned =
        projects.regroup(
            taxonOfGroup, Arrays.stream(groupOfTip).filter(group -> group >= 0).toArray(), names);
    Choices choices = aligned.choices();
    if (tipOfGroup.length - loneTaxa.size() > names.length) {
      RowNames.clash(choices)
          .ifPresent(
              rows -> {
                throw new InputException(
                    Names.quote(names[choices.groupOf(rows[0])])
                        + " is spelt in two ways, each with its own project "
                        + Names.quote(choices.rowName(rows[0])));
              });
    }
    return Gnap.weighted(pruned, aligned);
  }
}
