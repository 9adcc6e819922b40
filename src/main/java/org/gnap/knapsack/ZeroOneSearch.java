package org.gnap.knapsack;

/**
 * A short way to solve a 0/1 knapsack: two passes over the items and a {@link SmallCore}. It proves
 * most instances before the general method would have set up its tables, and else soon gives up.
 *
 * <p>Where values follow costs closely, the relaxation is weak because it takes a fraction of one
 * more item. The plans with at most its whole number of items, and those with more, then get a
 * price on that number as well. Martello, Pisinger and Toth's combo bounds the number of items too.
 */
public final class ZeroOneSearch {
  /** The states that a core may look at. */
  static final long EFFORT = 30_000;

  private static final int MAX_CHORDS = 16;

  /** For plans with more items, the highest price of cost as a multiple of the relaxation's. */
  private static final double MAX_PRICE_FACTOR = 4;

  /** A trial price moves this share of the way to the next one, so that items no longer tie. */
  private static final double NUDGE = 1e-6;

  /** The relaxation with a fixed number of items, at one price of cost. */
  private record Tangent(double price, BreakItem taken, double room) {
    double at(double otherPrice) {
      return taken.value() + otherPrice * room;
    }

    double bound() {
      return at(price);
    }
  }

  private final ZeroOneKnapsack knapsack;

  private ZeroOneSearch(ZeroOneKnapsack knapsack) {
    this.knapsack = knapsack;
  }

  /** Gives the knapsack a good plan, and returns whether that is proven the best. */
  public static boolean proves(ZeroOneKnapsack knapsack) {
    BreakItem relaxed = BreakItem.ofCapacity(knapsack);
    BasePlan base = new BasePlan(knapsack, relaxed.merit(), 0, 0, relaxed.share());
    // Many ties at the price are for the general core, which merges equal items.
    return SmallCore.proves(base, EFFORT)
        || (!base.hasManyTies() && new ZeroOneSearch(knapsack).provesByCount(relaxed));
  }

  /**
   * Tries a proof with a price on the number of items. A core's dominance ignores that number, so
   * its proof holds only if the bound alone rules out a better plan on the other side of the limit.
   */
  private boolean provesByCount(BreakItem relaxed) {
    double price = relaxed.merit();
    double count = Math.floor(relaxed.count());
    BasePlan atMost = basePlan(count, 0, price, true);
    BasePlan above = basePlan(count + 1, price, MAX_PRICE_FACTOR * price, false);
    BasePlan higher = atMost.bound() > above.bound() ? atMost : above;
    return SmallCore.proves(higher, EFFORT)
        && knapsack.isClosedBy(Math.min(atMost.bound(), above.bound()));
  }

  private BasePlan basePlan(double count, double lowPrice, double highPrice, boolean isUpperLimit) {
    Tangent best = lowestTangent(count, lowPrice, highPrice);
    double itemPrice =
        isUpperLimit ? Math.max(0, best.taken.merit()) : Math.min(0, best.taken.merit());
    return new BasePlan(knapsack, best.price, itemPrice, count, best.taken.share());
  }

  /** Finds the price in a range that gives about the lowest bound, by cutting planes. */
  private Tangent lowestTangent(double count, double lowPrice, double highPrice) {
    Tangent high = tangent(count, highPrice);
    if (high.room <= 0 || knapsack.isClosedBy(high.bound())) {
      return high;
    }
    Tangent low = tangent(count, lowPrice);
    for (int chord = 0;
        chord < MAX_CHORDS && low.room < 0 && !knapsack.isClosedBy(low.bound());
        chord++) {
      double price = Math.max(0, (low.taken.value() - high.taken.value()) / (high.room - low.room));
      Tangent flatter = -low.room < high.room ? low : high;
      Tangent next = tangent(count, price + NUDGE * (flatter.price - price));
      if (knapsack.isClosedBy(next.bound()) || next.bound() < low.at(price) + knapsack.step / 4.0) {
        return next;
      }
      low = next.room < 0 ? next : low;
      high = next.room < 0 ? high : next;
    }
    return low.bound() < high.bound() ? low : high;
  }

  private Tangent tangent(double count, double price) {
    BreakItem taken = BreakItem.ofCount(knapsack, price, count);
    return new Tangent(price, taken, knapsack.capacity - taken.cost());
  }
}
