package org.gnap.io;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.table.Cells;
import org.gnap.io.table.Grid;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/** Finds which way round a matrix is, and where its names are. */
final class Orientation {
  private static final Set<String> CORNERS = Set.of("name", "project", "strategy");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?totals?:?|sum|mean|average|median");

  /** What R and pandas call a column of row numbers once they have read it. */
  private static final Pattern UNNAMED = Pattern.compile("|X|\\.\\.\\.1|Unnamed: 0");

  private Orientation() {}

  /** The grid with its projects down its first column. */
  static Grid of(Grid grid, Combinations known, ActionTable actions) {
    return upright(withoutSummaries(namesFirst(grid), known), known, actions);
  }

  /** Leaves out, with a note, the rows and columns of totals or means. */
  private static Grid withoutSummaries(Grid grid, Combinations known) {
    Function<Grid, int[]> data =
        way ->
            IntStream.range(0, way.columns())
                .filter(
                    column ->
                        column == 0
                            || !SUMMARY.matcher(way.text(0, column)).matches()
                            || known.knows(way.text(0, column))
                            || way.below(column).anyMatch("true"::equalsIgnoreCase))
                .toArray();
    int[] columns = data.apply(grid);
    int[] rows = data.apply(grid.turned());
    List<String> skipped =
        Stream.concat(others(grid, columns), others(grid.turned(), rows)).toList();
    if (!skipped.isEmpty()) {
      grid.note("has totals or means that are not read as data: " + Names.list(skipped) + ".");
    }
    return grid.withColumns(Arrays.stream(columns)).withRows(rows);
  }

  private static Stream<String> others(Grid grid, int[] columns) {
    return IntStream.range(0, grid.columns())
        .filter(column -> Arrays.binarySearch(columns, column) < 0)
        .mapToObj(column -> grid.text(0, column));
  }

  /** Whether the first column is R's row numbers. */
  static boolean numbersTheRows(Grid grid) {
    return grid.columns() > 1
        && UNNAMED.matcher(grid.text(0, 0)).matches()
        && grid.below(0).allMatch(text -> text.matches("\\d+"));
  }

  /** The grid with the names of its rows in its first column. */
  private static Grid namesFirst(Grid grid) {
    boolean isNumbered =
        numbersTheRows(grid)
            && (CORNERS.contains(Names.key(grid.text(0, 1)))
                || grid.below(1)
                    .anyMatch(
                        text ->
                            !Cells.isMissing(text)
                                && Cells.number(text).isEmpty()
                                && Cells.truth(text).isEmpty()));
    int first = isNumbered ? 1 : 0;
    int names =
        IntStream.range(first, grid.columns())
            .filter(column -> CORNERS.contains(Names.key(grid.text(0, column))))
            .findFirst()
            .orElse(first);
    return grid.withColumns(
        IntStream.concat(
            IntStream.of(names),
            IntStream.range(first, grid.columns()).filter(column -> column != names)));
  }

  /**
   * The projects lie along the columns that say TRUE or FALSE, or else on the side that has the
   * actions' names.
   */
  private static Grid upright(Grid grid, Combinations known, ActionTable actions) {
    for (Grid way : List.of(grid, grid.turned())) {
      if (IntStream.range(1, way.columns()).anyMatch(column -> saysTrueOrFalse(way, column))) {
        return way;
      }
    }
    long down = grid.below(0).filter(known::knows).count();
    long across = grid.turned().below(0).filter(known::knows).count();
    if (down == across) {
      throw new InputException(
          grid.name()
              + ": "
              + (down == 0 ? "neither its rows nor its columns are" : "as many rows as columns are")
              + " named after the actions of "
              + actions.name()
              + ", which has "
              + Names.list(actions.rows().stream().map(ActionTable.Row::name).toList())
              + ". Name each project after its action, or add a column of TRUE and FALSE for each action. A table with a row for each taxon and project is read with Source.projects");
    }
    Grid named = down > across ? grid : grid.turned();
    return hasNeedsInDigits(named.turned(), known) ? named.turned() : named;
  }

  static boolean saysTrueOrFalse(Grid grid, int column) {
    return grid.below(column).allMatch(text -> Cells.truth(text).isPresent())
        && grid.below(column)
            .anyMatch(text -> !Cells.isMissing(text) && Cells.number(text).isEmpty());
  }

  /**
   * Whether the columns that are named after actions hold only 0 and 1, beside others that hold
   * other numbers.
   */
  private static boolean hasNeedsInDigits(Grid grid, Combinations known) {
    Map<Boolean, List<Integer>> named =
        IntStream.range(1, grid.columns())
            .boxed()
            .collect(Collectors.partitioningBy(column -> known.knows(grid.text(0, column))));
    Predicate<Integer> hasDigits =
        column -> grid.below(column).allMatch(text -> Cells.truth(text).isPresent());
    return named.getOrDefault(true, List.of()).stream().allMatch(hasDigits)
        && !named.getOrDefault(false, List.of()).stream().allMatch(hasDigits);
  }
}
