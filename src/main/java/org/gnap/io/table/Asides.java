package org.gnap.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gnap.text.Names;

/**
 * The rows below a header that are no data: units, totals, captions, and notes beside the table.
 */
final class Asides {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?is)(?:.*\\W)?(?:sub-?)?totals?(?:\\W.*)?|(?:sum|mean|average|all species|all taxa):?");

  /** The names that mark even a complete row as totals. A class may well be a "Total refit". */
  private static final Pattern ONLY_TOTAL =
      Pattern.compile("(?i)(?:grand |sub-?)?totals?(?: costs?)?:?");

  /** What a row of totals may have where a project's name or a category would be. */
  private static final Pattern FILLER = Pattern.compile("(?i)\\p{Pd}*|n/?a|all|totals?");

  private static final Pattern FOOTNOTE =
      Pattern.compile("(?is)(?:sources?|notes?|n) ?[:=].*|[*†#].*");
  private static final Pattern SENTENCE = Pattern.compile("(?s)(?:\\S+\\s+){3}.*|.*: .*");

  private final Rows rows;
  private final List<Column> required;

  /** Where the required columns are, and where all that are read are. */
  private final int[] places;

  private final int[] used;
  private final List<String> skipped = new ArrayList<>();
  private boolean awaitsUnits;

  /** The line of a row with numbers but no names. It is a total only if no data follows it. */
  private long unlabelled;

  /** The names like Total that have had a row of data. */
  private final Set<String> named = new HashSet<>();

  private boolean hasData;

  /** The name in the last row of totals that could have been data. */
  private String lastTotal = "";

  private boolean followsTotals;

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
      throw rows.faultAt(unlabelled, "the " + required.get(0).title() + " is missing");
    }
    followsTotals = kind.equals("totals") || (followsTotals && !kind.isEmpty());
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
    if (required.size() > 1
        && mayBeTotal(group)
        && TOTAL.matcher(group).matches()
        && isTotals(group)) {
      return "totals";
    }
    if (required.size() > 1
        && text(1).isEmpty()
        && text(required.size() - 1).isEmpty()
        && isFootnote(group)) {
      return "a note";
    }
    hasData = true;
    return "";
  }

  /** A taxon or class may be called Total too. Then its first row is free. */
  private boolean isTotals(String name) {
    if (isIncomplete()) {
      return true;
    }
    if (name.equals(lastTotal) && followsTotals) {
      throw rows.faultAt(
          rows.line(),
          Names.quote(name)
              + " has several rows, but the first looks like a row of totals. Rename it, or put its free row first");
    }
    boolean isTotals =
        required.size() > 2
            && hasData
            && ONLY_TOTAL.matcher(name).matches()
            && !named.contains(name)
            && Cells.number(text(2)).filter(cost -> cost.signum() > 0).isPresent();
    if (isTotals) {
      lastTotal = name;
    } else {
      named.add(name);
    }
    return isTotals;
  }

  /** In a list of taxa, any name may have a blank beside it, so a note must say that it is one. */
  private boolean isFootnote(String text) {
    return FOOTNOTE.matcher(text).matches()
        || (required.size() > 2
            && (followsTotals || (text(2).isEmpty() && SENTENCE.matcher(text).matches())));
  }

  /** Keeps the pattern off the path of ordinary rows. */
  private static boolean mayBeTotal(String name) {
    return name.contains("otal")
        || name.contains("OTAL")
        || name.regionMatches(true, 0, "sum", 0, 3)
        || name.regionMatches(true, 0, "all ", 0, 4)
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
        || (required.get(1) == Column.CATEGORY && Character.isDigit(text(1).charAt(0)))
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
