package org.gnap.reduction.tree;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.gnap.value.Diversity;

/**
 * A block with a choice, or a vertex with two or more children that have a choice below them.
 *
 * <p>Let Q be its extinction probability, and Q0 the most that this can be. Then y = 1 - Q / Q0 is
 * the share of its risk that a plan removes, and s = -ln(Q / Q0) adds up over its children.
 */
public final class OpenClade {
  /** The cap on s, since survival 1 has no logarithm. The 2e-9 that it hides joins the bound. */
  static final double MAX_S = 20;

  /** A clade with at most this many values of s gets chords through them, which are exact. */
  private static final int MAX_REACHABLE = 12;

  final List<OpenClade> children;
  final double maxS;
  final double maxY;

  /** The values that s can take, in rising order, or none if there are many. */
  final double[] reachable;

  /** What y earns: the sum of length times Q0 over the edges that only this clade can change. */
  double weight;

  /** {@code weight} plus the weights of the clades above: the most that y or s can change. */
  double weightUpwards;

  public final CladeVertex part;

  /** Q0, the greatest extinction probability. */
  final double risk;

  /** A block's y and s under each of its patterns. A vertex has none. */
  final double[] yOfPattern;

  final double[] sOfPattern;

  OpenClade(CladeVertex block) {
    part = block;
    children = List.of();
    double least = block.minSurvival();
    risk = 1 - least;
    yOfPattern =
        block.patterns().stream()
            .mapToDouble(CladePattern::survival)
            .map(survival -> survival == least ? 0 : Math.min(1, (survival - least) / risk))
            .toArray();
    sOfPattern =
        Arrays.stream(yOfPattern).map(y -> Math.min(MAX_S, 0.0 - Math.log1p(-y))).toArray();
    maxY = Arrays.stream(yOfPattern).max().orElseThrow();
    maxS = Arrays.stream(sOfPattern).max().orElseThrow();
    reachable = distinct(sOfPattern);
  }

  OpenClade(CladeVertex vertex, double risk, List<OpenClade> children) {
    part = vertex;
    this.risk = risk;
    yOfPattern = new double[0];
    sOfPattern = yOfPattern;
    this.children = children;
    double s = 0;
    double y = 0;
    double[] sums = {0};
    for (OpenClade child : children) {
      s += child.maxS;
      y = Diversity.either(y, child.maxY);
      DoubleFunction<DoubleStream> withChild =
          sum -> Arrays.stream(child.reachable).map(each -> Math.min(MAX_S, sum + each));
      sums = distinct(Arrays.stream(sums).flatMap(withChild).toArray());
    }
    maxS = Math.min(MAX_S, s);
    maxY = y;
    reachable = sums;
  }

  private static double[] distinct(double[] values) {
    DoubleArrayList kept = new DoubleArrayList();
    for (double value : Arrays.stream(values).sorted().toArray()) {
      if (kept.isEmpty() || value > kept.get(kept.size() - 1) * (1 + 1e-14)) {
        kept.add(value);
      }
    }
    return kept.size() <= MAX_REACHABLE ? kept.toArray() : new double[0];
  }
}
