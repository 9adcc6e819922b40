package org.gnap.frontier.forest;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;

/** A list of lines {@code height + slope * x}, each with two indices that record its origin. */
final class Lines {

  /** Far more than rounding can move a crossing, as a share of it. */
  private static final double CROSSING_ERROR = 1e-9;

  /** The most candidate lines of a node, before the allowance for each option of the forest. */
  private static final long MAX_CANDIDATES = 1 << 21;

  private static final long CANDIDATES_PER_OPTION = 8;

  /** The lines that are scanned in one of the steps that {@link Limits} counts. */
  private static final int LINES_PER_STEP = 4;

  double[] slope;
  double[] height;
  int[] left;
  int[] right;
  int size;

  /** Scratch for {@link #moveEnvelope}: the lines in question, and the stretches left to search. */
  private int[] order = new int[8];

  private final IntArrayList pending = new IntArrayList();

  private long maxSize = Long.MAX_VALUE;

  /** Returns scratch for one node's lines. It stalls if they explode, as on contrived trees. */
  static Lines candidates(Forest forest) {
    Lines lines = new Lines(16);
    if (forest.compatibility == Compatibility.NONE) {
      lines.maxSize = MAX_CANDIDATES + CANDIDATES_PER_OPTION * forest.options();
    }
    return lines;
  }

  Lines(int capacity) {
    slope = new double[capacity + 4];
    height = new double[capacity + 4];
    left = new int[capacity + 4];
    right = new int[capacity + 4];
  }

  void add(double newSlope, double newHeight, int newLeft, int newRight) {
    if (size == slope.length) {
      if (size > maxSize) {
        throw Stopped.stall();
      }
      int capacity = size + size / 2;
      slope = Arrays.copyOf(slope, capacity);
      height = Arrays.copyOf(height, capacity);
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
    }
    slope[size] = newSlope;
    height[size] = newHeight;
    left[size] = newLeft;
    right[size++] = newRight;
  }

  double at(int line, double x) {
    return height[line] + slope[line] * x;
  }

  /** The highest of the lines from {@code from} up to {@code to} at x. */
  double maxAt(int from, int to, double x) {
    double top = at(from, x);
    for (int line = from + 1; line < to; line++) {
      top = Math.max(top, at(line, x));
    }
    return top;
  }

  /** Moves the upper envelope over x from low to high to {@code into}, and empties this list. */
  void moveEnvelope(double low, double high, Lines into, Limits limits) {
    limits.spend(UpwardPass.STEPS_PER_LINE * size);
    int first = 0;
    int last = 0;
    for (int line = 1; line < size; line++) {
      if (at(line, low) > at(first, low)) {
        first = line;
      }
      if (at(line, high) > at(last, high)) {
        last = line;
      }
    }
    copy(first, into);
    if (slope[last] > slope[first]) {
      copyHull(first, last, into, limits);
    }
    size = 0;
  }

  /** Quickhull: the highest line where two kept lines cross lies between them, or none does. */
  private void copyHull(int first, int last, Lines into, Limits limits) {
    order = size <= order.length ? order : new int[2 * size];
    int to = 0;
    for (int line = 0; line < size; line++) {
      if (slope[line] > slope[first] && slope[line] < slope[last]) {
        order[to++] = line;
      }
    }
    int flat = first;
    int steep = last;
    for (int from = 0; ; ) {
      limits.spend((to - from) / LINES_PER_STEP);
      int between = highestAtCrossing(flat, steep, from, to);
      if (between >= 0) {
        pending.add(steep, to);
        steep = between;
        to = moveFlatterFirst(between, from, to);
        continue;
      }
      copy(steep, into);
      if (pending.isEmpty()) {
        return;
      }
      flat = steep;
      from = to;
      to = pending.removeLast();
      steep = pending.removeLast();
    }
  }

  /** Searches a stretch of {@link #order}. Of equally high lines, the earliest wins. */
  private int highestAtCrossing(int flat, int steep, int from, int to) {
    double x = crossing(flat, steep);
    double highest = at(flat, x);
    int found = -1;
    for (int i = from; i < to; i++) {
      int line = order[i];
      double y = at(line, x);
      if ((y > highest || (y == highest && line < found)) && slope[line] > slope[flat]) {
        highest = y;
        found = line;
      }
    }
    return found;
  }

  /** Moves the lines flatter than the pivot to the front, and returns where the others start. */
  private int moveFlatterFirst(int pivot, int from, int to) {
    int steeper = from;
    for (int i = from; i < to; i++) {
      int line = order[i];
      if (slope[line] < slope[pivot]) {
        order[i] = order[steeper];
        order[steeper++] = line;
      }
    }
    return steeper;
  }

  private double crossing(int flat, int steep) {
    return (height[flat] - height[steep]) / (slope[steep] - slope[flat]);
  }

  /** For each line of an envelope, bounds the x from 0 to {@code limit} at which it is highest. */
  Intervals intervalsOnTop(int from, int to, double limit) {
    double[] low = new double[to - from];
    double[] high = new double[to - from];
    for (int i = 1; i < low.length; i++) {
      double x = Math.max(0, Math.min(limit, crossing(from + i - 1, from + i)));
      high[i - 1] = x * (1 + CROSSING_ERROR);
      low[i] = x * (1 - CROSSING_ERROR);
    }
    high[low.length - 1] = limit * (1 + CROSSING_ERROR);
    return new Intervals(low, high);
  }

  private void copy(int line, Lines into) {
    into.add(slope[line], height[line], left[line], right[line]);
  }
}
