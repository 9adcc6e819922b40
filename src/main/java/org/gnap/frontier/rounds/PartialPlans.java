package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.procedures.IntIntProcedure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Sorting;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;
import org.gnap.value.Diversity;
import org.gnap.value.Fingerprints;
import org.jspecify.annotations.Nullable;

/**
 * The frontiers of a priced forest: below each node, the partial plans with little slack that no
 * other beats on cost and, at both ends of the node's range of worth, on value.
 *
 * <p>With {@link Ties}, a plan is dropped only if it loses by more than rounding could explain, or
 * if it is exactly as valuable as one that is kept.
 */
public final class PartialPlans {
  public static final int BYTES_PER_PLAN = 120;
  private static final int LEAF = -1;

  /** The points of a {@link Staircase} that an insertion can move in one step. */
  private static final int MOVES_PER_STEP = 256;

  /** The plans from one index up to another, by rising cost. */
  public record Span(int from, int to) {}

  /** Plans within {@code margin} are all kept, unless their fingerprints show an exact tie. */
  record Ties(double margin, @Nullable Fingerprints fingerprints) {}

  /**
   * A node where frontiers meet. A plan is kept if, with the rest, it reaches {@code minPriced}.
   */
  private record Junction(
      double length,
      double base,
      double minWorth,
      double maxWorth,
      DoubleUnaryOperator rest,
      double minPriced) {}

  private final DownwardPass downward;
  private final Forest forest;
  private final double price;
  private final double maxSlack;
  private final @Nullable Ties ties;
  private final Limits limits;
  private final long effort;
  private long work;

  private long[] cost = new long[64];
  private double[] value = new double[64];
  private double[] survival = new double[64];

  /** The two plans that each one joins; for a leaf's plan, {@link #LEAF} and the option. */
  private int[] left = new int[64];

  private int[] right = new int[64];
  private int size;
  private final int[] optionTaxon;

  /** Each component's frontier, and its highest value less priced cost. */
  final List<Span> components = new ArrayList<>();

  private final DoubleArrayList componentBest = new DoubleArrayList();

  public PartialPlans(DownwardPass downward, double maxSlack, @Nullable Ties ties, long effort) {
    this.downward = downward;
    this.maxSlack = maxSlack;
    this.ties = ties;
    this.effort = effort;
    limits = downward.upward.limits;
    forest = downward.forest;
    price = downward.upward.price;
    optionTaxon = new int[forest.options()];
    int first = 0;
    for (int root = 0; root < forest.nodes; root++) {
      if (forest.isRoot[root]) {
        components.add(buildComponent(first, root));
        componentBest.add(downward.bestPriced(root));
        first = root + 1;
      }
    }
  }

  private Span buildComponent(int first, int root) {
    Deque<Span> open = new ArrayDeque<>();
    for (int v = first; v <= root; v++) {
      Junction junction =
          new Junction(
              forest.length[v],
              forest.base[v],
              forest.minWorth[v],
              forest.maxWorth[v],
              downward.restValue(v),
              downward.bestPriced(root) - maxSlack);
      open.push(forest.isLeaf(v) ? leaf(v, junction) : join(open.pop(), open.pop(), junction));
    }
    return open.pop();
  }

  /** The frontier of the whole forest. There must be a component. */
  public Span joinComponents() {
    Span all = components.get(0);
    double best = componentBest.get(0);
    for (int i = 1; i < components.size(); i++) {
      best += componentBest.get(i);
      all = join(all, components.get(i), new Junction(0, 0, 0, 0, passed -> 0, best - maxSlack));
    }
    return all;
  }

