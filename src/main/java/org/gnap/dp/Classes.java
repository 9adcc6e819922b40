package org.gnap.dp;

import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.search.Assessment;

/** An MCKP's classes one by one, as the paper has them: a class with a count is repeated. */
final class Classes {
  /** A table remembers each entry's item in a char. */
  static final int MAX_ITEMS = Character.MAX_VALUE;

  private Classes() {}

  /** The group of each class. */
  static int[] of(Choices choices) {
    return IntStream.range(0, choices.groups())
        .flatMap(group -> IntStream.generate(() -> group).limit(choices.count(group)))
        .toArray();
  }

  /** Assesses a table with a row for each class and so many columns. */
  static Assessment assessTable(Choices choices, double columns, String blame) {
    if (IntStream.range(0, choices.groups()).anyMatch(group -> choices.size(group) > MAX_ITEMS)) {
      return Assessment.refuses("a class has more than " + MAX_ITEMS + " items");
    }
    double bytes =
        columns > 2e9
            ? Math.max(1e18, 2 * columns * choices.groupCopies())
            : (2 * columns + 32) * choices.groupCopies() + 16 * columns;
    return Assessment.of(
        columns * choices.rowCopies(),
        bytes,
        blame + " and m is " + Assessment.roughly(choices.groupCopies()));
  }
}
