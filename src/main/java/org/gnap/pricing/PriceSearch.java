package org.gnap.pricing;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gnap.problem.Limits;

/**
 * Finds the price at which the best priced plan crosses the budget or the target. That price gives
 * the tightest bound, though any price gives a true one.
 *
 * <p>The next price is the slope of the chord between a plan on each side. Once the two differ in
 * few taxa, the search goes on among those taxa alone, and a pass over the whole forest checks it.
 */
final class PriceSearch {
  private static final int MAX_PASSES = 100;
  private static final int WORTH_NARROWING = 1000;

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
   * Leaves {@code inside} at the price found.
   *
   * @param listener hears of the best plan of each pass over this forest
   */
  void run(Inside inside, Consumer<Inside.Point> listener) {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      PriceSearch guide = this;
      if (pass > 0) {
        limits.check();
        guide = narrowed(inside.forest);
      }
      double price = guide.chordSlope();
      Inside.Point best = inside.pass(price);
      listener.accept(best);
      if (best.priced(price) <= guide.low.priced(price) + inside.forest.allowance * high.value) {
        low = guide.low;
        high = guide.high;
        return;
      }
      if (isBeyond.test(best)) {
        high = best;
      } else {
        low = best;
      }
    }
  }

  private double chordSlope() {
    return Math.max(0, (high.value - low.value) / Math.max(1, high.cost - low.cost));
  }

  /**
   * The finished search among the taxa on which the two plans differ, or this one if they are many.
   */
  private PriceSearch narrowed(Forest forest) {
    if (forest.nodes < WORTH_NARROWING) {
      return this;
    }
    BitSet kept = new BitSet(forest.options());
    int leaves = 0;
    int open = 0;
    for (int v = 0; v < forest.nodes; v++) {
      if (forest.isLeaf(v)) {
        int row = low.rows[forest.taxon[v]];
        boolean differs = row != high.rows[forest.taxon[v]];
        leaves++;
        open += differs ? 1 : 0;
        for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
          if (differs || forest.optionRow[option] == row) {
            kept.set(option);
          }
        }
      }
    }
    if (open >= leaves / 3) {
      return this;
    }
    PriceSearch narrowed = new PriceSearch(low, high, isBeyond, limits);
    narrowed.run(new Inside(forest.restrict(kept::get), limits), best -> {});
    return narrowed;
  }
}
