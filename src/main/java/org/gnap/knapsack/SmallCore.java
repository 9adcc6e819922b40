package org.gnap.knapsack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.gnap.choice.Plan;

/**
 * Pisinger's expanding core for a 0/1 knapsack, cut down to what most instances need: at most 64
 * items, so that a state's changes to the base plan are the bits of a long. Items come in by rising
 * slack. A state lives on only if it can afford one more change, and the changes that would bring
 * it to the capacity.
 */
final class SmallCore {
  /** The number of states at which they are first paired with items outside the core. */
  private static final int FIRST_PAIRING = 48;

  /** The factor by which the states grow before the next pairing. */
  private static final int PAIRING_GROWTH = 8;

  /** The search gives up if its gap stays above this multiple of the far items' least slack. */
  private static final int HOPELESS_GAP = 4;

  private static final int NO_PARTNER = -1;

  /** Changes to the base plan, by rising cost and value. */
  private static final class States {
    final long[] cost;
    final long[] value;
    final double[] slack;
    final long[] changes;
    int size;

    States(int capacity) {
      cost = new long[capacity];
      value = new long[capacity];
      slack = new double[capacity];
      changes = new long[capacity];
    }

    /** Appends a state that costs no less than the last, unless the last dominates it. */
    void append(long newCost, long newValue, double newSlack, long newChanges) {
      if (size == 0 || newValue > value[size - 1]) {
        int at = size > 0 && cost[size - 1] == newCost ? size - 1 : size++;
        cost[at] = newCost;
        value[at] = newValue;
        slack[at] = newSlack;
        changes[at] = newChanges;
      }
    }

    /** The best state that costs at most {@code limit}, or -1. */
    int lastWithin(long limit) {
      int found = -1;
      for (int stride = Integer.highestOneBit(size); stride > 0; stride >>= 1) {
        found += found + stride < size && cost[found + stride] <= limit ? stride : 0;
      }
      return found;
    }
  }

  /** The least slack of a change outside the core, and the least for a unit of cost each way. */
  private record SlackBound(double change, double perUnitUp, double perUnitDown) {
    boolean admits(double spareSlack, long room) {
      return spareSlack >= change
          && spareSlack >= room * perUnitUp
          && spareSlack >= -room * perUnitDown;
    }
  }

  private final BasePlan base;
  private final ZeroOneKnapsack knapsack;
  private States states = new States(FIRST_PAIRING);
  private States next = new States(FIRST_PAIRING);

  /** The core is the first {@code coreSize} of the base plan's near items. */
  private int coreSize;

  /** The best plan, as its gain over the base plan and as a state with one more changed item. */
  private long gain;

  private long changes;
  private int partner = NO_PARTNER;

  private SmallCore(BasePlan base) {
    this.base = base;
    knapsack = base.knapsack;
    gain = Math.max(knapsack.bestValue - base.value, base.room >= 0 ? 0 : Long.MIN_VALUE);
    states.append(0, 0, 0, 0);
  }

  /**
   * Gives the knapsack the best plan found in about {@code effort} states, and overwrites the base
   * plan's rows. Returns whether no plan for which the base plan's bound holds is better.
   */
  static boolean proves(BasePlan base, long effort) {
    SmallCore search = new SmallCore(base);
    search.expand(effort);
    search.keepBest();
    return search.isClosed();
  }

  /** The most slack of a better plan. */
  private double gap() {
    return base.headroom - (gain + knapsack.step);
  }

  private boolean isClosed() {
    return states.size == 0 || gap() < 0;
  }

  private void expand(long effort) {
    SlackBound[] bounds = slackBounds();
    int nextPairing = FIRST_PAIRING;
    double lastGap = Double.POSITIVE_INFINITY;
    for (long work = 0;
        coreSize < Math.min(Long.SIZE, base.near.length) && work < effort && !isClosed();
        coreSize++) {
      work += states.size;
      addToCore(base.near[coreSize], bounds[coreSize + 1]);
      if (states.size >= nextPairing) {
        nextPairing = PAIRING_GROWTH * states.size;
        pair(coreSize + 1);
        if (gap() > HOPELESS_GAP * base.minFarSlack && gap() > lastGap / 2) {
          coreSize++;
          return;
        }
        lastGap = gap();
      }
    }
    if (!isClosed()) {
      pair(coreSize);
    }
  }

