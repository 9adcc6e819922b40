package org.gnap.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.ActionSelection.Eligibility;
import org.gnap.choice.Choices;
import org.gnap.choice.Resources;
import org.gnap.search.Limits;

/**
 * An instance as purchases that unlock rows. A purchase is an action, or what one row uses of the
 * budget and the constraints beyond the least in its group. A bundle is the purchases that some
 * rows need.
 *
 * <p>No purchase gives back any of the {@link Resources}, so a set of them is allowed if it fits
 * every limit, and each taxon can then take the best row that it unlocks.
 */
final class Bundles {
  /** What each purchase uses of each resource. */
  final List<long[]> uses = new ArrayList<>();

  /** What every plan uses of each resource. */
  final long[] fixed;

  /** Each bundle's purchases. */
  final List<BitSet> members = new ArrayList<>();

  final int[] bundleOfRow;

  /** The caller guarantees that no action helps to meet a constraint, and no group has copies. */
  Bundles(Choices choices, Limits limits) {
    this(choices, Integer.MAX_VALUE, limits);
  }

  /** Stops early, and is then incomplete, once the width is above {@code maxWidth}. */
  private Bundles(Choices choices, int maxWidth, Limits limits) {
    Resources resources = new Resources(choices);
    for (int action = 0; action < choices.details().actions().count(); action++) {
      long[] use = new long[resources.count()];
      for (int resource = 0; resource < use.length; resource++) {
        use[resource] = resources.ofAction(action, resource);
      }
      uses.add(use);
    }
    fixed = new long[resources.count()];
    bundleOfRow = new int[choices.rows()];
    Map<BitSet, Integer> known = new HashMap<>();
    for (int group = 0; group < choices.groups() && width() <= maxWidth; group++) {
      limits.spend((long) choices.size(group) * resources.count());
      long[] least = leastUse(resources, group);
      Arrays.setAll(fixed, resource -> fixed[resource] + least[resource]);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        BitSet purchases = purchases(resources, row, least);
        bundleOfRow[row] = known.computeIfAbsent(purchases, each -> members.size());
        if (bundleOfRow[row] == members.size()) {
          members.add(purchases);
        }
      }
    }
  }

  /** A selection of the purchases, with none bought. */
  ActionSelection selection(Choices choices) {
    int[][] purchases =
        members.stream().map(bundle -> bundle.stream().toArray()).toArray(int[][]::new);
    IntFunction<int[]> needs = row -> purchases[bundleOfRow[row]];
    return new ActionSelection(choices, uses.size(), needs, new BitSet(), Eligibility.ALL)
        .upgrade();
  }

  private static long[] leastUse(Resources resources, int group) {
    Choices choices = resources.choices();
    long[] least = new long[resources.count()];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int row = choices.first(group); row < choices.end(group); row++) {
      for (int resource = 0; resource < least.length; resource++) {
        least[resource] = Math.min(least[resource], resources.ofRow(row, resource));
      }
    }
    return least;
  }

  private BitSet purchases(Resources resources, int row, long[] least) {
    BitSet purchases = new BitSet();
    for (int action : resources.choices().details().needs(row)) {
      purchases.set(action);
    }
    if (usesMore(resources, row, least)) {
      purchases.set(uses.size());
      long[] use = new long[least.length];
      Arrays.setAll(use, resource -> resources.ofRow(row, resource) - least[resource]);
      uses.add(use);
    }
    return purchases;
  }

  private static boolean usesMore(Resources resources, int row, long[] least) {
    for (int resource = 0; resource < least.length; resource++) {
      if (resources.ofRow(row, resource) > least[resource]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the {@link #width} is above {@code maxWidth}. Time and memory: O(rows). */
  static boolean isWider(Choices choices, int maxWidth) {
    int own = ownPurchases(choices, maxWidth);
    return own > maxWidth
        || (own + choices.details().actions().count() > maxWidth
            && new Bundles(choices, maxWidth, Limits.none()).width() > maxWidth);
  }

  /** Counts the rows that are a purchase of their own, but stops once above {@code limit}. */
  private static int ownPurchases(Choices choices, int limit) {
    Resources resources = new Resources(choices);
    int count = 0;
    for (int group = 0; group < choices.groups() && count <= limit; group++) {
      long[] least = leastUse(resources, group);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        count += usesMore(resources, row, least) ? 1 : 0;
      }
    }
    return count;
  }

  /** The number of things to branch on: the purchases, or the bundles if those are fewer. */
  int width() {
    return Math.min(uses.size(), members.size());
  }
}
