package org.gnap.actions;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.search.Limits;
import org.gnap.value.ValueFunction;

/**
 * A set of purchases, the plan that it gives, and what more purchases could add.
 *
 * <p>Each row's marginal gain is shared out among the purchases that it still lacks. A taxon takes
 * one row, so shares that cover one of its rows count towards the others. The shares then bound the
 * gain as a knapsack's values do.
 */
final class PurchaseNode {
  final BitSet bought;
  final long[] used;

  /** A taxon with no row unlocked takes its worst row, which any plan below this node matches. */
  final Plan plan;

  final double value;

  /** For each taxon with no row unlocked, the bundles of its rows. */
  final List<BitSet> unserved = new ArrayList<>();

  /** The bundles that are not complete, may still be, and would help some taxon. */
  final BitSet candidates = new BitSet();

  private final Bundles bundles;

  /** By bundle, its purchases that are not bought. */
  private final int[][] lacking;

  /** By purchase, its share of the marginal gains. */
  private final double[] shares;

  /** By bundle, the marginal gains of the rows that it unlocks. */
  private final double[] gains;

  /** What does not change from node to node. A row's rank orders it exactly among its group's. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(Choices choices, ValueFunction valueFunction, int[] rank, double[] earning) {
    static Rows of(Instance instance, Limits limits) {
      Choices choices = instance.choices();
      ValueFunction valueFunction = instance.valueFunction();
      int[] rank = new int[choices.rows()];
      double[] earning = new double[rank.length];
      for (int group = 0; group < choices.groups(); group++) {
        limits.spend(choices.size(group));
        for (int row = choices.first(group); row < choices.end(group); row++) {
          earning[row] = valueFunction.earning(row);
        }
        int[] rising =
            IndirectSort.mergesort(
                choices.first(group), choices.size(group), choices.benefits()::compare);
        for (int i = 1; i < rising.length; i++) {
          int order = choices.benefits().compare(rising[i], rising[i - 1]);
          rank[rising[i]] = rank[rising[i - 1]] + Integer.signum(order);
        }
      }
      return new Rows(choices, valueFunction, rank, earning);
    }
  }

  /** A bundle that is {@code excluded}, or does not fit the limits, is no candidate. */
  PurchaseNode(
      Rows rows, Bundles bundles, ActionSelection selection, BitSet excluded, long[] limits) {
    this.bundles = bundles;
    bought = selection.bought();
    used = plus(bundles.fixed, bought.stream().toArray());
    lacking =
        bundles.members.stream()
            .map(members -> members.stream().filter(purchase -> !bought.get(purchase)).toArray())
            .toArray(int[][]::new);
    boolean[] isOpen = new boolean[lacking.length];
    boolean anyOpen = false;
    for (int bundle = 0; bundle < lacking.length; bundle++) {
      isOpen[bundle] = lacking[bundle].length > 0 && !excluded.get(bundle) && fits(bundle, limits);
      anyOpen |= isOpen[bundle];
    }
    int[] chosen = new int[rows.choices().groups()];
    for (int taxon = 0; taxon < chosen.length; taxon++) {
      int row = selection.row(taxon);
      chosen[taxon] = row == ActionSelection.NONE ? markUnserved(rows, taxon) : row;
    }
    plan = Plan.of(chosen);
    value = rows.valueFunction().value(plan);
    shares = new double[bundles.uses.size()];
    gains = new double[lacking.length];
    if (anyOpen) {
      shareGains(rows, isOpen, selection);
    }
  }

  private long[] plus(long[] before, int[] purchases) {
    long[] sum = before.clone();
    for (int purchase : purchases) {
      long[] use = bundles.uses.get(purchase);
      for (int resource = 0; resource < sum.length; resource++) {
        sum[resource] += use[resource];
      }
    }
    return sum;
  }

  boolean fits(int bundle, long[] limits) {
    return isWithin(plus(used, lacking[bundle]), limits);
  }

  static boolean isWithin(long[] used, long[] limits) {
    return IntStream.range(0, used.length).allMatch(resource -> used[resource] <= limits[resource]);
  }

