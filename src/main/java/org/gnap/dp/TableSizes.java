package org.gnap.dp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.problem.Instance;
import org.gnap.problem.Terms;
import org.gnap.search.Assessment;
import org.gnap.text.Names;

/** Sizes of tables and search spaces, from which the algorithms estimate their work and memory. */
final class TableSizes {
  /** A dense table stores the chosen item of each entry in a char. */
  private static final int MAX_ITEMS = Character.MAX_VALUE;

  private TableSizes() {}

  /** Returns the number of multisets of {@code size} elements drawn from {@code kinds} kinds. */
  static double multisets(double size, double kinds) {
    double count = 1;
    double smaller = Math.min(size, kinds - 1);
    for (int i = 1; i <= smaller && count < Double.POSITIVE_INFINITY; i++) {
      count = count * (size + kinds - 1 - smaller + i) / i;
    }
    return count;
  }

  /** Returns the number of plans, whatever their cost. */
  static double plans(Choices choices) {
    return IntStream.range(0, choices.groups())
        .mapToDouble(group -> multisets((double) choices.count(group), choices.size(group)))
        .reduce(1, (a, b) -> a * b);
  }

  /** Returns the start of a refusal that blames the number of plans, as in "30 taxa make". */
  static String groupsMake(Instance instance) {
    Terms terms = instance.terms();
    return Names.count(
        instance.choices().groups(), terms.group() + " makes", terms.groups() + " make");
  }

  /** Assesses a dense MCKP table, which has {@code columns} entries for each copy of a class. */
  static Assessment assessDense(Choices choices, double columns, String blame) {
    if (IntStream.range(0, choices.groups()).anyMatch(group -> choices.size(group) > MAX_ITEMS)) {
      return Assessment.refuses("a class has more than " + MAX_ITEMS + " items");
    }
    // No array is longer than about 2e9, so a wider table is given a size that no heap has.
    double bytes =
        columns > 2e9
            ? Math.max(1e18, 2 * columns * choices.groupCopies())
            : (2 * columns + 32) * choices.groupCopies() + 16 * columns;
    return Assessment.of(
        columns * choices.rowCopies(),
        bytes,
        blame + " and m is " + Assessment.roughly(choices.groupCopies()));
  }

  /** Returns a refusal if {@code keys} different keys are too many to pack into a long. */
  static Optional<Assessment> refuseUnpackable(double keys, String blame) {
    return keys < 0x1p62
        ? Optional.empty()
        : Optional.of(
            Assessment.refuses(
                "its table would have " + Assessment.roughly(keys) + " places, because " + blame));
  }

  /** Returns the group of each of the paper's m classes. A group with a count is repeated. */
  static int[] expandedClasses(Choices choices) {
    return IntStream.range(0, choices.groups())
        .flatMap(group -> IntStream.generate(() -> group).limit(choices.count(group)))
        .toArray();
  }
}
