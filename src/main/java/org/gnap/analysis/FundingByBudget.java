package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.TextTable;

/** The budgets of a curve at which each row, and each taxon or class, is funded. */
@Internal
public final class FundingByBudget {
  private static final int MOST_LISTED = 20;

  private final Instance instance;

  /** The points that have a plan, by rising budget. */
  private final List<Result> rising;

  /**
   * For each row, each group and each action, the places in {@link #rising} at which it is funded.
   */
  private final SortedMap<Integer, BitSet> rows = new TreeMap<>();

  private final Map<Integer, BitSet> groups = new LinkedHashMap<>();
  private final SortedMap<Integer, BitSet> actions = new TreeMap<>();
  private final Map<Result, Long> counts = new HashMap<>();

  FundingByBudget(List<Result> points) {
    instance = points.get(0).instance();
    rising =
        points.stream()
            .filter(Result::hasPlan)
            .distinct()
            .sorted(Comparator.comparing(FundingByBudget::budget))
            .toList();
    for (int place = 0; place < rising.size(); place++) {
      for (int action :
          rising
              .get(place)
              .instance()
              .choices()
              .details()
              .paid(rising.get(place).chosenRows())
              .stream()
              .toArray()) {
        actions.computeIfAbsent(action, each -> new BitSet()).set(place);
      }
      for (Funding funding : Funding.of(instance, rising.get(place).chosenRows())) {
        counts.merge(rising.get(place), funding.count(), Long::sum);
        rows.computeIfAbsent(funding.row(), row -> new BitSet()).set(place);
        groups.computeIfAbsent(funding.group(), group -> new BitSet()).set(place);
      }
    }
  }

  static BigDecimal budget(Result result) {
    return Exact.decimal(result.question().budget().orElseThrow());
  }

  long count(Result point) {
    return counts.getOrDefault(point, 0L);
  }

  List<BudgetCurve.Funded> rows() {
    Choices choices = instance.choices();
    List<BigDecimal> budgets = rising.stream().map(FundingByBudget::budget).toList();
    List<BudgetCurve.Funded> funded = new ArrayList<>();
    rows.forEach(
        (row, places) ->
            funded.add(
                new BudgetCurve.Funded(
                    choices.groupName(choices.groupOf(row)),
                    choices.rowName(row),
                    choices.costs().amount(choices.cost(row)),
                    places.stream().mapToObj(budgets::get).toList())));
    return Collections.unmodifiableList(funded);
  }

  List<BudgetCurve.Funded> actions() {
    return actions.entrySet().stream()
        .map(
            each -> {
              Result.Action action = instance.actions().get(each.getKey());
              return new BudgetCurve.Funded(
                  "",
                  action.name(),
                  action.cost(),
                  each.getValue().stream().mapToObj(place -> budget(rising.get(place))).toList());
            })
        .toList();
  }

  /**
   * The first of the budgets with a plan at which the row is funded, counted from 1, or nothing.
   */
  public String firstPlace(int row) {
    BitSet places = rows.get(row);
    return places == null ? "" : Integer.toString(places.nextSetBit(0) + 1);
  }

  /** The runs of neighbouring budgets at which the group is funded, as in "10 to 30; 50". */
  public String ranges(int group) {
    return ranges(groups.getOrDefault(group, new BitSet()));
  }

  private String ranges(BitSet places) {
    StringJoiner runs = new StringJoiner("; ");
    for (int from = places.nextSetBit(0);
        from >= 0;
        from = places.nextSetBit(places.nextClearBit(from))) {
      int last = places.nextClearBit(from) - 1;
      runs.add(
          Figures.grouped(budget(rising.get(from)))
              + (last == from ? "" : " to " + Figures.grouped(budget(rising.get(last)))));
    }
    return runs.toString();
  }

  String text() {

    return table("action", actions, action -> instance.actions().get(action).name())
        + table(instance.terms().group(), groups, instance.choices()::groupName)
        + "\nOptimal plans need not be nested: a larger budget may drop what a smaller one funds. Here that happens to "
        + (instance.actions().isEmpty()
            ? ""
            : Names.count(dropped(actions), "action", "actions") + " and ")
        + instance.terms().count(dropped(groups))
        + ".";
  }

  private String table(String heading, Map<Integer, BitSet> funded, IntFunction<String> name) {
    TextTable when = new TextTable("ll").add(heading, "funded at budgets");
    funded.entrySet().stream()
        .limit(MOST_LISTED)
        .forEach(each -> when.add(name.apply(each.getKey()), ranges(each.getValue())));
    return (funded.isEmpty() ? "" : "\n" + when)
        + (funded.size() > MOST_LISTED
            ? "  and " + Figures.grouped(funded.size() - MOST_LISTED) + " more.\n"
            : "");
  }

  private long dropped(Map<Integer, BitSet> funded) {
    return funded.values().stream()
        .filter(places -> places.nextClearBit(places.nextSetBit(0)) < rising.size())
        .count();
  }
}
