package org.gnap.frontier.forest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds a first good plan. The best priced plan may leave much of the budget unspent: a whole jump
 * of one taxon, or a share of all that tie at the price. This class moves that plan towards the
 * best priced plan beyond the budget, and spends the rest greedily. It takes at most a few passes
 * over the forest, so it checks no limits.
 */
public final class GreedyCompletion {
  /** The greedy phase ends after this number of upgrades that no longer fit. */
  private static final int MAX_MISSES = 100;

  private static final long MAX_LOOKS_PER_OPTION = 30;

  private record Upgrade(int leaf, int option, double rate) implements Comparable<Upgrade> {
    @Override
    public int compareTo(Upgrade other) {
      return Double.compare(other.rate, rate);
    }
  }

  private final Forest forest;
  private final int[] rows;
  private long room;
  private long looks;

  private GreedyCompletion(Forest forest, UpwardPass.ForestPlan start, long spare) {
    this.forest = forest;
    rows = start.rows().clone();
    room = spare - start.cost();
  }

  /** Offers the goal a plan that spends its budget, or overshoots its target only a little. */
  public static void offer(PricedForest priced) {
    Goal goal = priced.goal;
    if (goal.isSettled()) {
      return;
    } else if (!goal.minimisesCost()) {
      goal.offer(rows(priced, goal.spare()));
      return;
    }
    long minCost = Math.max(priced.low().cost(), priced.costBound(0));
    int[] reaching = priced.high().rows();
    for (long extra = (priced.high().cost() - minCost) / 8;
        extra > 0 && !goal.limits().isReached();
        extra /= 8) {
      int[] rows = rows(priced, minCost + extra);
      if (priced.forest.value(rows) < goal.target() + priced.margin) {
        break;
      }
      reaching = rows;
    }
    goal.offer(reaching);
  }

  /** Returns a plan with extra cost at most {@code spare}, which must afford the low plan. */
  public static int[] rows(PricedForest priced, long spare) {
    GreedyCompletion completion = new GreedyCompletion(priced.forest, priced.low(), spare);
    completion.moveTowards(priced.high().rows());
    completion.spendGreedily();
    return completion.rows;
  }

  /** Switches whole components to {@code high}, so that each stays the best at the price. */
  private void moveTowards(int[] high) {
    int first = 0;
    long extra = 0;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v) && rows[forest.taxon[v]] != high[forest.taxon[v]]) {
        extra += extraCost(v, forest.option(v, high));
      }
      if (forest.isRoot[v]) {
        for (; extra != 0 && extra <= room && first <= v; first++) {
          if (forest.isLeaf(first)) {
            rows[forest.taxon[first]] = high[forest.taxon[first]];
          }
        }
        room -= extra <= room ? extra : 0;
        first = v + 1;
        extra = 0;
      }
    }
  }

  private void spendGreedily() {
    double[] worths = forest.worths(rows);
    List<Upgrade> firsts = new ArrayList<>();
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        addBestUpgrade(v, worths[v], firsts);
      }
    }
    Queue<Upgrade> steps = new PriorityQueue<>(firsts);
    for (int misses = 0;
        misses < MAX_MISSES
            && looks < MAX_LOOKS_PER_OPTION * forest.options()
            && !steps.isEmpty(); ) {
      Upgrade step = steps.remove();
      long extra = extraCost(step.leaf(), step.option());
      if (extra <= room) {
        room -= extra;
        rows[forest.taxon[step.leaf()]] = forest.optionRow[step.option()];
      } else {
        misses++;
      }
      addBestUpgrade(step.leaf(), worths[step.leaf()], steps);
    }
  }

  /** Of the leaf's upgrades that fit, adds the one that gains the most for its cost. */
  private void addBestUpgrade(int leaf, double worth, Collection<Upgrade> steps) {
    int from = forest.option(leaf, rows);
    int best = from;
    double bestRate = 0;
    for (int option = from + 1; option < forest.firstOption[leaf + 1]; option++) {
      looks++;
      long extra = forest.optionCost[option] - forest.optionCost[from];
      if (extra > room) {
        break;
      }
      double rate = worth * (forest.optionSurvival[option] - forest.optionSurvival[from]) / extra;
      if (rate > bestRate) {
        best = option;
        bestRate = rate;
      }
    }
    if (best != from) {
      steps.add(new Upgrade(leaf, best, bestRate));
    }
  }

  private long extraCost(int leaf, int option) {
    return forest.optionCost[option] - forest.optionCost[forest.option(leaf, rows)];
  }
}
