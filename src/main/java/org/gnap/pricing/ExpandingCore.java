package org.gnap.pricing;

import java.util.ArrayList;
import org.gnap.problem.Limits;
import java.util.List;
import org.gnap.problem.Stopped;
import org.gnap.problem.Types;

/**
 * Solves a knapsack exactly by a dynamic program that starts from the relaxation's base plan and
 * takes in one class at a time, those with rates nearest the price first. The rates of the classes
 * still outside bound every state, so the states die out long before all classes are in. The idea
 * is Pisinger's expanding core.
 *
 * <p>A class with many copies comes in as bundles whose sizes are powers of two, so time grows with
 * the logarithm of its count.
 */
final class ExpandingCore {
  /** The work after which a search no longer insists on the very best plan. */
  private static final long EXACT_WORK = 200_000;

  /**
   * What the caller wants, in the knapsack's values.
   *
   * @param cutoff only plans worth more are of interest
   * @param enough the search may end with any plan worth this much
   * @param tolerance the bound may stay this far above the best plan
   * @param effort the states to look at before giving up
   */
  record Aim(long cutoff, long enough, long tolerance, long effort) {}

  /** Hears of the best plan, as a count for each item, and of a bound on every plan's value. */
  interface Listener {
    void report(long[] taken, long bound);
  }

  private record Bundle(int item, long copies) {}

  private final Knapsack knapsack;
  private final long capacity;
  private final Aim aim;
  private final Limits limits;
  private final Listener listener;
  private final Relaxation relaxation;
  private final CoreStates states;
  private final boolean[] gone;
  private final ClassQueue ups;
  private final ClassQueue downs;
  private long bound;
  private long nextReview;
  private boolean reviewed;
  private int largest;

  private ExpandingCore(Knapsack knapsack, long capacity, Aim aim, Limits limits, Listener listener) {
    this.knapsack = knapsack;
    this.capacity = capacity;
    this.aim = aim;
    this.limits = limits;
    this.listener = listener;
    relaxation = new Relaxation(knapsack, capacity);
    states = new CoreStates(relaxation.room, aim.cutoff() - relaxation.baseValue);
    bound = relaxation.bound;
    gone = new boolean[knapsack.classes()];
    double[] negatedUpRates = new double[knapsack.classes()];
    for (int k = 0; k < gone.length; k++) {
      gone[k] = k == relaxation.splitClass || isFixed(k);
      negatedUpRates[k] = -relaxation.upRate[k];
    }
    ups = new ClassQueue(negatedUpRates, gone);
    downs = new ClassQueue(relaxation.downRate, gone);
    nextReview = 10_000 + knapsack.items();
  }

  /**
   * Finds the most valuable plan within the capacity. The listener hears at least once, even if the
   * search is stopped.
   *
   * @return the most states held at once
   */
  static int maximise(Knapsack knapsack, long capacity, Aim aim, Limits limits, Listener listener) {
    Types types = knapsack.types();
    Knapsack merged = knapsack.merge(types);
    ExpandingCore core = new ExpandingCore(merged, merged.fillable(capacity), aim, limits, (taken, bound) -> listener.report(knapsack.share(types, taken), bound));
    try {
      core.expand();
    } finally {
      core.report();
    }
    return core.largest;
  }

  /**
   * Finds the cheapest plan worth at least the target, which the richest plan must reach. The aim and
   * the reported bound speak of cost: only plans cheaper than the cutoff are of interest.
   */
  static int minimise(Knapsack knapsack, long target, Aim aim, Limits limits, Listener listener) {
    long top = knapsack.top(knapsack.cost);
    Aim mirrored = new Aim(top - aim.cutoff(), top - aim.enough(), aim.tolerance(), aim.effort());
    return maximise(knapsack.mirror(), knapsack.top(knapsack.value) - Math.max(0, target), mirrored, limits, (taken, saved) -> listener.report(knapsack.reflect(taken), top - saved));
  }

  private void expand() {
    int k = relaxation.splitClass;
    int skipped = 0;
    for (boolean up = true; k >= 0 && !isDone(); up = !up) {
      gone[k] = true;
      if (!isFixed(k)) {
        takeIn(k);
      } else if (++skipped > 16 + knapsack.classes() / 64) {
        skipped = 0;
        dropFixedClasses();
      }
      k = up ? ups.first() : downs.first();
    }
    if (k < 0 || states.size() == 0) {
      bound = Math.min(bound, cutoff());
    }
  }

  private long cutoff() {
    return relaxation.baseValue + states.cutoff;
  }

  private boolean isDone() {
    return states.size() == 0 || cutoff() >= bound || relaxation.baseValue + states.best >= aim.enough();
  }

  /** Whether so many copies can take the item in a plan that is of interest. */
  private boolean isUsable(int k, int item, long copies) {
    return copies * relaxation.reducedCost(k, item) <= relaxation.slackFor(cutoff() + 1) && knapsack.cost[item] <= capacity;
  }

