package org.gnap.problem;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;

/** The different costs, or benefits, among the efficient rows, numbered in rising order. */
@Internal
public final class Ranks {
  private final int[] rankOfRow;
  private final int count;

  private Ranks(Choices choices, IntToLongFunction hash, IntBinaryOperator order) {
    int[] rows = choices.efficientRows();
    Types equal =
        Types.of(
            rows.length,
            i -> hash.applyAsLong(rows[i]),
            (a, b) -> order.applyAsInt(rows[a], rows[b]) == 0);
    count = equal.count();
    int[] rising =
        IndirectSort.mergesort(
            0,
            count,
            (a, b) -> order.applyAsInt(rows[equal.member(a, 0)], rows[equal.member(b, 0)]));
    rankOfRow = new int[choices.rows()];
    for (int rank = 0; rank < count; rank++) {
      for (int i : equal.members(rising[rank])) {
        rankOfRow[rows[i]] = rank;
      }
    }
  }

  public static Ranks ofCosts(Choices choices) {
    return new Ranks(
        choices, choices::cost, (a, b) -> Long.compare(choices.cost(a), choices.cost(b)));
  }

  public static Ranks ofBenefits(Choices choices) {
    return new Ranks(
        choices,
        row -> Double.doubleToLongBits(choices.benefits().get(row)),
        choices.benefits()::compare);
  }

  /** The paper's var_c, var_w or var_d. */
  public int count() {
    return count;
  }

  public int of(int efficientRow) {
    return rankOfRow[efficientRow];
  }
}
