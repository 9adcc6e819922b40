package org.gnap.knapsack;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gnap.search.Limits;

/** The moves that lead from a base plan to each state, as a tree of shared prefixes. */
final class MoveTree {
  /** The node of the base plan itself. */
  static final int ROOT = -1;

  /** The move that changes nothing. */
  static final int NO_MOVE = -1;

  private record ItemMove(int from, int to, long copies) {}

  private final List<ItemMove> moves = new ArrayList<>();
  private IntArrayList parents = new IntArrayList();
  private IntArrayList nodeMoves = new IntArrayList();

  /** Returns a number for the move of {@code copies} copies from one item to another. */
  int addMove(int from, int to, long copies) {
    moves.add(new ItemMove(from, to, copies));
    return moves.size() - 1;
  }

  /** Returns the node that the move reaches from {@code node}. */
  int extend(int node, int move) {
    if (move == NO_MOVE) {
      return node;
    }
    parents.add(node);
    nodeMoves.add(move);
    return parents.size() - 1;
  }

  int size() {
    return parents.size();
  }

  /** Applies the node's moves to a plan. */
  void apply(int node, long[] taken) {
    for (int at = node; at != ROOT; at = parents.get(at)) {
      ItemMove move = moves.get(nodeMoves.get(at));
      taken[move.from] -= move.copies;
      taken[move.to] += move.copies;
    }
  }

  /**
   * Drops every node that is no ancestor of one of {@code nodes}, and renumbers {@code nodes} in
   * place. If the limits stop this, nothing has changed.
   */
  void retain(int[] nodes, Limits limits) {
    int[] renumbered = new int[size()];
    for (int node : nodes) {
      for (int at = node; at != ROOT && renumbered[at] == 0; at = parents.get(at)) {
        limits.spend(1);
        renumbered[at] = 1;
      }
    }
    IntArrayList keptParents = new IntArrayList();
    IntArrayList keptMoves = new IntArrayList();
    for (int node = 0; node < renumbered.length; node++) {
      limits.spend(1);
      if (renumbered[node] != 0) {
        int parent = parents.get(node);
        renumbered[node] = keptParents.size();
        keptParents.add(parent == ROOT ? ROOT : renumbered[parent]);
        keptMoves.add(nodeMoves.get(node));
      }
    }
    parents = keptParents;
    nodeMoves = keptMoves;
    Arrays.setAll(nodes, i -> nodes[i] == ROOT ? ROOT : renumbered[nodes[i]]);
  }
}
