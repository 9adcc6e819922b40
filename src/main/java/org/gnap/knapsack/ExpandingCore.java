package org.gnap.knapsack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.choice.Types;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;

/**
 * Solves a knapsack exactly by a dynamic program that starts from the relaxation's base plan and
 * takes in one class at a time, those with rates nearest the price first. The rates of the classes
 * still outside bound every state, so the states die out long before all classes are in. This is
 * the expanding core of Pisinger, "A minimal algorithm for the multiple-choice knapsack problem",
 * European Journal of Operational Research 83 (1995).
 *
 * <p>A class with many copies comes in as bundles whose sizes are powers of two, so time grows with
 * the logarithm of its count.
 */
public final class ExpandingCore {
  /** The number of states after which a search uses all of its tolerance. */
  private static final long EXACT_WORK = 200_000;

  /** The most copies of a class that move in a trial search, which finds a good plan cheaply. */
  private static final long TRIAL_COPIES = 64;

  /**
   * When a search may stop, in the knapsack's units of value.
   *
   * @param cutoff only plans worth more are of interest
   * @param enough the search may end with any plan worth this much
   * @param tolerance the bound may stay this far above the best plan
   * @param earlyTolerance the same, until the search has looked at {@link #EXACT_WORK} states
   * @param effort the states to look at before giving up
   */
  public record Aim(
      long cutoff,
      long enough,
      long tolerance,
      long earlyTolerance,
      long effort,
      Compatibility compatibility) {
    /** An aim that uses little of its tolerance while the search is still cheap. */
    public Aim(long cutoff, long enough, long tolerance, long effort, Compatibility compatibility) {
      this(cutoff, enough, tolerance, tolerance / 10_000, effort, compatibility);
    }

    public Aim withRange(long newCutoff, long newEnough) {
      return new Aim(newCutoff, newEnough, tolerance, earlyTolerance, effort, compatibility);
    }
  }

  /** Receives the best plan, as a count for each item, and a bound on every plan's value. */
  public interface PlanListener {
    void report(long[] taken, long bound);
  }

  /** The most states held at once, and the price of the capacity. */
  public record Summary(int states, double price) {}

  private record Bundle(int itemClass, int item, long copies) {}

  private final Knapsack knapsack;
  private final long capacity;
  private final Aim aim;
  private final long maxCopies;
  private final Limits limits;
  private final PlanListener listener;
  private final KnapsackLp relaxation;
  private final CoreStates states;
  private final boolean[] removed;
  private final ClassQueue ups;
  private final ClassQueue downs;
  private long bound;
  private long nextReview;
  private boolean reviewed;
  private int maxStates;

  private ExpandingCore(
      Knapsack knapsack,
      long capacity,
      Aim aim,
      long maxCopies,
      Limits limits,
      PlanListener listener) {
    this.maxCopies = maxCopies;
    this.knapsack = knapsack;
    this.capacity = capacity;
    this.aim = aim;
    this.limits = limits;
    this.listener = listener;
    relaxation = new KnapsackLp(knapsack, capacity);
    states = new CoreStates(relaxation.room, aim.cutoff() - relaxation.baseValue, limits);
    bound = relaxation.bound;
    removed = new boolean[knapsack.classes()];
    double[] negatedUpRates = new double[knapsack.classes()];
    for (int k = 0; k < removed.length; k++) {
      removed[k] = isFixed(k);
      negatedUpRates[k] = -relaxation.upRate[k];
    }
    ups = new ClassQueue(negatedUpRates, removed);
    downs = new ClassQueue(relaxation.downRate, removed);
    nextReview = 10_000L + knapsack.items();
  }

  /**
   * Finds the most valuable plan within the capacity. The listener is called at least once, even if
   * the search is stopped.
   */
  public static Summary maximise(
      Knapsack knapsack, long capacity, Aim aim, Limits limits, PlanListener listener) {
    Types types = knapsack.types();
    Knapsack merged = knapsack.merge(types);
    long fillable = merged.fillableCapacity(capacity);
    PlanListener sharing =
        (taken, bound) -> listener.report(knapsack.distribute(types, taken), bound);
    Aim remaining = aim;
    if (Arrays.stream(merged.count).anyMatch(count -> count > TRIAL_COPIES)) {
      ExpandingCore trial = new ExpandingCore(merged, fillable, aim, TRIAL_COPIES, limits, sharing);
      Summary summary = trial.run();
      long found = trial.relaxation.baseValue + trial.states.best;
      if (found >= aim.enough()) {
        return summary;
      }
      remaining = aim.withRange(Math.max(aim.cutoff(), found), aim.enough());
    }
    return new ExpandingCore(merged, fillable, remaining, Long.MAX_VALUE, limits, sharing).run();
  }

