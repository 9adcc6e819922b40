package org.gnap.ilp;

import org.gnap.choice.Plan;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.LinearValue;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;

/** The relaxation of an MCKP or a star, whose value is linear in its rows. */
final class RowRelaxation implements Relaxation {
  private final Search search;
  private final Modelling modelling;
  private final Pricing pricing;

  RowRelaxation(Search search, Modelling modelling) {
    this.search = search;
    this.modelling = modelling;
    pricing = new Pricing(LinearValue.ofRows(search.instance()), search);
    pricing.proveBound();
    search.offer(GreedyPlan.completing(pricing.roundedDown(), search));
  }

  @Override
  public Pricing pricing() {
    return pricing;
  }

  @Override
  public Plan options(Plan plan) {
    return plan;
  }

  @Override
  public Formulation whole() {
    return modelling.formulate(
        search.instance(),
        search.question(),
        OpenRows.affordable(search.instance().choices(), search.question()),
        search.limits());
  }

  @Override
  public Formulation within(Window window) {
    return modelling.formulate(
        search.instance(), search.question(), openRows(window), search.limits());
  }

  @Override
  public OpenRows openRows(Window window) {
    return new OpenRows(search.instance().choices(), window.limits());
  }
}
