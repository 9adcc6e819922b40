package org.gnap.value;

import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.gnap.number.Rationals;

/**
 * A rooted tree with exact edge lengths and no names.
 *
 * <p>Vertices are numbered in post-order: a clade is a run of numbers that ends at its top vertex,
 * and the root comes last. A rising loop therefore visits children before parents and no code needs
 * recursion. Taxa are numbered in the order of their tips. The root has no edge.
 */
public final class Topology {
  private final int[] parent;
  private final int[] childCount;
  private final int[] taxonAt;
  private final int[] tipOf;
  private final Rationals lengths;
  private final int height;

  /** Takes each vertex's number of children and the edge above it. The array is taken over. */
  public Topology(int[] childCount, int taxa, Rationals lengths) {
    int n = childCount.length;
    this.childCount = childCount;
    this.lengths = lengths;
    parent = new int[n];
    taxonAt = new int[n];
    tipOf = new int[taxa];
    int[] open = new int[n];
    int[] heights = new int[n];
    int top = 0;
    int tips = 0;
    for (int v = 0; v < n; v++) {
      for (int child = 0; child < childCount[v]; child++) {
        parent[open[--top]] = v;
        heights[v] = Math.max(heights[v], heights[open[top]] + 1);
      }
      open[top++] = v;
      taxonAt[v] = childCount[v] == 0 ? tips : -1;
      if (childCount[v] == 0) {
        tipOf[tips++] = v;
      }
    }
    if (top != 1 || tips != taxa || lengths.size() != n || !lengths.isZero(n - 1)) {
      throw new IllegalArgumentException("the vertices do not form one tree without a root edge");
    }
    parent[n - 1] = -1;
    height = heights[n - 1];
  }

  public Topology withLengths(Rationals others) {
    return new Topology(childCount, taxa(), others);
  }

  /**
   * Carries factors from some vertices towards the root, children first, and multiplies those that
   * meet. Time is proportional to the paths. The map is used up.
   *
   * @param visitor sees each vertex but the root with its product, and says whether that goes on up
   */
  <F> void multiplyUpwards(
      NavigableMap<Integer, F> factorAtVertex,
      BinaryOperator<F> times,
      BiPredicate<Integer, F> visitor) {
    while (!factorAtVertex.isEmpty() && factorAtVertex.firstKey() != root()) {
      Map.Entry<Integer, F> next = factorAtVertex.pollFirstEntry();
      if (visitor.test(next.getKey(), next.getValue())) {
        factorAtVertex.merge(parent[next.getKey()], next.getValue(), times);
      }
    }
  }

  public int taxa() {
    return tipOf.length;
  }

  /** The most edges between the root and a tip. */
  public int height() {
    return height;
  }

  public boolean isStar() {
    return height <= 1;
  }

  public int vertices() {
    return parent.length;
  }

  public int root() {
    return parent.length - 1;
  }

  /** The parent of a vertex other than the root. */
  public int parent(int v) {
    return parent[v];
  }

  public int childCount(int v) {
    return childCount[v];
  }

  public boolean isTip(int v) {
    return childCount[v] == 0;
  }

  /** The taxon of a vertex that is a tip. */
  public int taxonAt(int v) {
    return taxonAt[v];
  }

  public int tipOf(int taxon) {
    return tipOf[taxon];
  }

  /** The length of the edge above the vertex. */
  public double length(int v) {
    return lengths.get(v);
  }

  /** The exact lengths, by vertex. */
  public Rationals lengths() {
    return lengths;
  }
}
