package org.gnap.io.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * The columns that a kind of table has.
 *
 * @param required columns that must be there. An extinction column may stand in for survival
 * @param optional columns that are read if they are there
 * @param categories the {@link RedList#key keys} of the categories that have projects, if they are
 *     known
 */
public record Layout(
    List<Column> required, List<Column> optional, Set<String> categories, Shape shape) {
  /** What makes a row the header. */
  public enum Shape {
    /** It has the required columns. */
    COLUMNS,
    /** It has two names. */
    PAIRS,
    /** It has two names, or one after an empty corner. */
    GRID,
    /** It has a name. */
    LISTS
  }

  /** A name for each row and each column. */
  public static final Layout GRID = new Layout(List.of(), List.of(), Set.of(), Shape.GRID);

  /** A list of names under each header. */
  public static final Layout LISTS = new Layout(List.of(), List.of(), Set.of(), Shape.LISTS);

  /** Two names a row, which need no header. Its first row of two names stands in for one. */
  public static final Layout PAIRS = new Layout(List.of(), List.of(), Set.of(), Shape.PAIRS);

  public Layout(List<Column> required, List<Column> optional) {
    this(required, optional, Set.of());
  }

  public Layout(List<Column> required, List<Column> optional, Set<String> categories) {
    this(required, optional, categories, Shape.COLUMNS);
  }

  List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** The required columns that the headers lack. */
  List<Column> missing(List<String> cells, FileSettings options) {
    List<Header> headers = Header.allOf(cells);
    return required.stream()
        .filter(column -> !isAmong(headers, column, options))
        .filter(
            column -> column != Column.SURVIVAL || !isAmong(headers, Column.EXTINCTION, options))
        .toList();
  }

  private static boolean isAmong(List<Header> headers, Column column, FileSettings options) {
    return headers.stream().anyMatch(header -> column.fit(header, options).namesColumn());
  }

  /** Keeps, of the rows that might be a table's header, the one that lacks the fewest columns. */
  final class HeaderSearch {
    /** The header must be among a table's first so many rows. */
    static final int ROWS = 50;

    private final FileSettings options;
    private List<String> nearest = List.of();
    private List<Column> lacking = required;
    private String place = "";

    HeaderSearch(FileSettings options) {
      this.options = options;
    }

    boolean isHeader(List<String> cells, String where) {
      if (shape != Shape.COLUMNS) {
        long names = cells.stream().filter(cell -> !cell.isBlank()).count();
        return names > 1
            || (names == 1
                && (shape == Shape.LISTS
                    || (shape == Shape.GRID && cells.size() == 2 && cells.get(0).isBlank())));
      }
      List<Column> missing = missing(cells, options);
      if (missing.size() < lacking.size()
          || (place.isEmpty() && !String.join("", cells).isBlank())) {
        nearest = List.copyOf(cells);
        lacking = missing;
        place = where;
      }
      return missing.isEmpty();
    }

    InputException failure(String file) {
      if (shape == Shape.PAIRS || shape == Shape.GRID) {
        return new InputException(
            file
                + ": no row has two names. "
                + (shape == Shape.PAIRS
                    ? "Put each pair in the first two columns"
                    : "A matrix has a row for each project and a column for each taxon"));
      }
      if (place.isEmpty()) {
        return new InputException(file + ": the table is empty");
      }
      return new InputException(
          place
              + ": no column "
              + Names.list(lacking.stream().map(Column::title).toList())
              + " among "
              + Names.list(nearest)
              + ". The table needs "
              + required.stream().map(Column::title).collect(Collectors.joining(", "))
              + ". "
              + hint());
    }

    private String hint() {
      Column first = lacking.get(0);
      if (first.isOff(options)) {
        return first.switchingOff() + " has switched that column off";
      }
      return first == Column.TAXON
              && required.contains(Column.PROJECT)
              && isAmong(Header.allOf(nearest), Column.CATEGORY, options)
          ? "Projects by category need a table of taxa as well: give it to withTaxa"
          : "Rename a column, or name it with " + first.choosing();
    }
  }
}
