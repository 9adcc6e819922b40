package org.gnap.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gnap.choice.Choices;
import org.gnap.problem.Instance;

/** Budgets for generated instances. */
public final class Budgets {
  private Budgets() {}

  /**
   * The budget that lies a share of the way from the cheapest plan's cost to the richest plan's.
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
