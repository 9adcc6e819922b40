package org.gnap.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Topic;
import org.gnap.text.Names;

/** Recognises the rows below a header that are not data: units, totals, captions and notes. */
final class NonDataRows {
  private static final Pattern MENTIONS_TOTAL =
      Pattern.compile("(?is)(?:.*\\W)?(?:sub-?)?totals?(?:\\W.*)?");

  /** The names that mark even a complete row as totals. A class may well be a "Total refit". */
  private static final Pattern ONLY_TOTAL =
      Pattern.compile("(?i)(?:grand |sub-?)?totals?(?: costs?)?:?");

  /** What a row of totals may have where a project's name or a category would be. */
  private static final Pattern FILLER = Pattern.compile("(?i)\\p{Pd}*|n/?a|all|totals?");

  private static final Pattern FOOTNOTE =
      Pattern.compile("(?is)(?:sources?|notes?|n) ?[:=].*|[*†#].*");
  private static final Pattern SENTENCE = Pattern.compile("(?s)(?:\\S+\\s+){3}.*|.*: .*");

  /** A summary's name of at most this length, such as SUM or AVG, may be a taxon's code. */
  private static final int MAX_CODE_LENGTH = 3;

  private final Rows rows;

  private final List<Column> required;
  private final Predicate<String> isKnownTaxon;
  private final List<String> footnotes = new ArrayList<>();

  /** For each of the {@code required} columns, its index in a row, or -1. */
  private final int[] requiredIndices;

  private final int[] readIndices;
  private final List<String> skipped = new ArrayList<>();
  private boolean awaitsUnits;

  /** The line of a row with numbers but no names. It is a total only if no data follows it. */
  private long namelessTotalLine;

  private final Set<String> totalNamesWithData = new HashSet<>();
  private final Set<String> notedSummaryNames = new HashSet<>();
  private boolean hasData;

  /** The name in the last row of totals that could have been data. */
  private String lastTotal = "";

  private boolean followsTotals;

  NonDataRows(Rows rows, Layout layout, ColumnChoice columns, boolean hasUnits) {
    this.rows = rows;
    required = layout.required();
    isKnownTaxon = layout.known(Column.TAXON);
    requiredIndices = required.stream().mapToInt(column -> indexOf(column, columns)).toArray();
    readIndices =
        layout.columns().stream().mapToInt(columns::indexOf).filter(i -> i >= 0).toArray();
    awaitsUnits = hasUnits;
  }

  private static int indexOf(Column column, ColumnChoice columns) {
    int index = columns.indexOf(column);
    return column == Column.SURVIVAL && index < 0 ? columns.indexOf(Column.EXTINCTION) : index;
  }

  /** Returns whether the current, non-empty row is not data, and if so records it for a note. */
  boolean skipsCurrentRow() {
    String kind = classify();
    if (!kind.isEmpty()) {
      skipped.add("line " + rows.line() + " (" + kind + ")");
      if (!kind.equals("totals") && !kind.equals("units") && footnotes.size() < Rows.SAMPLE_ROWS) {
        footnotes.add(rows.cells().stream().distinct().collect(Collectors.joining(" ")));
      }
    } else if (namelessTotalLine > 0) {
      throw rows.faultAt(namelessTotalLine, "the " + required.get(0).title() + " is missing");
    }
    followsTotals = kind.equals("totals") || (followsTotals && !kind.isEmpty());
    return !kind.isEmpty();
  }

  /** Returns what the current row is, such as "totals", or "" if it is data. */
  private String classify() {
    if (awaitsUnits) {
      awaitsUnits = false;
      return "units";
    }
    String group = requiredCell(0);
    if (group.isEmpty()) {
      return classifyNameless();
    }
    if (required.size() > 1
        && rows.areMerged(requiredIndices[0], requiredIndices[1])
        && rows.areMerged(requiredIndices[0], requiredIndices[requiredIndices.length - 1])) {
      return "a caption";
    }
    if (Topic.isSummary(group) ? isSummary(group) : mentionsTotal(group) && isTotals(group)) {
      return "totals";
    }
    if (required.size() > 1
        && requiredCell(1).isEmpty()
        && requiredCell(required.size() - 1).isEmpty()
        && isFootnote(group)) {
      return "a note";
    }
    hasData = true;
    return "";
  }

