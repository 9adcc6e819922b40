package org.gnap.frontier.forest;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.gnap.search.Limits;
import org.gnap.value.Diversity;

/**
 * The Lagrangian subproblem: the best plan of a forest at a price on cost, by a pass from the
 * leaves up.
 *
 * <p>The rest of the tree feels a partial plan only through the survival that it passes up, each
 * unit of which has some worth. So a partial plan is a line: its value less its priced cost, plus
 * worth times survival. A node keeps the lines that are highest for some possible worth. They are
 * few, so a pass takes linear time in practice.
 */
public final class UpwardPass {
  /** A plan as each taxon's row, with its cost above the cheapest plan's, and its value. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record ForestPlan(int[] rows, long cost, double value) {
    public double priced(double price) {
      return value - price * cost;
    }
  }

  /** The work on a candidate line, in the steps that {@link Limits} counts. */
  public static final long STEPS_PER_LINE = 4;

  final Forest forest;

  /** Node v's lines run from {@code start[v]} to {@code start[v + 1]}. A root has just one. */
  final Lines lines;

  final int[] start;
  private final Lines candidates;
  public final Limits limits;
  public double price;

  public UpwardPass(Forest forest, Limits limits) {
    this.forest = forest;
    this.limits = limits;
    candidates = Lines.candidates(forest);
    lines = new Lines(forest.nodes + forest.nodes / 2);
    start = new int[forest.nodes + 1];
  }

  /** Returns the plan whose value less its priced cost is greatest. */
  public ForestPlan solve(double newPrice) {
    return solve(newPrice, option -> 0);
  }

  /** Solves with a charge on each option, which counts against the value. */
  public ForestPlan solve(double newPrice, IntToDoubleFunction charge) {
    price = newPrice;
    lines.size = 0;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          double survival = forest.optionSurvival[option];
          double priced = forest.length[v] * survival - price * forest.optionCost[option];
          candidates.add(
              forest.passedUp(v, survival), priced - charge.applyAsDouble(option), option, 0);
        }
      } else {
        combineChildren(v);
      }
      candidates.moveEnvelope(forest.minWorth[v], forest.maxWorth[v], lines, limits);
      start[v + 1] = lines.size;
    }
    return bestPlan();
  }

  private void combineChildren(int v) {
    int left = forest.left[v];
    if (forest.searchesEnvelope(Math.min(lineCount(left), lineCount(v - 1)))) {
      LinePairs.forEachOverlapping(
          losses(left),
          losses(v - 1),
          limits,
          (i, j) -> combine(v, start[left] + i, start[v - 1] + j));
      return;
    }
    for (int i = start[left]; i < start[left + 1]; i++) {
      for (int j = start[v - 1]; j < start[v]; j++) {
        combine(v, i, j);
      }
    }
  }

  private void combine(int v, int i, int j) {
    double survival = Diversity.either(lines.slope[i], lines.slope[j]);
    double height = lines.height[i] + lines.height[j] + forest.length[v] * survival;
    candidates.add(forest.passedUp(v, survival), height, i, j);
  }

  int lineCount(int v) {
    return start[v + 1] - start[v];
  }

  Intervals losses(int v) {
    return LinePairs.lossesBelow(lines, start[v], start[v + 1], 2 * forest.maxWorth[v]);
  }

  private ForestPlan bestPlan() {
    int[] rows = forest.fixedRows.clone();
    IntArrayList pending = new IntArrayList();
    Sum priced = Sum.of(forest.fixedValue);
    long cost = 0;
    for (int v = forest.nodes - 1; v >= 0; v--) {
      int line = forest.isRoot[v] ? start[v] : pending.removeLast();
      if (forest.isRoot[v]) {
        priced.add(lines.height[line]);
      }
      if (forest.isLeaf(v)) {
        rows[forest.taxon[v]] = forest.optionRow[lines.left[line]];
        cost += forest.optionCost[lines.left[line]];
      } else {
        pending.add(lines.left[line], lines.right[line]);
      }
    }
    return new ForestPlan(rows, forest.fixedCost + cost, priced.add(price * cost).getAsDouble());
  }
}
