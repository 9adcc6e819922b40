package org.gnap.mip;

import java.util.BitSet;
import java.util.Optional;
import org.gnap.search.Limits;

/** A solver of a model's LP relaxation. Nothing that it returns is trusted. */
public interface LpSolver {
  /**
   * An optimum.
   *
   * @param duals for each row, what raising its side by 1 would add to the objective's terms
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(double[] point, double[] duals) {}

  /** Solves the relaxation with all but {@code variables} at 0. Empty if it stops or fails. */
  Optional<Solution> solve(LinearModel model, BitSet variables, Limits limits);
}
