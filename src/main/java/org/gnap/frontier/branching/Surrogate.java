package org.gnap.frontier.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.frontier.forest.UpwardPass;

/**
 * A surrogate relaxation: the budget and a limit on a whole-numbered count, added up with weights
 * into one constraint. That is a problem of the same kind at other costs.
 *
 * <p>Any weights give a true bound. The best are the two Lagrange multipliers, which are found by
 * the method of centres of gravity: each pass gives a plan, and the plan cuts away the prices at
 * which it alone would keep the bound too high.
 *
 * <p>Cost is nearly a multiple of the count, so the two prices are taken on the count and on the
 * rest of the cost. That keeps the region of good prices from being thinner than doubles can hold.
 */
final class Surrogate {
  private static final int MAX_PASSES = 80;

  /** The highest price of cost, as a multiple of the budget's own price. */
  private static final double MAX_PRICE_FACTOR = 4096;

  /** The search ends once the bound cannot fall by this share of its height above the cutoff. */
  private static final double PRECISION = 1e-4;

  /** A plan's bound at any two prices. */
  private record Plane(double value, double restLeft, double countLeft) {
    double at(Polygon.Point2D prices) {
      return value + prices.x() * restLeft + prices.y() * countLeft;
    }
  }

  private final Subproblem part;
  private final Forest forest;
  private final long[] count;
  private final long limit;
  private final long unit;
  private final long[] rest;
  private final List<Plane> planes = new ArrayList<>();

  /** Each option costs about {@code unit} times its count, and both may be negative. */
  Surrogate(Subproblem part, long[] count, long unit, long limit) {
    this.part = part;
    this.count = count;
    this.unit = unit;
    this.limit = limit;
    forest = part.forest;
    rest = new long[count.length];
    Arrays.setAll(rest, option -> forest.optionCost[option] - unit * count[option]);
  }

  /** Finds the two prices with about the least bound, if that is below {@code wanted}. */
  Optional<Polygon.Point2D> bestPrices(PricedForest priced, double wanted) {
    double cutoff = Subproblem.cutoff(part, forest);
    double tolerance = Math.max(priced.margin, cutoff * part.gap() / 10);
    // A price above 0 prefers the cheaper of equal plans, which is likelier to fit the true budget.
    double minPrice = Math.min(priced.price, tolerance / Math.abs((double) unit));
    double maxPrice = MAX_PRICE_FACTOR * priced.price;
    Polygon region =
        Polygon.box(minPrice, maxPrice, -maxPrice * Math.abs(unit), maxPrice * Math.abs(unit))
            .cut((double) unit, -1, 0);
    UpwardPass upward = new UpwardPass(forest, part.limits());
    Optional<Polygon.Point2D> best = Optional.empty();
    double level = wanted;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      for (Plane plane : planes) {
        region = region.cut(plane.restLeft(), plane.countLeft(), level - plane.value());
      }
      if (region.isEmpty()) {
        break;
      }
      Polygon.Point2D prices = region.centre();
      int[] rows =
          upward.solve(0, option -> prices.x() * rest[option] + prices.y() * count[option]).rows();
      double bound = addPlane(rows).at(prices);
      if (bound < level) {
        best = Optional.of(prices);
        level = bound - Math.max(tolerance, PRECISION * (bound - cutoff));
        if (bound < cutoff - 2 * priced.margin) {
          break;
        }
      }
    }
    return best;
  }

  private Plane addPlane(int[] rows) {
    if (forest.total(forest.optionCost, rows) <= part.spare()) {
      part.offer(rows);
    }
    Plane plane =
        new Plane(
            forest.value(rows),
            (double) (part.spare() - unit * limit - forest.total(rest, rows)),
            (double) (limit - forest.total(count, rows)));
    planes.add(plane);
    return plane;
  }

  /** The relaxation with whole weights in about the ratio of the prices, unless it has no plan. */
  Optional<Subproblem> at(Polygon.Point2D prices) {
    double costs = costs(part);
    double counts = Math.abs((double) limit) + largestTotal(forest, count);
    double countPrice = Math.max(0, prices.y() - unit * prices.x());
    // Fine enough, and if possible with bits to spare for a relaxation of this one.
    double scale =
        Math.min(0x1p59, Math.max(0x1p46, 0x1p14 * costs))
            / (prices.x() * costs + countPrice * counts);
    long costWeight = Math.max(1, (long) (scale * prices.x()));
    long countWeight =
        (long) Math.min(0x1p59 / counts, Math.rint(costWeight * (countPrice / prices.x())));
    long[] weighted = new long[count.length];
    Arrays.setAll(
        weighted, option -> costWeight * forest.optionCost[option] + countWeight * count[option]);
    long budget = costWeight * part.spare() + countWeight * limit;
    return Subproblem.of(part, forest, weighted, budget, (leaf, option) -> true);
  }

  /** Whether the part's costs leave room in a long for a surrogate, which adds up to 2^60. */
  static boolean fits(Subproblem part) {
    return costs(part) < 0x1p61;
  }

  private static double costs(Subproblem part) {
    return (double) part.spare() + largestTotal(part.forest, part.forest.optionCost);
  }

  private static double largestTotal(Forest forest, long[] byOption) {
    double total = 0;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        long first = byOption[forest.firstOption[v]];
        long last = byOption[forest.firstOption[v + 1] - 1];
        total += (double) Math.max(Math.abs(first), Math.abs(last));
      }
    }
    return total;
  }
}
