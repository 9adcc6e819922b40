package org.gnap.ilp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpSolver;
import org.gnap.mip.backend.WarmGlop;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;
import org.gnap.search.Event;
import org.gnap.search.Search;

/**
 * Solves the LP relaxation of a model with {@link SideRows}, by sifting as {@link TreeRelaxation}
 * does. Each pass gives the search a bound from {@link ResourcePricing}, and a plan rounded from
 * the LP's solution.
 */
final class ResourceSifting {
  private static final int MOST_PASSES = 60;

  /**
   * The passes end once neither columns nor tangents can gain more than about this share of the
   * search's gap.
   */
  private static final double CLOSE_ENOUGH = 0.1;

  /**
   * Breaking a limit by the largest amount in it costs this many times all that there is to gain.
   */
  private static final double PENALTY = 10;

  /**
   * If the LP still breaks a limit, the penalty is raised, until it meets them or its bound shows
   * that nothing does.
   */
  private static final double RAISE = 1000;

  private static final int MOST_RAISES = 4;

  private static final int SWEEPS = 10;
  private static final int MOST_SWEEPS = 100;

  /** A pass takes in so many options for each group, on average, besides each group's best. */
  private static final double OPTIONS_PER_PASS = 1;

  private final Search search;
  private final SideLp lp;
  private final Formulation formulation;
  private final SideRows sides;
  private final BitSet working = new BitSet();
  private ResourcePricing tightest;

  /** The score that no plan of the LP's model exceeds. */
  private double bound;

  /** The LP's optimum in the last pass. */
  private double lastReached = Double.NEGATIVE_INFINITY;

  ResourceSifting(Search search, SideLp lp) {
    this.search = search;
    this.lp = lp;
    formulation = lp.formulation();
    sides = lp.sideRows();
    tightest = new ResourcePricing(lp, new double[0], search);
    bound = tightest.bound();
  }

  /** Tells the listener of each better bound on the score. */
  void solve(DoubleConsumer onBound) {
    onBound.accept(bound);
    LinearModel model = formulation.model();
    Plan start =
        formulation.nearest(
            search.hasPlan() ? search.best() : search.instance().choices().cheapestPlan());
    double[] point = formulation.encode(start);
    search.limits().check();
    formulation.refine(start);
    working.set(0, model.variables().size());
    sides
        .groups()
        .forEach(
            group ->
                ResourceFixing.variables(group)
                    .skip(1)
                    .forEach(variable -> working.set(variable, point[variable] > 0)));
    search.limits().check();
    try (WarmGlop solver = new WarmGlop(model, penalties())) {
      for (int pass = 0, raises = 0; pass < MOST_PASSES && !search.isSettled(); pass++) {
        Optional<LpSolver.Solution> solution = solver.solve(working, search.limits());
        search.limits().check();
        if (solution.isEmpty()
            || !(take(solution.get(), onBound)
                || (raises++ < MOST_RAISES && solver.raisePenalties(RAISE)))) {
          break;
        }
      }
    }
    // Balancing pays until it has all but stopped lowering the bound.
    for (int sweeps = 0; sweeps < MOST_SWEEPS && !search.isSettled(); sweeps += SWEEPS) {
      double before = tightest.bound();
      tightest.balance(SWEEPS);
      if (before - tightest.bound() < allowance() / 100) {
        break;
      }
    }
    bound = tightest.bound();
    onBound.accept(bound);
  }

  private Map<Integer, Double> penalties() {
    LinearModel model = formulation.model();
    LinearModel.Row objective = model.objective().terms();
    double stake = objective.largest() * (1 + sides.groups().size());
    Map<Integer, Double> penalties = new HashMap<>();
    IntStream.concat(
            IntStream.range(0, sides.resources()).map(sides::row), formulation.targetRow().stream())
        .filter(row -> row >= 0)
        .forEach(row -> penalties.put(row, PENALTY * stake / model.row(row).largest()));
    return penalties;
  }

