package org.gnap.bench;

import java.util.Random;
import org.gnap.problem.Mckp;

/** Pisinger's classes of 0/1 knapsack, with costs up to 10,000. */
enum ZeroOneClass {
  UNCORRELATED,
  WEAK,
  STRONG,
  ALMOST_STRONG,
  INVERSE_STRONG,
  SUBSET_SUM,
  CEILING,
  CIRCLE,
  MULTIPLE_STRONG,
  SPANNER;

  private static final int RANGE = 10_000;
  private static final int FEE = RANGE / 10;

  Mckp draw(int items, Random random) {
    int[] spanning = random.ints(2, 1, RANGE + 1).toArray();
    Mckp.Builder rows = Mckp.builder();
    for (int item = 0; item < items; item++) {
      long drawn = this == SPANNER ? spanning[random.nextInt(2)] : 1L + random.nextInt(RANGE);
      long multiple = 1L + random.nextInt(10);
      long cost =
          this == SPANNER
              ? multiple * (drawn / 5 + 1)
              : this == INVERSE_STRONG ? drawn + FEE : drawn;
      long value =
          switch (this) {
            case UNCORRELATED -> 1L + random.nextInt(RANGE);
            case WEAK -> Math.max(1, cost + random.nextInt(-FEE, FEE + 1));
            case STRONG -> cost + FEE;
            case ALMOST_STRONG -> cost + FEE + random.nextInt(-20, 21);
            case INVERSE_STRONG, SUBSET_SUM -> drawn;
            case CEILING -> (cost + 2) / 3 * 3;
            case CIRCLE -> (long) (Math.sqrt((double) (cost * (4 * RANGE - cost))) * 2 / 3);
            case MULTIPLE_STRONG -> cost + (cost % 6 == 0 ? 3L : 2L) * FEE;
            case SPANNER -> multiple * ((drawn + FEE) / 5 + 1);
          };
      rows.add("c" + item, "no", 0, 0).add("c" + item, "yes", cost, value);
    }
    return rows.build();
  }
}