  private boolean isFixed(int k) {
    for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
      if (item != relaxation.base[k] && isUsable(k, item, 1)) {
        return false;
      }
    }
    return true;
  }

  private void dropFixedClasses() {
    for (int k : ups.members()) {
      gone[k] = gone[k] || isFixed(k);
    }
    ups.rebuild();
    downs.rebuild();
  }

  private void takeIn(int k) {
    List<Bundle> bundles = bundles(k);
    CoreStates.Outlook[] outlooks = outlooks(k, bundles);
    for (int i = 0; i < bundles.size(); i++) {
      Bundle bundle = bundles.get(i);
      for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
        if (item == bundle.item() || isUsable(k, item, bundle.copies())) {
          limits.check();
          states.branch(knapsack, bundle.item(), item, bundle.copies(), outlooks[i]);
        }
      }
      states.advance();
      largest = Math.max(largest, states.size());
      long tolerance = states.work < EXACT_WORK ? aim.tolerance() / 10_000 : aim.tolerance();
      states.cutoff = Math.max(states.cutoff, Math.max(states.best, aim.cutoff() - relaxation.baseValue) + tolerance);
      if (states.work > nextReview) {
        review(outlooks[i]);
      }
    }
  }

  /** Splits the copies that can move, largest bundle first. */
  private List<Bundle> bundles(int k) {
    int usable = 1;
    double leastReducedCost = Double.POSITIVE_INFINITY;
    for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
      if (item != relaxation.base[k] && isUsable(k, item, 1)) {
        usable++;
        leastReducedCost = Math.min(leastReducedCost, relaxation.reducedCost(k, item));
      }
    }
    List<Bundle> bundles = new ArrayList<>();
    long copies = knapsack.count[k];
    if (k == relaxation.splitClass) {
      addBundles(bundles, relaxation.splitItem, relaxation.splitCopies, usable);
      copies -= relaxation.splitCopies;
    } else if (leastReducedCost > 0) {
      copies = Math.min(copies, (long) Math.ceil(relaxation.slackFor(cutoff() + 1) / leastReducedCost));
    }
    addBundles(bundles, relaxation.base[k], copies, usable);
    bundles.sort((a, b) -> Long.compare(b.copies(), a.copies()));
    return bundles;
  }

  /**
   * However the copies left are shared among the items, one item takes at least an equal share. A
   * bundle no larger than that can go to it whole, so the bundles can make every such sharing.
   */
  private static void addBundles(List<Bundle> bundles, int item, long copies, int items) {
    for (long left = copies; left > 0; ) {
      long size = Long.highestOneBit((left + items - 1) / items);
      bundles.add(new Bundle(item, size));
      left -= size;
    }
  }

  /** For each bundle, what can still change once it is in. */
  private CoreStates.Outlook[] outlooks(int k, List<Bundle> bundles) {
    double farUp = ups.first() < 0 ? 0 : relaxation.upRate[ups.first()];
    double farDown = downs.first() < 0 ? Double.POSITIVE_INFINITY : relaxation.downRate[downs.first()];
    double nearUp = Math.max(farUp, relaxation.upRate[k]);
    double nearDown = Math.min(farDown, k == relaxation.splitClass ? relaxation.price : relaxation.downRate[k]);
    CoreStates.Outlook[] outlooks = new CoreStates.Outlook[bundles.size()];
    long upSpan = 0;
    long downSpan = 0;
    for (int i = bundles.size() - 1; i >= 0; i--) {
      outlooks[i] = new CoreStates.Outlook(nearUp, upSpan, farUp, nearDown, downSpan, farDown);
      Bundle bundle = bundles.get(i);
      int lowest = bundle.item();
      int highest = bundle.item();
      for (int item = knapsack.first[k]; i > 0 && item <= knapsack.last(k); item++) {
        if (isUsable(k, item, bundle.copies())) {
          lowest = Math.min(lowest, item);
          highest = Math.max(highest, item);
        }
      }
      upSpan += bundle.copies() * (knapsack.cost[highest] - knapsack.cost[bundle.item()]);
      downSpan += bundle.copies() * (knapsack.cost[bundle.item()] - knapsack.cost[lowest]);
    }
    return outlooks;
  }

  /** Each time the work has doubled, spends a little of it on a better plan and a better bound. */
  private void review(CoreStates.Outlook outlook) {
    nextReview = 2 * states.work;
    for (int k : ups.members()) {
      for (int item = knapsack.first[k]; !gone[k] && item <= knapsack.last(k); item++) {
        if (isUsable(k, item, 1)) {
          states.pair(knapsack, relaxation.base[k], item);
        }
      }
    }
    if (!reviewed) {
      bound = Math.min(bound, StepBound.of(knapsack, capacity));
      reviewed = true;
    }
    bound = Math.min(bound, relaxation.baseValue + Math.min(bound - relaxation.baseValue, states.bound(outlook)));
    if (states.work > 10 * EXACT_WORK) {
      report();
    }
    if (states.work > aim.effort() && !isDone()) {
      throw new Stopped("the frontier stalled");
    }
  }

  private void report() {
    listener.report(states.bestPlan(relaxation.basePlan()), bound);
  }
}
