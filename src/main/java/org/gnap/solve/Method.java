package org.gnap.solve;

import static org.gnap.search.Steps.onStars;
import static org.gnap.search.Steps.onTrees;
import static org.gnap.search.Steps.plainOnly;
import static org.gnap.search.Steps.simplified;
import static org.gnap.search.Steps.undominated;
import static org.gnap.search.Steps.withStarsAsMckp;

import java.util.Locale;
import java.util.function.Function;
import org.gnap.dp.BruteForce;
import org.gnap.dp.Enumeration;
import org.gnap.dp.Greedy;
import org.gnap.dp.MckpByBudget;
import org.gnap.dp.MckpByCostCounts;
import org.gnap.dp.MckpByValue;
import org.gnap.dp.MckpByValueCounts;
import org.gnap.dp.SureByBudget;
import org.gnap.dp.SureByValue;
import org.gnap.dp.TreeByBudget;
import org.gnap.dp.TreeByCounts;
import org.gnap.frontier.Frontier;
import org.gnap.ilp.Ilp;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.search.Algorithm;
import org.gnap.search.Steps;

/**
 * The ways to solve an instance. All are exact, and differ in what they take and how they scale.
 */
public enum Method {
  /** The fastest exact route, and another if that one stalls. */
  AUTO(
      "that of frontier, then ilp",
      ilp ->
          simplified(undominated(Auto.forPlainInstances(ilp)), Auto.forActionsAndConstraints(ilp))),
  /** A linear model on CP-SAT or SCIP (Theorems 1 and 6, and the piecewise-linear model). */
  ILP("FPT in var_c + var_w on stars and MCKP", ilp -> simplified(undominated(ilp), ilp)),
  /** A dynamic program near the best plan at the budget's price. */
  FRONTIER("about linear in practice", ilp -> plainOnly(undominated(frontier(Long.MAX_VALUE)))),
  /** Every plan within the budget (Proposition 1). */
  BRUTE_FORCE(
      "min(L^|X|, ||P||^B)", ilp -> Steps.byKind(undominated(new BruteForce()), new Enumeration())),
  /** MCKP and stars by budget (Propositions 3 and 7). */
  DP_BUDGET("B |N|", ilp -> plainOnly(onStars(undominated(new MckpByBudget())))),
  /** MCKP and stars by value (Proposition 7). */
  DP_VALUE("D |N|", ilp -> plainOnly(onStars(undominated(new MckpByValue())))),
  /** MCKP and stars by counts of costs (Proposition 4). */
  DP_COST_COUNTS(
      "m^(var_c - 1) |N|", ilp -> plainOnly(onStars(undominated(new MckpByCostCounts())))),
  /** MCKP and stars by counts of values (Proposition 5). */
  DP_VALUE_COUNTS(
      "m^(var_d - 1) |N|", ilp -> plainOnly(onStars(undominated(new MckpByValueCounts())))),
  /** Any tree by counts of costs and survivals (Theorem 3). */
  TREE_DP_COUNTS(
      "|X|^(2 (var_c + var_w - 1))", ilp -> plainOnly(onTrees(undominated(new TreeByCounts())))),
  /** Any tree by budget and counts of survivals (Theorem 4). */
  TREE_DP_BUDGET(
      "B^2 |X|^(2 (var_w - 1))", ilp -> plainOnly(onTrees(undominated(new TreeByBudget())))),
  /** Survival 0 or 1, by budget (Corollary 4). */
  SURE_DP_BUDGET("B^2 n", ilp -> plainOnly(onTrees(undominated(new SureByBudget())))),
  /** Survival 0 or 1, by diversity (Proposition 8). */
  SURE_DP_VALUE("D^2 n", ilp -> plainOnly(onTrees(undominated(new SureByValue())))),
  /** Unit costs, with survival 0 or 1 or on an ultrametric tree of height at most 2. */
  GREEDY("n log n", ilp -> plainOnly(onTrees(undominated(new Greedy()))));

  private final String complexity;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Function<Ilp, Algorithm<Instance>> factory;

  Method(String complexity, Function<Ilp, Algorithm<Instance>> factory) {
    this.complexity = complexity;
    this.factory = factory;
  }

  /** The name on the command line and in results, such as "dp-budget". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The order of the running time, in the paper's parameters. */
  @Internal
  public String complexity() {
    return complexity;
  }

  /** The method's algorithm, given the ILP method as it is configured. */
  Algorithm<Instance> algorithm(Ilp ilp) {
    return factory.apply(ilp);
  }

  /**
   * The frontier method, which stalls after {@code maxIdleSteps} without progress. A star goes
   * faster as an MCKP, in exact integers, where an edge of length 0 makes more rows dominated.
   */
  static Algorithm<Instance> frontier(long maxIdleSteps) {
    Frontier frontier = new Frontier(maxIdleSteps);
    return withStarsAsMckp(undominated(frontier), frontier);
  }
}
