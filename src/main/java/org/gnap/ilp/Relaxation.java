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
   * Reduced-cost fixing: the plans of least slack, and more of them at each call. In the end it
   * gives a window with nothing outside.
   */
  Window nextWindow();
}
