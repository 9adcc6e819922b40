package org.gnap.frontier;

import java.util.Arrays;

/** A growing list of lines {@code height + slope * x}, each with two numbers for its origin. */
final class Lines {
  double[] slope;
  double[] height;
  int[] left;
  int[] right;
  int size;
  private int[] stack = new int[8];

  Lines(int capacity) {
    slope = new double[capacity + 4];
    height = new double[capacity + 4];
    left = new int[capacity + 4];
    right = new int[capacity + 4];
  }

  void add(double newSlope, double newHeight, int newLeft, int newRight) {
    if (size == slope.length) {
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
  double top(int from, int to, double x) {
    double top = at(from, x);
    for (int line = from + 1; line < to; line++) {
      top = Math.max(top, at(line, x));
    }
    return top;
  }

  /**
   * Moves the lines that are highest somewhere from low to high into another list, and empties
   * this.
   */
  void moveEnvelope(double low, double high, Lines into) {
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
      // Quickhull: the highest line where two kept lines cross lies between them, or none does.
      int pending = 0;
      while (true) {
        int between = highestAtCrossing(first, last);
        if (between >= 0) {
          stack = pending < stack.length ? stack : Arrays.copyOf(stack, 2 * pending);
          stack[pending++] = last;
          last = between;
          continue;
        }
        copy(last, into);
        if (pending == 0) {
          break;
        }
        first = last;
        last = stack[--pending];
      }
    }
    size = 0;
  }

  private int highestAtCrossing(int flat, int steep) {
    double x = (height[flat] - height[steep]) / (slope[steep] - slope[flat]);
    double highest = at(flat, x);
    int found = -1;
    for (int line = 0; line < size; line++) {
      if (slope[line] > slope[flat] && slope[line] < slope[steep] && at(line, x) > highest) {
        highest = at(line, x);
        found = line;
      }
    }
    return found;
  }

  private void copy(int line, Lines into) {
    into.add(slope[line], height[line], left[line], right[line]);
  }
}
