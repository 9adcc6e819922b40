package org.gnap.pricing;

import java.util.Arrays;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Search;
import org.jspecify.annotations.Nullable;

/**
 * The frontier method: an exact dynamic program that prices the budget and then looks only at plans
 * near the best priced one. It takes any instance. Time is close to linear on all but contrived
 * ones, where it stops rather than outgrow the memory.
 */
public final class Frontier implements Algorithm {
  private record Prepared(Gnap gnap, Forest forest, long dearestOption) {}

  private final long effort;

  /** The last tree's forest, which does not depend on the budget and so serves a whole sweep. */
  private @Nullable Prepared prepared;

  /** Runs until it has an answer or runs out of time or memory. */
  public Frontier() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after looking at about so many states in one round. */
  public Frontier(long effort) {
    this.effort = effort;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return Assessment.APPLIES;
  }

  @Override
  public void solve(Search search) {
    Choices choices = search.instance().choices();
    if (search.instance() instanceof Mckp mckp) {
      new MckpFrontier(search, mckp).solve(effort);
    } else if (!search.isSettled()) {
      TreeFrontier frontier = new TreeFrontier(price(search), effort);
      frontier.approach();
      if (!search.isSettled() && !search.minimisesCost() && search.budget() == choices.maxCost()) {
        search.settle(choices.richestPlan());
      }
      if (!search.isSettled()) {
        frontier.finishStrictly();
      }
    }
  }

  /**
   * What one more unit of money is worth if plans could be mixed: the slope of the priced bound.
   */
  public double marginalPrice(Search search) {
    if (search.instance() instanceof Mckp mckp) {
      new MckpFrontier(search, mckp).recordPrice();
      return search.price().orElseThrow();
    }
    Gnap gnap = (Gnap) search.instance();
    return new PricedTree(search, gnap, prepare(gnap).forest()).search.price().orElseThrow();
  }

  PricedTree price(Search search) {
    Gnap gnap = (Gnap) search.instance();
    Prepared whole = prepare(gnap);
    Forest forest = whole.forest();
    long spare = search.budget() - gnap.choices().minCost();
    return new PricedTree(
        search,
        gnap,
        spare >= whole.dearestOption()
            ? forest
            : forest.restrict((leaf, option) -> forest.optionCost[option] <= spare));
  }

  private synchronized Prepared prepare(Gnap gnap) {
    if (prepared == null || prepared.gnap() != gnap) {
      Forest forest = Forest.of(gnap);
      prepared =
          new Prepared(
              gnap, forest, Arrays.stream(forest.optionCost, 0, forest.options()).max().orElse(0));
    }
    return prepared;
  }
}
