package org.gnap.frontier.forest;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gnap.search.Limits;

/**
 * Solves the Lagrangian dual by cutting planes: finds the price at which the best priced plan
 * crosses the budget or the target. That price gives the tightest bound, though any price gives a
 * true one.
 *
 * <p>The next price is the slope of the chord between a plan on each side. Two things save passes
 * over a large forest. The first two prices lie just either side of that of a sample of its taxa.
 * And once the two plans differ in few taxa, the search goes on among those alone, and one pass
 * checks it.
 */
final class PriceSearch {
  private static final int MAX_PASSES = 100;
  private static final int WORTH_NARROWING = 1000;
  private static final int WORTH_SAMPLING = 100_000;

  /** The sample is every sixteenth run of so many nodes, which keeps small clades whole. */
  private static final int SAMPLED_RUN = 1024;

  private static final int SAMPLED_EVERY = 16;
  private static final double SAMPLING_ERROR = 1.04;

  private final Predicate<Inside.Point> isBeyond;
  private final Limits limits;

  /** The latest plans short of the budget or target, and beyond it. */
  Inside.Point low;

  Inside.Point high;

  PriceSearch(
      Inside.Point low, Inside.Point high, Predicate<Inside.Point> isBeyond, Limits limits) {
    this.low = low;
    this.high = high;
    this.isBeyond = isBeyond;
    this.limits = limits;
  }

  /**
   * Starts from the cheapest and the richest plan, and leaves {@code inside} at the price found.
   *
   * @param listener hears of the best plan of each pass over this forest
   */
  void run(Inside inside, Consumer<Inside.Point> listener) {
    if (inside.forest.nodes >= WORTH_SAMPLING && low.cost < high.cost) {
      double estimate = sampledPrice(inside.forest);
      for (double price : new double[] {estimate * SAMPLING_ERROR, estimate / SAMPLING_ERROR}) {
        Inside.Point best = inside.pass(price);
        listener.accept(best);
        if (best.cost > low.cost && best.cost < high.cost) {
          take(best);
        }
      }
    }
    followChords(inside, listener);
  }

  private void followChords(Inside inside, Consumer<Inside.Point> listener) {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      PriceSearch guide = narrowed(inside.forest);
      double price = guide.chordSlope();
      Inside.Point best = inside.pass(price);
      listener.accept(best);
      if (best.priced(price) <= guide.low.priced(price) + inside.forest.allowance * high.value) {
        low = guide.low;
        high = guide.high;
        return;
      }
      take(best);
      limits.check();
    }
  }

  private void take(Inside.Point plan) {
    if (isBeyond.test(plan)) {
      high = plan;
    } else {
      low = plan;
    }
  }

  private double chordSlope() {
    return Math.max(0, (high.value - low.value) / Math.max(1, high.cost - low.cost));
  }

  /** The price if the whole forest gained and spent in proportion to the sample. */
  private double sampledPrice(Forest forest) {
    Inside sample = new Inside(opening(forest, v -> v / SAMPLED_RUN % SAMPLED_EVERY == 0), limits);
    Inside.Point start = low;
    Predicate<Inside.Point> isBeyondAtScale =
        plan -> {
          long cost = (long) ((double) plan.cost * SAMPLED_EVERY);
          double value = start.value + (plan.value - start.value) * SAMPLED_EVERY;
          return isBeyond.test(new Inside.Point(plan.rows, cost, value));
        };
    PriceSearch search = new PriceSearch(start, sample.pass(0), isBeyondAtScale, limits);
    search.followChords(sample, best -> {});
    return search.chordSlope();
  }

  /**
   * The finished search among the taxa on which the two plans differ, or this one if they are many.
   */
  private PriceSearch narrowed(Forest forest) {
    IntPredicate differs =
        v -> forest.isLeaf(v) && low.rows[forest.taxon[v]] != high.rows[forest.taxon[v]];
    if (forest.nodes < WORTH_NARROWING
        || IntStream.range(0, forest.nodes).filter(differs).count() >= forest.nodes / 6) {
      return this;
    }
    PriceSearch narrowed = new PriceSearch(low, high, isBeyond, limits);
    narrowed.followChords(new Inside(opening(forest, differs), limits), best -> {});
    return narrowed;
  }

  /** The forest in which only the accepted leaves may differ from the low plan. */
  private Forest opening(Forest forest, IntPredicate isOpen) {
    return forest.restrict(
        (leaf, option) ->
            isOpen.test(leaf) || forest.optionRow[option] == low.rows[forest.taxon[leaf]]);
  }
}
