package org.gnap.frontier.forest;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.numbers.core.Sum;
import org.gnap.number.Exact;
import org.gnap.search.Compatibility;
import org.gnap.value.Diversity;

/**
 * A stack machine that contracts a tree into a {@link Forest} as it is fed in post-order. Each
 * entry of the stack is a subtree: either a node, or just a survival probability that no choice
 * changes.
 */
public final class ForestBuilder {

  /** Roundings that a value suffers at each level of the tree, with some to spare. */
  private static final int ROUNDINGS_PER_LEVEL = 6;

  private static final int FIXED = -1;

  final IntArrayList left = new IntArrayList();
  final DoubleArrayList length = new DoubleArrayList();
  final DoubleArrayList base = new DoubleArrayList();
  final BitSet roots = new BitSet();
  final IntArrayList taxon = new IntArrayList();
  final IntArrayList firstOption = IntArrayList.from(0);
  final IntArrayList optionRow = new IntArrayList();
  final LongArrayList optionCost = new LongArrayList();
  final DoubleArrayList optionSurvival = new DoubleArrayList();
  final Compatibility compatibility;
  final double negligible;
  final int[] fixedRows;
  Sum fixedValue = Sum.of(0);
  long fixedCost;

  private double inheritedAllowance;
  private int maxDepth;

  private int[] stackNode = new int[64];
  private double[] stackSurvival = new double[64];
  private int[] stackDepth = new int[64];
  private int top = -1;

  ForestBuilder(Compatibility compatibility, double negligible, int[] fixedRows) {
    this.compatibility = compatibility;
    this.negligible = negligible;
    this.fixedRows = fixedRows;
  }

  /** Starts a forest that is derived from {@code source}, and inherits its rounding errors. */
  public ForestBuilder(Forest source, int[] fixedRows, long fixedCost, double fixedValue) {
    this(source.compatibility, source.negligible, fixedRows);
    this.fixedCost = fixedCost;
    this.fixedValue = Sum.of(fixedValue);
    inheritedAllowance = source.allowance;
  }

  void reserve(int nodes, int options) {
    left.buffer = new int[nodes];
    taxon.buffer = new int[nodes];
    length.buffer = new double[nodes];
    base.buffer = new double[nodes];
    firstOption.buffer = new int[nodes + 1];
    optionRow.buffer = new int[options];
    optionCost.buffer = new long[options];
    optionSurvival.buffer = new double[options];
  }

  /** Adds an option to the coming leaf. Options come in rising order. */
  public void addOption(int row, long cost, double survival) {
    optionRow.add(row);
    optionCost.add(cost);
    optionSurvival.add(survival);
  }

  /** Pushes a leaf with the options added since the last one. */
  public void pushLeaf(int leafTaxon) {
    pushLeaf(leafTaxon, 0);
  }

  /**
   * Pushes a leaf, and cuts the tree as if its survival were at least {@code assumedSurvival}. That
   * can only overvalue a plan, so the forest's bounds stay true.
   */
  public void pushLeaf(int leafTaxon, double assumedSurvival) {
    int first = firstOption.get(left.size());
    double survival = optionSurvival.get(first);
    fixedRows[leafTaxon] = optionRow.get(first);
    if (optionRow.size() - first > 1) {
      push(addNode(Forest.NONE, leafTaxon), Math.max(survival, assumedSurvival));
      return;
    }
    fixedCost += optionCost.removeLast();
    optionRow.removeLast();
    optionSurvival.removeLast();
    push(FIXED, survival);
  }

  /** Joins the top two subtrees, {@code times} times over. */
  void join(int times) {
    for (int i = 0; i < times; i++) {
      int below = top - 1;
      int lower = stackNode[below];
      int upper = stackNode[top];
      double survival = Diversity.either(stackSurvival[below], stackSurvival[top]);
      if (1 - survival < negligible) {
        makeRoot(lower);
        makeRoot(upper);
        stackNode[below] = FIXED;
        survival = 1;
      } else if (lower != FIXED && upper != FIXED) {
        stackNode[below] = addNode(lower, -1);
      } else if (lower != FIXED) {
        base.set(lower, Diversity.either(base.get(lower), stackSurvival[top]));
      } else if (upper != FIXED) {
        base.set(upper, Diversity.either(base.get(upper), stackSurvival[below]));
        stackNode[below] = upper;
      }
      stackSurvival[below] = survival;
      stackDepth[below] = survival == 1 ? 0 : Math.max(stackDepth[below], stackDepth[top]) + 1;
      maxDepth = Math.max(maxDepth, stackDepth[below]);
      top--;
    }
  }

  /** Joins the top subtree with one whose survival is fixed. */
  void joinFixed(double survival) {
    if (survival > 0) {
      push(FIXED, survival);
      join(1);
    }
  }

  /** Adds an edge above the top subtree. */
  void addEdge(double edgeLength) {
    int node = stackNode[top];
    if (node == FIXED) {
      fixedValue.add(edgeLength * stackSurvival[top]);
    } else {
      fixedValue.add(edgeLength * base.get(node));
      length.set(node, length.get(node) + edgeLength * (1 - base.get(node)));
    }
  }

  /** Counts a vertex with one child as a level, since its edge is added to the one below. */
  void addUnaryVertex() {
    maxDepth = Math.max(maxDepth, ++stackDepth[top]);
  }

  /** Ends the top subtree's component: nothing above it earns anything. */
  void cut() {
    makeRoot(stackNode[top]);
    stackNode[top] = FIXED;
    stackSurvival[top] = 1;
    stackDepth[top] = 0;
  }

  /** Removes the top subtree, which has been cut. */
  void pop() {
    top--;
  }

  Forest build() {
    return new Forest(this);
  }

  /** A restricted forest is no deeper than its source, so only the sums' few roundings are new. */
  double allowance() {
    double fresh =
        inheritedAllowance > 0
            ? inheritedAllowance
            : 2 * negligible + ROUNDINGS_PER_LEVEL * Exact.UNIT_ROUNDOFF * maxDepth;
    return fresh + 64 * Exact.UNIT_ROUNDOFF;
  }

  private void makeRoot(int node) {
    if (node != FIXED) {
      roots.set(node);
    }
  }

  private int addNode(int leftChild, int leafTaxon) {
    left.add(leftChild);
    taxon.add(leafTaxon);
    length.add(0);
    base.add(0);
    firstOption.add(optionRow.size());
    return left.size() - 1;
  }

  private void push(int node, double leastSurvival) {
    if (++top == stackNode.length) {
      stackNode = Arrays.copyOf(stackNode, 2 * top);
      stackSurvival = Arrays.copyOf(stackSurvival, 2 * top);
      stackDepth = Arrays.copyOf(stackDepth, 2 * top);
    }
    stackNode[top] = node;
    stackSurvival[top] = leastSurvival;
    stackDepth[top] = 0;
  }
}