  private Span leaf(int v, Junction junction) {
    int from = size;
    for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
      optionTaxon[option] = forest.taxon[v];
      consider(forest.optionCost[option], 0, forest.optionSurvival[option], LEAF, option, junction);
    }
    prune(from, junction);
    return new Span(from, size);
  }

  private Span join(Span a, Span b, Junction junction) {
    // With b in falling order of priced value, the first hopeless partner ends the inner loop.
    int[] partners =
        Sorting.indices(
            b.from(), b.to() - b.from(), (i, j) -> Double.compare(priced(j), priced(i)), limits);
    double maxSurvival = Arrays.stream(survival, b.from(), b.to()).max().orElse(0);
    int from = size;
    long pruneAt = from + (1L << 16);
    for (int i = a.from(); i < a.to(); i++) {
      double inner = Diversity.either(survival[i], maxSurvival);
      double needed =
          junction.minPriced()
              - priced(i)
              - junction.length() * inner
              - junction.rest().applyAsDouble(Diversity.either(junction.base(), inner));
      int tried = 0;
      for (; tried < partners.length && priced(partners[tried]) >= needed; tried++) {
        int j = partners[tried];
        double joint = Diversity.either(survival[i], survival[j]);
        consider(cost[i] + cost[j], value[i] + value[j], joint, i, j, junction);
      }
      spend(tried + 1);
      if (size > pruneAt) {
        prune(from, junction);
        pruneAt = size + 2L * (size - from) + (1 << 16);
      }
    }
    prune(from, junction);
    return new Span(from, size);
  }

  private void spend(int steps) {
    limits.spend(steps);
    work += steps;
    if (work > effort) {
      throw Stopped.stall();
    }
  }

  private double priced(int plan) {
    return value[plan] - price * cost[plan];
  }

  private void consider(
      long newCost, double valueBelow, double inner, int newLeft, int newRight, Junction junction) {
    double newValue = valueBelow + junction.length() * inner;
    double passed = Diversity.either(junction.base(), inner);
    if (newValue - price * newCost + junction.rest().applyAsDouble(passed) < junction.minPriced()) {
      return;
    }
    if (size == cost.length) {
      grow();
    }
    cost[size] = newCost;
    value[size] = newValue;
    survival[size] = passed;
    left[size] = newLeft;
    right[size++] = newRight;
  }

  private void grow() {
    if ((long) size * BYTES_PER_PLAN > Limits.memory()) {
      throw Stopped.outOfMemory();
    }
    int capacity = size + size / 2;
    cost = Arrays.copyOf(cost, capacity);
    value = Arrays.copyOf(value, capacity);
    survival = Arrays.copyOf(survival, capacity);
    left = Arrays.copyOf(left, capacity);
    right = Arrays.copyOf(right, capacity);
  }

  /** Sorts the plans from the given index on by cost, and drops the beaten ones. */
  private void prune(int from, Junction junction) {
    IntToDoubleFunction low = plan -> value[plan] + junction.minWorth() * survival[plan];
    IntToDoubleFunction high = plan -> value[plan] + junction.maxWorth() * survival[plan];
    int[] order =
        Sorting.indices(
            from,
            size - from,
            (i, j) ->
                cost[i] != cost[j]
                    ? Long.compare(cost[i], cost[j])
                    : Double.compare(
                        low.applyAsDouble(j) + high.applyAsDouble(j),
                        low.applyAsDouble(i) + high.applyAsDouble(i)),
            limits);
    double margin = ties == null ? 0 : ties.margin();
    Staircase cheaper = new Staircase();
    IntArrayList kept = new IntArrayList();
    for (int plan : order) {
      limits.spend(1 + cheaper.size() / MOVES_PER_STEP);
      if (!cheaper.covers(low.applyAsDouble(plan) + margin, high.applyAsDouble(plan) + margin)) {
        cheaper.add(low.applyAsDouble(plan), high.applyAsDouble(plan));
        kept.add(plan);
      }
    }
    Fingerprints exact = ties == null ? null : ties.fingerprints();
    keep(
        from,
        exact == null ? kept.toArray() : withoutExactTies(kept.toArray(), high, margin, exact));
  }

  /** Of plans that are worth exactly the same in every whole plan, keeps the first. */
  private int[] withoutExactTies(
      int[] plans, IntToDoubleFunction score, double margin, Fingerprints exact) {
    double[] scores = Arrays.stream(plans).mapToDouble(score).toArray();
    int[] order =
        Sorting.indices(0, plans.length, (i, j) -> Double.compare(scores[i], scores[j]), limits);
    BitSet nearlyTied = new BitSet();
    for (int i = 1; i < order.length; i++) {
      if (scores[order[i]] - scores[order[i - 1]] <= margin) {
        nearlyTied.set(plans[order[i - 1]]);
        nearlyTied.set(plans[order[i]]);
      }
    }
    LongHashSet seen = new LongHashSet();
    return Arrays.stream(plans)
        .filter(plan -> !nearlyTied.get(plan) || seen.add(fingerprint(plan, exact)))
        .toArray();
  }

  private long fingerprint(int plan, Fingerprints exact) {
    spend(forest.fixedRows.length);
    int[] rows = forest.fixedRows.clone();
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        rows[forest.taxon[v]] = Fingerprints.OPEN;
      }
    }
    write(plan, rows);
    return exact.of(rows);
  }

  private void keep(int from, int[] plans) {
    long[] costs = Arrays.copyOfRange(cost, from, size);
    double[] values = Arrays.copyOfRange(value, from, size);
    double[] survivals = Arrays.copyOfRange(survival, from, size);
    int[] lefts = Arrays.copyOfRange(left, from, size);
    int[] rights = Arrays.copyOfRange(right, from, size);
    size = from;
    for (int plan : plans) {
      cost[size] = costs[plan - from];
      value[size] = values[plan - from];
      survival[size] = survivals[plan - from];
      left[size] = lefts[plan - from];
      right[size++] = rights[plan - from];
    }
  }

  int size() {
    return size;
  }

  public long cost(int plan) {
    return cost[plan];
  }

  public double value(int plan) {
    return value[plan];
  }

  /** Returns each taxon's row in a plan of {@link #joinComponents}. */
  public int[] rows(int plan) {
    int[] rows = forest.fixedRows.clone();
    write(plan, rows);
    return rows;
  }

  /** Writes a partial plan's rows into a whole plan. */
  void write(int plan, int[] rows) {
    forEachRow(plan, (taxon, row) -> rows[taxon] = row);
  }

  /** Visits each taxon of a partial plan with its row. */
  void forEachRow(int plan, IntIntProcedure action) {
    IntArrayList pending = IntArrayList.from(plan);
    while (!pending.isEmpty()) {
      int part = pending.removeLast();
      if (left[part] == LEAF) {
        action.apply(optionTaxon[right[part]], forest.optionRow[right[part]]);
      } else {
        pending.add(left[part], right[part]);
      }
    }
  }
}
