package org.gnap.ilp;

import java.util.BitSet;
import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpSolver;
import org.gnap.problem.Gnap;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.tree.CladeTree;
import org.gnap.reduction.tree.GnapToCladeIlp;
import org.gnap.reduction.tree.Precision;
import org.gnap.reduction.tree.TreeLp;
import org.gnap.search.Event;
import org.gnap.search.Search;

/**
 * The relaxation of a tree. An LP solver's duals replace the curves by lines, and {@link
 * BudgetPricing} does the rest, so the solver decides only how tight the bound is.
 *
 * <p>The LP is solved by sifting: the solver sees only the patterns that have had little slack, and
 * tangents are added at its solutions. See Bixby and others, "Very large-scale linear programming",
 * Operations Research 40 (1992).
 */
final class TreeRelaxation extends BudgetRelaxation {
  private static final int MAX_PASSES = 100;

  /** The passes end after this many idle ones in a row. */
  private static final int MAX_IDLE_PASSES = 3;

  /** A pass is idle unless it closes more than this share of the gap. */
  private static final double MIN_PROGRESS = 0.01;

  /** A pass admits this many patterns, and two more for each vertex with tangents. */
  private static final int PATTERNS_PER_PASS = 200;

  private final CladeTree clades;
  private BudgetPricing tightest;

  TreeRelaxation(Search search, Gnap gnap, Modelling modelling, LpSolver solver) {
    super(search, modelling);
    search.offer(BudgetGreedy.complete(gnap.choices().cheapestPlan(), search));
    CladeTree taxa = CladeTree.ofTaxa(gnap, search.question(), affordableRows(), search.limits());
    clades = modelling.clades(taxa, precision());
    search.limits().check();
    TreeLp lp = new TreeLp(clades, search.question(), precision().negligible());
    tightest = new BudgetPricing(lp.linearise(new double[0]), search);
    keepIfTighter(tightest);
    if (lp.curvedVertices() > 0 && search.hasPlan()) {
      sift(lp, solver);
    }
  }

  private Precision precision() {
    return Precision.of(modelling.tolerance());
  }

  private void sift(TreeLp lp, LpSolver solver) {
    lp.refine(lp.nearest(search.best()));
    search.limits().check();
    BitSet working = new BitSet();
    BudgetPricing last = tightest;
    boolean hasNewRows = true;
    for (int pass = 0, idle = 0;
        pass < MAX_PASSES && idle < MAX_IDLE_PASSES && !search.isSettled();
        pass++) {
      if (!hasNewRows && last.support().allMatch(working::get)) {
        return;
      }
      last.support().forEach(working::set);
      new BudgetFixing(last, PATTERNS_PER_PASS + 2 * lp.curvedVertices(), options(search.best()))
          .options()
          .forEach(working::set);
      search.limits().check();
      BitSet columns = lp.columns(working);
      LinearModel model = lp.model();
      Optional<LpSolver.Solution> solution = solver.solve(model, columns, search.limits());
      search.limits().check();
      if (solution.isEmpty()) {
        return;
      }
      int variables = model.variables().size();
      search.journal().report(new Event.LpSolved(columns.cardinality(), variables, model.rows()));
      last = new BudgetPricing(lp.linearise(solution.get().duals()), search);
      double progress = tightest.looseness() - last.looseness();
      keepIfTighter(last);
      search.offer(BudgetGreedy.complete(lp.decode(solution.get().point()), search));
      long minCost = search.instance().choices().minCost();
      double reached = search.minimisesCost() ? minCost - search.bestCost() : search.bestValue();
      idle = progress > MIN_PROGRESS * (tightest.looseness() - reached) ? 0 : idle + 1;
      hasNewRows = lp.refineAt(solution.get().point());
    }
  }

  private void keepIfTighter(BudgetPricing pricing) {
    if (pricing.looseness() <= tightest.looseness()) {
      tightest = pricing;
      pricing.proveBound();
      search.offer(BudgetGreedy.complete(clades.plan(pricing.roundedDown()), search));
    }
  }

  @Override
  BudgetPricing pricing() {
    return tightest;
  }

  @Override
  Plan options(Plan plan) {
    return clades.options(plan);
  }

  @Override
  public Formulation whole() {
    return modelling.style() == Modelling.Style.CLADES
        ? new GnapToCladeIlp(clades, search.question(), precision())
        : super.whole();
  }

  @Override
  OpenRows openRows(BudgetFixing fixing) {
    return clades.within(fixing::slackOf, fixing.slack).openRows();
  }

  /** With few patterns left, clades merge further, and fewer vertices need tangents. */
  @Override
  Formulation within(BudgetFixing fixing) {
    if (modelling.style() != Modelling.Style.CLADES) {
      return super.within(fixing);
    }
    Precision precision = modelling.precisionWithin(search.gap());
    return new GnapToCladeIlp(
        clades.within(fixing::slackOf, fixing.slack).merged(modelling.growth(precision)),
        search.question(),
        precision);
  }
}
