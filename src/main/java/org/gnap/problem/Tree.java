package org.gnap.problem;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Rationals;

/**
 * An immutable rooted tree with named tips and exact, non-negative edge lengths.
 *
 * <p>Vertices are numbered in post-order: a clade is a run of numbers that ends at its top vertex,
 * and the root comes last. A rising loop therefore visits children before parents and no code needs
 * recursion. Taxa are numbered in the order of their tips. The root has no edge.
 */
public final class Tree {
  private final int[] parent;
  private final int[] childCount;
  private final int[] taxonAt;
  private final int[] tipOf;
  private final String[] names;
  private final Rationals lengths;
  private final int height;
  private final List<String> notes;
  private final boolean isStandIn;

  private Tree(int[] childCount, String[] names, Rationals lengths) {
    int n = childCount.length;
    this.childCount = childCount;
    this.names = names;
    this.lengths = lengths;
    parent = new int[n];
    taxonAt = new int[n];
    tipOf = new int[names.length];
    int[] open = new int[n];
    int[] heights = new int[n];
    int top = 0;
    int taxa = 0;
    for (int v = 0; v < n; v++) {
      for (int child = 0; child < childCount[v]; child++) {
        parent[open[--top]] = v;
        heights[v] = Math.max(heights[v], heights[open[top]] + 1);
      }
      open[top++] = v;
      taxonAt[v] = childCount[v] == 0 ? taxa : -1;
      if (childCount[v] == 0) {
        tipOf[taxa++] = v;
      }
    }
    if (top != 1 || taxa != names.length || lengths.size() != n || !lengths.isZero(n - 1)) {
      throw new IllegalArgumentException("the vertices do not form one tree without a root edge");
    }
    parent[n - 1] = -1;
    height = heights[n - 1];
    notes = List.of();
    isStandIn = false;
  }

  private Tree(Tree same, List<String> notes, boolean isStandIn) {
    this.isStandIn = isStandIn;
    parent = same.parent;
    childCount = same.childCount;
    taxonAt = same.taxonAt;
    tipOf = same.tipOf;
    names = same.names;
    lengths = same.lengths;
    height = same.height;
    this.notes = notes;
  }

  /** The same tree with its reader's notes, for the instances that are made of it. */
  @Internal
  public Tree withNotes(List<String> readersNotes) {
    return new Tree(this, List.copyOf(readersNotes), isStandIn);
  }

  List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return (isStar() ? "a star of " : "a tree of ") + Terms.GNAP.count(taxa());
  }

  /**
   * The tree whose vertices, in post-order, have so many children and such edges above them. The
   * root's length is 0, and the caller guarantees distinct names. The arrays are taken over.
   */
  @Internal
  public static Tree of(int[] childCounts, String[] tipNames, Rationals lengths) {
    return new Tree(childCounts, tipNames, lengths);
  }

  /** Whether it only stands for taxa that were given without a tree. */
  boolean isStandIn() {
    return isStandIn;
  }

  /** A star with edges of length 1, as a stand-in for no tree. */
  static Tree unitStar(String[] names) {
    int[] childCounts = new int[names.length + 1];
    childCounts[names.length] = names.length;
    Rationals.Builder lengths = new Rationals.Builder();
    for (int i = 0; i < names.length; i++) {
      lengths.add(1, 0);
    }
    return new Tree(new Tree(childCounts, names, lengths.add(0, 0).build()), List.of(), true);
  }

  /** The same shape and names with other lengths. */
  Tree withLengths(Rationals replacement) {
    return new Tree(childCount, names, replacement);
  }

  /** The same shape and lengths with other names. The caller guarantees that they are distinct. */
  @Internal
  public Tree withNames(String[] replacement) {
    return new Tree(childCount, replacement, lengths);
  }

  /** The tree without the rejected tips and the edges that lead only to them. The root stays. */
  Tree prune(IntPredicate keepTaxon) {
    int[] keptChildren = new int[vertices()];
    IntArrayList kept = new IntArrayList();
    for (int v = 0; v < vertices(); v++) {
      if (isTip(v) ? keepTaxon.test(taxonAt[v]) : keptChildren[v] > 0) {
        kept.add(v);
        if (v != root()) {
          keptChildren[parent[v]]++;
        }
      }
    }
    int[] places = kept.toArray();
    String[] keptNames =
        IntStream.range(0, taxa()).filter(keepTaxon).mapToObj(this::name).toArray(String[]::new);
    return new Tree(
        Arrays.stream(places).map(v -> keptChildren[v]).toArray(),
        keptNames,
        lengths.select(places));
  }

  /** The number of tips. */
  public int taxa() {
    return names.length;
  }

  /** The name of a tip, counting from 0 in the order of the tree's file. */
  public String name(int taxon) {
    return names[taxon];
  }

  /** The sum of all edge lengths: the diversity if every taxon survives. */
  public double totalLength() {
    Sum total = Sum.create();
    for (int v = 0; v < vertices(); v++) {
      total.add(length(v));
    }
    return total.getAsDouble();
  }

  /** Whether every tip hangs directly from the root. */
  public boolean isStar() {
    return height <= 1;
  }

  /** The most edges between the root and a tip. */
  public int height() {
    return height;
  }

  @Internal
  public int vertices() {
    return parent.length;
  }

  @Internal
  public int root() {
    return parent.length - 1;
  }

  /** The parent of a vertex other than the root. */
  @Internal
  public int parent(int v) {
    return parent[v];
  }

  @Internal
  public int childCount(int v) {
    return childCount[v];
  }

  @Internal
  public boolean isTip(int v) {
    return childCount[v] == 0;
  }

  /** The taxon of a vertex that is a tip. */
  @Internal
  public int taxonAt(int v) {
    return taxonAt[v];
  }

  @Internal
  public int tipOf(int taxon) {
    return tipOf[taxon];
  }

  /** The length of the edge above the vertex. */
  @Internal
  public double length(int v) {
    return lengths.get(v);
  }

  /** The exact lengths, by vertex. */
  @Internal
  public Rationals lengths() {
    return lengths;
  }

  /** Builds a tree in the order in which Newick writes it: children first. */
  @Internal
  public static final class Builder {
    private final IntArrayList childCounts = new IntArrayList();
    private final List<String> names = new ArrayList<>();
    private final Rationals.Builder lengths = new Rationals.Builder();

    public Builder tip(String name, BigFraction length) {
      names.add(name);
      return clade(0, length);
    }

    /** Joins the last {@code children} unjoined subtrees under a new vertex. */
    public Builder clade(int children, BigFraction length) {
      childCounts.add(children);
      lengths.add(length);
      return this;
    }

    /** Joins the remaining {@code children} subtrees under the root. */
    public Tree root(int children) {
      clade(children, BigFraction.ZERO);
      return new Tree(childCounts.toArray(), names.toArray(String[]::new), lengths.build());
    }
  }
}
