package org.gnap.io.matrix;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.table.Grid;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** Finds which way round a matrix is, and where its names are. */
public final class Orientation {
  /** The number of leading columns that are searched for names, whatever their headers. */
  private static final int MAX_NAME_COLUMNS = 6;

  private final KnownNames names;

  private Orientation(KnownNames names) {
    this.names = names;
  }

  /** Returns the grid, arranged so that its projects run down its first column. */
  static Grid of(Grid grid, KnownNames names) {
    Orientation orientation = new Orientation(names);
    Grid named = orientation.namesFirst(grid);
    Grid upright = names.hasActions() ? orientation.byActions(named) : byCosts(named);
    SurvivalChecks.checkEstimates(upright, names);
    return upright;
  }

  /** Returns the columns whose headers best fit a project's cost. Several may fit equally well. */
  public static List<Integer> costColumns(Grid grid) {
    List<Integer> candidates =
        grid.columnsWhere(
            column ->
                !grid.isIgnored(column)
                    && (grid.isChosen(column, Column.COST)
                        || Topic.COST.isTopicOf(grid.peek(0, column), Topic.Strength.PLAIN)));
    List<Integer> best =
        Stream.<Predicate<Integer>>of(
                column -> grid.isChosen(column, Column.COST),
                column -> grid.isNamed(column, Column.COST),
                grid::describesCost)
            .map(fits -> candidates.stream().filter(fits).toList())
            .filter(fitting -> !fitting.isEmpty())
            .findFirst()
            .orElse(List.of());
    // A yearly cost may be only a part of the whole, beside a cost for setting up.
    Predicate<Integer> isYearly =
        column -> !grid.isChosen(column, Column.COST) && Qualifiers.isYearly(grid.peek(0, column));
    return !best.isEmpty() && best.stream().allMatch(isYearly) ? candidates : best;
  }

