package org.gnap.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.SideConstraint;

/**
 * An instance as purchases that unlock rows. A purchase is an action, or what one row uses of the
 * budget and the constraints beyond the least in its group. A bundle is the purchases that some
 * rows need.
 *
 * <p>A resource is the cost, numbered 0, or a constraint. No purchase gives any back, so a set of
 * them is allowed if it fits every limit, and each taxon can then take the best row that it
 * unlocks.
 */
final class Bundles {
  /** What each purchase uses of each resource. */
  final List<long[]> uses = new ArrayList<>();

  /** What every plan uses of each resource. */
  final long[] fixed;

  /** Each bundle's purchases. */
  final List<BitSet> members = new ArrayList<>();

  final int[] bundleOfRow;

  /**
   * The caller guarantees that no action helps to meet a constraint, and that no group has copies.
   */
  Bundles(Choices choices) {
    Details details = choices.details();
    List<SideConstraint> constraints = details.constraints();
    for (int i = 0; i < details.actions().count(); i++) {
      int action = i;
      uses.add(
          LongStream.concat(
                  LongStream.of(details.actions().cost(action)),
                  constraints.stream().mapToLong(each -> each.actionUnits(action)))
              .toArray());
    }
    fixed = new long[1 + constraints.size()];
    bundleOfRow = new int[choices.rows()];
    Map<BitSet, Integer> known = new HashMap<>();
    for (int group = 0; group < choices.groups(); group++) {
      long[] least = least(choices, group);
      Arrays.setAll(fixed, resource -> fixed[resource] + least[resource]);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        BitSet purchases = purchases(choices, row, least);
        bundleOfRow[row] = known.computeIfAbsent(purchases, each -> members.size());
        if (bundleOfRow[row] == members.size()) {
          members.add(purchases);
        }
      }
    }
  }

  private static long use(Choices choices, int row, int resource) {
    return resource == 0
        ? choices.cost(row)
        : choices.details().constraints().get(resource - 1).rowUnits(row);
  }

  private static long[] least(Choices choices, int group) {
    long[] least = new long[1 + choices.details().constraints().size()];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int row = choices.first(group); row < choices.end(group); row++) {
      for (int resource = 0; resource < least.length; resource++) {
        least[resource] = Math.min(least[resource], use(choices, row, resource));
      }
    }
    return least;
  }

  private BitSet purchases(Choices choices, int row, long[] least) {
    BitSet purchases = new BitSet();
    for (int action : choices.details().needs(row)) {
      purchases.set(action);
    }
    if (usesMore(choices, row, least)) {
      purchases.set(uses.size());
      uses.add(
          IntStream.range(0, least.length)
              .mapToLong(resource -> use(choices, row, resource) - least[resource])
              .toArray());
    }
    return purchases;
  }

  private static boolean usesMore(Choices choices, int row, long[] least) {
    for (int resource = 0; resource < least.length; resource++) {
      if (use(choices, row, resource) > least[resource]) {
        return true;
      }
    }
    return false;
  }

  /** The number of rows that are a purchase of their own, in time linear in the rows. */
  static int ownPurchases(Choices choices) {
    int count = 0;
    for (int group = 0; group < choices.groups(); group++) {
      long[] least = least(choices, group);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        count += usesMore(choices, row, least) ? 1 : 0;
      }
    }
    return count;
  }

  /** The number of things to branch on: the purchases, or the bundles if those are fewer. */
  int width() {
    return Math.min(uses.size(), members.size());
  }
}
