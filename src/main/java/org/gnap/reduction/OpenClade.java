package org.gnap.reduction;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.gnap.problem.Diversity;

/**
 * A taxon with a choice, or a vertex with two or more children that have one below them.
 *
 * <p>Let Q be its extinction probability, and Q0 that under the cheapest plan. Then y = 1 - Q / Q0
 * is the share of its risk that a plan removes, and s = -ln(Q / Q0) adds up over its children.
 */
final class OpenClade {
  /**
   * Survival 1 has no logarithm, so s stops here. The share that this hides, 2e-9, joins the bound.
   */
  static final double MAX_S = 20;

  /** A clade with at most so many values of s gets chords through them, which are exact. */
  private static final int MOST_REACHABLE = 12;

  final List<OpenClade> children;
  final double maxS;
  final double maxY;

  /** The values that s can take, in rising order, or none if there are many. */
  final double[] reachable;

  /** What y earns: the sum of length times Q0 over the edges that only this clade can change. */
  double weight;

  /** The model's variables, with what each adds to y and to s. */
  int[] yVariables = {};

  double[] yPerUnit = {};
  int[] sVariables = {};
  double[] sPerUnit = {};

  /** The values of s at which there is a tangent. */
  final DoubleArrayList tangents = new DoubleArrayList(0);

  /** A taxon with one binary for each project, by rising survival. */
  OpenClade(int[] binaries, double[] survivals) {
    children = List.of();
    yVariables = binaries;
    sVariables = binaries;
    yPerUnit =
        Arrays.stream(survivals)
            .map(
                survival ->
                    survival == survivals[0]
                        ? 0
                        : Math.min(1, (survival - survivals[0]) / (1 - survivals[0])))
            .toArray();
    sPerUnit = Arrays.stream(yPerUnit).map(y -> Math.min(MAX_S, 0.0 - Math.log1p(-y))).toArray();
    maxY = yPerUnit[binaries.length - 1];
    maxS = sPerUnit[binaries.length - 1];
    reachable = distinct(sPerUnit);
  }

  OpenClade(List<OpenClade> children) {
    this.children = children;
    double s = 0;
    double y = 0;
    double[] sums = {0};
    for (OpenClade child : children) {
      s += child.maxS;
      y = Diversity.either(y, child.maxY);
      sums =
          distinct(
              Arrays.stream(sums)
                  .flatMap(
                      sum ->
                          Arrays.stream(child.reachable).map(each -> Math.min(MAX_S, sum + each)))
                  .toArray());
    }
    maxS = Math.min(MAX_S, s);
    maxY = y;
    reachable = sums;
  }

  private static double[] distinct(double[] values) {
    DoubleArrayList kept = new DoubleArrayList();
    Arrays.stream(values)
        .sorted()
        .forEachOrdered(
            value -> {
              if (kept.isEmpty() || value > kept.get(kept.size() - 1) * (1 + 1e-14)) {
                kept.add(value);
              }
            });
    return kept.size() <= MOST_REACHABLE ? kept.toArray() : new double[0];
  }

  /** The value of s at a point of the model. */
  double s(double[] point) {
    double s = 0;
    for (int i = 0; i < sVariables.length; i++) {
      s += sPerUnit[i] * point[sVariables[i]];
    }
    return s;
  }
}
