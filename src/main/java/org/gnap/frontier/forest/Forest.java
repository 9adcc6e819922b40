package org.gnap.frontier.forest;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.core.Sum;
import org.gnap.search.Compatibility;
import org.gnap.value.Diversity;

/**
 * A GNAP instance contracted to the part where a choice still matters: binary trees, called
 * components, that share only the budget.
 *
 * <p>A node's inner survival is that of its project, or that of either child. The node earns {@code
 * length} times that, and passes up {@code either(base, inner)}. Length and base absorb the chain
 * of edges above the node and the taxa with one project that hang from it. The tree is cut wherever
 * survival is certain to 13 digits, since nothing below can change what is above.
 *
 * <p>Nodes are in post-order, component after component, so a node's right child comes just before
 * it. A leaf's options are the projects left to its taxon. Costs are counted from each taxon's
 * cheapest project.
 */
public final class Forest {
  /** The left child of a leaf. */
  static final int NONE = -1;

  private static final int MAX_SCANNED_LINES = 8;

  /** Picks options of leaves. */
  public interface OptionFilter {
    boolean test(int leaf, int option);
  }

  public final int nodes;
  final int[] left;
  public final double[] length;
  public final double[] base;
  public final boolean[] isRoot;

  /** The taxon of each leaf. Its options run from {@code firstOption[v]} up to that of v + 1. */
  public final int[] taxon;

  public final int[] firstOption;
  public final int[] optionRow;
  public final long[] optionCost;
  public final double[] optionSurvival;

  /** The rows of the taxa that are no leaves, and the cost and value that no choice changes. */
  public final int[] fixedRows;

  public final long fixedCost;
  public final double fixedValue;

  /** A bound on the relative error of any value or bound worked out on this forest. */
  public final double allowance;

  public final Compatibility compatibility;

  /** The tree is cut wherever the extinction probability is below this. */
  final double negligible;

  /** The least and the most survival that each node can pass up. */
  final double[] minSurvival;

  final double[] maxSurvival;

  /** The range of each node's worth: what a unit of that survival earns above the node. */
  public final double[] minWorth;

  public final double[] maxWorth;

  Forest(ForestBuilder built) {
    nodes = built.left.size();
    left = built.left.buffer;
    length = built.length.buffer;
    base = built.base.buffer;
    isRoot = new boolean[nodes];
    built.roots.stream().forEach(v -> isRoot[v] = true);
    taxon = built.taxon.buffer;
    firstOption = built.firstOption.buffer;
    optionRow = built.optionRow.buffer;
    optionCost = built.optionCost.buffer;
    optionSurvival = built.optionSurvival.buffer;
    fixedRows = built.fixedRows;
    fixedCost = built.fixedCost;
    fixedValue = built.fixedValue.getAsDouble();
    allowance = built.allowance();
    compatibility = built.compatibility;
    negligible = built.negligible;
    minSurvival = new double[nodes];
    maxSurvival = new double[nodes];
    minWorth = new double[nodes];
    maxWorth = new double[nodes];
    findRanges();
  }

  /** Returns the forest without the options that cost more than {@code spare} on their own. */
  public Forest affordable(long spare) {
    for (int each = 0; each < options(); each++) {
      if (optionCost[each] > spare) {
        return restrict((leaf, option) -> optionCost[option] <= spare);
      }
    }
    return this;
  }

  /** The forest with only the accepted options. Every leaf must keep one. */
  public Forest restrict(OptionFilter keepOption) {
    return restrict(keepOption, optionCost, fixedCost);
  }

  /**
   * Restricts the forest and replaces its costs, which must rise along each leaf's kept options.
   */
  Forest restrict(OptionFilter keepOption, long[] costs, long costOfFixed) {
    ForestBuilder builder = new ForestBuilder(this, fixedRows.clone(), costOfFixed, fixedValue);
    IntConsumer pushLeaf =
        v -> {
          for (int option = firstOption[v]; option < firstOption[v + 1]; option++) {
            if (keepOption.test(v, option)) {
              builder.addOption(optionRow[option], costs[option], optionSurvival[option]);
            }
          }
          builder.pushLeaf(taxon[v]);
        };
    return rebuild(0, nodes, builder, pushLeaf);
  }

