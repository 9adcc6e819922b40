package org.gnap.frontier.kbest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.rounds.PartialPlans;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;
import org.gnap.value.Diversity;
import org.jspecify.annotations.Nullable;

/**
 * Each component's plans with at most some slack, but for those that K others dominate. Unlike
 * {@link PartialPlans}, it keeps ties and runners-up.
 */
final class NearPlans {
  private static final int NO_LEAF = -1;
  private static final int STEPS_PER_LOOK = 4;
  private static final int BYTES_PER_PLAN = 160;

  /** A plan of some leaves: one leaf's option, or two plans together. */
  record Partial(
      long cost,
      double value,
      double survival,
      int leaf,
      int option,
      @Nullable Partial left,
      @Nullable Partial right) {
    static Partial of(long cost, double value, @Nullable Partial left, @Nullable Partial right) {
      return new Partial(cost, value, 0, NO_LEAF, 0, left, right);
    }

    double priced(double price) {
      return value - price * cost;
    }
  }

  final List<List<Partial>> components = new ArrayList<>();
  final Forest forest;
  private final Limits limits;
  private final int wanted;
  private final long lastStep;
  private final long maxPlans = Limits.memory() / BYTES_PER_PLAN;
  private final double price;

  /**
   * @throws Stopped with a stall once the count of steps passes {@code lastStep}
   */
  NearPlans(DownwardPass downward, double maxSlack, int wanted, long lastStep) {
    this.wanted = wanted;
    this.lastStep = lastStep;
    forest = downward.forest;
    limits = downward.upward.limits;
    price = downward.upward.price;
    Deque<List<Partial>> open = new ArrayDeque<>();
    for (int v = 0, root = -1; v < forest.nodes; v++) {
      while (root < v || !forest.isRoot[root]) {
        root++;
      }
      DoubleUnaryOperator rest = downward.restValue(v);
      double minPriced = downward.bestPriced(root) - maxSlack;
      List<Partial> plans =
          forest.isLeaf(v)
              ? leaf(v, rest, minPriced)
              : join(v, open.pop(), open.pop(), rest, minPriced);
      if (v == root) {
        components.add(undominated(plans, v));
      } else {
        open.push(undominated(plans, v));
      }
    }
  }

  private List<Partial> leaf(int v, DoubleUnaryOperator rest, double minPriced) {
    List<Partial> plans = new ArrayList<>();
    for (int option = forest.firstOption[v]; option < forest.firstOption[v + 1]; option++) {
      double survival = forest.optionSurvival[option];
      double value = forest.length[v] * survival;
      double passed = forest.passedUp(v, survival);
      Partial plan = new Partial(forest.optionCost[option], value, passed, v, option, null, null);
      if (plan.priced(price) + rest.applyAsDouble(plan.survival()) >= minPriced) {
        plans.add(plan);
      }
    }
    return plans;
  }

  private List<Partial> join(
      int v,
      List<Partial> rights,
      List<Partial> lefts,
      DoubleUnaryOperator rest,
      double minPriced) {
    List<Partial> plans = new ArrayList<>();
    for (Partial left : lefts) {
      spend(2L * rights.size(), plans.size());
      for (Partial right : rights) {
        double inner = Diversity.either(left.survival(), right.survival());
        double passed = forest.passedUp(v, inner);
        long cost = left.cost() + right.cost();
        double value = left.value() + right.value() + forest.length[v] * inner;
        if (value - price * cost + rest.applyAsDouble(passed) >= minPriced) {
          plans.add(new Partial(cost, value, passed, NO_LEAF, 0, left, right));
        }
      }
    }
    return plans;
  }

  /** Counts looks at plans. Stalls if the effort is used up or {@code plans} fill the memory. */
  void spend(long looks, long plans) {
    limits.spend(STEPS_PER_LOOK * looks);
    if (limits.work() > lastStep || plans > maxPlans) {
      throw Stopped.stall();
    }
  }

  /** Drops each plan if K others are no dearer, and no worse at both ends of the node's worth. */
  private List<Partial> undominated(List<Partial> plans, int v) {
    if (plans.size() <= wanted) {
      return plans;
    }
    ToDoubleFunction<Partial> low = plan -> plan.value() + forest.minWorth[v] * plan.survival();
    ToDoubleFunction<Partial> high = plan -> plan.value() + forest.maxWorth[v] * plan.survival();
    plans.sort(
        (a, b) -> {
          spend(1, 0);
          return a.cost() != b.cost()
              ? Long.compare(a.cost(), b.cost())
              : Double.compare(low.applyAsDouble(b), low.applyAsDouble(a));
        });
    List<Partial> kept = new ArrayList<>();
    double[] lows = new double[plans.size()];
    double[] highs = new double[plans.size()];
    // The greatest of the lows up to each place, which ends a look back early.
    double[] tops = new double[plans.size()];
    for (Partial plan : plans) {
      int size = kept.size();
      lows[size] = low.applyAsDouble(plan);
      highs[size] = high.applyAsDouble(plan);
      int dominators = 0;
      int rival = size - 1;
      for (; rival >= 0 && dominators < wanted && tops[rival] >= lows[size]; rival--) {
        dominators += lows[rival] >= lows[size] && highs[rival] >= highs[size] ? 1 : 0;
      }
      spend(1 + (size - rival) / 8, 0);
      if (dominators < wanted) {
        tops[size] = size == 0 ? lows[0] : Math.max(tops[size - 1], lows[size]);
        kept.add(plan);
      }
    }
    return kept;
  }

  /** How many of its leaves take another row than in the given plan. */
  int countChanges(Partial partial, Plan plan) {
    int[] changes = {0};
    forEachLeaf(
        partial,
        leaf ->
            changes[0] +=
                forest.optionRow[leaf.option()] == plan.row(forest.taxon[leaf.leaf()]) ? 0 : 1);
    return changes[0];
  }

  /** The whole plan. Where both halves of a partial plan name a leaf, the right one counts. */
  Plan plan(Partial whole) {
    int[] rows = forest.fixedRows.clone();
    forEachLeaf(whole, leaf -> rows[forest.taxon[leaf.leaf()]] = forest.optionRow[leaf.option()]);
    return Plan.of(rows);
  }

  private void forEachLeaf(Partial whole, Consumer<Partial> action) {
    Deque<Partial> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      limits.spend(1);
      Partial next = open.pop();
      if (next.leaf() != NO_LEAF) {
        action.accept(next);
      }
      Optional.ofNullable(next.right()).ifPresent(open::push);
      Optional.ofNullable(next.left()).ifPresent(open::push);
    }
  }
}
