package org.gnap.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gnap.choice.Choices;
import org.gnap.problem.Instance;

/** Budgets for generated instances. */
public final class Budgets {
  private Budgets() {}

  /**
   * Returns the cheapest plan's cost plus {@code share} of the further cost of the richest plan.
   * That addition is rounded down to a whole number.
   */
  public static BigDecimal atShare(Instance instance, double share) {
    Choices choices = instance.choices();
    BigDecimal span = choices.costs().amount(choices.maxCost() - choices.minCost());
    return choices
        .costs()
        .amount(choices.minCost())
        .add(span.multiply(BigDecimal.valueOf(share)).setScale(0, RoundingMode.FLOOR));
  }
}