  /** Rebuilds the components in a range of nodes, with the leaves that {@code pushLeaf} pushes. */
  public Forest rebuild(int from, int to, ForestBuilder builder, IntConsumer pushLeaf) {
    for (int v = from; v < to; v++) {
      if (isLeaf(v)) {
        pushLeaf.accept(v);
      } else {
        builder.join(1);
      }
      builder.addEdge(length[v]);
      if (isRoot[v]) {
        builder.cut();
        builder.pop();
      } else {
        builder.joinFixed(base[v]);
      }
    }
    return builder.build();
  }

  /** The leaf's option in a plan, or the nearest one if the forest lacks that. */
  public int option(int leaf, int[] rows) {
    int found =
        Arrays.binarySearch(optionRow, firstOption[leaf], firstOption[leaf + 1], rows[taxon[leaf]]);
    return found >= 0 ? found : Math.max(firstOption[leaf], -found - 2);
  }

  /** The sum of {@code byOption} over a plan's options. */
  public long total(long[] byOption, int[] rows) {
    long total = 0;
    for (int v = 0; v < nodes; v++) {
      total += isLeaf(v) ? byOption[option(v, rows)] : 0;
    }
    return total;
  }

  /** The survival that each node passes up in a plan, and the plan's value in the last place. */
  private double[] survivals(int[] rows) {
    double[] passed = new double[nodes + 1];
    Sum value = Sum.of(fixedValue);
    for (int v = 0; v < nodes; v++) {
      double inner = inner(v, isLeaf(v) ? option(v, rows) : NONE, passed);
      value.add(length[v] * inner);
      passed[v] = passedUp(v, inner);
    }
    passed[nodes] = value.getAsDouble();
    return passed;
  }

  public double value(int[] rows) {
    return survivals(rows)[nodes];
  }

  /** What a unit of each node's inner survival earns, given the rest of a plan. */
  double[] worths(int[] rows) {
    double[] passed = survivals(rows);
    double[] worth = new double[nodes];
    for (int v = nodes - 1; v >= 0; v--) {
      worth[v] = innerWorth(v, worth[v]);
      if (!isLeaf(v)) {
        worth[left[v]] = worth[v] * (1 - passed[v - 1]);
        worth[v - 1] = worth[v] * (1 - passed[left[v]]);
      }
    }
    return worth;
  }

  /** A node's inner survival: that of {@code option} at a leaf, and else that of either child. */
  private double inner(int v, int option, double[] passed) {
    return isLeaf(v) ? optionSurvival[option] : Diversity.either(passed[left[v]], passed[v - 1]);
  }

  private void findRanges() {
    for (int v = 0; v < nodes; v++) {
      minSurvival[v] = passedUp(v, inner(v, firstOption[v], minSurvival));
      maxSurvival[v] = passedUp(v, inner(v, firstOption[v + 1] - 1, maxSurvival));
    }
    for (int v = nodes - 1; v >= 0; v--) {
      if (!isLeaf(v)) {
        double least = innerWorth(v, minWorth[v]);
        double most = innerWorth(v, maxWorth[v]);
        minWorth[left[v]] = least * (1 - maxSurvival[v - 1]);
        maxWorth[left[v]] = most * (1 - minSurvival[v - 1]);
        minWorth[v - 1] = least * (1 - maxSurvival[left[v]]);
        maxWorth[v - 1] = most * (1 - minSurvival[left[v]]);
      }
    }
  }

  /** Whether an envelope of {@code lines} lines gets a binary search instead of a scan. */
  boolean searchesEnvelope(int lines) {
    return lines > MAX_SCANNED_LINES && compatibility == Compatibility.NONE;
  }

  public boolean isLeaf(int v) {
    return left[v] == NONE;
  }

  public int options() {
    return firstOption[nodes];
  }

  public double passedUp(int v, double innerSurvival) {
    return Diversity.either(base[v], innerSurvival);
  }

  /** What a unit of the node's inner survival earns, given the worth of what it passes up. */
  double innerWorth(int v, double worth) {
    return length[v] + worth * (1 - base[v]);
  }
}
