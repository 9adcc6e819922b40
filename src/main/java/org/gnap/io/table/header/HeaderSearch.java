package org.gnap.io.table.header;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.ListView;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Tries each of a table's first rows as its header. In case none is, it remembers the row that
 * lacks the fewest columns, for the message.
 */
public final class HeaderSearch {
  /** The header must be among this many rows at the top. */
  public static final int MAX_ROWS = 50;

  /** A row as a header, with the text of each row above it that is no part of it. */
  public record HeaderRow(List<String> headers, List<String> titles) {}

  private final Layout layout;
  private final FileSettings options;
  private List<String> closestRow = List.of();
  private List<Column> closestMissing;
  private String closestLocation = "";

  public HeaderSearch(Layout layout, FileSettings options) {
    this.layout = layout;
    this.options = options;
    closestMissing = layout.required();
  }

  /** The row, joined with the one above it if the two are one header. */
  public HeaderRow joinWithAbove(List<List<String>> above, List<String> cells) {
    List<String> top = above.isEmpty() ? List.of() : above.get(above.size() - 1);
    boolean isTitle = names(top).count() < (Cells.at(top, 0).isEmpty() ? 1 : 2);
    if (layout.shape() == Layout.Shape.COLUMNS
        && !isTitle
        && cells.stream().noneMatch(Cells::isNumber)) {
      boolean isWhole = layout.missingByName(cells, options).isEmpty();
      List<String> joined =
          IntStream.range(0, Math.max(top.size(), cells.size()))
              .mapToObj(i -> join(Cells.at(top, i), Cells.at(cells, i), isWhole))
              .toList();
      if (!names(joined).toList().equals(names(cells).toList())
          && layout.missing(joined, options).isEmpty()) {
        return new HeaderRow(joined, titles(above.subList(0, above.size() - 1)));
      }
    }
    return new HeaderRow(cells, titles(above));
  }

  /** Joins two header cells. If the lower row is a whole header, the upper only fills its gaps. */
  private String join(String upper, String lower, boolean isLowerWhole) {
    if (upper.isEmpty() || upper.equals(lower)) {
      return lower;
    }
    Header top = new Header(upper, "");
    boolean namesColumn =
        layout.columns().stream()
            .anyMatch(
                column ->
                    column.fit(top, options).namesColumn() || column.isDescribedBy(top, options));
    if (lower.isEmpty()) {
      return namesColumn || !isLowerWhole ? upper : lower;
    }
    Header bottom = new Header(lower, "");
    boolean standsAlone =
        layout.required().stream().anyMatch(column -> column.fit(bottom, options).namesColumn());
    return isLowerWhole || standsAlone || !namesColumn ? lower : upper + " (" + lower + ")";
  }

  private static List<String> titles(List<List<String>> rows) {
    return new ListView<>(
        rows.size(), row -> names(rows.get(row)).collect(Collectors.joining(" ")));
  }

  /** Returns the distinct texts of a row, so that a title merged over several cells counts once. */
  private static Stream<String> names(List<String> cells) {
    return cells.stream()
        .filter(cell -> !cell.isEmpty())
        .map(Cells::trim)
        .filter(cell -> !cell.isEmpty())
        .distinct();
  }

  public boolean isHeader(List<String> cells, String location) {
    if (layout.shape() != Layout.Shape.COLUMNS) {
      boolean isGrid = layout.shape() == Layout.Shape.GRID;
      long names =
          isGrid && !Cells.at(cells, 0).isEmpty()
              ? names(cells).count()
              : cells.stream().filter(cell -> !cell.isBlank()).count();
      boolean followsEmptyCorner = isGrid && cells.size() == 2 && cells.get(0).isBlank();
      return names > 1
          || (names == 1 && (layout.shape() == Layout.Shape.LISTS || followsEmptyCorner));
    }
    List<Column> missing = layout.missing(cells, options);
    if (missing.size() < closestMissing.size()
        || (closestLocation.isEmpty() && !Cells.areEmpty(cells))) {
      closestRow = List.copyOf(cells);
      closestMissing = missing;
      closestLocation = location;
    }
    return missing.isEmpty();
  }

  public InputException failure(String file) {
    if (layout.shape() == Layout.Shape.PAIRS) {
      return new InputException(
          file + ": no row has two names. Put each pair in the first two columns");
    } else if (layout.shape() == Layout.Shape.GRID) {
      return new InputException(
          file
              + ": no row has two names. A matrix has a row for each project and a column for each taxon");
    } else if (closestLocation.isEmpty()) {
      return new InputException(file + ": the table is empty");
    }
    return new InputException(
        "%s: no column %s among %s. The table needs %s. %s"
            .formatted(
                closestLocation,
                Names.list(closestMissing.stream().map(Column::title).toList()),
                Names.list(closestRow),
                layout.required().stream().map(Column::title).collect(Collectors.joining(", ")),
                hint()));
  }

  private String hint() {
    Column first = closestMissing.get(0);
    if (first.isOff(options)) {
      return first.switchingOff() + " has switched that column off";
    } else if (first == Column.SURVIVAL
        && closestRow.stream().anyMatch(Topic.GAIN::isMentionedIn)) {
      return "A benefit is no survival: add the baseline to it, or name the survival with "
          + first.choosing();
    }
    return first == Column.TAXON
            && layout.required().contains(Column.PROJECT)
            && Layout.hasName(Layout.nonBlankHeaders(closestRow), Column.CATEGORY, options)
        ? "Projects by category need a table of taxa as well: give it to withTaxa"
        : "Rename a column, or name it with " + first.choosing();
  }
}
