package org.gnap.dp;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Mckp;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The table F[i, p] of Propositions 4 and 5: for the first i classes and each count vector p that
 * they can reach, one best plan.
 */
final class CountTable {
  private static final int BYTES_PER_ENTRY = 60;

  /** A plan of the first classes: the row of the last of them, and the plan of the others. */
  record Entry(long cost, long value, int row, @Nullable Entry before) {}

  private CountTable() {}

  static Assessment assess(Choices choices, CountVectors vectors, String parameter) {
    double classes = choices.groupCopies();
    String blame =
        parameter + " is " + vectors.dimensions() + " and m is " + Assessment.roughly(classes);
    double plans =
        IntStream.range(0, choices.groups())
            .mapToDouble(
                group -> CountVectors.ways((double) choices.count(group), choices.size(group)))
            .reduce(1, (a, b) -> a * b);
    double entries = Math.min(plans, vectors.reachableBy(classes));
    return CountVectors.refuseKeys(vectors.range, blame)
        .orElseGet(
            () ->
                Assessment.of(
                    20 * entries * choices.rowCopies(),
                    BYTES_PER_ENTRY * entries * (1 + classes / vectors.dimensions()),
                    blame));
  }

  /** Fills the table, keeping for each vector the greatest entry in the given order. */
  static void solve(Mckp mckp, Search search, CountVectors vectors, Comparator<Entry> order) {

    Choices choices = mckp.choices();
    Map<Long, Entry> table = Map.of(0L, new Entry(0, 0, -1, null));
    long states = 0;
    for (int group : Classes.of(choices)) {
      Map<Long, Entry> next = new LinkedHashMap<>();
      table.forEach(
          (vector, entry) -> {
            search.limits().check();
            for (int row = choices.first(group); row < choices.end(group); row++) {
              Entry extended =
                  new Entry(
                      entry.cost() + choices.cost(row),
                      entry.value() + mckp.values().get(row),
                      row,
                      entry);
              next.merge(
                  vector + vectors.of(row),
                  extended,
                  (held, fresh) -> order.compare(fresh, held) > 0 ? fresh : held);
            }
          });
      table = next;
      states += next.size();
    }
    search.journal().size("states", states);
    List<Entry> last = List.copyOf(table.values());
    BestEntry best = new BestEntry(search, mckp.values().unit());
    for (int i = 0; i < last.size(); i++) {
      best.consider(i, last.get(i).cost(), last.get(i).value());
    }
    best.settle(
        i -> {
          long[] taken = new long[choices.rows()];
          for (Entry entry = last.get(i); entry.before() != null; entry = entry.before()) {
            taken[entry.row()]++;
          }
          return Plan.ofCounts(taken);
        });
  }
}