  /** Records that the taxon has no row unlocked, and returns its worst. */
  private int markUnserved(Rows rows, int taxon) {
    int[] rank = rows.rank();
    int first = rows.choices().first(taxon);
    int end = rows.choices().end(taxon);
    BitSet serving = new BitSet();
    IntStream.range(first, end).forEach(row -> serving.set(bundles.bundleOfRow[row]));
    unserved.add(serving);
    return IntStream.range(first, end).filter(row -> rank[row] == 0).findFirst().orElseThrow();
  }

  private void shareGains(Rows rows, boolean[] isOpen, ActionSelection selection) {
    double[] worth = rows.valueFunction().worth(plan);
    // One more than each cost, so that a free purchase can have a share too.
    double[] size = bundles.uses.stream().mapToDouble(use -> use[0] + 1.0).toArray();
    double[] sizeOfBundle = new double[lacking.length];
    Arrays.setAll(
        sizeOfBundle, i -> Arrays.stream(lacking[i]).mapToDouble(each -> size[each]).sum());
    double[] own = new double[shares.length];
    for (int taxon = 0; taxon < worth.length; taxon++) {
      int current = plan.row(taxon);
      boolean isUnserved = selection.row(taxon) == ActionSelection.NONE;
      Arrays.fill(own, 0);
      for (int row = rows.choices().first(taxon); row < rows.choices().end(taxon); row++) {
        int bundle = bundles.bundleOfRow[row];
        if (isOpen[bundle] && (isUnserved || rows.rank()[row] > rows.rank()[current])) {
          candidates.set(bundle);
          double uncovered = worth[taxon] * (rows.earning()[row] - rows.earning()[current]);
          gains[bundle] += uncovered;
          for (int purchase : lacking[bundle]) {
            uncovered -= own[purchase];
          }
          for (int i = 0; uncovered > 0 && i < lacking[bundle].length; i++) {
            int purchase = lacking[bundle][i];
            double share = uncovered * size[purchase] / sizeOfBundle[bundle];
            own[purchase] += share;
            shares[purchase] += share;
          }
        }
      }
    }
  }

  /** The purchases that some candidate lacks. */
  private IntStream wanted() {
    BitSet wanted = new BitSet();
    candidates.stream().forEach(bundle -> wanted.or(bundles.members.get(bundle)));
    wanted.andNot(bought);
    return wanted.stream();
  }

  /**
   * Bounds, up to rounding, what the candidates can add within the limits. It is the least of
   * Dantzig's bounds on each resource.
   */
  double gainBound(long[] limits) {
    int[] wanted = wanted().filter(purchase -> shares[purchase] > 0).toArray();
    double least = candidates.stream().mapToDouble(bundle -> gains[bundle]).sum();
    for (int resource = 0; resource < limits.length; resource++) {
      least = Math.min(least, dantzigBound(wanted, resource, limits[resource]));
    }
    return least;
  }

  private double dantzigBound(int[] purchases, int resource, long limit) {
    IntToDoubleFunction usePerShare =
        each -> (double) bundles.uses.get(each)[resource] / shares[each];
    IntBinaryOperator bestFirst =
        (a, b) -> Double.compare(usePerShare.applyAsDouble(a), usePerShare.applyAsDouble(b));
    double room = (double) (limit - used[resource]);
    double gain = 0;
    for (int purchase : IndirectSort.mergesort(purchases, bestFirst)) {
      double use = (double) bundles.uses.get(purchase)[resource];
      gain += shares[purchase] * (use <= room ? 1 : room / use);
      room = Math.max(0, room - use);
    }
    return gain;
  }

  /**
   * What to buy or to rule out next: one purchase, or one bundle's if bundles are the fewer. The
   * caller guarantees that {@code among} holds a candidate.
   */
  BitSet branch(BitSet among) {
    int bundle =
        among.stream()
            .filter(candidates::get)
            .reduce((a, b) -> gains[b] > gains[a] ? b : a)
            .orElseThrow();
    BitSet next = new BitSet();
    if (bundles.width() < bundles.uses.size()) {
      Arrays.stream(lacking[bundle]).forEach(next::set);
    } else {
      next.set(
          (unserved.isEmpty() ? wanted() : Arrays.stream(lacking[bundle]))
              .reduce((a, b) -> shares[b] > shares[a] ? b : a)
              .orElseThrow());
    }
    return next;
  }
}
