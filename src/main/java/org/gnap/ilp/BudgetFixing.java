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
 * Reduced-cost fixing: a window of the plans whose options have little slack in a {@link
 * BudgetPricing}.
 */
final class BudgetFixing {
  /** Every plan outside the window has at least this slack. */
  final double slack;

  /** Whether the window holds every plan that reaches the target and is as good as the best. */
  final boolean isComplete;

  final Search.Bounds outside;

  private final BudgetPricing pricing;

  /** How often each option may be taken. */
  private final long[] maxCopies;

  private final BitSet isKept = new BitSet();

  /**
   * Admits each group's best option, and at most {@code maxOptions} others by rising slack, but no
   * more than make the window complete.
   *
   * @param kept options that are admitted whatever their slack
   */
  BudgetFixing(BudgetPricing pricing, int maxOptions, Plan kept) {
    this.pricing = pricing;
    LinearValue linear = pricing.linear;
    maxCopies = new long[linear.gain().length];
    double needed = Math.max(0, pricing.maxUsefulSlack());
    IntArrayList others = new IntArrayList();
    for (int group = 0; group < linear.groups(); group++) {
      int best = linear.first()[group];
      while (pricing.slack(best) > 0) {
        best++;
      }
      maxCopies[best] = linear.count()[group];
      for (int option = linear.first()[group]; option < linear.first()[group + 1]; option++) {
        if (option != best && pricing.slack(option) <= needed) {
          others.add(option);
        }
      }
    }
    int[] order =
        IndirectSort.mergesort(
            others.toArray(), (a, b) -> Double.compare(pricing.slack(a), pricing.slack(b)));
    isComplete = order.length <= maxOptions;
    slack = isComplete ? needed : pricing.slack(order[maxOptions]);
    outside = pricing.boundsWithSlack(slack);
    for (int i = 0; i < Math.min(maxOptions, order.length); i++) {
      int option = order[i];
      int group = Arrays.binarySearch(linear.first(), option);
      long count = linear.count()[group >= 0 ? group : -group - 2];
      double own = pricing.slack(option);
      maxCopies[option] = own == 0 ? count : Math.min(count, (long) (slack / own));
    }
    for (int entry = 0; entry < kept.size(); entry++) {
      isKept.set(kept.row(entry));
      maxCopies[kept.row(entry)] = Math.max(maxCopies[kept.row(entry)], kept.count(entry));
    }
  }

  long[] maxCopies() {
    return maxCopies.clone();
  }

  IntStream options() {
    return IntStream.range(0, maxCopies.length).filter(option -> maxCopies[option] > 0);
  }

  /** What an option adds to a plan's slack: 0 if it is kept, and infinity if it is not admitted. */
  double slackOf(int option) {
    if (isKept.get(option)) {
      return 0;
    }
    return maxCopies[option] > 0 ? pricing.slack(option) : Double.POSITIVE_INFINITY;
  }
}
