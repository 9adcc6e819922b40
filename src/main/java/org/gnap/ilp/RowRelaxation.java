package org.gnap.ilp;

import org.gnap.choice.Plan;
import org.gnap.reduction.LinearValue;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;

/** The relaxation of an MCKP or a star, whose value is linear in its rows. */
final class RowRelaxation extends BudgetRelaxation {
  private final BudgetPricing pricing;

  RowRelaxation(Search search, Modelling modelling) {
    super(search, modelling);
    pricing = new BudgetPricing(LinearValue.ofRows(search.instance()), search);
    pricing.proveBound();
    search.offer(BudgetGreedy.complete(pricing.roundedDown(), search));
  }

  @Override
  BudgetPricing pricing() {
    return pricing;
  }

  @Override
  Plan options(Plan plan) {
    return plan;
  }

  @Override
  OpenRows openRows(BudgetFixing fixing) {
    return new OpenRows(search.instance().choices(), fixing.maxCopies());
  }
}
