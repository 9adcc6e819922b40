package org.gnap.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.io.table.Column;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.RedList;
import org.gnap.io.table.Table;
import org.gnap.number.Rationals;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRates;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** The rows of a table of projects, by taxon or by category, with its optional columns. */
final class ProjectRows {
  private static final int[] NO_NEEDS = {};

  private final Table table;
  private final GroupedRows rows;
  private final Rationals survivals;
  private final NumberColumn successColumn;
  private final Rationals successes;
  private final NumberColumn weights;
  private final BitSet blankWeights = new BitSet();
  private final List<List<String>> needs = new ArrayList<>();
  private boolean mayFail;

  /** Reads the whole table. With a matcher, only the rows of its tree's tips are taken. */
  ProjectRows(Table table, Column groupColumn, Optional<TipMatcher> matcher) {
    this.table = table;
    rows = new GroupedRows(table, groupColumn, Column.PROJECT);
    boolean givesExtinction = table.has(Column.EXTINCTION);
    NumberColumn probabilities =
        new NumberColumn(
            table,
            givesExtinction ? Column.EXTINCTION : Column.SURVIVAL,
            NumberColumn.Kind.PROBABILITY);
    successColumn = new NumberColumn(table, Column.SUCCESS, NumberColumn.Kind.PROBABILITY);
    weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Kind.RATIO);
    if (table.hasUnread(Column.NEEDS)) {
      table.note(
          "has a column 'needs' that is not used. To read it, give the actions and their costs with withActions.");
    }
    Map<String, String> categorySpellings = new HashMap<>();
    while (table.next()) {
      String name = table.name(groupColumn);
      Optional<String> group =
          groupColumn == Column.CATEGORY
              ? Optional.of(categorySpellings.computeIfAbsent(RedList.key(name), key -> name))
              : TipMatcher.admit(matcher, name);
      if (group.isPresent()) {
        rows.read(group.get());
        probabilities.read();
        readOptionalCells();
      }
    }
    matcher.ifPresent(tips -> tips.close(table.name()));
    survivals = givesExtinction ? complement(probabilities.finish()) : probabilities.finish();
    successes = successColumn.finish();
    // A tree would join a taxon's spellings later, but these two columns need its rows together
    // now.
    rows.finish(
        (a, b) ->
            survivals.compare(a, b) == 0
                && (!mayFail || successes.compare(a, b) == 0)
                && (needs.isEmpty() || needs.get(a).equals(needs.get(b))),
        matcher.isEmpty() && (mayFail || table.has(Column.LOCK)));
  }

  private void readOptionalCells() {
    if (table.has(Column.NEEDS)) {
      needs.add(table.names(Column.NEEDS));
    }
    if (table.has(Column.SUCCESS)) {
      successColumn.readOr(1);
      mayFail |= !table.isBlank(Column.SUCCESS);
    }
    if (table.has(Column.WEIGHT)) {
      weights.readOr(0);
      blankWeights.set(rows.size() - 1, table.isBlank(Column.WEIGHT));
    }
  }

  /** The taxa or categories, in the order of the projects' groups. */
  List<String> groupNames() {
    return rows.groupNames();
  }

  /** The projects, whose groups will each stand for so many taxa. */
  Projects projects(IntToLongFunction copies, Optional<ActionTable> actions, SuccessRule rule) {
    int[][] needed =
        IntStream.range(0, needs.size())
            .mapToObj(row -> needed(row, actions))
            .toArray(int[][]::new);
    Arrangement given =
        rows.arrange(
            survivals,
            group -> 1,
            copies,
            actions.map(each -> each.details(needed)).orElse(Details.NONE),
            actions.map(ActionTable::costs).orElse(Rationals.NONE));
    checkThatMoneyHelps(given.choices());
    Arrangement mixed = mayFail ? expected(given, rule) : given;
    Choices left =
        rows.applyLocks(
            mixed.choices(), row -> given.sourceRow(mayFail ? mixed.sourceRow(row) : row));
    Projects projects =
        Projects.of(mixed.choices())
            .restrictedTo(actions.map(each -> each.applyLocks(left)).orElse(left));
    if (!table.has(Column.WEIGHT) || blankWeights.cardinality() == rows.size()) {
      return projects;
    }
    noteWeights(table);
    return projects.with(rows.perGroup(weights.finish(), blankWeights, Column.WEIGHT), List.of());
  }

  private int[] needed(int row, Optional<ActionTable> actions) {
    if (needs.get(row).isEmpty()) {
      return NO_NEEDS;
    }
    ActionTable known =
        actions.orElseThrow(
            () -> rows.faultAt(row, "the project has needs, but there are no actions"));
    return needs.get(row).stream()
        .mapToInt(
            name -> {
              if (known.find(name) < 0) {
                throw rows.faultAt(
                    row,
                    "the project needs "
                        + known.unknown(name)
                        + (name.contains(",") ? ". Put semicolons between actions" : ""));
              }
              return known.find(name);
            })
        .distinct()
        .sorted()
        .toArray();
  }

  /** If no project beats its taxon's cheapest, the column is likely a baseline, or the opposite. */
  private void checkThatMoneyHelps(Choices choices) {
    boolean hasDearer = false;
    boolean hasWorse = false;
    for (int group = 0;
        group < choices.groups() && choices.minCost() == choices.maxCost();
        group++) {
      int cheapest = choices.first(group);
      for (int row = cheapest; row < choices.end(group); row++) {
        boolean isDearer = choices.fullCost(row) > choices.fullCost(cheapest);
        hasDearer |= isDearer;
        hasWorse |= isDearer && choices.benefits().compare(row, cheapest) < 0;
      }
    }
    Column column = table.has(Column.EXTINCTION) ? Column.EXTINCTION : Column.SURVIVAL;
    String remark =
        "no project that costs more does better, if "
            + Names.quote(table.header(column))
            + " is each project's "
            + column.title()
            + ". Say what to read with "
            + Column.choosingProbability();
    if (hasWorse && table.isDoubtful(column)) {
      throw table.faultOfAll(remark);
    }
    if (hasDearer) {
      table.note("has nothing worth funding: " + remark + ".");
    }
  }

  static void noteWeights(Table table) {
    table.note(
        "has a column "
            + Names.quote(table.header(Column.WEIGHT))
            + ": each taxon adds its weight times its survival to the value. If it is something else, such as body mass, "
            + Column.WEIGHT.switchingOff()
            + " switches it off.");
  }

  private static Rationals complement(Rationals probabilities) {
    Rationals.Builder complements = new Rationals.Builder();
    for (int row = 0; row < probabilities.size(); row++) {
      complements.add(BigFraction.ONE.subtract(probabilities.exact(row)));
    }
    return complements.build();
  }

  private Arrangement expected(Arrangement given, SuccessRule rule) {
    int[] tableRows = IntStream.range(0, rows.size()).map(given::sourceRow).toArray();
    return SuccessRates.apply(
        rule,
        given.choices(),
        successes.select(tableRows),
        (row, cause) -> rows.faultAt(tableRows[row], cause));
  }
}
