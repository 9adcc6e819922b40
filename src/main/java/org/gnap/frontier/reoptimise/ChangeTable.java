package org.gnap.frontier.reoptimise;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gnap.frontier.reoptimise.Component.PlanChange;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;

/**
 * The best changes to some components for every amount of money: the Pareto frontier of their sums
 * that have at most some slack. Of equal sums it prefers fewer changed taxa. Immutable.
 */
final class ChangeTable {
  private static final int NO_CHANGE = -1;

  /** Sums by rising cost and gain. Each is an earlier one's node and one more change. */
  private static final class Sums {
    final LongArrayList cost = new LongArrayList();
    final LongArrayList gain = new LongArrayList();
    final IntArrayList node = new IntArrayList();

    boolean improves(long newGain) {
      return gain.isEmpty() || newGain > gain.get(gain.size() - 1);
    }

    /** Appends a sum that costs no less than the last, and improves on it. */
    void append(long newCost, long newGain, int newNode) {
      if (!cost.isEmpty() && cost.get(cost.size() - 1) == newCost) {
        resize(cost.size() - 1);
      }
      cost.add(newCost);
      gain.add(newGain);
      node.add(newNode);
    }

    void resize(int size) {
      cost.resize(size);
      gain.resize(size);
      node.resize(size);
    }
  }

  private final IntArrayList parents = new IntArrayList();
  private final List<PlanChange> lastChanges = new ArrayList<>();
  private final double price;
  private Sums sums = new Sums();

  /**
   * Builds the table. Gains, price and slack are in the same units.
   *
   * @throws Stopped with a stall after {@code effort} steps
   */
  ChangeTable(
      List<List<PlanChange>> classes, double price, double slack, long effort, Limits limits) {
    this.price = price;
    sums.append(0, 0, NO_CHANGE);
    long end = limits.work() + effort;
    double minPriced = -slack;
    Sums next = new Sums();
    Sums spare = new Sums();
    for (List<PlanChange> changes : classes) {
      minPriced +=
          changes.stream()
              .mapToDouble(change -> change.gain() - price * change.cost())
              .max()
              .orElseThrow();
      for (PlanChange change :
          changes.stream().sorted(Comparator.comparingInt(each -> each.rows().size())).toList()) {
        limits.spend((long) sums.cost.size() + next.cost.size());
        if (limits.work() > end) {
          throw Stopped.stall();
        }
        merge(next, change, minPriced, spare);
        Sums merged = spare;
        spare = next;
        next = merged;
      }
      Sums done = sums;
      sums = next;
      next = done;
      next.resize(0);
    }
  }

  /** Merges the earlier sums with this table's after a change, if their priced gain is enough. */
  private void merge(Sums earlier, PlanChange change, double minPriced, Sums into) {
    into.resize(0);
    int copied = 0;
    for (int i = 0; i < sums.cost.size(); i++) {
      long cost = sums.cost.get(i) + change.cost();
      long gain = sums.gain.get(i) + change.gain();
      if (gain - price * cost >= minPriced) {
        copied = copy(earlier, copied, cost, into);
        if (into.improves(gain)) {
          into.append(cost, gain, extend(sums.node.get(i), change));
        }
      }
    }
    copy(earlier, copied, Long.MAX_VALUE, into);
  }

  /** Copies the sums from an index up to a cost, and returns the next index. */
  private static int copy(Sums from, int first, long maxCost, Sums into) {
    int i = first;
    for (; i < from.cost.size() && from.cost.get(i) <= maxCost; i++) {
      if (into.improves(from.gain.get(i))) {
        into.append(from.cost.get(i), from.gain.get(i), from.node.get(i));
      }
    }
    return i;
  }

  private int extend(int node, PlanChange change) {
    if (change.rows().isEmpty()) {
      return node;
    }
    parents.add(node);
    lastChanges.add(change);
    return parents.size() - 1;
  }

  /** Returns the best of {@code own} together with a sum that fits, if that beats the cutoff. */
  Optional<List<PlanChange>> best(List<PlanChange> own, long room, long cutoff) {
    Optional<List<PlanChange>> best = Optional.empty();
    long bestGain = cutoff;
    for (PlanChange change : own) {
      int found = Arrays.binarySearch(sums.cost.buffer, 0, sums.cost.size(), room - change.cost());
      int sum = found >= 0 ? found : -found - 2;
      if (sum >= 0 && change.gain() + sums.gain.get(sum) > bestGain) {
        bestGain = change.gain() + sums.gain.get(sum);
        List<PlanChange> all = new ArrayList<>(List.of(change));
        for (int node = sums.node.get(sum); node != NO_CHANGE; node = parents.get(node)) {
          all.add(lastChanges.get(node));
        }
        best = Optional.of(all);
      }
    }
    return best;
  }
}
