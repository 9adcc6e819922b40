package org.gnap.io.matrix;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
  /** The names of the rows are looked for in this many columns, besides those headed as names. */
  private static final int MAX_NAME_COLUMNS = 6;

  private final KnownNames names;

  private Orientation(KnownNames names) {
    this.names = names;
  }

  /** The grid with its projects down its first column. */
  static Grid of(Grid grid, KnownNames names) {
    Orientation orientation = new Orientation(names);
    Grid named = orientation.namesFirst(grid);
    Grid upright = names.hasActions() ? orientation.byActions(named) : byCosts(named);
    SurvivalChecks.checkEstimates(upright, names);
    return upright;
  }

  /** The columns that could hold each project's cost, or those of them that fit best. */
  public static List<Integer> costColumns(Grid grid) {
    List<Integer> candidates =
        IntStream.range(1, grid.columns())
            .filter(
                column ->
                    grid.isChosen(column, Column.COST)
                        || Topic.COST.isIn(grid.peek(0, column), Topic.Strength.PLAIN))
            .filter(column -> !grid.options().columns().isIgnored(grid.peek(0, column)))
            .boxed()
            .toList();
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
    return Stream.of(grid, grid.turned())
        .filter(way -> !costColumns(way).isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    grid.name()
                        + ": the matrix has no costs. Source.matrix needs withActions, which gives the costs, or a column 'cost'"));
  }

  /** The grid with the names of its rows in its first column. */
  private Grid namesFirst(Grid grid) {
    int first =
        grid.numbersItsRows() && (Grid.isAboutProjects(grid.peek(0, 1)) || hasText(grid, 1))
            ? 1
            : 0;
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

  /**
   * The column with names that the other files know, or else with the header for them, or else the
   * first.
   */
  private int likeliestNameColumn(Grid grid, List<Integer> columns) {
    int first = columns.get(0);
    // Before the names may stand a number such as the success, or a group that several rows share.
    Predicate<Integer> mayBeNames =
        column ->
            !grid.options().columns().isIgnored(grid.peek(0, column))
                && !repeatsNames(grid, column);
    boolean startsWithNames =
        mayBeNames.test(first) && (hasText(grid, first) || !Topic.isSubjectOf(grid.peek(0, first)));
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
            column -> 2 * grid.below(column).distinct().filter(isKnown).count() > grid.rows() - 1)
        .findFirst()
        .orElse(byHeader);
  }

  /** Whether two rows have the same text, or none, as below a group that is written once. */
  private static boolean repeatsNames(Grid grid, int column) {
    return grid.below(column).distinct().count() < grid.rows() - 1;
  }

  private static boolean hasText(Grid grid, int column) {
    return grid.below(column)
        .anyMatch(text -> Cells.truth(text).isEmpty() && Cells.number(text).isEmpty());
  }

  /**
   * The projects lie along the columns that say TRUE or FALSE of an action, or else on the side
   * that has the actions' names.
   */
  private Grid byActions(Grid grid) {
    List<Grid> ways = List.of(grid, grid.turned());
    long needs = countNeedColumns(grid);
    long turnedNeeds = countNeedColumns(grid.turned());
    if (needs > 0 || turnedNeeds > 0) {
      return needs >= turnedNeeds ? grid : grid.turned();
    }
    long down = evidenceOfProjects(grid);
    long across = evidenceOfProjects(grid.turned());
    if (down == across
        || ways.stream().noneMatch(way -> way.below(0).anyMatch(names.combinations()::knows))) {
      return ways.stream()
          .filter(
              way ->
                  IntStream.range(1, way.columns())
                      .anyMatch(column -> saysTrueOrFalse(way, column)))
          .findFirst()
          .orElseGet(() -> byCorner(grid, down, across));
    }
    Grid named = down > across ? grid : grid.turned();
    return hasBinaryNeeds(named.turned()) ? named.turned() : named;
  }

  /**
   * How many columns are named after an action, and say TRUE or FALSE of the rows that may be
   * projects.
   */
  private long countNeedColumns(Grid grid) {
    return IntStream.range(1, grid.columns())
        .filter(
            column -> names.actions().has(grid.peek(0, column)) && saysTrueOrFalse(grid, column))
        .count();
  }

  /**
   * How many of the names down the first column are those of projects. A word for the baseline only
   * breaks a tie.
   */
  private long evidenceOfProjects(Grid grid) {
    return 2 * grid.below(0).filter(names.combinations()::knows).count()
        + (grid.below(0).anyMatch(Words::nameBaseline) ? 1 : 0);
  }

  /** Where each taxon has a project of its own name, only the corner tells the sides apart. */
  private Grid byCorner(Grid grid, long down, long across) {
    if (down != across) {
      return down > across ? grid : grid.turned();
    }
    boolean isNamed = down > 0;
    if (isNamed && (grid.isNamed(0, Column.TAXON) || grid.isChosen(0, Column.TAXON))) {
      return grid.turned();
    } else if (isNamed
        && (grid.isNamed(0, Column.PROJECT)
            || Names.key(grid.peek(0, 0)).equals("strategy")
            || grid.isChosen(0, Column.PROJECT))) {
      return grid;
    }
    Stream.of(grid, grid.turned()).forEach(way -> SurvivalChecks.checkEstimates(way, names));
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

  /** The column's cells, but for those in rows such as Total, which are about something else. */
  private static Stream<String> body(Grid grid, int column) {
    return IntStream.range(1, grid.rows())
        .filter(
            row ->
                Cells.truth(grid.peek(row, column)).isPresent()
                    || !Topic.isSubjectOf(grid.peek(row, 0)))
        .mapToObj(row -> grid.peek(row, column));
  }

  private static boolean saysTrueOrFalse(Grid grid, int column) {
    return body(grid, column).allMatch(text -> Cells.truth(text).isPresent())
        && IntStream.range(1, grid.rows())
            .anyMatch(
                row ->
                    Cells.isTruthInWords(grid.peek(row, column))
                        && !Topic.isSubjectOf(grid.peek(row, 0)));
  }

  /**
   * Whether the columns that are named after actions hold only 0 and 1, beside others that hold
   * other numbers.
   */
  private boolean hasBinaryNeeds(Grid grid) {
    Map<Boolean, List<Integer>> named =
        IntStream.range(1, grid.columns())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    column -> names.combinations().knows(grid.peek(0, column))));
    Predicate<Integer> isBinary =
        column -> body(grid, column).allMatch(text -> Cells.truth(text).isPresent());
    return named.getOrDefault(true, List.of()).stream().allMatch(isBinary)
        && !named.getOrDefault(false, List.of()).stream()
            .filter(
                column ->
                    !Topic.isSubjectOf(grid.peek(0, column))
                        && !names.isProject(grid.peek(0, column)))
            .allMatch(
                isBinary.and(column -> grid.below(column).noneMatch(text -> text.contains("."))));
  }
}
