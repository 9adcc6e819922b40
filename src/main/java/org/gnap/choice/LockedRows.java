package org.gnap.choice;

import java.util.BitSet;
import org.gnap.problem.InputException;

/** Collects the rows that locks rule out, whether a table's column or a caller gives them. */
public final class LockedRows {
  private final Choices choices;
  private final BitSet removed = new BitSet();

  public LockedRows(Choices choices) {
    this.choices = choices;
  }

  /** Rules out the rows of the group that have another name than this one. */
  public LockedRows lock(int row) {
    return removeByName(row, false);
  }

  /** Rules out the row, and any repeat of it in its group. */
  public LockedRows forbid(int row) {
    return removeByName(row, true);
  }

  private LockedRows removeByName(int row, boolean sameName) {
    int group = choices.groupOf(row);
    for (int other = choices.first(group); other < choices.end(group); other++) {
      if (choices.rowName(other).equals(choices.rowName(row)) == sameName) {
        remove(other);
      }
    }
    return this;
  }

  /** Rules out this row alone. */
  public void remove(int row) {
    removed.set(row);
  }

  /** Whether the group has no row left. */
  public boolean empties(int group) {
    return removed.nextClearBit(choices.first(group)) >= choices.end(group);
  }

  /**
   * The rows that are left.
   *
   * @throws InputException if a group has none
   */
  public Choices left() {
    return Arrangement.filter(choices, row -> !removed.get(row));
  }
}
