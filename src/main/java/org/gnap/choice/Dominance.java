package org.gnap.choice;

import java.util.BitSet;
import java.util.Optional;

/**
 * Dominance between the rows of a group: a row is dominated if another costs no more and is no
 * worse. While the budget is the only constraint, some optimal plan takes no such row. In the rest,
 * cost and benefit both rise strictly.
 */
public final class Dominance {
  private Dominance() {}

  /**
   * The rows that no other dominates, unless that is all of them. Of equal rows, the first stays.
   * Rows with actions or constraints are left to {@link Folding}.
   */
  public static Optional<Arrangement> prune(Choices choices) {
    if (!choices.details().isPlain()) {
      return Optional.empty();
    }
    BitSet dominated = new BitSet();
    for (int group = 0; group < choices.groups(); group++) {
      int kept = choices.first(group);
      for (int row = kept + 1; row < choices.end(group); row++) {
        if (choices.benefits().compare(row, kept) > 0) {
          kept = row;
        } else {
          dominated.set(row);
        }
      }
    }
    return dominated.isEmpty()
        ? Optional.empty()
        : Optional.of(Arrangement.subset(choices, row -> !dominated.get(row)));
  }
}
