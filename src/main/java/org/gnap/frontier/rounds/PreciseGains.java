package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.cursors.IntIntCursor;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.search.Limits;

/**
 * What a plan gains if some taxa get better projects, to about 30 digits, in time proportional to
 * their paths to the root.
 */
final class PreciseGains {
  /** A path is followed until the extinction probability is below this. */
  private static final double NEGLIGIBLE = 0x1p-100;

  private final Tree tree;
  private final Rationals survivals;
  private final int[] base;
  private final DD[] extinct;
  private final Limits limits;

  /** The most that any gain can be wrong. */
  final double error;

  PreciseGains(Gnap gnap, int[] base, Limits limits) {
    this.base = base;
    this.limits = limits;
    tree = gnap.tree();
    survivals = gnap.choices().benefits();
    extinct = new DD[tree.vertices()];
    Arrays.fill(extinct, DD.ONE);
    double length = 0;
    for (int v = 0; v < tree.root(); v++) {
      limits.spend(10);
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
  DD of(IntIntHashMap rows) {
    // For each vertex, the share of its extinction probability that is left. Children come first.
    NavigableMap<Integer, DD> shares = new TreeMap<>();
    for (IntIntCursor taxon : rows) {
      int tip = tree.tipOf(taxon.key);
      if (taxon.value != base[taxon.key] && extinct[tip].hi() > NEGLIGIBLE) {
        shares.put(tip, extinction(taxon.value).divide(extinct[tip]));
      }
    }
    DD gain = DD.ZERO;
    while (!shares.isEmpty()) {
      limits.spend(20);
      Map.Entry<Integer, DD> next = shares.pollFirstEntry();
      int v = next.getKey();
      if (v != tree.root() && extinct[v].hi() > NEGLIGIBLE) {
        gain =
            gain.add(
                tree.lengths()
                    .precise(v)
                    .multiply(extinct[v])
                    .multiply(DD.ONE.subtract(next.getValue())));
        shares.merge(tree.parent(v), next.getValue(), DD::multiply);
      }
    }
    return gain;
  }
}
