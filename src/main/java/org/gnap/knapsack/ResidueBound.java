package org.gnap.knapsack;

import java.util.Arrays;
import org.gnap.search.Limits;

/**
 * Gomory's group relaxation of a knapsack: a bound that knows what is left of the capacity only
 * modulo the cost of the step that did not fit.
 *
 * <p>Any plan falls short of the linear relaxation by the reduced costs of its moves from the base
 * plan, and by the price of the capacity that it leaves unused. That is at least the price of the
 * remainder. A dynamic program over the remainders finds the least such shortfall. It closes the
 * gap where many steps cost about the same as the split step, so that only the remainder is hard to
 * spend. It takes time in proportion to the modulus times the usable items.
 */
final class ResidueBound {
  /** Covers the rounding of sums of up to a billion terms. */
  private static final double ROUND_DOWN = 1 - 1e-7;

  /** The table's entries that are updated in one of the steps that {@link Limits} counts. */
  private static final int ENTRIES_PER_STEP = 16;

  private static final int MAX_MODULUS = 1 << 20;

  private final int modulus;
  private final double price;

  /** By the remainder of the room, the least shortfall of any way to go on from there. */
  private final double[] shortfall;

  private final double[] next;
  private final double[] shifted;

  /** Builds the table from the moves whose reduced cost is at most {@code maxSlack}. */
  ResidueBound(Knapsack knapsack, KnapsackLp relaxation, double maxSlack, Limits limits) {
    modulus = (int) relaxation.splitCost();
    price = relaxation.price;
    shortfall = new double[modulus];
    Arrays.setAll(shortfall, remainder -> price * remainder);
    next = shortfall.clone();
    shifted = new double[modulus];
    for (int k = 0; k < knapsack.classes(); k++) {
      boolean moved = false;
      for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
        long step = Math.floorMod(knapsack.cost[item] - knapsack.cost[relaxation.base[k]], modulus);
        double reducedCost = Math.max(0, relaxation.reducedCost(k, item));
        // Copies move in bundles of 1, 2, 4 and so on, and more than the modulus gain nothing.
        for (long copies = 1;
            step != 0
                && copies <= Math.min(knapsack.count[k], modulus)
                && copies * reducedCost <= maxSlack;
            copies *= 2) {
          limits.spend(1 + modulus / ENTRIES_PER_STEP);
          move((int) (copies * step % modulus), copies * reducedCost);
          moved = true;
          if (knapsack.count[k] > 1) {
            System.arraycopy(next, 0, shortfall, 0, modulus);
          }
        }
      }
      if (moved) {
        System.arraycopy(next, 0, shortfall, 0, modulus);
      }
    }
  }

  /** Estimates the steps to build the table: infinite if it would be useless or too large. */
  static double steps(Knapsack knapsack, KnapsackLp relaxation, double maxSlack) {
    if (relaxation.splitCost() <= 1 || relaxation.splitCost() > MAX_MODULUS) {
      return Double.POSITIVE_INFINITY;
    }
    double moves = 0;
    for (int k = 0; k < knapsack.classes(); k++) {
      for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
        moves += item != relaxation.base[k] && relaxation.reducedCost(k, item) <= maxSlack ? 1 : 0;
      }
    }
    return moves * (double) relaxation.splitCost() / ENTRIES_PER_STEP;
  }

  /** Applies a move. It shifts first, as Java vectorises only loops whose arrays share an index. */
  private void move(int step, double reducedCost) {
    System.arraycopy(shortfall, 0, shifted, step, modulus - step);
    System.arraycopy(shortfall, modulus - step, shifted, 0, step);
    for (int i = 0; i < modulus; i++) {
      next[i] = Math.min(next[i], shifted[i] + reducedCost);
    }
  }

  /** The most that usable moves can add to a plan with {@code room} left, rounded up. */
  double gain(long room) {
    double worth = price * room;
    return worth + 1e-15 * Math.abs(worth) - ROUND_DOWN * shortfall[Math.floorMod(room, modulus)];
  }
}
