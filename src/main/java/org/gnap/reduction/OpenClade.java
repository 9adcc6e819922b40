package org.gnap.reduction;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.gnap.problem.Diversity;
import org.gnap.problem.Gnap;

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

  /** The top vertex, its last taxon, and its Q0. */
  final int vertex;

  final int taxon;
  final double risk;

  /** A taxon's open projects, with its y and its s under each. A vertex has none. */
  final int[] rows;

  final double[] yOfRow;
  final double[] sOfRow;

  OpenClade(Gnap gnap, int taxon, int[] rows) {
    this.taxon = taxon;
    this.rows = rows;
    vertex = gnap.tree().tipOf(taxon);
    children = List.of();
    double least = gnap.survival(rows[0]);
    risk = 1 - least;
    yOfRow =
        Arrays.stream(rows)
            .mapToDouble(gnap::survival)
            .map(survival -> survival == least ? 0 : Math.min(1, (survival - least) / risk))
            .toArray();
    sOfRow = Arrays.stream(yOfRow).map(y -> Math.min(MAX_S, 0.0 - Math.log1p(-y))).toArray();
    maxY = yOfRow[rows.length - 1];
    maxS = sOfRow[rows.length - 1];
    reachable = distinct(sOfRow);
  }

  OpenClade(int vertex, int lastTaxon, double risk, List<OpenClade> children) {
    this.vertex = vertex;
    taxon = lastTaxon;
    this.risk = risk;
    rows = new int[0];
    yOfRow = new double[0];
    sOfRow = yOfRow;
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

  boolean isTaxon() {
    return children.isEmpty();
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
}
