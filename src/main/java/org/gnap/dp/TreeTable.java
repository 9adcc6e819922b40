package org.gnap.dp;

import com.carrotsearch.hppc.LongIntHashMap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The tables F and G of Theorems 3 and 4. For a subtree and each key that its plans can reach, they
 * hold the plan of most diversity. A key is the sum of its rows' keys. It must fix the plan's cost
 * and its counts of survival probabilities, and so the probability that the subtree dies out.
 *
 * <p>Arithmetic is exact. With W the survivals' common denominator and n taxa below, extinction is
 * held times W^n, and diversity times W^n and the lengths' common denominator.
 */
final class TreeTable {
  private static final int MOST_TYPES_ESTIMATED = 16;

  /** The rows of a plan: one row, or those of two parts. */
  private record Rows(int row, @Nullable Rows left, @Nullable Rows right) {}

  private record Entry(
      long key, long cost, BigInteger diversity, BigInteger extinction, Rows rows) {}

  private record Table(List<Entry> entries, BigInteger scale) {}

  private final Search search;
  private final Gnap gnap;
  private final Choices choices;
  private final IntToLongFunction keyOfRow;
  private final BigInteger survivalScale;
  private final BigInteger lengthScale;
  private final long spare;
  private long states;

  TreeTable(Gnap gnap, Search search, IntToLongFunction keyOfRow) {
    this.search = search;
    this.keyOfRow = keyOfRow;
    this.gnap = gnap;
    choices = gnap.choices();
    survivalScale = choices.benefits().commonDenominator();
    lengthScale = gnap.tree().lengths().commonDenominator();
    spare = search.budget() - choices.minCost();
  }

  /** Estimates the work, given the most keys that a subtree of so many taxa can have. */
  static Assessment assess(Gnap gnap, IntToDoubleFunction keysOfTaxa, String blame) {
    Tree tree = gnap.tree();
    Choices choices = gnap.choices();
    Types types = Types.of(choices);
    int[] taxa = new int[tree.vertices()];
    double[] entries = new double[tree.vertices()];
    Arrays.fill(entries, 1);
    double work = 0;
    double bytes = 0;
    for (int v = 0; v < tree.root() && work < Double.POSITIVE_INFINITY; v++) {
      if (tree.isTip(v)) {
        taxa[v] = 1;
        entries[v] = choices.size(tree.taxonAt(v));
      }
      int parent = tree.parent(v);
      taxa[parent] += taxa[v];
      work += entries[parent] * entries[v] * (20 + taxa[parent] / 8.0);
      entries[parent] =
          Math.min(
              entries[parent] * entries[v],
              Math.min(
                  keysOfTaxa.applyAsDouble(taxa[parent]),
                  plansByType(choices, types, taxa[parent])));
      bytes = Math.max(bytes, entries[parent] * (600 + 8.0 * taxa[parent]));
    }
    return Assessment.of(work, bytes, blame + " with " + Names.count(tree.taxa(), "taxon", "taxa"));
  }

  /** Plans that give each type the same projects have the same key. */
  private static double plansByType(Choices choices, Types types, int taxa) {
    double plans = types.count() <= MOST_TYPES_ESTIMATED ? 1 : Double.POSITIVE_INFINITY;
    for (int type = 0; type < types.count() && plans < Double.POSITIVE_INFINITY; type++) {
      int sample = types.member(type, 0);
      plans *= CountVectors.ways(Math.min(taxa, types.size(type)), choices.size(sample));
    }
    return plans;
  }

  void solve() {
    Table root = PostOrder.fold(gnap.tree(), this::leaf, this::withEdge, this::join);
    search.journal().size("states", states);
    BestEntry best =
        new BestEntry(search, BigFraction.of(BigInteger.ONE, root.scale().multiply(lengthScale)));
    for (int i = 0; i < root.entries().size(); i++) {
      best.consider(
          i, choices.minCost() + root.entries().get(i).cost(), root.entries().get(i).diversity());
    }
    best.settle(i -> plan(root.entries().get(i).rows()));
  }

  /** F at a taxon: one entry for each project, with no diversity yet. */
  private Table leaf(int taxon) {
    List<Entry> entries = new ArrayList<>();
    for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
      BigInteger extinction =
          survivalScale.subtract(
              Exact.floor(choices.benefits().exact(row).multiply(survivalScale)));
      entries.add(
          new Entry(
              keyOfRow.applyAsLong(row),
              choices.cost(row) - choices.cost(choices.first(taxon)),
              BigInteger.ZERO,
              extinction,
              new Rows(row, null, null)));
    }
    entries.removeIf(entry -> entry.cost() > spare);
    return new Table(entries, survivalScale);
  }

  /** Adds the edge above a vertex: its length times the probability that the subtree survives. */
  private Table withEdge(Table table, int v) {
    BigInteger length = Exact.floor(gnap.tree().lengths().exact(v).multiply(lengthScale));
    return new Table(
        table.entries().stream()
            .map(
                entry ->
                    new Entry(
                        entry.key(),
                        entry.cost(),
                        entry
                            .diversity()
                            .add(length.multiply(table.scale().subtract(entry.extinction()))),
                        entry.extinction(),
                        entry.rows()))
            .toList(),
        table.scale());
  }

  /** G for one more child: the best way to split each key between it and the children before. */
  private Table join(Table left, Table right) {
    List<BigInteger> rightDiversities =
        right.entries().stream().map(entry -> entry.diversity().multiply(left.scale())).toList();
    LongIntHashMap places = new LongIntHashMap();
    List<Entry> entries = new ArrayList<>();
    for (Entry a : left.entries()) {
      search.limits().check();
      BigInteger leftDiversity = a.diversity().multiply(right.scale());
      for (int j = 0; j < rightDiversities.size(); j++) {
        Entry b = right.entries().get(j);
        if (a.cost() + b.cost() > spare) {
          continue;
        }
        long key = a.key() + b.key();
        BigInteger diversity = leftDiversity.add(rightDiversities.get(j));
        int place = places.getOrDefault(key, -1);
        if (place < 0) {
          places.put(key, entries.size());
          entries.add(
              new Entry(
                  key,
                  a.cost() + b.cost(),
                  diversity,
                  a.extinction().multiply(b.extinction()),
                  new Rows(-1, a.rows(), b.rows())));
        } else if (diversity.compareTo(entries.get(place).diversity()) > 0) {
          entries.set(
              place,
              new Entry(
                  key,
                  a.cost() + b.cost(),
                  diversity,
                  entries.get(place).extinction(),
                  new Rows(-1, a.rows(), b.rows())));
        }
      }
    }
    states += entries.size();
    return new Table(entries, left.scale().multiply(right.scale()));
  }

  private Plan plan(Rows all) {
    long[] taken = new long[choices.rows()];
    Deque<Rows> pending = new ArrayDeque<>(List.of(all));
    while (!pending.isEmpty()) {
      Rows rows = pending.pop();
      if (rows.left() == null || rows.right() == null) {
        taken[rows.row()] = 1;
      } else {
        pending.push(rows.left());
        pending.push(rows.right());
      }
    }
    return Plan.ofCounts(taken);
  }
}
