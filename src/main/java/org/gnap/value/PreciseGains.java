package org.gnap.value;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.cursors.IntIntCursor;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.apache.commons.numbers.core.DD;
import org.gnap.number.Rationals;

/**
 * What a plan gains if some taxa get better projects, to about 30 digits, in time proportional to
 * their paths to the root.
 */
public final class PreciseGains {
  /** A path is followed until the extinction probability is below this. */
  private static final double NEGLIGIBLE = 0x1p-100;

  private final Topology tree;
  private final Rationals survivals;
  private final int[] base;
  private final DD[] extinct;
  private final LongConsumer spend;

  /** The most that any gain can be wrong. */
  public final double error;

  /**
   * @param base each taxon's row in the plan that gains are measured from
   * @param spend is told of the steps of the work, and may throw to stop it
   */
  public PreciseGains(Diversity diversity, int[] base, LongConsumer spend) {
    this.base = base;
    this.spend = spend;
    tree = diversity.tree;
    survivals = diversity.survivals;
    extinct = new DD[tree.vertices()];
    Arrays.fill(extinct, DD.ONE);
    double length = 0;
    for (int v = 0; v < tree.root(); v++) {
      spend.accept(10);
      extinct[v] = tree.isTip(v) ? extinction(base[tree.taxonAt(v)]) : extinct[v];
      extinct[tree.parent(v)] = extinct[tree.parent(v)].multiply(extinct[v]);
      length += tree.length(v);
    }
    error = NEGLIGIBLE * length * (8 + tree.vertices());
  }

  private DD extinction(int row) {
    return DD.ONE.subtract(survivals.precise(row));
  }

  /** The gain of the given taxa's rows over the base plan's, which must be no better. */
  public DD of(IntIntHashMap rows) {
    // For each vertex, the share of its extinction probability that is left.
    NavigableMap<Integer, DD> shares = new TreeMap<>();
    for (IntIntCursor taxon : rows) {
      int tip = tree.tipOf(taxon.key);
      if (taxon.value != base[taxon.key] && extinct[tip].hi() > NEGLIGIBLE) {
        shares.put(tip, extinction(taxon.value).divide(extinct[tip]));
      }
    }
    DD[] gain = {DD.ZERO};
    tree.multiplyUpwards(
        shares,
        DD::multiply,
        (v, share) -> {
          boolean matters = extinct[v].hi() > NEGLIGIBLE;
          if (matters) {
            gain[0] =
                gain[0].add(
                    tree.lengths()
                        .precise(v)
                        .multiply(extinct[v])
                        .multiply(DD.ONE.subtract(share)));
          }
          spend.accept(20);
          return matters;
        });
    return gain[0];
  }
}
