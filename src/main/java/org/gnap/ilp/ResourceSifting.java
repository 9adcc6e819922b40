package org.gnap.ilp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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
  private static final int MAX_PASSES = 60;

  /** The passes end once neither columns nor tangents can gain this share of the search's gap. */
  private static final double CLOSE_ENOUGH = 0.1;

  /** Exceeding a limit by its largest coefficient costs this many times all possible gain. */
  private static final double PENALTY = 10;

  /**
   * The factor by which the penalties rise while the LP still exceeds a limit, until it meets them
   * all or its bound shows that no plan does.
   */
  private static final double PENALTY_GROWTH = 1000;

  private static final int MAX_RAISES = 4;

  /** The sweeps of one call of {@link ResourcePricing#balance}. */
  private static final int SWEEPS = 10;

  private static final int MAX_SWEEPS = 100;

  /** A pass admits this many options and one for each group, besides each group's best. */
  private static final int OPTIONS_PER_PASS = 100;

  private final Search search;
  private final SideLp lp;
  private final Formulation formulation;
  private final LinearModel model;
  private final SideRows sides;
  private final DoubleConsumer onBound;
  private final BitSet working = new BitSet();
  private ResourcePricing tightest;

  /** The score that no plan of the LP's model exceeds. */
  private double bound;

  /** The LP's optimum in the last pass. */
  private double lastObjective = Double.NEGATIVE_INFINITY;

  /** {@code onBound} hears of each better bound on the score. */
  ResourceSifting(Search search, SideLp lp, DoubleConsumer onBound) {
    this.search = search;
    this.lp = lp;
    this.onBound = onBound;
    formulation = lp.formulation();
    model = formulation.model();
    sides = lp.sideRows();
    tightest = new ResourcePricing(lp, new double[0], search);
    bound = tightest.bound();
  }

  void solve() {
    onBound.accept(bound);
    Plan start =
        formulation.nearest(
            search.hasPlan() ? search.best() : search.instance().choices().cheapestPlan());
    double[] point = formulation.encode(start);
    search.limits().check();
    formulation.refine(start);
    working.set(0, model.variables().size());
    for (SideRows.Group group : sides.groups()) {
      ResourceFixing.variables(group).skip(1).forEach(each -> working.set(each, point[each] > 0));
    }
    search.limits().check();
    try (WarmGlop solver = new WarmGlop(model, penalties())) {
      for (int pass = 0, raises = 0; pass < MAX_PASSES && !search.isSettled(); pass++) {
        Optional<LpSolver.Solution> solution = solver.solve(working, search.limits());
        search.limits().check();
        if (solution.isEmpty()) {
          break;
        }
        boolean couldGain = acceptSolution(solution.get());
        if (!couldGain && (raises++ >= MAX_RAISES || !solver.raisePenalties(PENALTY_GROWTH))) {
          break;
        }
      }
    }
    // Balancing pays until it has all but stopped lowering the bound.
    for (int sweeps = 0; sweeps < MAX_SWEEPS && !search.isSettled(); sweeps += SWEEPS) {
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
    double stake = model.objective().terms().largest() * (1 + sides.groups().size());
    Map<Integer, Double> penalties = new HashMap<>();
    IntStream.concat(
            IntStream.range(0, sides.resources()).map(sides::row), formulation.targetRow().stream())
        .filter(row -> row >= 0)
        .forEach(row -> penalties.put(row, PENALTY * stake / model.row(row).largest()));
    return penalties;
  }

  /** Prices, rounds and refines at one pass's solution. Returns whether another could help. */
  private boolean acceptSolution(LpSolver.Solution solution) {
    int before = working.cardinality();
    search.journal().report(new Event.LpSolved(before, model.variables().size(), model.rows()));
    ResourcePricing pricing = new ResourcePricing(lp, solution.duals(), search);
    addBestOptions(pricing);
    boolean hasNewColumns = working.cardinality() > before;
    ResourceGreedy.offer(
        search, formulation.decode(rounded(solution.point(), pricing)), pricesInValue(pricing));
    pricing.balance(SWEEPS);
    if (pricing.bound() < bound) {
      tightest = pricing;
      bound = pricing.bound();
      onBound.accept(bound);
    }
    search.limits().check();
    double objective = objectiveAt(solution.point());
    double allowance = allowance();
    boolean isClose = bound - objective <= allowance;
    boolean hasMoved = Math.abs(objective - lastObjective) > allowance;
    lastObjective = objective;
    if (hasNewColumns && !isClose) {
      addBestOptions(pricing);
      addPromising(pricing.fixing(model.variables().size()));
    }
    search.limits().check();
    boolean hasNewRows = hasMoved && lp.refineAt(solution.point());
    return hasNewRows || (hasNewColumns && !isClose);
  }

  private double allowance() {
    return CLOSE_ENOUGH * Math.max(search.gap(), 1e-6) * Math.abs(bound);
  }

  /** The LP's objective at a point, as a score. */
  private double objectiveAt(double[] point) {
    LinearModel.Objective objective = model.objective();
    LinearModel.Row terms = objective.terms();
    double total =
        objective.constant().divide(objective.unit()).doubleValue()
            + IntStream.range(0, terms.size())
                .mapToDouble(term -> terms.coefficient(term) * point[terms.variable(term)])
                .sum();
    return search.minimisesCost() ? total : total * objective.unit().doubleValue();
  }

  private static double[] pricesInValue(ResourcePricing pricing) {
    return Arrays.stream(pricing.resourcePrices)
        .map(price -> pricing.valueWeight > 0 ? price / pricing.valueWeight : price)
        .toArray();
  }

  private void addBestOptions(ResourcePricing pricing) {
    for (int group = 0; group < sides.groups().size(); group++) {
      working.set(sides.groups().get(group).firstVariable() + pricing.bestOption(group));
    }
  }

  private void addPromising(ResourceFixing fixing) {
    double[] entrySlacks = fixing.entrySlacks();
    search.limits().check();
    int last = Math.min(entrySlacks.length - 1, OPTIONS_PER_PASS + sides.groups().size());
    double maxSlack = last < 0 ? 0 : entrySlacks[last];
    for (SideRows.Group group : sides.groups()) {
      ResourceFixing.variables(group)
          .filter(variable -> fixing.least()[variable] <= maxSlack)
          .forEach(working::set);
    }
  }

  /**
   * Rounds a solution to a whole point. Where it can, it avoids actions that are only part paid.
   */
  private double[] rounded(double[] solution, ResourcePricing pricing) {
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
          argMax(IntStream.range(0, group.size()), option -> solution[first + option])
              .orElseThrow();
      long left = group.count();
      for (int option = 0; option < group.size() && group.count() > 1; option++) {
        point[first + option] =
            (double) Math.min(left, (long) Math.max(0, solution[first + option]));
        left -= (long) point[first + option];
      }
      if (!isPaid.test(main)) {
        IntStream paid = IntStream.range(0, group.size()).filter(isPaid);
        main = argMax(paid, option -> pricing.scoreWithoutShares(index, option)).orElse(main);
      }
      point[first + main] += (double) left;
    }
    return point;
  }

  private static OptionalInt argMax(IntStream options, IntToDoubleFunction score) {
    return options.reduce((a, b) -> score.applyAsDouble(b) > score.applyAsDouble(a) ? b : a);
  }

  double bound() {
    return bound;
  }

  ResourceFixing fixing() {
    return tightest.fixing(model.variables().size());
  }
}