  /**
   * Returns whether a row called Mean or Total is a summary. A complete row is one if it ends a
   * table of taxa and the tree lacks the name. Elsewhere it may be a taxon, and gets a note.
   */
  private boolean isSummary(String name) {
    boolean isOfTaxa = required.get(0) == Column.TAXON || required.get(0) == Column.FEATURE;
    if (isOfTaxa && isKnownTaxon.test(name)) {
      return isIncomplete();
    } else if (rows.options.columns().isIgnored(name)
        || (isOfTaxa && hasData && name.length() > MAX_CODE_LENGTH && endsTable(name))
        || isTotals(name)) {
      return true;
    } else if (isOfTaxa && notedSummaryNames.add(name)) {
      rows.note(
          "has %s as a taxon, at line %s. If it is a summary, give %s."
              .formatted(Names.quote(name), rows.line(), ColumnSettings.ignoring(name)));
    }
    return false;
  }

  /** Whether the table is all in the sample, and has only summaries and notes from the name on. */
  private boolean endsTable(String name) {
    return rows.sample().size() < Rows.SAMPLE_ROWS - 1
        && rows.sample().stream().anyMatch(row -> Cells.at(row, requiredIndices[0]).equals(name))
        && rows.sample().stream()
            .map(row -> Cells.at(row, requiredIndices[0]))
            .dropWhile(other -> !other.equals(name))
            .allMatch(other -> other.isEmpty() || Topic.isAboutAnyTopic(other) || isNote(other));
  }

  /** Whether the row holds totals. A class may be called Total too, if its first row is free. */
  private boolean isTotals(String name) {
    if (isIncomplete()) {
      return true;
    }
    if (name.equals(lastTotal) && followsTotals) {
      throw rows.fault(
          Names.quote(name)
              + " has several rows, but the first looks like a row of totals. Rename it, or put its free row first");
    }
    boolean isTotals =
        required.size() > 2
            && hasData
            && ONLY_TOTAL.matcher(name).matches()
            && !totalNamesWithData.contains(name)
            && Cells.number(requiredCell(2)).filter(cost -> cost.signum() > 0).isPresent();
    if (isTotals) {
      lastTotal = name;
    } else {
      totalNamesWithData.add(name);
    }
    return isTotals;
  }

  /** Whether a text with nothing beside it reads as a note, and not as a name. */
  static boolean isNote(String text) {
    return FOOTNOTE.matcher(text).matches() || text.contains(": ") || text.split(" ", 7).length > 6;
  }

  /** Whether a lone text is a note. In a list of taxa a name may be alone, so it takes a marker. */
  private boolean isFootnote(String text) {
    return FOOTNOTE.matcher(text).matches()
        || (required.size() > 2
            && (followsTotals || (requiredCell(2).isEmpty() && SENTENCE.matcher(text).matches())));
  }

  /** The substring test spares ordinary rows the slower pattern. */
  private static boolean mentionsTotal(String name) {
    return (name.contains("otal") || name.contains("OTAL"))
        && MENTIONS_TOTAL.matcher(name).matches();
  }

  private String classifyNameless() {
    if (IntStream.of(readIndices).allMatch(i -> Cells.at(rows.cells(), i).isEmpty())) {
      return "a note";
    }
    if (rows.cells().stream()
            .map(Cells::trim)
            .anyMatch(cell -> mentionsTotal(cell) || Topic.isSummary(cell))
        && isIncomplete()) {
      return "totals";
    }
    if (namelessTotalLine == 0
        && required.size() > 2
        && requiredCell(1).isEmpty()
        && Cells.isNumber(requiredCell(2))) {
      namelessTotalLine = rows.line();
      return "totals";
    }
    return "";
  }

  /** Whether the row lacks what a taxon or class that happens to be called Total would have. */
  private boolean isIncomplete() {
    if (required.size() == 1) {
      return false;
    }
    return (requiredIndices[1] >= 0 && FILLER.matcher(requiredCell(1)).matches())
        || (required.get(1) == Column.CATEGORY && Character.isDigit(requiredCell(1).charAt(0)))
        || IntStream.range(2, required.size())
            .anyMatch(i -> requiredIndices[i] >= 0 && !Cells.isNumber(requiredCell(i)));
  }

  /** Returns the current row's cell in the required column of that number. */
  private String requiredCell(int index) {
    return Cells.at(rows.cells(), requiredIndices[index]);
  }

  /** The text of the notes and captions that were skipped. */
  List<String> footnotes() {
    return footnotes;
  }

  Optional<String> skippedRowsNote() {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "has rows that are not read as data: " + Names.list(skipped, line -> line) + ".");
  }
}
