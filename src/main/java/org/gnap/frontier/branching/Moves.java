package org.gnap.frontier.branching;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.function.IntBinaryOperator;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Sorting;

/** The changes of one leaf's option in a plan that have at most some slack, by rising slack. */
final class Moves {
  private final IntArrayList options = new IntArrayList();
  private final IntArrayList components = new IntArrayList();
  private final LongArrayList costs = new LongArrayList();
  private final int[] order;

  Moves(DownwardPass downward, int[] rows, double maxSlack) {
    Forest forest = downward.forest;
    DoubleArrayList slacks = new DoubleArrayList();
    int component = 0;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        int from = forest.option(v, rows);
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          if (option != from && downward.slack(option) <= maxSlack) {
            options.add(option);
            components.add(component);
            costs.add(forest.optionCost[option] - forest.optionCost[from]);
            slacks.add(downward.slack(option));
          }
        }
      }
      component += forest.isRoot[v] ? 1 : 0;
    }
    IntBinaryOperator bySlack = (i, j) -> Double.compare(slacks.get(i), slacks.get(j));
    order = Sorting.indices(0, size(), bySlack, downward.upward.limits);
  }

  int size() {
    return options.size();
  }

  int option(int move) {
    return options.get(order[move]);
  }

  /** Components are numbered from 0. */
  int component(int move) {
    return components.get(order[move]);
  }

  /** What the move adds to the plan's cost. It may be negative. */
  long cost(int move) {
    return costs.get(order[move]);
  }
}
