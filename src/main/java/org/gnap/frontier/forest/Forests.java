package org.gnap.frontier.forest;

import org.gnap.choice.Choices;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Tree;
import org.gnap.search.Compatibility;

/** Makes the {@link Forest} of an instance. */
public final class Forests {
  /** An extinction probability below this counts as 0: survival is certain to 13 digits. */
  private static final double NEGLIGIBLE = 0x1p-44;

  /** Adds a group's options to a builder, and pushes its leaf. */
  public interface Leaves {
    void push(ForestBuilder builder, int group);
  }

  private Forests() {}

  /** The forest of all rows. The caller guarantees no dominated rows and no counted classes. */
  public static Forest of(Instance instance, Compatibility compatibility) {
    return build(instance, compatibility, NEGLIGIBLE, allRows(instance));
  }

  /** The forest of the options that {@code leaves} adds. */
  public static Forest of(Instance instance, Leaves leaves) {
    return build(instance, Compatibility.NONE, NEGLIGIBLE, leaves);
  }

  /** The forest of all rows, cut only where doubles round survival to 1. */
  public static Forest precise(Instance instance) {
    return build(instance, Compatibility.NONE, 0x1p-52, allRows(instance));
  }

  private static Leaves allRows(Instance instance) {
    Choices choices = instance.choices();
    double scale = scale(instance);
    return (builder, group) -> {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        long cost = choices.cost(row) - choices.cost(choices.first(group));
        builder.addOption(row, cost, choices.benefits().get(row) / scale);
      }
      builder.pushLeaf(group);
    };
  }

  private static Forest build(
      Instance instance, Compatibility compatibility, double negligible, Leaves leaves) {
    int groups = instance.choices().groups();
    ForestBuilder builder = new ForestBuilder(compatibility, negligible, new int[groups]);
    builder.reserve(2 * groups, instance.choices().rows());
    if (instance instanceof Gnap gnap) {
      addTree(gnap.tree(), leaves, builder);
    } else {
      addLoneTaxa(groups, scale(instance), leaves, builder);
    }
    return builder.build();
  }

  /** The divisor that turns a benefit into a survival: for MCKP, a power of two above any value. */
  public static double scale(Instance instance) {
    Rationals benefits = instance.choices().benefits();
    return instance instanceof Gnap
        ? 1
        : Math.scalb(2.0, Math.getExponent(benefits.get(benefits.largest())));
  }

  private static void addTree(Tree tree, Leaves leaves, ForestBuilder builder) {
    boolean[] earnsAbove = new boolean[tree.vertices()];
    for (int v = tree.root() - 1; v >= 0; v--) {
      earnsAbove[v] = earnsAbove[tree.parent(v)] || tree.length(tree.parent(v)) > 0;
    }
    int[] childrenSeen = new int[tree.vertices()];
    for (int v = 0; v < tree.vertices(); v++) {
      if (tree.isTip(v)) {
        leaves.push(builder, tree.taxonAt(v));
      }
      // A wide vertex is split evenly: its children are joined as the digits of a counter carry.
      builder.join(Integer.bitCount(tree.childCount(v)) - 1);
      if (tree.childCount(v) == 1) {
        builder.addUnaryVertex();
      }
      builder.addEdge(tree.length(v));
      if (!earnsAbove[v]) {
        builder.cut();
      }
      if (v != tree.root()) {
        builder.join(Integer.numberOfTrailingZeros(++childrenSeen[tree.parent(v)]));
      }
    }
  }

  private static void addLoneTaxa(int taxa, double length, Leaves leaves, ForestBuilder builder) {
    for (int taxon = 0; taxon < taxa; taxon++) {
      leaves.push(builder, taxon);
      builder.addEdge(length);
      builder.cut();
      builder.pop();
    }
  }
}
