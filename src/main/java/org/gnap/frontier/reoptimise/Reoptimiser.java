package org.gnap.frontier.reoptimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.frontier.reoptimise.Component.PlanChange;
import org.gnap.frontier.rounds.Effort;
import org.gnap.frontier.rounds.SlackRounds;
import org.gnap.knapsack.ExpandingCore.Aim;
import org.gnap.problem.Instance;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;

/**
 * Finds the best plan again once one taxon has lost some rows, in time that depends on that taxon's
 * component and on the few others that lie near the price. It may serve several threads.
 *
 * <p>The price stays as it is, and so do the frontiers of the other components. A round solves the
 * knapsack of those and of the taxon's own new frontier. As in {@link SlackRounds}, its plan is
 * proven unless one with more slack could beat it, and else the slack is doubled. Most rounds are
 * one look into a {@link ChangeTable}.
 */
public final class Reoptimiser {
  /** About the number of components in the first round. */
  private static final int FIRST_COMPONENTS = 16;

  private static final int MAX_SMALL_TAXA = 200;
  private static final int LARGE_DIVISOR = 8;

  /**
   * A plan within the budget, as the taxa that change and their rows.
   *
   * @param bound no plan within the budget is worth more
   */
  public record Reoptimised(Map<Integer, Integer> rows, double bound) {}

  private record RankedComponent(Component component, double pricedGain, double leastSlack) {}

  private final PlannedForest planned;

  /** The components by rising least slack, and each taxon's place among them or -1. */
  private final List<RankedComponent> components = new ArrayList<>();

  private final int[] placeOfTaxon;

  /** New rows of taxa with one option, as when doubles cannot tell a row from a cheaper one. */
  private final Map<Integer, Integer> forcedRows = new HashMap<>();

  private final long room;

  /** The Lagrangian bound less the plan's value. */
  private final double headroom;

  private final double margin;
  private final double firstSlack;
  private final long effort;

  /** The near components for each slack tried, or empty where building them stalled. */
  private final Map<Double, Optional<NearComponents>> bySlack = new ConcurrentHashMap<>();

  /**
   * Prepares the components. The caller guarantees a plain instance without counted classes.
   *
   * @param budget in cost units
   * @param price of a cost unit. Any will do, but only a good one leads to proofs
   */
  public Reoptimiser(Instance instance, Plan plan, long budget, double price, Limits limits) {
    planned = new PlannedForest(instance, plan, budget, price);
    Forest forest = planned.forest;
    for (int v = 0, first = 0; v < forest.nodes; v++) {
      if (forest.isRoot[v]) {
        Component component = new Component(planned, first, v + 1);
        Component.AtPrice priced = component.priced(row -> true, limits);
        components.add(new RankedComponent(component, priced.pricedGain, priced.leastSlack()));
        first = v + 1;
      }
    }
    components.sort(Comparator.comparingDouble(RankedComponent::leastSlack));
    placeOfTaxon = new int[plan.size()];
    Arrays.fill(placeOfTaxon, -1);
    for (int place = 0; place < components.size(); place++) {
      for (int taxon : components.get(place).component().taxa) {
        placeOfTaxon[taxon] = place;
      }
    }
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      if (placeOfTaxon[taxon] < 0 && forest.fixedRows[taxon] != plan.row(taxon)) {
        forcedRows.put(taxon, forest.fixedRows[taxon]);
      }
    }
    room =
        planned.spare
            - forest.fixedCost
            - components.stream().mapToLong(each -> each.component().cost).sum();
    headroom = price * room + components.stream().mapToDouble(RankedComponent::pricedGain).sum();
    double magnitude = planned.value + headroom + price * planned.spare;
    margin =
        2 * (forest.allowance + PricedForest.PRICING_ERROR) * magnitude
            + 2.0 * (components.size() + 1) * planned.unit;
    firstSlack =
        4 * margin
            + components.stream()
                .mapToDouble(RankedComponent::leastSlack)
                .filter(slack -> slack > margin && slack < Double.POSITIVE_INFINITY)
                .limit(FIRST_COMPONENTS)
                .max()
                .orElse(headroom);
    effort = Effort.standard(0).ofRound(forest.options());
  }

  /**
   * A plan that by this forest's values is within the tolerance of its bound. The caller must check
   * its true value. There is none if no plan fits, or if a search from scratch is the better way.
   *
   * @param isAllowed must accept every row of the other taxa
   */
  public Optional<Reoptimised> best(
      int taxon, IntPredicate isAllowed, double tolerance, Limits limits) {
    int place = placeOfTaxon[taxon];
    if (place < 0
        || isLarge(components.get(place).component())
        || tolerance < 8 * margin
        || !planned.hasOption(taxon, isAllowed)) {
      return Optional.empty();
    }
    Component.AtPrice own = components.get(place).component().priced(isAllowed, limits);
    return Stopped.unlessStalled(
            () -> rounds(components.get(place), own, planned.units(tolerance - 4 * margin), limits))
        .flatMap(found -> found);
  }

  /** Whether a few passes over the component would take as long as a search from scratch. */
  private boolean isLarge(Component component) {
    return component.taxa.length > Math.max(MAX_SMALL_TAXA, placeOfTaxon.length / LARGE_DIVISOR);
  }

  private Optional<Reoptimised> rounds(
      RankedComponent ranked, Component.AtPrice own, long tolerance, Limits limits) {
    double maxGain = headroom - ranked.pricedGain() + own.pricedGain;
    boolean triesTable = true;
    for (double slack = firstSlack;
        slack < 2 * (maxGain + planned.value + firstSlack);
        slack *= 2) {
      NearComponents others = nearComponents(slack + margin, triesTable, limits);
      long beyond = planned.units(maxGain - slack) + 1;
      Aim aim =
          new Aim(
              beyond - tolerance, Long.MAX_VALUE, tolerance, tolerance, effort, Compatibility.NONE);
      List<PlanChange> frontier = own.frontier(slack, effort);
      Optional<ChangeKnapsack.BestChanges> best =
          others.best(
              ranked.component(), ranked.pricedGain() < margin / 2, frontier, room, aim, limits);
      if (best.isPresent()) {
        Map<Integer, Integer> rows = new HashMap<>(forcedRows);
        best.get().changes().forEach(change -> rows.putAll(change.rows()));
        long gain = Math.max(beyond, best.get().bound());
        return Optional.of(new Reoptimised(rows, planned.value + gain * planned.unit + margin));
      }
      triesTable = others.table.isPresent();
    }
    return Optional.empty();
  }

  private NearComponents nearComponents(double slack, boolean triesTable, Limits limits) {
    Supplier<NearComponents> make =
        () -> {
          List<Component> near =
              components.stream()
                  .takeWhile(each -> each.leastSlack() <= slack)
                  .map(RankedComponent::component)
                  .toList();
          return new NearComponents(planned, near, slack, triesTable, effort, limits);
        };
    return bySlack
        .computeIfAbsent(slack, unused -> Stopped.unlessStalled(make))
        .orElseThrow(Stopped::stall);
  }
}
