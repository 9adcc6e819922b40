package org.gnap.knapsack;

import java.util.Arrays;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * The undominated changes to a knapsack's base plan that could still beat the best plan known.
 * Costs and values are offsets from the base plan, and both rise along the list.
 */
final class CoreStates {
  private static final int BYTES_PER_STATE = 200;
  private static final int BYTES_PER_NODE = 24;

  private static final int STATES_PER_CHECK = 1 << 14;

  /**
   * Bounds what the classes outside the core can change, in value per unit of cost. A state with
   * room left gains at most {@code nearUp} for {@code upSpan} units and {@code farUp} beyond. A
   * state over the capacity loses at least the two down rates likewise.
   */
  record RateBound(
      double nearUp, long upSpan, double farUp, double nearDown, long downSpan, double farDown) {
    /** The most that a state with {@code room} left can gain, rounded up. */
    double gain(long room) {
      if (room >= 0) {
        long near = Math.min(room, upSpan);
        return (near * nearUp + (room - near) * farUp) * (1 + 2e-15);
      }
      long near = Math.min(-room, downSpan);
      double loss =
          (near == 0 ? 0 : near * nearDown) + (near == -room ? 0 : (-room - near) * farDown);
      return -loss * (1 - 2e-15);
    }
  }

  /** States in parallel arrays. A last move joins the move tree only if its state survives. */
  private static final class StateList {
    long[] cost = new long[16];
    long[] value = new long[16];
    int[] node = new int[16];
    int[] move = new int[16];
    int size;

    void clear(int needed) {
      if (needed > cost.length) {
        int length = needed + needed / 2;
        cost = new long[length];
        value = new long[length];
        node = new int[length];
        move = new int[length];
      }
      size = 0;
    }

    /** Appends a state that costs no less than the last, unless the last dominates it. */
    void append(long newCost, long newValue, int newNode, int newMove) {
      if (size > 0 && newValue <= value[size - 1]) {
        return;
      }
      int at = size > 0 && cost[size - 1] == newCost ? size - 1 : size++;
      cost[at] = newCost;
      value[at] = newValue;
      node[at] = newNode;
      move[at] = newMove;
    }

    void append(StateList other, int state) {
      append(other.cost[state], other.value[state], other.node[state], other.move[state]);
    }
  }

  private final MoveTree moves = new MoveTree();
  private final long room;
  private final Limits limits;
  private StateList current = new StateList();
  private StateList next = new StateList();
  private StateList spare = new StateList();
  private int nodeLimit = 1 << 20;
  private int bestNode = MoveTree.ROOT;

  /** The value of the best plan within the capacity so far. */
  long best;

  /** Only plans worth more than this are of interest. At least {@link #best}. */
  long cutoff;

  /** A second bound on a state's gain, or null until it is worth building. */
  @Nullable ResidueBound residues;

  /** The states looked at so far. */
  long work;

  CoreStates(long room, long cutoff, Limits limits) {
    this.limits = limits;
    this.room = room;
    this.cutoff = Math.max(0, cutoff);
    current.append(0, 0, MoveTree.ROOT, MoveTree.NO_MOVE);
  }

  int size() {
    return current.size;
  }

  /** Adds to the next list every state after {@code copies} copies move between two items. */
  void branch(Knapsack knapsack, int from, int to, long copies, RateBound rates) {
    if ((long) (current.size + next.size) * BYTES_PER_STATE > Limits.memory()) {
      throw Stopped.outOfMemory();
    }
    limits.spend(1L + current.size + next.size);
    long extraCost = copies * (knapsack.cost[to] - knapsack.cost[from]);
    long extraValue = copies * (knapsack.value[to] - knapsack.value[from]);
    int move = from == to ? MoveTree.NO_MOVE : moves.addMove(from, to, copies);
    StateList earlier = next;
    StateList merged = spare;
    merged.clear(current.size + earlier.size);
    int copied = 0;
    for (int i = 0; i < current.size; i++) {
      checkLimits(i);
      long cost = current.cost[i] + extraCost;
      long value = current.value[i] + extraValue;
      if (cost <= room && value > best) {
        improve(value, moves.extend(current.node[i], move));
      }
      double needed = (double) (cutoff + 1 - value);
      if (rates.gain(room - cost) >= needed
          && (residues == null || residues.gain(room - cost) >= needed)) {
        for (; copied < earlier.size && earlier.cost[copied] <= cost; copied++) {
          merged.append(earlier, copied);
        }
        merged.append(cost, value, current.node[i], move);
      }
    }
    for (; copied < earlier.size; copied++) {
      merged.append(earlier, copied);
    }
    work += current.size + earlier.size;
    next = merged;
    spare = earlier;
  }

  /** Makes the next list the current one. */
  void advance() {
    StateList done = current;
    current = next;
    next = done;
    next.size = 0;
    for (int i = 0; i < current.size; i++) {
      checkLimits(i);
      current.node[i] = moves.extend(current.node[i], current.move[i]);
    }
    if (moves.size() > nodeLimit) {
      dropDeadNodes();
    }
  }

  private void checkLimits(int state) {
    if (state % STATES_PER_CHECK == STATES_PER_CHECK - 1) {
      limits.check();
    }
  }

  private void dropDeadNodes() {
    int[] live = Arrays.copyOf(current.node, current.size + 1);
    live[current.size] = bestNode;
    moves.retain(live, limits);
    System.arraycopy(live, 0, current.node, 0, current.size);
    bestNode = live[current.size];
    long limit = 2L * moves.size() + (1 << 20);
    if (limit * BYTES_PER_NODE > Limits.memory() + (64L << 20) || limit > 1 << 29) {
      throw Stopped.outOfMemory();
    }
    nodeLimit = (int) limit;
  }

  /** Tries one move in a class outside the core, with the best state that leaves room for it. */
  void pair(Knapsack knapsack, int from, int to) {
    long extraCost = knapsack.cost[to] - knapsack.cost[from];
    int found = Arrays.binarySearch(current.cost, 0, current.size, room - extraCost);
    int state = found >= 0 ? found : -found - 2;
    long extraValue = knapsack.value[to] - knapsack.value[from];
    if (state >= 0 && current.value[state] + extraValue > best) {
      int move = moves.addMove(from, to, 1);
      improve(current.value[state] + extraValue, moves.extend(current.node[state], move));
    }
  }

  private void improve(long value, int node) {
    best = value;
    bestNode = node;
    cutoff = Math.max(cutoff, value);
  }

  /** Returns an upper bound on every plan's value, given the rates outside the core. */
  long bound(RateBound rates) {
    long bound = cutoff;
    for (int i = 0; i < current.size; i++) {
      double gain = rates.gain(room - current.cost[i]);
      if (gain >= (double) (bound + 1 - current.value[i])) {
        bound = Math.max(bound, current.value[i] + (long) Math.floor(Math.min(gain, 0x1p62)));
      }
    }
    return bound;
  }

  /** Turns {@code basePlan} into the best plan, in place. */
  long[] bestPlan(long[] basePlan) {
    moves.apply(bestNode, basePlan);
    return basePlan;
  }
}
