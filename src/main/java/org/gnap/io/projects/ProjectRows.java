package org.gnap.io.projects;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.io.matching.TipMatcher;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.Table;
import org.gnap.io.table.cell.RedList;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.number.Rationals;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRates;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** Reads a table with a row for each project of each taxon or category. */
public final class ProjectRows {
  private static final int[] NO_NEEDS = {};

  private final Table table;
  private final NeedsColumns needsColumns;
  private final GroupedRows rows;
  private final NumberColumn successColumn;
  private final NumberColumn weights;
  private final BitSet blankWeights = new BitSet();
  private final NumberColumn baselines;
  private final BitSet blankBaselines = new BitSet();
  private final List<List<String>> needs = new ArrayList<>();
  private Rationals survivals;
  private Rationals successes;
  private boolean mayFail;

  /**
   * Reads the whole table or, given a matcher, only the rows of its tree's tips.
   *
   * @param actions the actions that projects may need, if they have been read yet
   */
  public ProjectRows(
      Table table,
      Column groupColumn,
      Optional<TipMatcher> matcher,
      Optional<ActionTable> actions) {
    this.table = table;
    needsColumns = new NeedsColumns(table, actions);
    rows = new GroupedRows(table, groupColumn, Column.PROJECT);
    boolean givesExtinction = table.has(Column.EXTINCTION);
    NumberColumn probabilities =
        new NumberColumn(
            table,
            givesExtinction ? Column.EXTINCTION : Column.SURVIVAL,
            NumberColumn.Measure.PROBABILITY);
    successColumn = new NumberColumn(table, Column.SUCCESS, NumberColumn.Measure.PROBABILITY);
    weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Measure.RATIO);
    baselines = new NumberColumn(table, Column.BASELINE, NumberColumn.Measure.PROBABILITY);
    Predicate<String> readGroup = matcher.map(this::byTip).orElseGet(() -> byName(groupColumn));
    while (table.next()) {
      if (readGroup.test(table.name(groupColumn))) {
        probabilities.read();
        readOptionalCells();
      }
    }
    matcher.ifPresent(tips -> tips.finish(table.name()));
    survivals = givesExtinction ? complement(probabilities.finish()) : probabilities.finish();
    successes = successColumn.finish();
    // A tree would join a taxon's spellings later, but these columns need its rows together now.
    rows.finish(
        (a, b) ->
            survivals.compare(a, b) == 0
                && (!mayFail || successes.compare(a, b) == 0)
                && (needs.isEmpty() || needs.get(a).equals(needs.get(b))),
        matcher.isEmpty() && (mayFail || rows.hasLocks() || table.has(Column.BASELINE)));
  }

  /** Reads a row into its tip's group, and returns false if the tree lacks the taxon. */
  private Predicate<String> byTip(TipMatcher matcher) {
    int[] groupOfTip = new int[matcher.tree().taxa()];
    Arrays.fill(groupOfTip, -1);
    return name -> {
      int tip = matcher.matchTip(name);
      if (tip >= 0) {
        if (groupOfTip[tip] < 0) {
          groupOfTip[tip] = rows.addGroup(matcher.tree().name(tip));
        }
        rows.read(groupOfTip[tip]);
      }
      return tip >= 0;
    };
  }

  /** Reads every row. A category goes by the first of its spellings. */
  private Predicate<String> byName(Column groupColumn) {
    Map<String, String> spellings = new HashMap<>();
    return name -> {
      rows.read(
          groupColumn == Column.CATEGORY
              ? spellings.computeIfAbsent(RedList.key(name), key -> name)
              : name);
      return true;
    };
  }

  private void readOptionalCells() {
    if (needsColumns.exist()) {
      needs.add(needsColumns.read());
    }
    if (table.has(Column.SUCCESS)) {
      successColumn.readOr(1);
      mayFail |= !table.isBlank(Column.SUCCESS);
    }
    if (table.has(Column.WEIGHT)) {
      weights.readOr(0);
      blankWeights.set(rows.size() - 1, table.isBlank(Column.WEIGHT));
    }
    if (table.has(Column.BASELINE)) {
      baselines.readOr(0);
      blankBaselines.set(rows.size() - 1, table.isBlank(Column.BASELINE));
    }
  }

  /** Gives each taxon that has no baseline row a free row "none", from the baseline column. */
  private void addBaselines(IntPredicate isBaseline) {
    String header = table.header(Column.BASELINE);
    BitSet hasBaseline = new BitSet();
    IntStream.range(0, rows.size())
        .filter(row -> isBaseline.test(row) || Names.key(rows.nameOf(row)).equals("none"))
        .forEach(row -> hasBaseline.set(rows.groupOf(row)));
    BitSet unused = (BitSet) blankBaselines.clone();
    IntStream.range(0, rows.size())
        .filter(row -> hasBaseline.get(rows.groupOf(row)))
        .forEach(unused::set);
    if (unused.cardinality() == rows.size()) {
      table.note(
          "has a free project for each taxon with a number under %s, so %s is not used."
              .formatted(Names.quote(header), Names.quote(header)));
      return;
    }
    // A bare "Without action" is an extinction risk if the projects' own column is one.
    boolean isExtinction =
        Qualifiers.mentionsExtinction(header)
            || (table.has(Column.EXTINCTION) && !Qualifiers.mentionsSurvival(header));
    Rationals given = baselines.finish();
    int[] first =
        Arrays.stream(rows.rowOfEachGroup(given, unused, Column.BASELINE))
            .filter(row -> row >= 0)
            .toArray();
    rows.addFreeRows(first, "none");
    survivals =
        survivals.followedBy(isExtinction ? complement(given.select(first)) : given.select(first));
    Rationals.Builder ones = new Rationals.Builder();
    Arrays.stream(first).forEach(row -> ones.add(1, 0));
    successes = successes.followedBy(ones.build());
    table.note(
        "has "
            + Names.quote(header)
            + " as each taxon's "
            + (isExtinction ? "extinction risk" : "survival")
            + " without action, under a free project called 'none'.");
  }

  /** Returns the taxa or categories, in the order of the projects' groups. */
  public List<String> groupNames() {
    return rows.groupNames();
  }

  /** Builds the projects. {@code copies} gives the number of taxa that each group stands for. */
  public Projects projects(
      IntToLongFunction copies, Optional<ActionTable> actions, Optional<SuccessRule> chosenRule) {
    SuccessRule rule = chosenRule.orElse(SuccessRule.MIX);
    int[][] needed =
        IntStream.range(0, needs.size())
            .mapToObj(row -> neededActions(row, actions))
            .toArray(int[][]::new);
    if (!table.isVerbatim()) {
      mergeRepeatedRows(needed);
    }

    if (table.has(Column.BASELINE)) {
      IntPredicate isFree = action -> actions.orElseThrow().rows().get(action).cost().signum() == 0;
      addBaselines(
          row ->
              rows.costsNothing(row)
                  && (!mayFail || successes.isOne(row))
                  && (needs.isEmpty() || Arrays.stream(needed[row]).allMatch(isFree)));
    }
    Arrangement given =
        rows.arrange(
            survivals,
            group -> 1,
            copies,
            actions.map(each -> each.details(needed)).orElse(Details.NONE),
            actions.map(ActionTable::costs).orElse(Rationals.NONE));

    if (mayFail && chosenRule.isEmpty() && !table.isVerbatim()) {
      table.note(SuccessNotes.defaultRuleRemark(table.header(Column.SUCCESS), rule));
    }
    Arrangement expected = mayFail ? applySuccess(given, rule) : given;
    checkThatMoneyHelps(given.choices(), expected.choices());
    Choices allowed =
        rows.applyLocks(
            expected.choices(), row -> given.sourceRow(mayFail ? expected.sourceRow(row) : row));
    Projects projects =
        Projects.of(expected.choices())
            .restrictedTo(actions.map(each -> each.applyLocks(allowed)).orElse(allowed));
    if (!table.has(Column.WEIGHT)
        || (table.isVerbatim() && blankWeights.cardinality() == rows.size())) {
      return projects;
    }
    List<Optional<BigFraction>> ofGroup =
        rows.perGroup(weights.finish(), blankWeights, Column.WEIGHT);
    return projects.with(
        WeightNotes.report(ofGroup, groupNames()::get, table.header(Column.WEIGHT), table::note),
        List.of());
  }

  /** Makes one project, with all their needs, of a taxon's rows that differ only in their needs. */
  private void mergeRepeatedRows(int[][] needed) {
    LongIntHashMap firstRows = new LongIntHashMap(needed.length);
    SortedMap<Integer, List<Integer>> repeats = new TreeMap<>();
    for (int row = 0; row < needed.length; row++) {
      long key =
          (long) rows.groupOf(row) << 32 | Integer.toUnsignedLong(rows.nameOf(row).hashCode());
      if (needed[row].length > 0 && !firstRows.putIfAbsent(key, row)) {
        int first = firstRows.get(key);
        if (rows.areSameChoice(first, row) && survivals.compare(first, row) == 0) {
          repeats.computeIfAbsent(first, each -> new ArrayList<>(List.of(first))).add(row);
        }
      }
    }
    List<String> joined = new ArrayList<>();
    repeats.forEach(
        (first, same) -> {
          int[] all =
              same.stream()
                  .flatMapToInt(row -> Arrays.stream(needed[row]))
                  .distinct()
                  .sorted()
                  .toArray();
          if (same.stream().anyMatch(row -> needed[row].length < all.length)) {
            same.forEach(row -> needed[row] = all);
            joined.add(rows.nameOf(first));
          }
        });
    if (!joined.isEmpty()) {
      table.note(
          "gives a row to each action of "
              + Names.list(joined.stream().distinct().toList())
              + ". Such a project needs all of them, and its own cost counts once. If any one will do, give the rows different names.");
    }
  }

  private int[] neededActions(int row, Optional<ActionTable> actions) {
    if (needs.get(row).isEmpty()) {
      return NO_NEEDS;
    }
    ActionTable known =
        actions.orElseThrow(
            () -> rows.faultAt(row, "the project has needs, but there are no actions"));
    return needsColumns.find(needs.get(row), known, cause -> rows.faultAt(row, cause));
  }

  /**
   * Notes or refuses a table in which no project beats its taxon's cheapest, both before and after
   * successes are applied. The survival column is then likely a baseline or an extinction risk.
   */
  private void checkThatMoneyHelps(Choices choices, Choices expected) {
    if (expected.minCost() < expected.maxCost() || choices.minCost() != choices.maxCost()) {
      return;
    }
    boolean hasDearer = false;
    boolean hasWorse = false;
    for (int group = 0; group < choices.groups(); group++) {
      int cheapest = choices.first(group);
      for (int row = cheapest; row < choices.end(group); row++) {
        boolean isDearer = choices.fullCost(row) > choices.fullCost(cheapest);
        hasDearer |= isDearer;
        hasWorse |= isDearer && choices.benefits().compare(row, cheapest) < 0;
      }
    }
    Column column = table.has(Column.EXTINCTION) ? Column.EXTINCTION : Column.SURVIVAL;
    String remark =
        "no project that costs more does better, if %s is each project's %s. Say what to read with %s"
            .formatted(
                Names.quote(table.header(column)), column.title(), Column.choosingProbability());
    if (hasWorse && table.isDoubtful(column)) {
      throw table.tableFault(remark);
    }
    if (hasDearer) {
      table.note("has nothing worth funding: " + remark + ".");
    }
  }

  private static Rationals complement(Rationals probabilities) {
    Rationals.Builder complements = new Rationals.Builder();
    for (int row = 0; row < probabilities.size(); row++) {
      complements.add(BigFraction.ONE.subtract(probabilities.exact(row)));
    }
    return complements.build();
  }

  private Arrangement applySuccess(Arrangement given, SuccessRule rule) {
    int[] tableRows = IntStream.range(0, rows.size()).map(given::sourceRow).toArray();

    Rationals stated = successes.select(tableRows);
    return SuccessRates.apply(
        rule,
        given.choices(),
        rule == SuccessRule.MIX
            ? SuccessNotes.withSureBaselines(given.choices(), stated, row -> true, table::note)
            : stated,
        (row, cause) -> rows.faultAt(tableRows[row], cause));
  }
}