  /**
   * Finds the cheapest plan worth at least the target, which the richest plan must reach. The aim
   * and the reported bound are costs: only plans cheaper than the cutoff are of interest.
   */
  public static Summary minimise(
      Knapsack knapsack, long target, Aim aim, Limits limits, PlanListener listener) {
    long top = knapsack.richestTotal(knapsack.cost);
    Aim mirrored = aim.withRange(top - aim.cutoff(), top - aim.enough());
    return maximise(
        knapsack.mirror(),
        knapsack.richestTotal(knapsack.value) - Math.max(0, target),
        mirrored,
        limits,
        (taken, saved) -> listener.report(knapsack.reflect(taken), top - saved));
  }

  private Summary run() {
    try {
      expand();
    } finally {
      report();
    }
    return new Summary(maxStates, relaxation.price);
  }

  private void expand() {
    addToCore(IntStream.range(0, removed.length).filter(this::comesFirst).toArray());
    int skipped = 0;
    for (boolean up = true; ups.first() >= 0 && !isDone(); up = !up) {
      int k = up ? ups.first() : downs.first();
      removed[k] = true;
      if (!isFixed(k)) {
        addToCore(k);
      } else if (++skipped > 16 + knapsack.classes() / 64) {
        skipped = 0;
        dropFixedClasses();
      }
    }
    if (relaxation.baseValue + states.best < aim.enough()) {
      bound = Math.min(bound, cutoff());
    }
  }

  /**
   * Whether class k starts in the core. The split class does, and any class with copies and a rate
   * equal to the price: while it is outside, nothing limits how many copies of the others move.
   */
  private boolean comesFirst(int k) {
    boolean atPrice =
        relaxation.upRate[k] == relaxation.price || relaxation.downRate[k] == relaxation.price;
    return !removed[k] && (k == relaxation.splitClass || (atPrice && knapsack.count[k] > 1));
  }

  private long cutoff() {
    return relaxation.baseValue + states.cutoff;
  }

  private boolean isDone() {
    return states.size() == 0
        || cutoff() >= bound
        || relaxation.baseValue + states.best >= aim.enough();
  }

