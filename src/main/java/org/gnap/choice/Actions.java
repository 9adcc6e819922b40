package org.gnap.choice;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The shared actions. Each is paid for once, however many chosen rows need it. */
public final class Actions {
  public static final Actions NONE = new Actions(List.of(), Attributes.NONE);

  private final List<String> names;
  private final Attributes attributes;
  private final long[] costs;
  private final BitSet lockedIn;

  /** Makes actions with no costs yet: an {@link Arrangement} scales them with the rows'. */
  public Actions(List<String> names, Attributes attributes) {
    this(names, attributes, new long[names.size()], new BitSet());
  }

  private Actions(List<String> names, Attributes attributes, long[] costs, BitSet lockedIn) {
    this.names = names;
    this.attributes = attributes;
    this.costs = costs;
    this.lockedIn = lockedIn;
  }

  Actions withCosts(long[] units) {
    return new Actions(names, attributes, units, lockedIn);
  }

  Actions withLockedIn(BitSet actions) {
    return new Actions(names, attributes, costs, actions);
  }

  /** The given actions, in that order, with none locked in. */
  Actions select(int[] actions) {
    return new Actions(
        Arrays.stream(actions).mapToObj(names::get).toList(),
        attributes.select(actions),
        Arrays.stream(actions).mapToLong(this::cost).toArray(),
        new BitSet());
  }

  public int count() {
    return names.size();
  }

  public String name(int action) {
    return names.get(action);
  }

  /** The action's cost, in the same unit as the rows' costs. */
  public long cost(int action) {
    return costs[action];
  }

  public long cost(BitSet actions) {
    return actions.stream().mapToLong(this::cost).sum();
  }

  /** The given actions by falling cost, and of equal costs in their own order. */
  public int[] dearestFirst(BitSet actions) {
    return IndirectSort.mergesort(
        actions.stream().toArray(), (a, b) -> Long.compare(cost(b), cost(a)));
  }

  long totalCost() {
    return Arrays.stream(costs).sum();
  }

  /** Returns a copy of the set of actions that every plan pays for, needed or not. */
  public BitSet lockedIn() {
    return (BitSet) lockedIn.clone();
  }

  public Attributes attributes() {
    return attributes;
  }
}
