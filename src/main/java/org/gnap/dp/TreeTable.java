package org.gnap.dp;

import com.carrotsearch.hppc.LongIntHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.RowTree;
import org.gnap.choice.Types;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.text.Names;

/**
 * The tables F and G of Theorems 3 and 4. For a subtree and each key that its plans can reach, they
 * hold the plan of most diversity. A key is the sum of its rows' keys. It must fix the plan's cost
 * and its counts of survival probabilities, and so the probability that the subtree dies out.
 *
 * <p>Arithmetic is exact. With W the survivals' common denominator and n taxa below, the
 * probability of extinction is stored multiplied by W^n, and diversity multiplied by W^n and by the
 * lengths' common denominator.
 */
final class TreeTable {
  private static final int MAX_TYPES_ESTIMATED = 16;

  private record SubtreePlan(
      long key, long cost, BigInteger diversity, BigInteger extinction, RowTree rows) {}

  /** The best plan for each key. The {@code scale} is W^n. */
  private record SubtreeTable(List<SubtreePlan> entries, BigInteger scale) {}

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
    spare = search.spare();
  }

  /** Estimates work and memory. {@code keysOfTaxa} bounds the keys of a subtree by its taxa. */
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
      double keys =
          Math.min(
              keysOfTaxa.applyAsDouble(taxa[parent]),
              keyBoundByTypes(choices, types, taxa[parent]));
      entries[parent] = Math.min(entries[parent] * entries[v], keys);
      bytes = Math.max(bytes, entries[parent] * (600 + 8.0 * taxa[parent]));
    }
    return Assessment.of(work, bytes, blame + " with " + Names.count(tree.taxa(), "taxon", "taxa"));
  }

  /**
   * Bounds the keys of a subtree with {@code taxa} taxa: plans that give each type the same
   * projects have the same key. Returns infinity if there are many types.
   */
  private static double keyBoundByTypes(Choices choices, Types types, int taxa) {
    double plans = types.count() <= MAX_TYPES_ESTIMATED ? 1 : Double.POSITIVE_INFINITY;
    for (int type = 0; type < types.count() && plans < Double.POSITIVE_INFINITY; type++) {
      int sample = types.member(type, 0);
      plans *= TableSizes.multisets(Math.min(taxa, types.size(type)), choices.size(sample));
    }
    return plans;
  }

  void solve() {
    SubtreeTable root = PostOrder.fold(gnap.tree(), this::leaf, this::withEdge, this::join);
    search.journal().size("states", states);
    BestEntry best =
        new BestEntry(search, BigFraction.of(BigInteger.ONE, root.scale().multiply(lengthScale)));
    for (int i = 0; i < root.entries().size(); i++) {
      best.consider(
          i, choices.minCost() + root.entries().get(i).cost(), root.entries().get(i).diversity());
    }
    best.settle(i -> Plan.of(root.entries().get(i).rows().toArray()));
  }

  /** Returns F at a taxon: one entry for each affordable project, with no diversity yet. */
  private SubtreeTable leaf(int taxon) {
    List<SubtreePlan> entries = new ArrayList<>();
    for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
      BigInteger extinction =
          survivalScale.subtract(
              Exact.floor(choices.benefits().exact(row).multiply(survivalScale)));
      long cost = choices.cost(row) - choices.cost(choices.first(taxon));
      if (cost <= spare) {
        RowTree rows = RowTree.of(row);
        entries.add(
            new SubtreePlan(keyOfRow.applyAsLong(row), cost, BigInteger.ZERO, extinction, rows));
      }
    }
    return new SubtreeTable(entries, survivalScale);
  }

  /** Adds the edge above a vertex: its length times the probability that the subtree survives. */
  private SubtreeTable withEdge(SubtreeTable table, int v) {
    BigInteger length = Exact.floor(gnap.tree().lengths().exact(v).multiply(lengthScale));
    List<SubtreePlan> entries = new ArrayList<>(table.entries().size());
    for (SubtreePlan below : table.entries()) {
      BigInteger survival = table.scale().subtract(below.extinction());
      BigInteger diversity = below.diversity().add(length.multiply(survival));
      entries.add(
          new SubtreePlan(below.key(), below.cost(), diversity, below.extinction(), below.rows()));
    }
    return new SubtreeTable(entries, table.scale());
  }

  /**
   * Returns G with one more child: the best split of each key between the earlier children, {@code
   * left}, and that child, {@code right}.
   */
  private SubtreeTable join(SubtreeTable left, SubtreeTable right) {
    List<BigInteger> rightDiversities =
        right.entries().stream().map(entry -> entry.diversity().multiply(left.scale())).toList();
    LongIntHashMap indexOfKey = new LongIntHashMap();
    List<SubtreePlan> entries = new ArrayList<>();
    for (SubtreePlan a : left.entries()) {
      search.limits().check();
      BigInteger leftDiversity = a.diversity().multiply(right.scale());
      for (int j = 0; j < rightDiversities.size(); j++) {
        SubtreePlan b = right.entries().get(j);
        long cost = a.cost() + b.cost();
        if (cost > spare) {
          continue;
        }
        long key = a.key() + b.key();
        BigInteger diversity = leftDiversity.add(rightDiversities.get(j));
        int index = indexOfKey.getOrDefault(key, -1);
        if (index < 0) {
          indexOfKey.put(key, entries.size());
          BigInteger extinction = a.extinction().multiply(b.extinction());
          entries.add(new SubtreePlan(key, cost, diversity, extinction, a.rows().plus(b.rows())));
        } else if (diversity.compareTo(entries.get(index).diversity()) > 0) {
          BigInteger extinction = entries.get(index).extinction();
          entries.set(
              index, new SubtreePlan(key, cost, diversity, extinction, a.rows().plus(b.rows())));
        }
      }
    }
    states += entries.size();
    return new SubtreeTable(entries, left.scale().multiply(right.scale()));
  }
}
