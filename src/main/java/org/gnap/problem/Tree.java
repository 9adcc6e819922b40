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
import org.gnap.value.Topology;

/** An immutable rooted tree with named tips and exact, non-negative edge lengths. */
public final class Tree {
  private final Topology topology;
  private final String[] names;
  private final List<String> notes;
  private final boolean isStandIn;

  private Tree(Topology topology, String[] names, List<String> notes, boolean isStandIn) {
    this.topology = topology;
    this.names = names;
    this.notes = notes;
    this.isStandIn = isStandIn;
  }

  /** The vertices and edges. Taxon i is the tip of {@link #name} i. */
  @Internal
  public Topology topology() {
    return topology;
  }

  /** The same tree with its reader's notes, for the instances that are made of it. */
  @Internal
  public Tree withNotes(List<String> readersNotes) {
    return new Tree(topology, names, List.copyOf(readersNotes), isStandIn);
  }

  List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return (isStar() ? "a star of " : "a tree of ") + Terms.GNAP.count(taxa());
  }

  /**
   * The tree whose vertices, in post-order, have these numbers of children and these edges above
   * them. The root's length is 0, and the caller guarantees distinct names. The arrays are taken
   * over.
   */
  @Internal
  public static Tree of(int[] childCounts, String[] tipNames, Rationals lengths) {
    return new Tree(
        new Topology(childCounts, tipNames.length, lengths), tipNames, List.of(), false);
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
    return new Tree(
        new Topology(childCounts, names.length, lengths.add(0, 0).build()), names, List.of(), true);
  }

  /** The same shape and names with other lengths. */
  Tree withLengths(Rationals replacement) {
    return new Tree(topology.withLengths(replacement), names, List.of(), false);
  }

  /** The same shape and lengths with other names. The caller guarantees that they are distinct. */
  @Internal
  public Tree withNames(String[] replacement) {
    return new Tree(topology, replacement, List.of(), false);
  }

  /** The tree without the rejected tips and the edges that lead only to them. The root stays. */
  Tree prune(IntPredicate keepTaxon) {
    int[] keptChildren = new int[vertices()];
    IntArrayList kept = new IntArrayList();
    for (int v = 0; v < vertices(); v++) {
      if (isTip(v) ? keepTaxon.test(taxonAt(v)) : keptChildren[v] > 0) {
        kept.add(v);
        if (v != root()) {
          keptChildren[parent(v)]++;
        }
      }
    }
    int[] places = kept.toArray();
    String[] keptNames =
        IntStream.range(0, taxa()).filter(keepTaxon).mapToObj(this::name).toArray(String[]::new);
    return of(
        Arrays.stream(places).map(v -> keptChildren[v]).toArray(),
        keptNames,
        lengths().select(places));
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
    return topology.isStar();
  }

  /** The most edges between the root and a tip. */
  public int height() {
    return topology.height();
  }

  @Internal
  public int vertices() {
    return topology.vertices();
  }

  @Internal
  public int root() {
    return topology.root();
  }

  /** The parent of a vertex other than the root. */
  @Internal
  public int parent(int v) {
    return topology.parent(v);
  }

  @Internal
  public int childCount(int v) {
    return topology.childCount(v);
  }

  @Internal
  public boolean isTip(int v) {
    return topology.isTip(v);
  }

  /** The taxon of a vertex that is a tip. */
  @Internal
  public int taxonAt(int v) {
    return topology.taxonAt(v);
  }

  @Internal
  public int tipOf(int taxon) {
    return topology.tipOf(taxon);
  }

  /** The length of the edge above the vertex. */
  @Internal
  public double length(int v) {
    return topology.length(v);
  }

  /** The exact lengths, by vertex. */
  @Internal
  public Rationals lengths() {
    return topology.lengths();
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
      return of(childCounts.toArray(), names.toArray(String[]::new), lengths.build());
    }
  }
}
