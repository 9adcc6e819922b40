package org.gnap.reduction;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** A formulation with {@link SideRows} whose LP relaxation is solved for a bound. */
public interface SideLp {
  /**
   * An upper bound on every plan's value, linear in the variables.
   *
   * @param unit what 1 in the model's value stands for
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Gains(double[] ofVariable, double constant, double unit) {}

  /**
   * The plans whose slack, the sum of their options' reduced costs, is at most {@code slack}.
   *
   * @param slackOfVariable what an option counts towards a plan's slack, which is infinite if it is
   *     shut out
   * @param paid the actions that all these plans need
   */
  record Narrowing(IntToDoubleFunction slackOfVariable, double slack, BitSet paid) {}

  Formulation formulation();

  default SideRows sideRows() {
    return (SideRows) formulation().costModel();
  }

  /**
   * Returns the value with each vertex's tangents replaced by their mix under {@code duals}. The
   * bound is valid for any duals.
   */
  Gains gains(double[] duals);

  /** Adds tangents at a solution of the LP, and returns false if it needs none. */
  boolean refineAt(double[] solution);
}