  /** Returns the bound on the items outside the core, for each size of the core. */
  private SlackBound[] slackBounds() {
    SlackBound[] bounds = new SlackBound[Long.SIZE + 1];
    double change = base.minFarSlack;
    double up = Math.min(base.price, change / base.maxCost);
    double down = change / base.maxCost;
    for (int size = base.near.length; size > 0; size--) {
      if (size < bounds.length) {
        bounds[size] = new SlackBound(change, up, down);
      }
      int item = base.near[size - 1];
      double rate = base.slack(item) / knapsack.cost(item);
      change = Math.min(change, base.slack(item));
      up = base.sign(item) > 0 ? Math.min(up, rate) : up;
      down = base.sign(item) < 0 ? Math.min(down, rate) : down;
    }
    return bounds;
  }

  /** Merges the states with those that also change the item. */
  private void addToCore(int item, SlackBound bound) {
    long bit = 1L << coreSize;
    long extraCost = base.sign(item) * knapsack.cost(item);
    long extraValue = base.sign(item) * knapsack.value(item);
    double extraSlack = base.slack(item);
    pairWith(item);
    double gap = gap();
    States from = states;
    States to = next.cost.length >= 2 * from.size ? next : new States(3 * from.size);
    to.size = 0;
    int unchanged = 0;
    for (int changed = 0; changed <= from.size; changed++) {
      boolean isEnd = changed == from.size;
      long cost = isEnd ? Long.MAX_VALUE : from.cost[changed] + extraCost;
      if (isEnd || bound.admits(gap - from.slack[changed] - extraSlack, base.room - cost)) {
        for (; unchanged < from.size && from.cost[unchanged] <= cost; unchanged++) {
          if (bound.admits(gap - from.slack[unchanged], base.room - from.cost[unchanged])) {
            to.append(
                from.cost[unchanged],
                from.value[unchanged],
                from.slack[unchanged],
                from.changes[unchanged]);
          }
        }
        if (!isEnd) {
          to.append(
              cost,
              from.value[changed] + extraValue,
              from.slack[changed] + extraSlack,
              from.changes[changed] | bit);
        }
      }
    }
    knapsack.limits.check();
    knapsack.maxStates = Math.max(knapsack.maxStates, to.size);
    next = from;
    states = to;
  }

  /** Tries a change of an item outside the core, with the best state that leaves room for it. */
  private void pairWith(int item) {
    int state = states.lastWithin(base.room - base.sign(item) * knapsack.cost(item));
    long extraValue = base.sign(item) * knapsack.value(item);
    if (state >= 0 && states.value[state] + extraValue > gain) {
      gain = states.value[state] + extraValue;
      changes = states.changes[state];
      partner = item;
    }
  }

  /** Pairs the states with each item outside the core whose slack is within the gap. */
  private void pair(int inCore) {
    for (int i = inCore; i < base.near.length && base.slack(base.near[i]) <= gap(); i++) {
      pairWith(base.near[i]);
    }
    if (gap() >= base.minFarSlack) {
      BitSet near = new BitSet();
      Arrays.stream(base.near).forEach(near::set);
      double gap = gap();
      for (int item = 0; item < knapsack.items && gap >= 0; item++) {
        if (base.slack(item) <= gap && !near.get(item)) {
          pairWith(item);
          gap = gap();
        }
      }
      knapsack.limits.spend(knapsack.items);
    }
  }

  private void keepBest() {
    if (base.value + gain > knapsack.bestValue) {
      int[] rows = base.rows;
      for (int i = 0; i < coreSize; i++) {
        rows[base.near[i]] ^= (int) (changes >>> i) & 1;
      }
      if (partner != NO_PARTNER) {
        rows[partner] ^= 1;
      }
      knapsack.bestPlan = Optional.of(Plan.of(rows));
      knapsack.bestValue = base.value + gain;
    }
  }
}
