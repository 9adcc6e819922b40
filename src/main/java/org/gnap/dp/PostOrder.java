package org.gnap.dp;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.gnap.problem.Tree;

/** The order of the paper's tree algorithms: each vertex takes in its children one by one. */
final class PostOrder {
  /** Extends a subtree's table by the edge above its top vertex. */
  interface EdgeExtension<T> {
    T apply(T table, int vertex);
  }

  private PostOrder() {}

  /** Returns the root's table. {@code join} merges the earlier children's with the next child's. */
  static <T> T fold(
      Tree tree, IntFunction<T> ofTaxon, EdgeExtension<T> withEdge, BinaryOperator<T> join) {
    Map<Integer, T> partial = new HashMap<>();
    for (int v = 0; v < tree.root(); v++) {
      T table =
          tree.isTip(v)
              ? ofTaxon.apply(tree.taxonAt(v))
              : Objects.requireNonNull(partial.remove(v));
      partial.merge(tree.parent(v), withEdge.apply(table, v), join);
    }
    return Objects.requireNonNull(partial.get(tree.root()));
  }
}
