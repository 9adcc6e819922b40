package org.gnap.actions;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Plan;
import org.gnap.choice.Resources;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.text.Figures;
import org.gnap.value.ValueFunction;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search over {@link PurchaseNode}s. Each branch buys some purchases, or rules out
 * buying them all.
 */
final class PurchaseBranching {
  /** A branch that could add at most this share of the value is pruned, if the gap allows. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Search search;
  private final Bundles bundles;
  private final PurchaseNode.Rows rows;
  private final ActionSelection selection;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;
  private final long maxNodes;
  private final long[] limits;
  private final double target;

  /** The relative error by which rounding may lower a bound. */
  private final double roundingError;

  /** A number of which every value is a multiple, or 0 if none is known. */
  private final double valueUnit;

  /** The sets of purchases that the path has ruled out. */
  private final Deque<BitSet> ruledOut = new ArrayDeque<>();

  private @Nullable Plan best;
  private double bestValue;

  /** The greatest bound of a branch that was pruned although it might hold a better plan. */
  private double prunedBound;

  private long nodes;

  PurchaseBranching(Search search, Bundles bundles, long maxNodes) {
    this.search = search;
    this.bundles = bundles;
    this.maxNodes = maxNodes;
    Instance instance = search.instance();
    rows = PurchaseNode.Rows.of(instance, search.limits());
    search.limits().check();
    selection = bundles.selection(instance.choices());
    evaluator = instance.evaluator();
    valueFunction = instance.valueFunction();
    limits = new Resources(instance.choices()).limits(search.budget());
    roundingError =
        4 * valueFunction.relativeError()
            + 8 * Exact.UNIT_ROUNDOFF * (instance.choices().rows() + bundles.uses.size());
    valueUnit = valueFunction.unit().doubleValue();
    target = search.target();
  }

  void run() {
    if (search.hasPlan()) {
      consider(search.best(), search.bestValue());
    }
    try {
      PurchaseNode root = new PurchaseNode(rows, bundles, selection, new BitSet(), limits);
      if (PurchaseNode.isWithin(root.used, limits)) {
        if (!search.minimisesCost()) {
          search.boundValue(bound(root));
        }
        explore(root, new BitSet());
      }
    } finally {
      search.journal().size("states", nodes);
    }
    assert selection.matchesRecomputation();
    conclude();
  }

  private void conclude() {
    if (search.question().kind() == Question.Kind.DECIDE) {
      if (!search.isSettled()) {
        search.refute();
      }
    } else if (best == null) {
      search.proveInfeasible();
    } else if (valueUnit == 0 && bestValue > 0 && prunedBound < bestValue * (1 - roundingError)) {
      // No pruned branch can tie, so every plan that does has been considered.
      search.settleWithCheapest(best);
    } else if (prunedBound < bestValue * (1 - roundingError) || prunedBound == 0) {
      search.settle(best);
    } else {
      search.boundValue(Math.max(prunedBound, bestValue * (1 + roundingError)));
    }
  }

  /**
   * Searches below the node. It adds to {@code excluded}, the bundles ruled out, so pass a copy.
   */
  private void explore(PurchaseNode node, BitSet excluded) {
    search.limits().check();
    if (++nodes > maxNodes) {
      throw new Stopped(
          "the search over actions was still open after " + Figures.grouped(maxNodes) + " nodes");
    }
    if (node.unserved.isEmpty()) {
      consider(node.plan, node.value);
    }
    int depth = ruledOut.size();
    for (Optional<BitSet> among = branchingBundles(node);
        among.isPresent();
        among = branchingBundles(node)) {
      BitSet next = node.branch(among.get());
      BitSet bought = (BitSet) node.bought.clone();
      bought.or(next);
      if (ruledOut.stream().noneMatch(each -> contains(bought, each))) {
        next.stream().forEach(selection::buy);
        explore(
            new PurchaseNode(rows, bundles, selection, excluded, limits),
            (BitSet) excluded.clone());
        next.stream().forEach(selection::sell);
      }
      ruledOut.push(next);
      node.candidates.stream()
          .filter(bundle -> contains(bundles.members.get(bundle), next))
          .forEach(excluded::set);
      node.candidates.andNot(excluded);
    }
    while (ruledOut.size() > depth) {
      ruledOut.pop();
    }
  }

  private static boolean contains(BitSet all, BitSet some) {
    return some.stream().allMatch(all::get);
  }

  /**
   * The bundles to branch among, or empty if the node is pruned. If some taxa have no row unlocked,
   * they are the bundles of the taxon with the fewest.
   */
  private Optional<BitSet> branchingBundles(PurchaseNode node) {
    if (search.minimisesCost()) {
      for (int bundle : node.candidates.stream().toArray()) {
        node.candidates.set(bundle, node.fits(bundle, limits));
      }
    }
    BitSet among = node.candidates;
    for (BitSet serving : node.unserved) {
      serving.and(node.candidates);
      among = serving.cardinality() < among.cardinality() ? serving : among;
    }
    return among.isEmpty() || !isWorthExploring(bound(node))
        ? Optional.empty()
        : Optional.of(among);
  }

  private double bound(PurchaseNode node) {
    return (node.value + node.gainBound(limits)) * (1 + roundingError);
  }

  private boolean isWorthExploring(double bound) {
    if (search.question().kind() != Question.Kind.MAXIMISE) {
      return bound >= target && (search.minimisesCost() || !search.isSettled());
    } else if (best == null) {
      return true;
    } else if (bound < (bestValue + valueUnit) * (1 - roundingError)) {
      return false;
    } else if (bound <= bestValue * (1 + Math.min(NEGLIGIBLE, search.gap() / 2))) {
      prunedBound = Math.max(prunedBound, bound);
      return false;
    }
    return true;
  }

  private void consider(Plan plan, double value) {
    if (search.minimisesCost()) {
      if (value * (1 + roundingError) >= target && search.offer(plan)) {
        best = search.best();
        limits[0] = search.bestCost() - 1;
      }
    } else if (best == null || (value * (1 + roundingError) >= bestValue && isBetter(plan, best))) {
      search.offer(plan);
      best = plan;
      bestValue = value;
    }
  }

  /** By value, and then by cost. */
  private boolean isBetter(Plan plan, Plan other) {
    int byValue = valueFunction.compare(plan, other);
    return byValue > 0 || (byValue == 0 && evaluator.cost(plan) < evaluator.cost(other));
  }
}
