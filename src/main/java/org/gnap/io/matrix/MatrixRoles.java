package org.gnap.io.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Locking;
import org.gnap.io.table.SpareColumn;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/**
 * Gives every row and column of a matrix exactly one role, or passes it over with a note.
 *
 * <p>Evidence decides in this order: an option, the names in the other files, the cells, and the
 * words of the header. Where two readings are left, the matrix is refused with the option for each.
 * {@link TaxonEvidence} decides the columns for which only the cells and the header speak.
 */
final class MatrixRoles {
  /** The properties of a project, besides its cost, that a column may hold. */
  private static final List<Column> PROJECT_FIELDS =
      List.of(Column.SUCCESS, Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT);

  /** The matrix, turned so that the projects run down its first column. */
  final Grid grid;

  final List<Integer> projectRows = new ArrayList<>();

  final List<Integer> taxonColumns = new ArrayList<>();

  /** Maps each yes/no column of needs to the index of its action. */
  final SortedMap<Integer, Integer> needColumns = new TreeMap<>();

  /** The rows that hold other properties of the taxa. */
  final List<Integer> otherRows = new ArrayList<>();

  /** The columns that hold other properties of the projects. */
  final List<Integer> otherColumns = new ArrayList<>();

  Optional<Integer> weightRow = Optional.empty();

  private final KnownNames names;
  private final ColumnSettings settings;
  private final Map<Column, Integer> fieldColumns = new EnumMap<>(Column.class);
  private final List<String> unusedRows = new ArrayList<>();
  private final SortedMap<Integer, String> unusedColumns = new TreeMap<>();
  private final List<String> emptyTaxa = new ArrayList<>();

  MatrixRoles(Grid grid, KnownNames names) {
    this.grid = grid;
    this.names = names;
    settings = grid.options().columns();
    findCosts();
    List<Integer> actionColumns =
        grid.columnsWhere(column -> names.actions().has(grid.peek(0, column)));
    for (int row = 1; row < grid.rows(); row++) {
      assignRow(row, actionColumns);
    }
    requireNames(grid.transposed(), projectRows, "project");
    findNeedColumns(actionColumns);
    List<Integer> undecided = new ArrayList<>();
    for (int column = 1; column < grid.columns(); column++) {
      if (!needColumns.containsKey(column)
          && !fieldColumns.containsValue(column)
          && !tryToAssign(column)) {
        undecided.add(column);
      }
    }
    if (!undecided.isEmpty()) {
      TaxonEvidence evidence = new TaxonEvidence(this, names, undecided);
      for (int column : undecided) {
        evidence
            .reasonToPassOver(column)
            .ifPresentOrElse(reason -> passOver(column, reason), () -> taxonColumns.add(column));
      }
      Collections.sort(taxonColumns);
    }
    requireNames(
        grid,
        Stream.concat(taxonColumns.stream(), needColumns.keySet().stream()).toList(),
        grid.columnNoun());
    report();
    if (taxonColumns.isEmpty() || projectRows.isEmpty()) {
      throw new InputException(
          grid.name() + ": the matrix has no " + (projectRows.isEmpty() ? "project" : "taxon"));
    }
  }

  /** Returns the column that holds this property of the projects, if there is one. */
  Optional<Integer> columnOf(Column column) {
    return Optional.ofNullable(fieldColumns.get(column));
  }

  /** Makes the row a project, unless its name or its lack of numbers says otherwise. */
  private void assignRow(int row, List<Integer> actionColumns) {
    Grid turned = grid.transposed();
    String name = grid.peek(row, 0);
    if (settings.isIgnored(name)) {
      return;
    }
    Optional<Topic.TopicMatch> topic = Topic.of(name).filter(Topic.TopicMatch::isWhole);
    boolean isChosenWeight = turned.isChosen(row, Column.WEIGHT);
    if (!isChosenWeight
        && (names.isProject(name)
            || (isPriced(row, actionColumns) && !isStatistic(row, actionColumns)))) {
      projectRows.add(row);
    } else if (isChosenWeight
        || (turned.isNamed(row, Column.WEIGHT)
            && Column.WEIGHT.chosen(grid.options()).isEmpty()
            && weightRow.isEmpty())) {
      weightRow = Optional.of(row);
      otherRows.add(row);
    } else if (settings.isNamedByRule(name)
        || (turned.isNamed(row, Column.WEIGHT) && Column.WEIGHT.isOff(grid.options()))) {
      otherRows.add(row);
    } else if (topic.isEmpty()
        && (hasNumbers(row)
            || actionColumns.stream()
                .anyMatch(column -> Cells.isYesOrNoInWords(grid.peek(row, column))))) {
      projectRows.add(row);
    } else {
      otherRows.add(row);
      unusedRows.add(
          describe(turned, row, topic.map(match -> match.topic().noun()).orElse("no numbers")));
      if (topic.filter(match -> match.topic() == Topic.WEIGHT).isPresent()
          && Column.WEIGHT.chosen(grid.options()).isEmpty()) {
        grid.note(
            "has no weights unless " + ColumnSettings.choosing("weight", name) + " is given.");
      }
    }
  }

