package org.gnap.choice;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What taking some rows asks of the rest of a plan, besides their own cost: the actions that they
 * need, and their units in each constraint.
 */
public final class Load {
  private static final Load NONE = new Load(new int[0], new long[0]);

  private final int[] needs;
  private final long[] units;

  private Load(int[] needs, long[] units) {
    this.needs = needs;
    this.units = units;
  }

  public static Load of(Details details, int row) {
    return details.isPlain()
        ? NONE
        : new Load(
            details.needs(row),
            details.constraints().stream().mapToLong(each -> each.rowUnits(row)).toArray());
  }

  /** The load of these rows and the others together. */
  public Load and(Load other) {
    if (this == NONE) {
      return other;
    }
    long[] sum = units.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other.units[i];
    }
    return new Load(union(needs, other.needs), sum);
  }

  private static int[] union(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] all = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
      all[size] = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == all[size] ? 1 : 0;
      j += j < b.length && b[j] == all[size] ? 1 : 0;
    }
    return Arrays.copyOf(all, size);
  }

  /** The same load once these actions are paid for anyway. */
  public Load without(BitSet paid) {
    return needs.length == 0 || paid.isEmpty()
        ? this
        : new Load(Arrays.stream(needs).filter(action -> !paid.get(action)).toArray(), units);
  }

  /** The actions, in rising order. The caller must not change the array. */
  public int[] needs() {
    return needs;
  }

  public long units(int constraint) {
    return units[constraint];
  }

  /** The dominance order on loads. */
  public static final class Order {
    private final BitSet rewarding;
    private final boolean isExact;

    public Order(Details details) {
      rewarding = details.rewarding();
      isExact = details.constraints().stream().allMatch(SideConstraint::isExact);
    }

    /**
     * Whether every plan that meets the constraints with the other load does so with this one, and
     * pays for no more.
     */
    public boolean isWithin(Load load, Load other) {
      for (int i = 0; i < load.units.length; i++) {
        if (!isExact || load.units[i] > other.units[i]) {
          return false;
        }
      }
      int found = 0;
      for (int action : other.needs) {
        if (found < load.needs.length && load.needs[found] == action) {
          found++;
        } else if (rewarding.get(action)
            || (found < load.needs.length && load.needs[found] < action)) {
          return false;
        }
      }
      return found == load.needs.length;
    }
  }
}
