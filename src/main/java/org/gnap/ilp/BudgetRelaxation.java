package org.gnap.ilp;

import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.LpSolver;
import org.gnap.problem.Gnap;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation of a plain instance, whose one budget or target is priced by {@link
 * BudgetPricing}. A subclass says what the options of that pricing are: rows, or the patterns of
 * clades.
 */
abstract class BudgetRelaxation implements Relaxation {
  final Search search;
  final Modelling modelling;

  /** The options that the last window admitted, besides each group's best. */
  private int admitted;

  private int firstWindow;
  private @Nullable Plan bestBeforeLastWindow;

  BudgetRelaxation(Search search, Modelling modelling) {
    this.search = search;
    this.modelling = modelling;
  }

  /** The first window will admit {@code firstWindow} options besides each group's best. */
  static BudgetRelaxation solve(
      Search search, Modelling modelling, LpSolver solver, int firstWindow) {
    BudgetRelaxation relaxation =
        search.instance() instanceof Gnap gnap && !gnap.valueFunction().isAdditive()
            ? new TreeRelaxation(search, gnap, modelling, solver)
            : new RowRelaxation(search, modelling);
    relaxation.firstWindow = firstWindow;
    if (search.hasPlan() && !search.minimisesCost()) {
      search.offer(PairExchange.improve(search.best(), relaxation.pricing().price, search));
    }
    return relaxation;
  }

  /** The pricing with the tightest bound. */
  abstract BudgetPricing pricing();

  /** Translates a plan into the nearest options of the pricing. */
  abstract Plan options(Plan plan);

  /** The rows of the plans that the fixing leaves. */
  abstract OpenRows openRows(BudgetFixing fixing);

  /** The integer program of the plans that the fixing leaves. */
  Formulation within(BudgetFixing fixing) {
    return modelling.formulate(search, openRows(fixing));
  }

  @Override
  public Formulation whole() {
    return modelling.formulate(search, affordableRows());
  }

  final OpenRows affordableRows() {
    return OpenRows.affordable(search.instance().choices(), search.question());
  }

  /**
   * Each window is twice as wide as the last, or four times if the last gave no better plan, but no
   * wider than the gap needs.
   */
  @Override
  public final Window nextWindow() {
    if (!search.hasPlan()) {
      return new Window(whole(), this::affordableRows, Optional.empty());
    }
    long growth = search.best().equals(bestBeforeLastWindow) ? 4 : 2;
    long wanted = bestBeforeLastWindow == null ? firstWindow : growth * admitted;
    bestBeforeLastWindow = search.best();
    int enough = pricing().optionsToSettle();
    admitted = (int) Math.min(wanted, enough > admitted ? enough : Integer.MAX_VALUE);
    BudgetFixing fixing = new BudgetFixing(pricing(), admitted, options(search.best()));
    return new Window(
        within(fixing),
        () -> openRows(fixing),
        fixing.isComplete ? Optional.empty() : Optional.of(fixing.outside));
  }
}
