package org.gnap.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.gnap.search.Limits;

class ResidueBoundTest {
  /** A state differs from the base plan in its room, so the bound must hold for any room. */
  @Property(tries = 1500, seed = "46")
  void noPlanGainsMore(@ForAll long seed) {
    Random random = new Random(seed);
    Knapsack knapsack = draw(random);
    long capacity = random.nextLong(knapsack.richestTotal(knapsack.cost));
    KnapsackLp relaxation = new KnapsackLp(knapsack, capacity, Long.MAX_VALUE);
    ResidueBound residues =
        new ResidueBound(knapsack, relaxation, Double.POSITIVE_INFINITY, Limits.none());

    for (long shift = -20; shift <= 20; shift += 5) {
      if (capacity + shift >= 0) {
        assertThat(residues.gain(relaxation.room + shift))
            .isGreaterThanOrEqualTo(
                (double) (best(knapsack, 0, 0, capacity + shift) - relaxation.baseValue));
      }
    }
    Statistics.collect(
        relaxation.baseValue + residues.gain(relaxation.room) < (double) relaxation.bound);
    Statistics.coverage(isTighter -> isTighter.check(true).percentage(share -> share > 30));
  }

  private static Knapsack draw(Random random) {
    int classes = 1 + random.nextInt(4);
    long[] cost = new long[3 * classes];
    long[] value = new long[3 * classes];
    for (int item = 0; item < cost.length; item++) {
      if (item % 3 > 0) {
        cost[item] = cost[item - 1] + 20 + random.nextInt(8);
        value[item] = value[item - 1] + 40 + random.nextInt(20);
      }
    }
    return new Knapsack(
        IntStream.rangeClosed(0, classes).map(k -> 3 * k).toArray(),
        cost,
        value,
        random.longs(classes, 1, 3).toArray());
  }

  /** The best value of the classes from k on, when {@code done} copies of class k have an item. */
  private static long best(Knapsack knapsack, int k, int done, long room) {
    if (k == knapsack.classes()) {
      return 0;
    } else if (done == knapsack.count[k]) {
      return best(knapsack, k + 1, 0, room);
    }
    long best = 0;
    for (int item = knapsack.first[k];
        item <= knapsack.last(k) && knapsack.cost[item] <= room;
        item++) {
      best =
          Math.max(
              best, knapsack.value[item] + best(knapsack, k, done + 1, room - knapsack.cost[item]));
    }
    return best;
  }
}
