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
public final class Outside {
  public final Inside inside;
  public final Forest forest;
  private final Lines lines;
  private final int[] from;
  private final int[] to;
  private final double[] slack;

  /** Works from the last pass of {@code inside}. */
  public Outside(Inside inside) {
    this.inside = inside;
    forest = inside.forest;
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
    int besides = inside.start[sibling];
    if (forest.searches(Math.min(to[parent] - from[parent], inside.count(sibling)))) {
      Pairs.meeting(
          Pairs.lossesAbove(lines, from[parent], to[parent], forest, parent),
          inside.losses(sibling),
          inside.limits,
          (i, j) -> combine(parent, from[parent] + i, besides + j, candidates));
    } else {
      for (int above = from[parent]; above < to[parent]; above++) {
        for (int beside = besides; beside < inside.start[sibling + 1]; beside++) {
          combine(parent, above, beside, candidates);
        }
      }
    }

    from[child] = lines.size;
    candidates.moveEnvelope(
        forest.minSurvival[child], forest.maxSurvival[child], lines, inside.limits);
    to[child] = lines.size;
  }

  private void combine(int parent, int above, int beside, Lines candidates) {
    double worth = forest.innerWorth(parent, lines.slope[above]);
    double height = lines.at(above, forest.base[parent]) + inside.lines.at(beside, worth);
    candidates.add(worth * (1 - inside.lines.slope[beside]), height, 0, 0);
  }

  private void findSlacks(int leaf) {
    inside.limits.spend(
        Inside.STEPS_PER_LINE * (forest.firstOption[leaf + 1] - forest.firstOption[leaf]));
    DoubleUnaryOperator rest = rest(leaf);
    double best = Double.NEGATIVE_INFINITY;
    for (int option = forest.firstOption[leaf]; option < forest.firstOption[leaf + 1]; option++) {
      double survival = forest.optionSurvival[option];
      slack[option] =
          forest.length[leaf] * survival
              - inside.price * forest.optionCost[option]
              + rest.applyAsDouble(forest.passedUp(leaf, survival));
      best = Math.max(best, slack[option]);
    }
    for (int option = forest.firstOption[leaf]; option < forest.firstOption[leaf + 1]; option++) {
      slack[option] = best - slack[option];
    }
  }

  /** The most priced value of the component outside the node, by the survival that it passes up. */
  public DoubleUnaryOperator rest(int v) {
    if (!forest.searches(to[v] - from[v])) {
      return survival -> lines.top(from[v], to[v], survival);
    }
    Intervals reigns = lines.reigns(from[v], to[v], 1);
    return survival -> {
      int first = reigns.firstReaching(survival);
      int end = first + 1;
      while (reigns.anyStartsBy(end, survival)) {
        end++;
      }
      return lines.top(from[v] + first, from[v] + end, survival);
    };
  }

  /** The most priced value of the component with this root. */
  public double best(int root) {
    return inside.lines.height[inside.start[root]];
  }

  public double slack(int option) {
    return slack[option];
  }

  /** The forest of the options with at most so much slack, at the same price. */
  public Outside narrow(double maxSlack) {
    Inside narrowed =
        new Inside(forest.restrict((leaf, option) -> slack[option] <= maxSlack), inside.limits);
    narrowed.pass(inside.price);
    return new Outside(narrowed);
  }

  /** A power of two below which about so many options have more slack than the floor. */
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
