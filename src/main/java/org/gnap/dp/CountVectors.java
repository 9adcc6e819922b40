package org.gnap.dp;

import java.util.Optional;
import org.gnap.choice.Choices;
import org.gnap.choice.Ranks;
import org.gnap.search.Assessment;

/**
 * Vectors that count how many chosen rows have each cost, or each benefit. A vector is packed into
 * one long, so adding two longs adds the vectors. As in the paper, the last count is left out,
 * since the others imply it.
 */
final class CountVectors {
  private final Ranks ranks;
  private final long[] strides;

  /** One more than the largest packed vector. */
  final double range;

  /** {@link #range} exactly, if it fits. */
  final long packedRange;

  private CountVectors(Choices choices, Ranks ranks) {
    this.ranks = ranks;
    double[] most = new double[ranks.count()];
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        most[ranks.of(row)] += (double) choices.count(group);
      }
    }
    strides = new long[ranks.count()];
    double product = 1;
    long stride = 1;
    for (int rank = 0; rank < strides.length - 1; rank++) {
      strides[rank] = stride;
      stride *= (long) most[rank] + 1;
      product *= most[rank] + 1;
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

  /** The number of different costs or benefits. */
  int dimensions() {
    return ranks.count();
  }

  /** The vector of a plan that takes just this row. */
  long of(int row) {
    return strides[ranks.of(row)];
  }

  /** The most vectors that so many groups can make. */
  double reachableBy(double groups) {
    return Math.min(range, ways(groups, dimensions()));
  }

  /** The ways to share so many things among so many kinds. */
  static double ways(double things, double kinds) {
    double ways = 1;
    double smaller = Math.min(things, kinds - 1);
    for (int i = 1; i <= smaller && ways < Double.POSITIVE_INFINITY; i++) {
      ways = ways * (things + kinds - 1 - smaller + i) / i;
    }
    return ways;
  }

  /** The refusal for keys that range too far to be packed. */
  static Optional<Assessment> refuseKeys(double range, String blame) {
    return range < 0x1p62
        ? Optional.empty()
        : Optional.of(
            Assessment.refuses(
                "its table would have " + Assessment.roughly(range) + " places, because " + blame));
  }
}
