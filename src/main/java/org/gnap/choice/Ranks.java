package org.gnap.choice;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;

/** Numbers the distinct costs, or the distinct benefits, of the rows in rising order. */
public final class Ranks {
  private final int[] rankOfRow;
  private final int count;

  private Ranks(Choices choices, IntToLongFunction hash, IntBinaryOperator order) {

    Types equal = Types.of(choices.rows(), hash, (a, b) -> order.applyAsInt(a, b) == 0);
    count = equal.count();
    int[] rising =
        IndirectSort.mergesort(
            0, count, (a, b) -> order.applyAsInt(equal.member(a, 0), equal.member(b, 0)));
    rankOfRow = new int[choices.rows()];
    for (int rank = 0; rank < count; rank++) {
      for (int row : equal.members(rising[rank])) {
        rankOfRow[row] = rank;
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

  public int of(int row) {
    return rankOfRow[row];
  }
}
