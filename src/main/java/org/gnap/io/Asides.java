package org.gnap.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gnap.problem.InputException;
import org.gnap.problem.Names;

/**
 * The rows below a header that are no data: units, totals, captions, and notes beside the table.
 */
final class Asides {
  private static final Pattern TOTAL =
      Pattern.compile("(?is)(?:.*\\W)?(?:sub-?)?totals?(?:\\W.*)?|(?:sum|mean|average):?");

  /** What a row of totals may have where a project's name or a category would be. */
  private static final Pattern FILLER = Pattern.compile("(?i)\\p{Pd}*|n/?a|all|totals?");

  private final Rows rows;
  private final List<Column> required;

  /** Where the required columns are, and where all that are read are. */
  private final int[] places;

  private final int[] used;
  private final List<String> skipped = new ArrayList<>();
  private boolean awaitsUnits;

  /** The line of a row with numbers but no names. It is a total only if no data follows it. */
  private long unlabelled;

  Asides(Rows rows, Layout layout, ColumnChoice columns, boolean hasUnits) {
    this.rows = rows;
    required = layout.required();
    places =
        required.stream()
            .mapToInt(
                column -> columns.place(columns.place(column) < 0 ? Column.EXTINCTION : column))
            .toArray();
    used = layout.columns().stream().mapToInt(columns::place).filter(cell -> cell >= 0).toArray();
    awaitsUnits = hasUnits;
  }

  /** Whether the current row, which is not empty, is one of these. */
  boolean takes() {
    String kind = kind();
    if (!kind.isEmpty()) {
      skipped.add("line " + rows.line() + " (" + kind + ")");
    } else if (unlabelled > 0) {
      throw new InputException(
          rows.name()
              + ", line "
              + unlabelled
              + ": the "
              + required.get(0).title()
              + " is missing");
    }
    return !kind.isEmpty();
  }

  private String kind() {
    if (awaitsUnits) {
      awaitsUnits = false;
      return "units";
    }
    String group = text(0);
    if (group.isEmpty()) {
      return namelessKind();
    }
    if (required.size() > 1
        && rows.areMerged(places[0], places[1])
        && rows.areMerged(places[0], places[places.length - 1])) {
      return "a caption";
    }
    return required.size() > 1
            && mayBeTotal(group)
            && TOTAL.matcher(group).matches()
            && isIncomplete()
        ? "totals"
        : "";
  }

  /** Keeps the pattern off the path of ordinary rows. */
  private static boolean mayBeTotal(String name) {
    return name.contains("otal")
        || name.contains("OTAL")
        || name.regionMatches(true, 0, "sum", 0, 3)
        || name.regionMatches(true, 0, "mean", 0, 4)
        || name.regionMatches(true, 0, "average", 0, 7);
  }

  private String namelessKind() {
    if (IntStream.of(used).allMatch(cell -> Cells.at(rows.cells(), cell).isEmpty())) {
      return "a note";
    }
    if (rows.cells().stream().anyMatch(cell -> TOTAL.matcher(Cells.trim(cell)).matches())
        && isIncomplete()) {
      return "totals";
    }
    if (unlabelled == 0 && required.size() > 2 && text(1).isEmpty() && Cells.isNumber(text(2))) {
      unlabelled = rows.line();
      return "totals";
    }
    return "";
  }

  /** Whether the row lacks what a taxon or class that happens to be called Total would have. */
  private boolean isIncomplete() {
    if (required.size() == 1) {
      return false;
    }
    return FILLER.matcher(text(1)).matches()
        || (required.get(1) == Column.CATEGORY && Cells.isNumber(text(1)))
        || IntStream.range(2, required.size()).anyMatch(i -> !Cells.isNumber(text(i)));
  }

  /** The cell of the layout's required column of that index. */
  private String text(int index) {
    return Cells.at(rows.cells(), places[index]);
  }

  /** The words for a note on the rows that were skipped, if any were. */
  Optional<String> remark() {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "has rows that are not read as data: " + Names.list(skipped, line -> line) + ".");
  }
}
