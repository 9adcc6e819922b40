package org.gnap.choice;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gnap.problem.InputException;

/** Collects the rows that locks rule out, whether a table's column or a caller gives them. */
public final class LockedRows {
  private final Choices choices;
  private final BitSet removed = new BitSet();
  private final BitSet lockedIn;

  public LockedRows(Choices choices) {
    this.choices = choices;
    lockedIn = choices.details().actions().lockedIn();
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

  /** Has every plan pay for the action. */
  public LockedRows lockAction(int action) {
    lockedIn.set(action);
    return this;
  }

  /** Rules out the rows that need the action. */
  public LockedRows forbidAction(int action) {
    IntStream.range(0, choices.rows())
        .filter(row -> choices.details().needs(row, action))
        .forEach(this::remove);
    return this;
  }

  public boolean isLockedIn(int action) {
    return lockedIn.get(action);
  }

  /** The first group that has no row left, if there is one. */
  public OptionalInt emptied() {
    return IntStream.range(0, choices.groups()).filter(this::empties).findFirst();
  }

  /** Rules out this row alone. */
  public void remove(int row) {
    removed.set(row);
  }

  public boolean allows(int row) {
    return !removed.get(row);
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
    Choices left = Arrangement.filter(choices, this::allows);
    return lockedIn.isEmpty() ? left : left.withLockedIn(lockedIn);
  }
}