  /** Whether {@code copies} copies of class k can take the item in a plan that beats the cutoff. */
  private boolean isUsable(int k, int item, long copies) {
    return copies * relaxation.reducedCost(k, item) <= relaxation.slackFor(cutoff() + 1)
        && knapsack.cost[item] <= capacity;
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
      removed[k] = removed[k] || isFixed(k);
    }
    ups.rebuild();
    downs.rebuild();
  }

  /** Adds the classes to the core, largest bundle first. */
  private void addToCore(int... classes) {
    List<Bundle> bundles = new ArrayList<>();
    for (int k : classes) {
      removed[k] = true;
      addBundles(bundles, k);
    }
    bundles.sort((a, b) -> Long.compare(b.copies(), a.copies()));
    CoreStates.RateBound[] rates = rateBounds(bundles);
    for (int i = 0; i < bundles.size() && !isDone(); i++) {
      Bundle bundle = bundles.get(i);
      int k = bundle.itemClass();
      for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
        if (item == bundle.item() || isUsable(k, item, bundle.copies())) {

          states.branch(knapsack, bundle.item(), item, bundle.copies(), rates[i]);
        }
      }
      states.advance();
      maxStates = Math.max(maxStates, states.size());
      long tolerance = states.work < EXACT_WORK ? aim.earlyTolerance() : aim.tolerance();
      long toBeat = Math.max(states.best, aim.cutoff() - relaxation.baseValue);
      states.cutoff = Math.max(states.cutoff, toBeat + tolerance);
      if (states.work > nextReview) {
        review(rates[i]);
      }
    }
  }

  /** Splits the copies of class k that can move into bundles. */
  private void addBundles(List<Bundle> bundles, int k) {
    int usable = 1;
    double leastReducedCost = Double.POSITIVE_INFINITY;
    for (int item = knapsack.first[k]; item <= knapsack.last(k); item++) {
      if (item != relaxation.base[k] && isUsable(k, item, 1)) {
        usable++;
        leastReducedCost = Math.min(leastReducedCost, relaxation.reducedCost(k, item));
      }
    }
    long copies = knapsack.count[k];
    if (k == relaxation.splitClass) {
      addBundles(bundles, k, relaxation.splitItem, relaxation.splitCopies, usable);
      copies -= relaxation.splitCopies;
    } else if (leastReducedCost > 0) {
      copies =
          Math.min(copies, (long) Math.ceil(relaxation.slackFor(cutoff() + 1) / leastReducedCost));
    }
    addBundles(bundles, k, relaxation.base[k], copies, usable);
  }

  /**
   * However the copies left are shared among the items, one item takes at least an equal share. A
   * bundle no larger than that can go to it whole, so the bundles can make every such sharing.
   */
  private void addBundles(List<Bundle> bundles, int k, int item, long copies, int items) {
    for (long left = Math.min(copies, maxCopies); left > 0; ) {
      long size = Long.highestOneBit((left + items - 1) / items);
      bundles.add(new Bundle(k, item, size));
      left -= size;
    }
  }

  /** For each bundle, returns a bound on what can still change once it is in the core. */
  private CoreStates.RateBound[] rateBounds(List<Bundle> bundles) {
    double farUp = ups.first() < 0 ? 0 : relaxation.upRate[ups.first()];
    double farDown =
        downs.first() < 0 ? Double.POSITIVE_INFINITY : relaxation.downRate[downs.first()];
    double nearUp = farUp;
    double nearDown = farDown;
    CoreStates.RateBound[] rates = new CoreStates.RateBound[bundles.size()];
    long upSpan = 0;
    long downSpan = 0;
    for (int i = bundles.size() - 1; i >= 0; i--) {
      rates[i] = new CoreStates.RateBound(nearUp, upSpan, farUp, nearDown, downSpan, farDown);
      Bundle bundle = bundles.get(i);
      int k = bundle.itemClass();
      nearUp = Math.max(nearUp, relaxation.upRate[k]);
      double downRate = k == relaxation.splitClass ? relaxation.price : relaxation.downRate[k];
      nearDown = Math.min(nearDown, downRate);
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
    return rates;
  }

  /** Seeks a better plan and a better bound. It is called each time the work has doubled. */
  private void review(CoreStates.RateBound rates) {
    limits.spend(knapsack.items());
    nextReview = 2 * states.work;
    for (int k : ups.members()) {
      for (int item = knapsack.first[k]; !removed[k] && item <= knapsack.last(k); item++) {
        if (isUsable(k, item, 1)) {
          states.pair(knapsack, relaxation.base[k], item);
        }
      }
    }
    if (!reviewed) {
      bound = Math.min(bound, CardinalityBound.of(knapsack, capacity));
      reviewed = true;
    }
    bound = relaxation.baseValue + Math.min(bound - relaxation.baseValue, states.bound(rates));
    if (aim.compatibility() == Compatibility.NONE && states.residues == null) {
      boundByResidues();
    }
    if (states.work > 10 * EXACT_WORK) {
      report();
    }
    if (states.work > aim.effort() && !isDone()) {
      throw Stopped.stall();
    }
  }

  /** Builds the {@link ResidueBound} once the search has worked about as long as that takes. */
  private void boundByResidues() {
    double slack = relaxation.slackFor(cutoff() + 1);
    if (ResidueBound.steps(knapsack, relaxation, slack) < 2.0 * states.work) {
      ResidueBound residues = new ResidueBound(knapsack, relaxation, slack, limits);
      states.residues = residues;
      long maxValue = relaxation.baseValue + (long) Math.floor(residues.gain(relaxation.room));
      bound = Math.min(bound, Math.max(cutoff(), maxValue));
    }
  }

  private void report() {
    listener.report(
        states.bestPlan(relaxation.basePlan()),
        maxCopies == TRIAL_COPIES ? relaxation.bound : bound);
  }
}