  /** Returns whether another pass could help. */
  private boolean take(LpSolver.Solution solution, DoubleConsumer onBound) {
    int before = working.cardinality();
    LinearModel model = formulation.model();
    search.journal().report(new Event.LpSolved(before, model.variables().size(), model.rows()));
    ResourcePricing prices = new ResourcePricing(lp, solution.duals(), search);
    addBestOptions(prices);
    boolean hasNewColumns = working.cardinality() > before;
    ResourceGreedy.offer(
        search, formulation.decode(rounded(solution.point(), prices)), pricesInValue(prices));
    prices.balance(SWEEPS);
    if (prices.bound() < bound) {
      tightest = prices;
      bound = prices.bound();
      onBound.accept(bound);
    }
    search.limits().check();
    double reached = reached(solution.point());
    double allowance = allowance();
    boolean isClose = bound - reached <= allowance;
    boolean hasMoved = Math.abs(reached - lastReached) > allowance;
    lastReached = reached;
    if (hasNewColumns && !isClose) {
      addBestOptions(prices);
      addPromising(prices.slacks(formulation.model().variables().size()));
    }
    search.limits().check();
    boolean hasNewRows = hasMoved && lp.refineAt(solution.point());
    return hasNewRows || (hasNewColumns && !isClose);
  }

  private double allowance() {
    return CLOSE_ENOUGH * Math.max(search.gap(), 1e-6) * Math.abs(bound);
  }

  /** The LP's objective at a point, as a score. */
  private double reached(double[] point) {
    LinearModel.Objective objective = formulation.model().objective();
    LinearModel.Row terms = objective.terms();
    double total =
        objective.constant().divide(objective.unit()).doubleValue()
            + IntStream.range(0, terms.size())
                .mapToDouble(term -> terms.coefficient(term) * point[terms.variable(term)])
                .sum();
    return search.minimisesCost() ? total : total * objective.unit().doubleValue();
  }

  private static double[] pricesInValue(ResourcePricing prices) {
    return Arrays.stream(prices.ofResource)
        .map(price -> prices.ofValue > 0 ? price / prices.ofValue : price)
        .toArray();
  }

  private void addBestOptions(ResourcePricing prices) {
    IntStream.range(0, sides.groups().size())
        .forEach(
            group ->
                working.set(sides.groups().get(group).firstVariable() + prices.bestOption(group)));
  }

  private void addPromising(ResourceFixing slacks) {
    double[] steps = slacks.steps();
    search.limits().check();
    double most =
        steps.length == 0
            ? 0
            : steps[
                (int) Math.min(steps.length - 1, 100 + OPTIONS_PER_PASS * sides.groups().size())];
    sides
        .groups()
        .forEach(
            group ->
                ResourceFixing.variables(group)
                    .filter(variable -> slacks.least()[variable] <= most)
                    .forEach(working::set));
  }

  /**
   * A whole point near a solution, which needs no action that the solution pays for only in part,
   * if it can help it.
   */
  private double[] rounded(double[] solution, ResourcePricing prices) {
    double[] point = new double[solution.length];
    for (int i = 0; i < sides.groups().size(); i++) {
      int index = i;
      SideRows.Group group = sides.groups().get(index);
      search.limits().spend(group.size());
      int first = group.firstVariable();
      IntPredicate isPaid =
          option ->
              Arrays.stream(group.needs()[option])
                  .allMatch(
                      place -> solution[sides.variable(group.actions()[place]).index()] > 0.99);
      int main =
          IntStream.range(0, group.size())
              .reduce((a, b) -> solution[first + b] > solution[first + a] ? b : a)
              .orElseThrow();
      long left = group.count();
      for (int option = 0; option < group.size() && group.count() > 1; option++) {
        point[first + option] =
            (double) Math.min(left, (long) Math.max(0, solution[first + option]));
        left -= (long) point[first + option];
      }
      int chosen =
          isPaid.test(main)
              ? main
              : IntStream.range(0, group.size())
                  .filter(isPaid)
                  .reduce(
                      (a, b) ->
                          prices.scoreWithoutShares(index, b) > prices.scoreWithoutShares(index, a)
                              ? b
                              : a)
                  .orElse(main);
      point[first + chosen] += (double) left;
    }
    return point;
  }

  double bound() {
    return bound;
  }

  ResourceFixing slacks() {
    return tightest.slacks(formulation.model().variables().size());
  }
}
