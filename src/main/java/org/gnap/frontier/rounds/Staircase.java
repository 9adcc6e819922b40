package org.gnap.frontier.rounds;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;

/** Points of the plane of which none is above and to the right of another. */
final class Staircase {
  /** By rising x, and so by falling y. */
  private final DoubleArrayList xs = new DoubleArrayList();

  private final DoubleArrayList ys = new DoubleArrayList();

  int size() {
    return xs.size();
  }

  /** Whether some point is at least as large in both coordinates. */
  boolean covers(double x, double y) {
    int at = firstAtLeast(x);
    return at < xs.size() && ys.get(at) >= y;
  }

  void add(double x, double y) {
    if (covers(x, y)) {
      return;
    }
    int from = firstAtLeast(x);
    int to = from < xs.size() && xs.get(from) == x ? from + 1 : from;
    while (from > 0 && ys.get(from - 1) <= y) {
      from--;
    }
    xs.removeRange(from, to);
    ys.removeRange(from, to);
    xs.insert(from, x);
    ys.insert(from, y);
  }

  private int firstAtLeast(double x) {
    int found = Arrays.binarySearch(xs.buffer, 0, xs.size(), x);
    return found >= 0 ? found : -found - 1;
  }
}