  private static Grid byCosts(Grid grid) {
    return Stream.of(grid, grid.transposed())
        .filter(way -> !costColumns(way).isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    grid.name()
                        + ": the matrix has no costs. Source.matrix needs withActions, which gives the costs, or a column 'cost'"));
  }

  /** Moves the column with the rows' names to the front, and drops R's row numbers. */
  private Grid namesFirst(Grid grid) {
    int first =
        grid.hasRowNumbers() && (Grid.isAboutProjects(grid.peek(0, 1)) || hasText(grid, 1)) ? 1 : 0;
    List<Integer> columns = IntStream.range(first, grid.columns()).boxed().toList();
    Predicate<Integer> isChosen =
        column -> grid.isChosen(column, Column.PROJECT) || grid.isChosen(column, Column.TAXON);
    int chosen =
        columns.stream()
            .filter(isChosen)
            .findFirst()
            .orElseGet(() -> likeliestNameColumn(grid, columns));
    return grid.withColumns(
        IntStream.concat(
            IntStream.of(chosen),
            columns.stream().mapToInt(i -> i).filter(column -> column != chosen)));
  }

  /** Prefers a column of names that other files know, then one headed as names, then the first. */
  private int likeliestNameColumn(Grid grid, List<Integer> columns) {
    int first = columns.get(0);
    // The names may come after a number such as the success, or a group that rows share.
    Predicate<Integer> mayBeNames =
        column -> !grid.isIgnored(column) && !repeatsNames(grid, column);
    boolean startsWithNames =
        mayBeNames.test(first)
            && (hasText(grid, first) || !Topic.isAboutAnyTopic(grid.peek(0, first)));
    Predicate<Integer> replacesFirst =
        column -> !startsWithNames && hasText(grid, column) && mayBeNames.test(column);
    int byHeader =
        columns.stream()
            .filter(column -> Grid.isAboutProjects(grid.peek(0, column)))
            .findFirst()
            .or(() -> columns.stream().filter(replacesFirst).findFirst())
            .orElse(first);
    Predicate<String> isKnown = name -> names.isProject(name) || names.isTaxon(name);
    return Stream.concat(
            Stream.of(byHeader),
            columns.stream()
                .limit(MAX_NAME_COLUMNS)
                .filter(column -> column == first || hasText(grid, column)))
        .filter(
            column ->
                2 * grid.peekBelowHeader(column).distinct().filter(isKnown).count()
                    > grid.rows() - 1)
        .findFirst()
        .orElse(byHeader);
  }

  /** Whether two rows have the same text or are both blank, as under a group's single label. */
  private static boolean repeatsNames(Grid grid, int column) {
    return grid.peekBelowHeader(column).distinct().count() < grid.rows() - 1;
  }

  private static boolean hasText(Grid grid, int column) {
    return grid.peekBelowHeader(column)
        .anyMatch(text -> Cells.yesOrNo(text).isEmpty() && Cells.number(text).isEmpty());
  }

  /** Orients the grid by its yes/no columns for actions, or else by the side that names actions. */
  private Grid byActions(Grid grid) {
    List<Grid> ways = List.of(grid, grid.transposed());
    long needs = countNeedColumns(grid);
    long turnedNeeds = countNeedColumns(grid.transposed());
    if (needs > 0 || turnedNeeds > 0) {
      return needs >= turnedNeeds ? grid : grid.transposed();
    }
    long down = evidenceOfProjects(grid);
    long across = evidenceOfProjects(grid.transposed());
    if (down == across
        || ways.stream()
            .noneMatch(way -> way.peekBelowHeader(0).anyMatch(names.combinations()::knows))) {
      return ways.stream()
          .filter(way -> !way.columnsWhere(column -> saysTrueOrFalse(way, column)).isEmpty())
          .findFirst()
          .orElseGet(() -> byCorner(grid, down, across));
    }
    Grid named = down > across ? grid : grid.transposed();
    return hasBinaryNeeds(named.transposed()) ? named.transposed() : named;
  }

  /** Counts the columns that are named after an action and hold TRUE or FALSE. */
  private long countNeedColumns(Grid grid) {
    return grid.columnsWhere(
            column -> names.actions().has(grid.peek(0, column)) && saysTrueOrFalse(grid, column))
        .size();
  }

  /** Scores the first column by its projects' names. A word for the baseline only breaks a tie. */
  private long evidenceOfProjects(Grid grid) {
    return 2 * grid.peekBelowHeader(0).filter(names.combinations()::knows).count()
        + (grid.peekBelowHeader(0).anyMatch(Words::namesBaseline) ? 1 : 0);
  }

  /** Decides by the scores or, if they tie, as when projects bear taxa's names, by the corner. */
  private Grid byCorner(Grid grid, long down, long across) {
    if (down != across) {
      return down > across ? grid : grid.transposed();
    }
    boolean isNamed = down > 0;
    if (isNamed && (grid.isNamed(0, Column.TAXON) || grid.isChosen(0, Column.TAXON))) {
      return grid.transposed();
    } else if (isNamed
        && (grid.isNamed(0, Column.PROJECT)
            || Names.key(grid.peek(0, 0)).equals("strategy")
            || grid.isChosen(0, Column.PROJECT))) {
      return grid;
    }
    Stream.of(grid, grid.transposed()).forEach(way -> SurvivalChecks.checkEstimates(way, names));
    throw new InputException(
        grid.name()
            + ": "
            + (isNamed ? "as many rows as columns are" : "neither its rows nor its columns are")
            + " named after the actions of "
            + names.actions().name()
            + ", which has "
            + Names.list(names.actions().rows().stream().map(ActionTable.ActionRow::name).toList())
            + (isNamed
                ? ". Head its first column 'project' or 'taxon'"
                : ". Name each project after its action, or add a column of TRUE and FALSE for each action. A table with a row for each taxon and project is read with Source.projects"));
  }

  /** Returns the column's cells, less those in rows such as Total that are not yes or no. */
  private static Stream<String> body(Grid grid, int column) {
    return IntStream.range(1, grid.rows())
        .filter(
            row ->
                Cells.yesOrNo(grid.peek(row, column)).isPresent()
                    || !Topic.isAboutAnyTopic(grid.peek(row, 0)))
        .mapToObj(row -> grid.peek(row, column));
  }

  private static boolean saysTrueOrFalse(Grid grid, int column) {
    return body(grid, column).allMatch(Cells::isYesOrNo)
        && IntStream.range(1, grid.rows())
            .anyMatch(
                row ->
                    Cells.isYesOrNoInWords(grid.peek(row, column))
                        && !Topic.isAboutAnyTopic(grid.peek(row, 0)));
  }

  /** Whether the columns named after actions hold only yes and no, while some other does not. */
  private boolean hasBinaryNeeds(Grid grid) {
    IntPredicate isNeed = column -> names.combinations().knows(grid.peek(0, column));
    Predicate<Integer> isBinary = column -> body(grid, column).allMatch(Cells::isYesOrNo);
    return grid.columnsWhere(isNeed).stream().allMatch(isBinary)
        && !grid.columnsWhere(isNeed.negate()).stream()
            .filter(
                column ->
                    !Topic.isAboutAnyTopic(grid.peek(0, column))
                        && !names.isProject(grid.peek(0, column)))
            .allMatch(
                isBinary.and(
                    column -> grid.peekBelowHeader(column).noneMatch(text -> text.contains("."))));
  }
}
