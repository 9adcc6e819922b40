package org.gnap.ilp;

import java.util.Optional;
import java.util.function.Supplier;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;

/**
 * The solved LP relaxation of a search's question, as the {@link Ilp} driver sees it. Solving it
 * has given the search a bound and a rounded plan. Its reduced costs say which plans are worth
 * modelling.
 */
interface Relaxation {
  /** The share of the gap by which the plans outside the last window may beat the best. */
  double OUTSIDE_SHARE = 0.99;

  /**
   * The integer program of some of the plans.
   *
   * @param openRows the rows that its plans take
   * @param outside bounds on the plans that it lacks, unless none of them can matter
   */
  record Window(
      Formulation formulation, Supplier<OpenRows> openRows, Optional<Search.Bounds> outside) {}

  /** The integer program of every plan. */
  Formulation whole();

  /**
   * Returns the plans of least slack (reduced cost), and more of them at each call. The last window
   * has nothing outside.
   */
  Window nextWindow();
}
