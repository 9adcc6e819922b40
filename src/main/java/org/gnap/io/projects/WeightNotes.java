package org.gnap.io.projects;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.table.header.Column;
import org.gnap.text.Names;

/** The notes on a table's weights, for every kind of table that has them. */
public final class WeightNotes {
  private WeightNotes() {}

  /**
   * Notes that the weights count, and which taxa have none. Returns {@code weights}, or an empty
   * list if all are blank.
   *
   * @param names the taxon or category of each weight
   * @param note takes a note, and puts the table's name before it
   */
  public static List<Optional<BigFraction>> report(
      List<Optional<BigFraction>> weights,
      IntFunction<String> names,
      String header,
      Consumer<String> note) {
    List<String> blank =
        IntStream.range(0, weights.size())
            .filter(i -> weights.get(i).isEmpty())
            .mapToObj(names)
            .toList();
    if (blank.size() == weights.size()) {
      note.accept("has nothing under " + Names.quote(header) + ", so no weights are used.");
      return List.of();
    }
    note.accept(
        "has weights under "
            + Names.quote(header)
            + ": each taxon adds its weight times its survival to the value, which under the default objective is on top of its value without weights. If they are something else, such as body mass, "
            + Column.WEIGHT.switchingOff()
            + " switches them off.");
    if (!blank.isEmpty()) {
      note.accept(
          "has no weight for "
              + Names.list(blank)
              + ". A blank is 0 under the default objective, and 1 under the others.");
    }
    return weights;
  }
}
