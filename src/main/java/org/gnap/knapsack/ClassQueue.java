package org.gnap.knapsack;

import java.util.Arrays;

/** Classes in order of a key, least first. A binary heap, since only a few are ever taken. */
final class ClassQueue {
  private final double[] keys;
  private final int[] heap;
  private final boolean[] removed;
  private int size;

  /** Queues the classes not marked in {@code removed}. The caller may mark more at any time. */
  ClassQueue(double[] keys, boolean[] removed) {
    this.keys = keys;
    this.removed = removed;
    heap = new int[keys.length];
    Arrays.setAll(heap, k -> k);
    size = heap.length;
    rebuild();
  }

  /** Drops all removed classes, which is faster than skipping many one by one. */
  void rebuild() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!removed[heap[i]]) {
        heap[kept++] = heap[i];
      }
    }
    size = kept;
    for (int i = size / 2 - 1; i >= 0; i--) {
      sink(i);
    }
  }

  /** The class with the least key, or -1. */
  int first() {
    while (size > 0 && removed[heap[0]]) {
      heap[0] = heap[--size];
      sink(0);
    }
    return size == 0 ? -1 : heap[0];
  }

  /** The queued classes in no order, including some removed ones. */
  int[] members() {
    return Arrays.copyOf(heap, size);
  }

  private void sink(int from) {
    int moving = heap[from];
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[heap[child + 1]] < keys[heap[child]]) {
        child++;
      }
      if (keys[heap[child]] >= keys[moving]) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moving;
  }
}
