package org.gnap.io.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Locking;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** Reads what each project of a matrix needs and costs, and whether it is locked. */
final class MatrixProjects {
  private final MatrixRoles roles;
  private final Grid grid;
  private final Combinations combinations;
  private final ActionTable actions;
  private final List<String> names;
  private final List<int[]> needs = new ArrayList<>();

  MatrixProjects(MatrixRoles roles, Combinations combinations) {
    this.roles = roles;
    this.combinations = combinations;
    grid = roles.grid;
    actions = combinations.actions();
    names = roles.projectRows.stream().map(row -> grid.text(row, 0)).toList();
    combinations.requireAmong(names, grid.name());
    if (roles.needColumns.isEmpty()) {
      readNeedsByName();
    } else {
      readNeedColumns();
    }
  }

  /** Makes one action for each project of a matrix that has its own costs. */
  static ActionTable ownActions(MatrixRoles roles) {
    Grid grid = roles.grid;
    int column = roles.columnOf(Column.COST).orElseThrow();
    grid.noteUnitOfCosts(column);
    Rationals costs =
        grid.numbers(roles.projectRows, List.of(column), "cost", NumberColumn.Measure.AMOUNT);
    List<ActionTable.ActionRow> rows = new ArrayList<>();
    for (int row : roles.projectRows) {
      String name = grid.text(row, 0);
      if (Cells.isMissing(grid.text(row, column)) && !Words.namesBaseline(name)) {
        throw grid.fault(
            row,
            column,
            Names.quote(name)
                + " has no cost. If it is no project, give "
                + ColumnSettings.ignoring(name));
      }
      rows.add(
          new ActionTable.ActionRow(
              name,
              List.of(),
              costs.exact(rows.size()),
              Locking.OPEN,
              grid.line(row, column),
              rows.size()));
    }
    List<Integer> own = new ArrayList<>(roles.otherColumns);
    if (!Names.key(grid.peek(0, column)).equals(Column.COST.title())) {
      own.add(column);
    }
    return new ActionTable(
        grid.name(), grid.options().notes(), rows, grid.attributes(roles.projectRows, own));
  }

  ActionTable actions() {
    return actions;
  }

  List<String> names() {
    return names;
  }

  /** Returns the indices of the {@link #actions} that the project needs, in rising order. */
  int[] needs(int project) {
    return needs.get(project);
  }

  private void readNeedsByName() {
    List<Optional<BitSet>> known = names.stream().map(combinations::needs).toList();
    int[] unpriced =
        IntStream.range(0, names.size()).filter(project -> known.get(project).isEmpty()).toArray();
    boolean hasFree =
        known.stream()
            .flatMap(Optional::stream)
            .anyMatch(each -> combinations.cost(each.stream()).signum() == 0);
    int baseline =
        Arrays.stream(unpriced)
            .filter(
                project ->
                    !hasFree
                        && (Words.namesBaseline(names.get(project))
                            || (unpriced.length == 1 && looksLikeBaseline(project))))
            .findFirst()
            .orElse(-1);
    for (int project : unpriced) {
      if (project != baseline) {
        SurvivalChecks.checkEstimates(
            grid.transposed(), new KnownNames(actions, combinations, Optional.empty()));
        throw grid.fault(
            roles.projectRows.get(project),
            0,
            "the project is "
                + actions.describeUnknown(names.get(project))
                + ". Add it there, with cost 0 if it is the baseline, or list its parts with withParts. If it is no project, give "
                + ColumnSettings.ignoring(names.get(project)));
      }
      grid.note(
          "has %s as its baseline. That is no action of %s, so it is free."
              .formatted(Names.quote(names.get(project)), actions.name()));
    }
    known.forEach(each -> needs.add(each.orElseGet(BitSet::new).stream().toArray()));
  }

  /** Whether the project comes first, is no misspelt action, and is the lowest for every taxon. */
  private boolean looksLikeBaseline(int project) {
    return project == 0
        && names.size() > 2
        && !actions.isNear(names.get(project))
        && roles.taxonColumns.stream()
            .allMatch(column -> hasLowestSurvival(roles.projectRows.get(0), column));
  }

  private boolean hasLowestSurvival(int row, int column) {
    double own = grid.roughly(row, column);
    return own > 0
        && roles.projectRows.stream()
            .mapToDouble(other -> grid.roughly(other, column))
            .noneMatch(survival -> survival > 0 && survival < own);
  }

  private void readNeedColumns() {
    List<String> blanks = new ArrayList<>();
    Set<String> marks = new HashSet<>();
    for (int row : roles.projectRows) {
      BitSet needed = new BitSet();
      roles.needColumns.forEach(
          (column, action) -> {
            String text = grid.text(row, column);
            marks.add(text);
            if (isNeeded(row, column)) {
              needed.set(action);
            } else if (Cells.isMissing(text)) {
              blanks.add(
                  Names.quote(grid.text(0, column)) + " for " + Names.quote(grid.text(row, 0)));
            }
          });
      needs.add(needed.stream().toArray());
      if (roles.needColumns.keySet().stream()
              .allMatch(column -> Cells.isMissing(grid.text(row, column)))
          && !Words.namesBaseline(grid.text(row, 0))) {
        grid.note(
            "says nothing of what " + Names.quote(grid.text(row, 0)) + " needs, so it is free.");
      }
    }
    checkMarks(marks, blanks);
  }

