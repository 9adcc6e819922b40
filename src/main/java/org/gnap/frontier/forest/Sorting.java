package org.gnap.frontier.forest;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntBinaryOperator;
import org.gnap.search.Limits;

/** Sorting that counts its steps and checks the limits. */
public final class Sorting {
  private Sorting() {}

  /** Sorts the {@code count} indices from {@code first} on, stably. */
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
