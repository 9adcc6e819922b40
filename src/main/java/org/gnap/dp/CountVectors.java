package org.gnap.dp;

import org.gnap.choice.Choices;
import org.gnap.choice.Ranks;

/**
 * Vectors that count how many chosen rows have each cost, or each benefit. A vector is packed into
 * one long, so adding two longs adds the vectors. As in the paper, the last count is left out,
 * since the others imply it.
 */
final class CountVectors {
  private final Ranks ranks;
  private final long[] strides;

  /** One more than the largest packed vector. It is a double because it may exceed a long. */
  final double range;

  /** {@link #range} as a long, which is valid only if it fits. */
  final long packedRange;

  private CountVectors(Choices choices, Ranks ranks) {
    this.ranks = ranks;
    double[] maxCounts = new double[ranks.count()];
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        maxCounts[ranks.of(row)] += (double) choices.count(group);
      }
    }
    strides = new long[ranks.count()];
    double product = 1;
    long stride = 1;
    for (int rank = 0; rank < strides.length - 1; rank++) {
      strides[rank] = stride;
      stride *= (long) maxCounts[rank] + 1;
      product *= maxCounts[rank] + 1;
    }
    range = product;
    packedRange = stride;
  }

  static CountVectors ofCosts(Choices choices) {
    return new CountVectors(choices, Ranks.ofCosts(choices));
  }

  static CountVectors ofBenefits(Choices choices) {
    return new CountVectors(choices, Ranks.ofBenefits(choices));
  }

  /** Returns the number of different costs or benefits. */
  int dimensions() {
    return ranks.count();
  }

  /** Returns the packed vector of a plan that takes only {@code row}. */
  long of(int row) {
    return strides[ranks.of(row)];
  }

  /** Returns an upper bound on the number of vectors that {@code groups} groups can reach. */
  double reachableBy(double groups) {
    return Math.min(range, TableSizes.multisets(groups, dimensions()));
  }
}
