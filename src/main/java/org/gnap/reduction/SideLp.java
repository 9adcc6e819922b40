package org.gnap.reduction;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** The LP relaxation of a model with {@link SideRows}, and the models of parts of it. */
public interface SideLp {
  /**
   * A value that is linear in the variables, and that no plan's exceeds.
   *
   * @param unit what 1 in the model's value stands for
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Gains(double[] ofVariable, double constant, double unit) {}

  /**
   * Some of the plans.
   *
   * @param slackOfVariable what an option counts towards a plan's slack, which is infinite if it is
   *     shut out
   * @param slack the most slack of a plan that must stay
   * @param paid the actions that all those plans need
   */
  record Narrowing(IntToDoubleFunction slackOfVariable, double slack, BitSet paid) {}

  Formulation formulation();

  default SideRows sideRows() {
    return (SideRows) formulation().costModel();
  }

  /**
   * The value with each curve replaced by the mix of its rows that the duals give. Any duals give a
   * true one.
   */
  Gains gains(double[] duals);

  /** Adds tangents at a solution of the LP, and returns false if it needs none. */
  boolean refineAt(double[] solution);
}
