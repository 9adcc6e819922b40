package org.gnap.reduction.tree;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gnap.problem.Tree;
import org.gnap.value.Diversity;

/**
 * The marginal value of survival in a {@link CladeTree}, given each block's survival. A plan's
 * value is linear in the survival of any one part, and this is the slope. It falls as other parts
 * get safer. The arrays are indexed by the vertices of the whole tree.
 */
final class MarginalValues {
  final double[] survival;

  private final Tree tree;

  /** What a vertex's survival earns on its own edge and above. */
  private final double[] withEdge;

  /** The chances that a part's earlier siblings, and its later ones, all die out. */
  private final double[] earlierLost;

  private final double[] laterLost;

  MarginalValues(
      Tree tree, List<CladeVertex> parts, ToDoubleFunction<CladeVertex> survivalOfBlock) {
    this.tree = tree;
    survival = new double[tree.vertices()];
    earlierLost = new double[tree.vertices()];
    for (CladeVertex part : parts) {
      int v = part.vertex();
      if (part.isBlock()) {
        survival[v] = survivalOfBlock.applyAsDouble(part);
      }
      earlierLost[v] = 1 - survival[tree.parent(v)];
      survival[tree.parent(v)] = Diversity.either(survival[tree.parent(v)], survival[v]);
    }
    withEdge = new double[tree.vertices()];
    laterLost = new double[tree.vertices()];
    double[] childrenLost = new double[tree.vertices()];
    Arrays.fill(childrenLost, 1);
    for (int i = parts.size() - 1; i >= 0; i--) {
      int v = parts.get(i).vertex();
      laterLost[v] = childrenLost[tree.parent(v)];
      childrenLost[tree.parent(v)] *= 1 - survival[v];
      withEdge[v] = parts.get(i).length(tree) + above(v, v);
    }
  }

  /** What the survival of a run of siblings earns, from their parent's edge up. */
  double above(int first, int last) {
    return withEdge[tree.parent(last)] * earlierLost[first] * laterLost[last];
  }

  double of(CladeVertex part) {
    return withEdge[part.vertex()];
  }
}
