package org.gnap.frontier;

import java.util.Arrays;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.jspecify.annotations.Nullable;

/**
 * The frontier method: Lagrangian relaxation of the budget, reduced-cost fixing, and then a dynamic
 * program over the Pareto frontiers of what is left. Here the multiplier is the budget's price, and
 * a reduced cost is slack. See Fisher, "The Lagrangian relaxation method for solving integer
 * programming problems", Management Science 27 (1981).
 *
 * <p>It takes any instance without dominated rows. Time is about linear in the rows if few plans
 * lie near the Lagrangian bound, and exponential at worst. It stops rather than outgrow the memory.
 */
public final class Frontier implements Algorithm<Instance> {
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
  public void solve(Instance instance, Search search) {
    // Pricing a tree takes several passes over it, which a settled search can do without.
    if (instance.evaluator().isExact() || !search.isSettled()) {
      price(search).solve();
    }
  }

  /**
   * What one more unit of money is worth if plans could be mixed: the optimal Lagrange multiplier.
   */
  public static double marginalPrice(Instance instance, Question question, Limits limits) {
    Search search = new Search(Undominated.of(instance), question, limits, 0);
    Start.offerTo(search);
    new Frontier().price(search, Long.MAX_VALUE).recordPrice();
    return search.journal().price().orElseThrow();
  }

  PricedSearch price(Search search) {
    return price(search, search.budget() - search.instance().choices().minCost());
  }

  /**
   * On a tree, leaves out the projects that cost more than so much above their taxon's cheapest.
   */
  private PricedSearch price(Search search, long spare) {
    Steps.requireStartAndUndominated(search);
    if (!(search.instance() instanceof Gnap gnap)) {
      return new MckpFrontier(search, (Mckp) search.instance(), effort);
    }
    Prepared whole = prepare(gnap);
    Forest forest = whole.forest();
    return new TreeFrontier(
        new PricedTree(
            search,
            gnap,
            spare >= whole.dearestOption()
                ? forest
                : forest.restrict((leaf, option) -> forest.optionCost[option] <= spare)),
        effort);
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
