package org.gnap.frontier.branching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.PricedForest;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.frontier.rounds.BudgetRounds;

/**
 * Two parts that hold all the plans of a goal that are still of interest, and whose Lagrangian
 * bounds are lower than its own.
 *
 * <p>That bound is the value of a mix of two plans, one on each side of the budget. A split rules
 * the mix out. One kind divides a taxon's options, which helps where its jump is large beside all
 * else. The other counts cost in some whole unit, of which the mix has a fraction, and so helps
 * where many steps cost about the same or share a divisor.
 *
 * @param sides the parts that have a plan, each with its price found
 * @param isExact whether the parts have no plan that the goal does not allow
 */
public record Split(List<BudgetRounds> sides, boolean isExact) {
  /** A split must close this share of the gap on its two sides together. */
  private static final double MIN_PROGRESS = 0.05;

  /** The least fall of a side's bound that counts, in margins of rounding. */
  private static final double MIN_FALL = 1000;

  /** No other split is tried once one has a {@link #workLeft} below this. */
  private static final double GOOD_WORK_LEFT = 0.3;

  /**
   * The best split that is found, unless none lowers the bound by more than the rounds have.
   *
   * @param reached the bound that is proven already
   */
  public static Optional<Split> of(Subproblem part, BudgetRounds rounds, double reached) {
    double top = rounds.priced.valueBound(0);
    double cutoff = rounds.cutoff();
    double gap = top - cutoff;
    double needed = Math.min(gap / 2, Math.max(top - reached, MIN_PROGRESS / 2 * gap));
    if (rounds.priced.high().cost() <= part.spare()) {
      return Optional.empty();
    }
    Optional<Split> best =
        onTaxon(part, rounds.priced).filter(split -> split.fall(top, cutoff) > 2 * needed);
    for (long unit :
        CostUnits.of(new Moves(rounds.priced.downward(), rounds.priced.low().rows(), gap))) {
      double work = best.map(split -> split.workLeft(top, cutoff)).orElse(Double.POSITIVE_INFINITY);
      if (work < GOOD_WORK_LEFT || !Surrogate.fits(part)) {
        break;
      }
      Optional<Split> other = onCount(part, rounds.priced, unit, top - needed);
      best = other.isPresent() && other.get().workLeft(top, cutoff) < work ? other : best;
    }
    return best;
  }

  private DoubleStream gaps(double cutoff) {
    return sides.stream().mapToDouble(side -> Math.max(0, side.goal.bound() - cutoff));
  }

  /** How far the bound falls, on both sides together. */
  private double fall(double top, double cutoff) {
    return 2 * (top - cutoff) - gaps(cutoff).sum();
  }

  /** A guess at the share of the work that is left, if that grows with the cube of a gap. */
  private double workLeft(double top, double cutoff) {
    return gaps(cutoff).map(gap -> Math.pow(gap / (top - cutoff), 3)).sum();
  }

  /** Splits the options of the taxon whose cost differs most between the two plans. */
  private static Optional<Split> onTaxon(Subproblem part, PricedForest priced) {
    Forest forest = part.forest;
    IntUnaryOperator low = leaf -> forest.option(leaf, priced.low().rows());
    IntUnaryOperator high = leaf -> forest.option(leaf, priced.high().rows());
    return IntStream.range(0, forest.nodes)
        .filter(v -> forest.isLeaf(v) && low.applyAsInt(v) < high.applyAsInt(v))
        .boxed()
        .max(
            Comparator.comparingLong(
                leaf ->
                    forest.optionCost[high.applyAsInt(leaf)]
                        - forest.optionCost[low.applyAsInt(leaf)]))
        .map(
            chosen -> {
              int middle = (low.applyAsInt(chosen) + high.applyAsInt(chosen)) / 2;
              return of(
                  Subproblem.of(part, forest, (leaf, option) -> leaf != chosen || option <= middle),
                  Subproblem.of(part, forest, (leaf, option) -> leaf != chosen || option > middle),
                  true);
            });
  }

  /** Counts each option's cost beyond the low plan in whole units, and splits on that count. */
  private static Optional<Split> onCount(
      Subproblem part, PricedForest priced, long unit, double wanted) {
    Forest forest = part.forest;
    long[] count = new long[forest.options()];
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        long base = forest.optionCost[forest.option(v, priced.low().rows())];
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          count[option] = Math.round((double) (forest.optionCost[option] - base) / unit);
        }
      }
    }
    double share =
        (double) (part.spare() - priced.low().cost())
            / (priced.high().cost() - priced.low().cost());
    long limit = (long) Math.floor(share * forest.total(count, priced.high().rows()));
    Surrogate atMost = new Surrogate(part, count, unit, limit);
    Surrogate above =
        new Surrogate(part, Arrays.stream(count).map(each -> -each).toArray(), -unit, -limit - 1);
    // One side must fall as far as is wanted, and the other at all.
    double lower = priced.valueBound(MIN_FALL * priced.margin);
    Optional<Polygon.Point2D> ofAtMost = atMost.bestPrices(priced, wanted);
    Optional<Polygon.Point2D> ofAbove =
        above.bestPrices(priced, ofAtMost.isPresent() ? lower : wanted);
    return ofAbove.flatMap(
        prices ->
            ofAtMost
                .or(() -> atMost.bestPrices(priced, lower))
                .map(others -> of(atMost.at(others), above.at(prices), false)));
  }

  private static Split of(Optional<Subproblem> one, Optional<Subproblem> other, boolean isExact) {
    return new Split(
        Stream.concat(one.stream(), other.stream()).map(BudgetRounds::priced).toList(), isExact);
  }
}