  /** Whether the row needs an action, or has a cost above 0 in a matrix that has its own costs. */
  private boolean isPriced(int row, List<Integer> actionColumns) {
    if (!names.hasActions()) {
      return grid.roughly(row, columnOf(Column.COST).orElseThrow()) > 0;
    }
    List<Optional<Boolean>> cells =
        actionColumns.stream().map(column -> Cells.yesOrNo(grid.peek(row, column))).toList();
    return cells.contains(Optional.of(true)) && !cells.contains(Optional.<Boolean>empty());
  }

  /**
   * Whether a priced row only summarises the others. Real projects are called "All species" and
   * "Maximum" too. But a summary's maximum repeats another row's cost, and no summary says TRUE.
   */
  private boolean isStatistic(int row, List<Integer> actionColumns) {
    String name = Names.key(grid.peek(row, 0));
    if (Topic.of(name).filter(match -> match.isWhole() && match.topic() == Topic.SUMMARY).isEmpty()
        || name.startsWith("all ")) {
      return false;
    } else if (names.hasActions()) {
      return Topic.isSummary(name)
          && actionColumns.stream()
              .noneMatch(column -> Cells.isYesOrNoInWords(grid.peek(row, column)));
    }
    int costs = columnOf(Column.COST).orElseThrow();
    return !name.matches("(?:min|max).*")
        || IntStream.range(1, grid.rows())
            .anyMatch(
                other -> other != row && grid.roughly(other, costs) == grid.roughly(row, costs));
  }

  private boolean hasNumbers(int row) {
    return IntStream.range(1, grid.columns()).anyMatch(column -> grid.mayBeNumber(row, column));
  }

  /** Finds the cost column. Beside a table of actions, its header must be a name for the cost. */
  private void findCosts() {
    List<Integer> costs = Orientation.costColumns(grid);
    if (!names.hasActions() && costs.size() > 1) {
      throw grid.fault(
          0,
          costs.get(1),
          Names.list(costs.stream().map(column -> grid.peek(0, column)).toList())
              + " could each be the cost. Choose with "
              + Column.COST.choosing());
    }
    costs.stream()
        .filter(
            column ->
                !names.hasActions()
                    || (grid.isNamed(column, Column.COST)
                        && !names.isTaxon(grid.peek(0, column))
                        && !names.actions().has(grid.peek(0, column))))
        .findFirst()
        .ifPresent(column -> fieldColumns.put(Column.COST, column));
  }

  /** Takes columns named after actions as needs, unless they are taxa with their own actions. */
  private void findNeedColumns(List<Integer> actionColumns) {
    Predicate<Integer> isInWords =
        column -> cells(column).sample().stream().anyMatch(Cells::isYesOrNoInWords);
    Predicate<Integer> hasSurvivals =
        column -> !cells(column).sample().stream().allMatch(Cells::isYesOrNo);
    boolean areTaxa =
        actionColumns.stream().noneMatch(isInWords)
            && actionColumns.stream().anyMatch(hasSurvivals)
            && projectRows.stream().allMatch(row -> names.isProject(grid.peek(row, 0)));
    for (int column : actionColumns) {
      String header = grid.peek(0, column);
      if (!areTaxa
          && !settings.isIgnored(header)
          && (isInWords.test(column) || !names.isTaxon(header))) {
        needColumns.put(column, names.actions().find(header));
      }
    }
  }

  SpareColumn cells(int column) {
    return grid.column(column, projectRows);
  }

  /** Assigns a role, or returns false for a column of numbers that no option or file explains. */
  private boolean tryToAssign(int column) {
    String header = grid.peek(0, column);
    Optional<Column> field =
        PROJECT_FIELDS.stream().filter(each -> grid.isChosen(column, each)).findFirst();
    if (settings.isIgnored(header)) {
      return true;
    } else if (field.isEmpty() && names.isTaxon(header)) {
      taxonColumns.add(column);
      return true;
    }
    boolean hasTopic = Topic.of(header).isPresent();
    if (field.isEmpty() && hasTopic) {
      field = PROJECT_FIELDS.stream().filter(each -> grid.isNamed(column, each)).findFirst();
    }
    if (field.isPresent()) {
      assignField(column, field.get());
      return true;
    }
    SpareColumn cells = cells(column);
    boolean hasNumbers = projectRows.stream().anyMatch(row -> grid.mayBeNumber(row, column));
    Optional<String> lockWarning =
        hasTopic || !hasNumbers
            ? Locking.possibleLockFault(cells, true, grid.options())
            : Optional.empty();
    if (lockWarning.isPresent()) {
      throw grid.fault(0, column, lockWarning.get());
    } else if (settings.isNamedByRule(header) && !names.hasActions()) {
      otherColumns.add(column);
    } else if (hasNumbers) {
      return false;
    } else {
      assignWithoutNumbers(column, cells);
    }
    return true;
  }

