package org.gnap.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gnap.problem.InputException;
import org.gnap.problem.Names;

/**
 * The columns that a kind of table has.
 *
 * @param required columns that must be there. An extinction column may stand in for survival
 * @param optional columns that are read if they are there
 */
record Layout(List<Column> required, List<Column> optional) {
  /** The required columns that the headers lack. */
  List<Column> missing(List<String> headers, ReadOptions options) {
    List<Column> missing = new ArrayList<>();
    for (Column column : required) {
      if (column.find(headers, options).isEmpty()
          && (column != Column.SURVIVAL || Column.EXTINCTION.find(headers, options).isEmpty())) {
        missing.add(column);
      }
    }
    return missing;
  }

  /** Keeps, of the rows that might be a table's header, the one that lacks the fewest columns. */
  final class HeaderSearch {
    /** The header must be among a table's first so many rows. */
    static final int ROWS = 50;

    private final ReadOptions options;
    private List<String> nearest = List.of();
    private List<Column> lacking = required;
    private String place = "";

    HeaderSearch(ReadOptions options) {
      this.options = options;
    }

    boolean isHeader(List<String> cells, String where) {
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
      if (place.isEmpty()) {
        return new InputException(file + ": the table is empty");
      }
      String hint =
          lacking.contains(Column.TAXON)
                  && !Column.CATEGORY.find(nearest, options).isEmpty()
                  && required.contains(Column.PROJECT)
              ? "Projects by category need --taxa as well"
              : "Rename a column, or name it with --column " + lacking.get(0).title() + "=HEADER";
      return new InputException(
          place
              + ": no column "
              + Names.list(lacking.stream().map(Column::title).toList())
              + " among "
              + Names.list(nearest)
              + ". The table needs "
              + required.stream().map(Column::title).collect(Collectors.joining(", "))
              + ". "
              + hint);
    }
  }
}
