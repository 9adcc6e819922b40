package org.gnap.choice;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gnap.text.NameIndex;

/** Finds a group's rows by name. */
public final class RowNames {
  private RowNames() {}

  /** The group's row of this name, however it is spelt, or a negative number. */
  public static int find(Choices choices, int group, String name) {
    int row = findExactly(choices, group, name);
    if (row >= 0) {
      return row;
    }
    int first = choices.first(group);
    int found = new NameIndex(choices.size(group), i -> choices.rowName(first + i)).find(name);
    return found < 0 ? found : first + found;
  }

  /** Returns -1 if no row has the name. */
  private static int findExactly(Choices choices, int group, String name) {
    for (int row = choices.first(group); row < choices.end(group); row++) {
      if (choices.rowName(row).equals(name)) {
        return row;
      }
    }
    return -1;
  }

  /**
   * Two rows of one group that share a name but not their numbers, so that a plan cannot name them.
   */
  public static Optional<int[]> clash(Choices choices) {
    Map<String, Integer> lastRowNamed = new HashMap<>();
    for (int group = 0; group < choices.groups(); group++) {
      boolean isLarge = choices.size(group) > 8;
      for (int row = choices.first(group); row < choices.end(group); row++) {
        int earlier =
            isLarge
                ? Objects.requireNonNullElse(lastRowNamed.put(choices.rowName(row), row), row)
                : findExactly(choices, group, choices.rowName(row));
        if (earlier >= choices.first(group)
            && earlier != row
            && (choices.cost(earlier) != choices.cost(row)
                || choices.benefits().compare(earlier, row) != 0
                || !choices.details().areAlike(earlier, row))) {
          return Optional.of(new int[] {earlier, row});
        }
      }
    }
    return Optional.empty();
  }
}