  private boolean isNeeded(int row, int column) {
    String text = grid.text(row, column);
    Optional<Boolean> isNeeded = Cells.yesOrNo(text);
    if (isNeeded.isEmpty()) {
      throw grid.fault(
          row,
          column,
          "%s is an action, so %s must have TRUE or FALSE there, not %s"
              .formatted(
                  Names.quote(grid.text(0, column)),
                  Names.quote(grid.text(row, 0)),
                  Names.quote(text)));
    }
    return isNeeded.get();
  }

  /** Refuses an x among ticks, which may mean no, and notes blanks where other cells say no. */
  private void checkMarks(Set<String> marks, List<String> blanks) {
    if (marks.stream().anyMatch("x"::equalsIgnoreCase) && marks.stream().anyMatch(Cells::isTick)) {
      throw grid.fault(
          0,
          0,
          "the needs are marked with both ticks and x, so x could mean yes or no. Write TRUE and FALSE");
    }
    if (!blanks.isEmpty()
        && marks.stream()
            .anyMatch(mark -> !Cells.isMissing(mark) && !Cells.yesOrNo(mark).orElseThrow())) {
      grid.note(
          "has neither TRUE nor FALSE under "
              + Names.list(blanks, each -> each)
              + ", so that is read as not needed.");
    }
  }

  /** Refuses a column of costs that does not repeat the costs in the table of actions. */
  void checkStatedCosts(int column) {
    Rationals stated =
        grid.numbers(roles.projectRows, List.of(column), "cost", NumberColumn.Measure.AMOUNT);
    String header = grid.text(0, column);
    for (int project = 0; project < names.size(); project++) {
      int row = roles.projectRows.get(project);
      BigFraction sum = combinations.cost(Arrays.stream(needs(project)));
      if (!Cells.isMissing(grid.text(row, column))
          && Combinations.differ(stated.exact(project), sum)) {
        throw grid.fault(
            row,
            column,
            Names.quote(names.get(project))
                + " has "
                + Names.quote(grid.text(row, column))
                + " under "
                + Names.quote(header)
                + ", but its actions cost "
                + Figures.grouped(Exact.decimal(sum))
                + " in "
                + actions.name()
                + ". To use that table's costs, give "
                + ColumnSettings.ignoring(header)
                + ". To use the matrix's, leave out withActions. If a project costs both, give it an action of its own");
      }
    }
    grid.note(
        "repeats the costs of %s under %s. They are counted once."
            .formatted(actions.name(), Names.quote(header)));
  }

  private Locking lock(int project) {
    int row = roles.projectRows.get(project);
    Locking lock =
        Locking.of(
            names.get(project),
            column -> roles.columnOf(column).map(place -> grid.text(row, place)).orElse(""),
            roles.columnOf(Column.LOCK).map(place -> grid.text(0, place)).orElse(""),
            cause -> grid.fault(row, 0, cause));
    return lock == Locking.OPEN && combinations.isLockedOut(names.get(project))
        ? Locking.OUT
        : lock;
  }

  /**
   * Applies the locks of the actions and the projects. A project that is locked in is paid for, and
   * each taxon that it helps must take it, or another project that is locked in.
   */
  Choices applyLocks(Choices all) {
    Choices choices = actions.applyLocks(all);
    Map<String, Locking> locks = new HashMap<>();
    LockedRows rows = new LockedRows(choices);
    for (int project = 0; project < names.size(); project++) {
      Locking lock = lock(project);
      locks.put(names.get(project), lock);
      for (int action : lock == Locking.IN ? needs(project) : new int[0]) {
        if (actions.rows().get(action).lock() == Locking.OUT
            || combinations.isLockedOut(names.get(project))) {
          throw grid.fault(
              roles.projectRows.get(project),
              0,
              Names.quote(names.get(project))
                  + " is locked in, but "
                  + actions.name()
                  + " locks out what it needs");
        }
        rows.lockAction(action);
      }
    }
    if (locks.values().stream().allMatch(Locking.OPEN::equals)) {
      return choices;
    }
    List<Integer> lockColumns =
        Locking.COLUMNS.stream().flatMap(column -> roles.columnOf(column).stream()).toList();
    if (!lockColumns.isEmpty()) {
      grid.note(
          Locking.remark(
              lockColumns.stream().map(column -> grid.text(0, column)),
              Collections.frequency(locks.values(), Locking.IN),
              Collections.frequency(locks.values(), Locking.OUT),
              "project"));
    }
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      int baseline = choices.first(taxon);
      IntPredicate isHeld =
          row ->
              locks.get(choices.rowName(row)) == Locking.IN
                  && (choices.fullCost(row) == 0 || choices.benefits().compare(row, baseline) > 0);
      boolean hasHeld = IntStream.range(baseline, choices.end(taxon)).anyMatch(isHeld);
      IntStream.range(baseline, choices.end(taxon))
          .filter(
              row -> hasHeld ? !isHeld.test(row) : locks.get(choices.rowName(row)) == Locking.OUT)
          .forEach(rows::remove);
    }
    return rows.left();
  }
}
