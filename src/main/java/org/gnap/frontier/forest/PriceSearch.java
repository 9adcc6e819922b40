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
  private static final int MIN_NODES_TO_NARROW = 1000;
  private static final int MIN_NODES_TO_SAMPLE = 100_000;

  /** The nodes in a sampled run. Sampling whole runs keeps small clades whole. */
  private static final int SAMPLED_RUN = 1024;

  private static final int SAMPLED_EVERY = 16;
  private static final double SAMPLING_ERROR = 1.04;

  private final Predicate<UpwardPass.ForestPlan> isBeyond;
  private final Limits limits;

  /** The latest plans short of the budget or target, and beyond it. */
  UpwardPass.ForestPlan low;

  UpwardPass.ForestPlan high;

  PriceSearch(
      UpwardPass.ForestPlan low,
      UpwardPass.ForestPlan high,
      Predicate<UpwardPass.ForestPlan> isBeyond,
      Limits limits) {
    this.low = low;
    this.high = high;
    this.isBeyond = isBeyond;
    this.limits = limits;
  }

  /**
   * Starts from the cheapest and the richest plan, and leaves {@code upward} at the price found.
   *
   * @param listener receives the best plan of each pass over this forest
   */
  void run(UpwardPass upward, Consumer<UpwardPass.ForestPlan> listener) {
    if (upward.forest.nodes >= MIN_NODES_TO_SAMPLE && low.cost() < high.cost()) {
      double estimate = sampledPrice(upward.forest);
      for (double price : new double[] {estimate * SAMPLING_ERROR, estimate / SAMPLING_ERROR}) {
        UpwardPass.ForestPlan best = upward.solve(price);
        listener.accept(best);
        if (best.cost() > low.cost() && best.cost() < high.cost()) {
          replaceEnd(best);
        }
      }
    }
    followChords(upward, listener);
  }

  private void followChords(UpwardPass upward, Consumer<UpwardPass.ForestPlan> listener) {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      PriceSearch guide = narrowed(upward.forest);
      double price = guide.chordSlope();
      UpwardPass.ForestPlan best = upward.solve(price);
      listener.accept(best);
      if (best.priced(price) <= guide.low.priced(price) + upward.forest.allowance * high.value()) {
        low = guide.low;
        high = guide.high;
        return;
      }
      replaceEnd(best);
      limits.check();
    }
  }

  private void replaceEnd(UpwardPass.ForestPlan plan) {
    if (isBeyond.test(plan)) {
      high = plan;
    } else {
      low = plan;
    }
  }

  private double chordSlope() {
    return Math.max(0, (high.value() - low.value()) / Math.max(1, high.cost() - low.cost()));
  }

  /** The price if the whole forest gained and spent in proportion to the sample. */
  private double sampledPrice(Forest forest) {
    UpwardPass sample =
        new UpwardPass(freeing(forest, v -> v / SAMPLED_RUN % SAMPLED_EVERY == 0), limits);
    UpwardPass.ForestPlan start = low;
    Predicate<UpwardPass.ForestPlan> isBeyondAtScale =
        plan -> {
          long cost = (long) ((double) plan.cost() * SAMPLED_EVERY);
          double value = start.value() + (plan.value() - start.value()) * SAMPLED_EVERY;
          return isBeyond.test(new UpwardPass.ForestPlan(plan.rows(), cost, value));
        };
    PriceSearch search = new PriceSearch(start, sample.solve(0), isBeyondAtScale, limits);
    search.followChords(sample, best -> {});
    return search.chordSlope();
  }

  /**
   * Finishes the search among the taxa on which the plans differ. Returns this if they are many.
   */
  private PriceSearch narrowed(Forest forest) {
    IntPredicate differs =
        v -> forest.isLeaf(v) && low.rows()[forest.taxon[v]] != high.rows()[forest.taxon[v]];
    if (forest.nodes < MIN_NODES_TO_NARROW
        || IntStream.range(0, forest.nodes).filter(differs).count() >= forest.nodes / 6) {
      return this;
    }
    PriceSearch narrowed = new PriceSearch(low, high, isBeyond, limits);
    narrowed.followChords(new UpwardPass(freeing(forest, differs), limits), best -> {});
    return narrowed;
  }

  /** The forest in which only the accepted leaves may differ from the low plan. */
  private Forest freeing(Forest forest, IntPredicate isOpen) {
    return forest.restrict(
        (leaf, option) ->
            isOpen.test(leaf) || forest.optionRow[option] == low.rows()[forest.taxon[leaf]]);
  }
}
