package org.gnap.frontier.forest;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntBinaryOperator;
import org.gnap.search.Limits;

/** Sorting that heeds the limits. */
public final class Sorting {
  private Sorting() {}

  /** So many indices from the first on, in the given order. Equal ones keep theirs. */
  public static int[] indices(int first, int count, IntBinaryOperator order, Limits limits) {
    return IndirectSort.mergesort(
        first,
        count,
        (i, j) -> {
          limits.spend(1);
          return order.applyAsInt(i, j);
        });
  }
}
