package org.gnap.frontier;

import org.gnap.frontier.branching.BranchAndBound;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.Forests;
import org.gnap.frontier.rounds.Effort;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Compatibility;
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
 * lie near the Lagrangian bound, and exponential at worst. If many do, {@link BranchAndBound}
 * splits them. It stops rather than outgrow the memory.
 */
public final class Frontier implements Algorithm<Instance> {
  private record CachedForest(Gnap gnap, Forest forest) {}

  private final Effort effort;

  /** The last tree's forest, which does not depend on the budget and so serves a whole sweep. */
  private @Nullable CachedForest cached;

  /** Runs until it has an answer, runs out of time or memory, or cannot price a tree. */
  public Frontier() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after {@code stallLimit} steps without progress, as {@link Limits} counts them. */
  public Frontier(long stallLimit) {
    this(Effort.standard(stallLimit));
  }

  Frontier(Effort effort) {
    this.effort = effort;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return Assessment.APPLIES;
  }

  @Override
  public void solve(Instance instance, Search search) {
    // Pricing a tree takes several passes over it, which a settled search can do without.
    if (instance.valueFunction().isExact() || !search.isSettled()) {
      search.limits().spend(instance.choices().rows());
      priced(search).solve(effort);
    }
  }

  /** The optimal Lagrange multiplier: the worth of a unit of money if plans could be mixed. */
  public static double marginalPrice(Instance instance, Question question, Limits limits) {
    limits.check();
    Search search = new Search(Undominated.of(instance), question, limits, 0);
    Start.offerTo(search);
    new Frontier().priced(search).recordPrice();
    return search.journal().price().orElseThrow();
  }

  PricedSearch priced(Search search) {
    Steps.requireStartAndUndominated(search);
    return search.instance() instanceof Gnap gnap
        ? new TreeFrontier(search, gnap, forest(gnap))
        : new MckpFrontier(search, (Mckp) search.instance());
  }

  private synchronized Forest forest(Gnap gnap) {
    if (cached == null || cached.gnap() != gnap) {
      cached = new CachedForest(gnap, Forests.of(gnap, Compatibility.NONE));
    }
    return cached.forest();
  }
}
