package org.gnap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gnap.problem.Tree;

/**
 * Lays out a tree: each branch gets a position along the tips and a range of depths.
 *
 * <p>A tree too large to draw is collapsed. Its tips are put in groups, which are small clades or
 * runs of them, and all edges over the same groups become one branch.
 */
final class TreeLayout {
  private static final int MAX_UNCOLLAPSED_VERTICES = 16_000;
  private static final int COLLAPSED_GROUPS = 3_000;

  /** One or more edges, drawn as one line from the depth {@code top} to {@code bottom}. */
  static final class Branch {
    double position;
    double parentPosition;
    double top;
    double bottom;
  }

  final List<Branch> branches = new ArrayList<>();

  /** The most tips in a group, which is 1 if nothing is collapsed. */
  final int groupSize;

  final double maxDepth;

  private final Tree tree;
  private final int[] branchOf;
  private final double[] depths;

  TreeLayout(Tree tree) {
    this.tree = tree;
    boolean collapses = tree.vertices() > MAX_UNCOLLAPSED_VERTICES;
    groupSize = collapses ? (tree.taxa() + COLLAPSED_GROUPS - 1) / COLLAPSED_GROUPS : 1;
    int n = tree.vertices();
    int[] firstTip = new int[n];
    int[] lastTip = new int[n];
    double[] positions = new double[n];
    findSpans(firstTip, lastTip, positions);
    int[] groupStart = groupStarts(firstTip, lastTip);
    depths = new double[n];
    branchOf = new int[n];
    Map<List<Integer>, Integer> bySpan = new HashMap<>();
    for (int v = tree.root() - 1; v >= 0; v--) {
      int parent = tree.parent(v);
      depths[v] = depths[parent] + tree.length(v);
      List<Integer> span =
          collapses ? List.of(groupStart[firstTip[v]], groupStart[lastTip[v]]) : List.of(v);
      branchOf[v] = bySpan.computeIfAbsent(span, each -> branches.size());
      if (branchOf[v] == branches.size()) {
        Branch branch = new Branch();
        branch.position = positions[v];
        branch.parentPosition =
            parent == tree.root() ? positions[parent] : branches.get(branchOf[parent]).position;
        branch.top = depths[parent];
        branches.add(branch);
      }
      branches.get(branchOf[v]).bottom = Math.max(branches.get(branchOf[v]).bottom, depths[v]);
    }
    maxDepth = Arrays.stream(depths).max().orElseThrow();
  }

  /** Finds each vertex's tips, and its position halfway between its first and its last child. */
  private void findSpans(int[] firstTip, int[] lastTip, double[] positions) {
    Arrays.fill(firstTip, -1);
    for (int v = 0; v < tree.vertices(); v++) {
      if (tree.isTip(v)) {
        firstTip[v] = tree.taxonAt(v);
        lastTip[v] = tree.taxonAt(v);
        positions[v] = tree.taxonAt(v);
      } else {
        lastTip[v] = lastTip[v - 1];
        positions[v] = (positions[v] + positions[v - 1]) / 2;
      }
      if (v != tree.root() && firstTip[tree.parent(v)] < 0) {
        firstTip[tree.parent(v)] = firstTip[v];
        positions[tree.parent(v)] = positions[v];
      }
    }
  }

  /** Returns, for each tip, the first tip of its group. */
  private int[] groupStarts(int[] firstTip, int[] lastTip) {
    int[] starts = new int[tree.taxa()];
    int start = 0;
    for (int v = 0; v < tree.root(); v++) {
      int parent = tree.parent(v);
      if (lastTip[v] - firstTip[v] < groupSize && lastTip[parent] - firstTip[parent] >= groupSize) {
        start = lastTip[v] - start < groupSize ? start : firstTip[v];
        Arrays.fill(starts, firstTip[v], lastTip[v] + 1, start);
      }
    }
    return starts;
  }

  double depthOfTip(int taxon) {
    return depths[tree.tipOf(taxon)];
  }

  /** Returns, for each branch, the value among its edges that is farthest from 0. */
  double[] extremeByBranch(IntToDoubleFunction ofVertex) {
    double[] greatest = new double[branches.size()];
    for (int v = 0; v < tree.root(); v++) {
      double value = ofVertex.applyAsDouble(v);
      greatest[branchOf[v]] =
          Math.abs(value) > Math.abs(greatest[branchOf[v]]) ? value : greatest[branchOf[v]];
    }
    return greatest;
  }
}
