package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of rows that can be joined to another in constant time: one {@code row}, or else those
 * of {@code left} and then {@code right}. Joined sequences share their parts, which saves memory.
 */
public record RowTree(int row, @Nullable RowTree left, @Nullable RowTree right) {
  public static RowTree of(int row) {
    return new RowTree(row, null, null);
  }

  public RowTree plus(RowTree next) {
    return new RowTree(-1, this, next);
  }

  public int[] toArray() {
    IntArrayList rows = new IntArrayList();
    Deque<RowTree> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      RowTree next = pending.pop();
      if (next.left == null || next.right == null) {
        rows.add(next.row);
      } else {
        pending.push(next.right);
        pending.push(next.left);
      }
    }
    return rows.toArray();
  }
}
