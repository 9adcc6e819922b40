package org.gnap.frontier.forest;

import org.gnap.choice.Choices;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Tree;

/** Makes the {@link Forest} of an instance. */
public final class Forests {
  /** Adds a group's options to a builder, and pushes its leaf. */
  public interface Leaves {
    void push(ForestBuilder builder, int group);
  }

  private Forests() {}

  /**
   * With every row. The caller guarantees that none is dominated, and that each class is single.
   */
  public static Forest of(Instance instance, Forest.Use use) {
    Choices choices = instance.choices();
    double scale = scale(instance);
    return of(
        instance,
        use,
        (builder, group) -> {
          for (int row = choices.first(group); row < choices.end(group); row++) {
            builder.option(
                row,
                choices.cost(row) - choices.cost(choices.first(group)),
                choices.benefits().get(row) / scale);
          }
          builder.leaf(group);
        });
  }

  public static Forest of(Instance instance, Forest.Use use, Leaves leaves) {
    int groups = instance.choices().groups();
    ForestBuilder builder = new ForestBuilder(use, new int[groups], 0, 0, 0);
    builder.reserve(2 * groups, instance.choices().rows());
    if (instance instanceof Gnap gnap) {
      addTree(gnap.tree(), leaves, builder);
    } else {
      addLoneTaxa(groups, scale(instance), leaves, builder);
    }
    return builder.build();
  }

  /** A row's benefit over this is its survival. In an MCKP it is a power of two above any value. */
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
        builder.unary();
      }
      builder.edge(tree.length(v));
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
      builder.edge(length);
      builder.cut();
      builder.drop();
    }
  }
}
