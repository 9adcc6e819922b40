package org.gnap.frontier.forest;

import java.util.function.DoubleUnaryOperator;

/**
 * The Lagrangian reduced costs: what the rest of a component can earn at a price, by a pass from
 * the roots down.
 *
 * <p>For each node this is a convex function of the survival that the node passes up. It gives
 * every partial plan a slack: how far the best whole plan that contains it falls short of the best
 * priced plan. A whole plan's slack is at least that of each of its parts.
 */
public final class DownwardPass {
  public final UpwardPass upward;
  public final Forest forest;
  private final Lines lines;
  private final int[] from;
  private final int[] to;
  private final double[] slack;

  /** Uses the lines of the last call of {@link UpwardPass#solve}. */
  public DownwardPass(UpwardPass upward) {
    this.upward = upward;
    forest = upward.forest;
    lines = new Lines(forest.nodes + forest.nodes / 2);
    from = new int[forest.nodes];
    to = new int[forest.nodes];
    slack = new double[forest.options()];
    Lines candidates = Lines.candidates(forest);
    lines.add(0, 0, 0, 0);
    for (int v = forest.nodes - 1; v >= 0; v--) {
      if (forest.isRoot[v]) {
        to[v] = 1;
      }
      if (forest.isLeaf(v)) {
        findSlacks(v);
      } else {
        descend(v, forest.left[v], v - 1, candidates);
        descend(v, v - 1, forest.left[v], candidates);
      }
    }
  }

  private void descend(int parent, int child, int sibling, Lines candidates) {
    int siblingStart = upward.start[sibling];
    if (forest.searchesEnvelope(Math.min(to[parent] - from[parent], upward.lineCount(sibling)))) {
      LinePairs.forEachOverlapping(
          LinePairs.lossesAbove(lines, from[parent], to[parent], forest, parent),
          upward.losses(sibling),
          upward.limits,
          (i, j) -> combine(parent, from[parent] + i, siblingStart + j, candidates));
    } else {
      for (int above = from[parent]; above < to[parent]; above++) {
        for (int beside = siblingStart; beside < upward.start[sibling + 1]; beside++) {
          combine(parent, above, beside, candidates);
        }
      }
    }

    from[child] = lines.size;
    candidates.moveEnvelope(
        forest.minSurvival[child], forest.maxSurvival[child], lines, upward.limits);
    to[child] = lines.size;
  }

  private void combine(int parent, int above, int beside, Lines candidates) {
    double worth = forest.innerWorth(parent, lines.slope[above]);
    double height = lines.at(above, forest.base[parent]) + upward.lines.at(beside, worth);
    candidates.add(worth * (1 - upward.lines.slope[beside]), height, 0, 0);
  }

  private void findSlacks(int leaf) {
    upward.limits.spend(
        UpwardPass.STEPS_PER_LINE * (forest.firstOption[leaf + 1] - forest.firstOption[leaf]));
    DoubleUnaryOperator rest = restValue(leaf);
    double best = Double.NEGATIVE_INFINITY;
    for (int option = forest.firstOption[leaf]; option < forest.firstOption[leaf + 1]; option++) {
      double survival = forest.optionSurvival[option];
      slack[option] =
          forest.length[leaf] * survival
              - upward.price * forest.optionCost[option]
              + rest.applyAsDouble(forest.passedUp(leaf, survival));
      best = Math.max(best, slack[option]);
    }
    for (int option = forest.firstOption[leaf]; option < forest.firstOption[leaf + 1]; option++) {
      slack[option] = best - slack[option];
    }
  }

  /** The most priced value of the component outside the node, by the survival that it passes up. */
  public DoubleUnaryOperator restValue(int v) {
    if (!forest.searchesEnvelope(to[v] - from[v])) {
      return survival -> lines.maxAt(from[v], to[v], survival);
    }
    Intervals onTop = lines.intervalsOnTop(from[v], to[v], 1);
    return survival -> {
      int first = onTop.firstReaching(survival);
      int end = first + 1;
      while (onTop.anyStartsBy(end, survival)) {
        end++;
      }
      return lines.maxAt(from[v] + first, from[v] + end, survival);
    };
  }

  /** The most priced value of the component with this root. */
  public double bestPriced(int root) {
    return upward.lines.height[upward.start[root]];
  }

  public double slack(int option) {
    return slack[option];
  }

  /** Returns the pass, at the same price, over the options with at most {@code maxSlack} slack. */
  public DownwardPass narrow(double maxSlack) {
    UpwardPass narrowed =
        new UpwardPass(forest.restrict((leaf, option) -> slack[option] <= maxSlack), upward.limits);
    narrowed.solve(upward.price);
    return new DownwardPass(narrowed);
  }

  /** Returns a power of two with about {@code options} slacks between {@code floor} and it. */
  public double slackAdmitting(int options, double floor) {
    int[] byExponent = new int[2 * Double.MAX_EXPONENT + 2];
    for (double each : slack) {
      if (each > floor) {
        byExponent[Math.getExponent(each) + Double.MAX_EXPONENT]++;
      }
    }
    int admitted = 0;
    for (int i = 0; i < byExponent.length; i++) {
      admitted += byExponent[i];
      if (admitted >= options) {
        return Math.scalb(1.0, i - Double.MAX_EXPONENT);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