  private void assignField(int column, Column field) {
    if (field.isOff(grid.options())) {
      return;
    } else if (!grid.isChosen(column, field)
        && IntStream.range(1, grid.columns()).anyMatch(other -> grid.isChosen(other, field))) {
      passOver(column, "another is the " + field.title());
    } else if (fieldColumns.putIfAbsent(field, column) != null) {
      throw grid.fault(
          0,
          column,
          "%s could each be the %s. Choose with %s"
              .formatted(
                  Names.list(
                      List.of(grid.peek(0, columnOf(field).orElseThrow()), grid.peek(0, column))),
                  field.title(),
                  field.choosing()));
    }
  }

  private void assignWithoutNumbers(int column, SpareColumn cells) {
    String header = cells.header();
    boolean isRemark =
        Topic.isAboutAnyTopic(header) && !Topic.LOCK.isTopicOf(header, Topic.Strength.LIKELY);
    if (grid.isUnnamed(column) && cells.sample().equals(cells(0).sample())) {
      // R's row names, which repeat the projects.
      return;
    } else if (cells.hasOnly(Cells::isYesOrNo) && !isRemark) {
      throw grid.fault(
          0,
          column,
          "there is TRUE or FALSE under "
              + (names.hasActions()
                  ? names.actions().describeUnknown(header)
                  : Names.quote(header) + ", which has no price")
              + ". If it is an action, give it a cost with withActions, and else give "
              + ColumnSettings.ignoring(header));
    } else if (!cells.filled().isEmpty()
        || isRemark
        || header.isEmpty()
        || grid.isNote(column)
        || names.listedTaxa().isPresent()) {
      passOver(column, "no numbers");
    } else {
      emptyTaxa.add(header);
      taxonColumns.add(column);
    }
  }

  private void passOver(int column, String reason) {
    otherColumns.add(column);
    unusedColumns.put(column, describe(grid, column, reason));
  }

  private static String describe(Grid view, int column, String reason) {
    String name = view.peek(0, column);
    return (name.isEmpty() ? "one with no name" : Names.quote(name)) + " (" + reason + ")";
  }

  private static void requireNames(Grid view, List<Integer> columns, String noun) {
    Set<String> seen = new HashSet<>();
    for (int column : columns) {
      String name = view.text(0, column);
      if (name.isEmpty() || name.length() > InputLimits.TOKEN) {
        String defect =
            name.isEmpty()
                ? "no name"
                : "a name of " + InputLimits.exceeded(InputLimits.TOKEN, "characters");
        throw view.fault(0, column, "a " + noun + " has " + defect);
      } else if (!seen.add(name)) {
        throw view.fault(
            0,
            column,
            "there is a second %s %s. If the matrix holds several estimates, such as low and high, keep one of them"
                .formatted(noun, Names.quote(name)));
      }
    }
  }

  /** Notes the rows and columns that were passed over, and reports the role of each header. */
  private void report() {
    if (!unusedColumns.isEmpty()) {
      grid.note(
          "has "
              + grid.columnNoun()
              + "s that are not read as taxa: "
              + Names.list(List.copyOf(unusedColumns.values()), each -> each)
              + (names.listedTaxa().isPresent()
                  ? "."
                  : ". If one is a taxon, list the taxa with withTaxa."));
    }
    if (!emptyTaxa.isEmpty()) {
      grid.note(
          "has taxa with no number, which nothing can save: %s. If one is a heading, give %s."
              .formatted(Names.list(emptyTaxa), ColumnSettings.ignoring(emptyTaxa.get(0))));
    }
    if (!unusedRows.isEmpty()) {
      grid.note(
          "has %ss that are not read as projects: %s."
              .formatted(grid.transposed().columnNoun(), Names.list(unusedRows, each -> each)));
    }
    Map<String, String> roles = new LinkedHashMap<>();
    roles.put(grid.columnNoun().equals("column") ? "project" : "taxon", grid.peek(0, 0));
    roles.put(SurvivalChecks.cellQuantity(grid.options()).title(), SurvivalChecks.CELLS);
    fieldColumns.forEach((field, column) -> roles.put(field.title(), grid.peek(0, column)));
    weightRow.ifPresent(row -> roles.put(Column.WEIGHT.title(), grid.peek(row, 0)));
    List<String> headers =
        Stream.of(
                Stream.of(SurvivalChecks.CELLS, grid.peek(0, 0)),
                grid.peekBelowHeader(0),
                grid.transposed().peekBelowHeader(0))
            .flatMap(each -> each)
            .toList();
    grid.options().roles().accept(new ColumnRoles(grid.name(), roles, headers, true));
  }
}
