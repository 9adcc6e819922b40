package org.gnap.ilp;

import org.gnap.choice.Plan;
import org.gnap.mip.LpSolver;
import org.gnap.problem.Gnap;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;

/**
 * The LP relaxation of a search's question, once it is solved. Solving it gave the search a bound
 * and a rounded plan.
 */
interface Relaxation {
  static Relaxation solve(Search search, Modelling modelling, LpSolver solver) {
    return search.instance() instanceof Gnap gnap && !gnap.tree().isStar()
        ? new TreeRelaxation(search, gnap, modelling, solver)
        : new RowRelaxation(search, modelling);
  }

  Pricing pricing();

  /** The options nearest to a plan. */
  Plan options(Plan plan);

  /** The model of every plan. */
  Formulation whole();

  /** The model of the plans in a window. */
  Formulation within(Window window);

  /** The rows that those plans take. */
  OpenRows openRows(Window window);
}
