package org.gnap.reduction;

import org.gnap.choice.Plan;

/**
 * How a formulation charges for its variables: {@link CostCounts} under one budget, or {@link
 * SideRows} with actions and constraints. The formulation fills it in and hands it to {@link
 * Formulation#pose}.
 */
public interface CostModel {
  /** Adds the budget's row, and any others that the model needs. */
  void requireWithinBudget();

  /** Adds the rows other than the budget's, and makes the cost the objective. */
  void minimise();

  /** Fills in this model's own variables in a point, given the formulation's. */
  void encode(double[] point);

  /** What one unit of cost counts in the budget's row. */
  default double budgetScale() {
    return 1;
  }

  /** Makes exact the model's rows that the plan breaks. Returns false if they already were. */
  default boolean enforce(Plan plan) {
    return false;
  }

  /** Whether the model charges the plan no more than its true cost. */
  default boolean chargesTruly(Plan plan) {
    return true;
  }
}
