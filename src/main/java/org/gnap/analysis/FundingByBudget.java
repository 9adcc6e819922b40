package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.TextTable;

/** The budgets of a curve at which each row or group is funded, and each action is paid for. */
@Internal
public final class FundingByBudget {
  static final int MAX_LISTED = 20;

  private final Instance instance;

  /**
   * The budgets of the points that have a plan, in rising order. {@link #sets} has one for each.
   */
  private final List<BigDecimal> budgets;

  private final List<FundedSets> sets;

  FundingByBudget(List<Result> points, FundedSets.Cache cache) {
    instance = points.get(0).instance();
    List<Result> rising =
        points.stream()
            .filter(Result::hasPlan)
            .distinct()
            .sorted(Comparator.comparing(FundingByBudget::budget))
            .toList();
    budgets = rising.stream().map(FundingByBudget::budget).toList();
    sets = rising.stream().map(cache::of).toList();
  }

  public static BigDecimal budget(Result result) {
    return Exact.decimal(result.question().budget().orElseThrow());
  }

  /** The union over all budgets of one kind of set. */
  private BitSet ever(Function<FundedSets, BitSet> kind) {
    BitSet ever = new BitSet();
    sets.forEach(each -> ever.or(kind.apply(each)));
    return ever;
  }

  /** The indices of the budgets whose set of this kind holds {@code index}. */
  private BitSet budgetIndices(Function<FundedSets, BitSet> kind, int index) {
    BitSet places = new BitSet();
    for (int place = 0; place < sets.size(); place++) {
      places.set(place, kind.apply(sets.get(place)).get(index));
    }
    return places;
  }

  private List<BigDecimal> budgets(Function<FundedSets, BitSet> kind, int index) {
    return budgetIndices(kind, index).stream().mapToObj(budgets::get).toList();
  }

  List<BudgetCurve.Funded> rows() {
    Choices choices = instance.choices();
    return ever(FundedSets::rows).stream()
        .mapToObj(
            row ->
                new BudgetCurve.Funded(
                    choices.groupName(choices.groupOf(row)),
                    choices.rowName(row),
                    choices.costs().amount(choices.cost(row)),
                    budgets(FundedSets::rows, row)))
        .toList();
  }

  List<BudgetCurve.Funded> actions() {
    return ever(FundedSets::actions).stream()
        .mapToObj(
            index -> {
              Result.Action action = instance.actions().get(index);
              return new BudgetCurve.Funded(
                  "", action.name(), action.cost(), budgets(FundedSets::actions, index));
            })
        .toList();
  }

  /** The number, from 1, of the first budget that funds the row, or an empty string. */
  public String firstStep(int row) {
    int place = budgetIndices(FundedSets::rows, row).nextSetBit(0);
    return place < 0 ? "" : Integer.toString(place + 1);
  }

  /** The runs of neighbouring budgets at which the group is funded, as in "10 to 30; 50". */
  public String ranges(int group) {
    return ranges(budgetIndices(FundedSets::groups, group));
  }

  private String ranges(BitSet places) {
    StringJoiner runs = new StringJoiner("; ");
    for (int from = places.nextSetBit(0);
        from >= 0;
        from = places.nextSetBit(places.nextClearBit(from))) {
      int last = places.nextClearBit(from) - 1;
      runs.add(
          Figures.grouped(budgets.get(from))
              + (last == from ? "" : " to " + Figures.grouped(budgets.get(last))));
    }
    return runs.toString();
  }

  String text() {
    return table(
            "action",
            FundedSets::actions,
            ever(FundedSets::actions).stream(),
            action -> instance.actions().get(action).name())
        + table(
            instance.terms().group(),
            FundedSets::groups,
            groupsAsTheyEnter(),
            instance.choices()::groupName)
        + "\nOptimal plans need not be nested: a larger budget may drop what a smaller one funds. Here that happens to "
        + (instance.actions().isEmpty()
            ? ""
            : Names.count(
                    dropped(FundedSets::actions)
                        .filter(action -> instance.actions().get(action).cost().signum() > 0)
                        .count(),
                    "paid action")
                + " and ")
        + instance.terms().count(dropped(FundedSets::groups).count())
        + ".";
  }

  /** The groups that are ever funded, ordered by the first budget that funds each. */
  private IntStream groupsAsTheyEnter() {
    IntStream.Builder groups = IntStream.builder();
    BitSet seen = new BitSet();
    for (FundedSets each : sets) {
      BitSet entering = (BitSet) each.groups().clone();
      entering.andNot(seen);
      entering.stream().forEach(groups);
      seen.or(entering);
    }
    return groups.build();
  }

  private String table(
      String heading,
      Function<FundedSets, BitSet> kind,
      IntStream inOrder,
      IntFunction<String> name) {
    int[] listed = inOrder.toArray();
    TextTable table = new TextTable("ll").add(heading, "funded at budgets");
    Arrays.stream(listed)
        .limit(MAX_LISTED)
        .forEach(index -> table.add(name.apply(index), ranges(budgetIndices(kind, index))));
    return listed.length == 0 ? "" : "\n" + table + moreLine(listed.length);
  }

  /** The line that ends a table of {@code rows} rows if only {@link #MAX_LISTED} are shown. */
  static String moreLine(int rows) {
    return rows > MAX_LISTED ? "  and " + Figures.grouped(rows - MAX_LISTED) + " more.\n" : "";
  }

  /** The members of some budget's set that are missing from the next budget's. */
  private IntStream dropped(Function<FundedSets, BitSet> kind) {
    BitSet dropped = new BitSet();
    for (int place = 1; place < sets.size(); place++) {
      BitSet gone = (BitSet) kind.apply(sets.get(place - 1)).clone();
      gone.andNot(kind.apply(sets.get(place)));
      dropped.or(gone);
    }
    return dropped.stream();
  }
}
