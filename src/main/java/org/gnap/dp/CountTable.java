package org.gnap.dp;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Mckp;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The table F[i, p] of Propositions 4 and 5. For the first i classes and each count vector p that
 * they can reach, it holds one best plan.
 */
final class CountTable {
  private static final int BYTES_PER_ENTRY = 60;

  /** A plan for the first i classes: the row of class i, and the plan for the classes before it. */
  record PrefixPlan(long cost, long value, int row, @Nullable PrefixPlan before) {}

  private CountTable() {}

  static Assessment assess(Choices choices, CountVectors vectors, String parameter) {
    double classes = choices.groupCopies();
    String blame =
        parameter + " is " + vectors.dimensions() + " and m is " + Assessment.roughly(classes);
    double entries = Math.min(TableSizes.plans(choices), vectors.reachableBy(classes));
    double work = 20 * entries * choices.rowCopies();
    double bytes = BYTES_PER_ENTRY * entries * (1 + classes / vectors.dimensions());
    return TableSizes.refuseUnpackable(vectors.range, blame)
        .orElseGet(() -> Assessment.of(work, bytes, blame));
  }

  /** Fills the table and settles the search. A vector keeps its greatest plan by {@code order}. */
  static void solve(Mckp mckp, Search search, CountVectors vectors, Comparator<PrefixPlan> order) {

    Choices choices = mckp.choices();
    Map<Long, PrefixPlan> table = Map.of(0L, new PrefixPlan(0, 0, -1, null));
    long states = 0;
    for (int group : TableSizes.expandedClasses(choices)) {
      Map<Long, PrefixPlan> next = new LinkedHashMap<>();
      for (Map.Entry<Long, PrefixPlan> entry : table.entrySet()) {
        search.limits().check();
        PrefixPlan prefix = entry.getValue();
        for (int row = choices.first(group); row < choices.end(group); row++) {
          long cost = prefix.cost() + choices.cost(row);
          long value = prefix.value() + mckp.values().get(row);
          next.merge(
              entry.getKey() + vectors.of(row),
              new PrefixPlan(cost, value, row, prefix),
              BinaryOperator.maxBy(order));
        }
      }
      table = next;
      states += next.size();
    }
    search.journal().size("states", states);
    List<PrefixPlan> complete = List.copyOf(table.values());
    BestEntry best = new BestEntry(search, mckp.values().unit());
    for (int i = 0; i < complete.size(); i++) {
      best.consider(i, complete.get(i).cost(), complete.get(i).value());
    }
    best.settle(
        i -> {
          long[] taken = new long[choices.rows()];
          for (PrefixPlan entry = complete.get(i); entry.before() != null; entry = entry.before()) {
            taken[entry.row()]++;
          }
          return Plan.ofCounts(taken);
        });
  }
}
