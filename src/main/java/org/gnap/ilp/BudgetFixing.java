package org.gnap.ilp;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.reduction.LinearValue;
import org.gnap.search.Search;

/**
 * Reduced-cost fixing: the plans whose options have little slack in a {@link BudgetPricing}. Every
 * plan outside has at least the window's slack, which bounds it.
 */
final class BudgetFixing {
  final double slack;

  /** Whether it holds every plan that reaches the target and is as good as the best one was. */
  final boolean isComplete;

  /** Bounds on the plans outside. */
  final Search.Bounds beyond;

  private final BudgetPricing pricing;

  /** How often each option may be taken. */
  private final long[] limits;

  private final BitSet isKept = new BitSet();

  /**
   * Besides each group's best, admits at most so many options, by rising slack, and no more than it
   * takes to be complete.
   *
   * @param kept options that are admitted whatever their slack
   */
  BudgetFixing(BudgetPricing pricing, int most, Plan kept) {
    this.pricing = pricing;
    LinearValue linear = pricing.linear;
    limits = new long[linear.gain().length];
    double needed = Math.max(0, pricing.slackOfEquals());
    IntArrayList others = new IntArrayList();
    for (int group = 0; group < linear.groups(); group++) {
      int best = linear.first()[group];
      while (pricing.slack(best) > 0) {
        best++;
      }
      limits[best] = linear.count()[group];
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        if (option != best && pricing.slack(option) <= needed) {
          others.add(option);
        }
      }
    }
    int[] order =
        IndirectSort.mergesort(
            others.toArray(), (a, b) -> Double.compare(pricing.slack(a), pricing.slack(b)));
    isComplete = order.length <= most;
    slack = isComplete ? needed : pricing.slack(order[most]);
    beyond = pricing.beyond(slack);
    for (int i = 0; i < Math.min(most, order.length); i++) {
      int option = order[i];
      int group = Arrays.binarySearch(linear.first(), option);
      long count = linear.count()[group >= 0 ? group : -group - 2];
      limits[option] =
          pricing.slack(option) == 0
              ? count
              : Math.min(count, (long) (slack / pricing.slack(option)));
    }
    for (int entry = 0; entry < kept.size(); entry++) {
      isKept.set(kept.row(entry));
      limits[kept.row(entry)] = Math.max(limits[kept.row(entry)], kept.count(entry));
    }
  }

  long[] limits() {
    return limits.clone();
  }

  IntStream options() {
    return IntStream.range(0, limits.length).filter(option -> limits[option] > 0);
  }

  /**
   * What an option counts towards a plan's slack: nothing if it is kept, and infinitely much if it
   * is shut out.
   */
  double slackOf(int option) {
    return isKept.get(option)
        ? 0
        : limits[option] > 0 ? pricing.slack(option) : Double.POSITIVE_INFINITY;
  }
}
