package org.gnap.io.file;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How to read files that could be read in more than one way. The defaults refuse such files.
 *
 * @param encoding the text encoding, if it is not to be detected
 * @param decimalMark the decimal mark, if each column is not to decide it
 * @param columns what the user has said about headers
 * @param rootEdge whether an edge above the root counts
 * @param unitLengths whether every edge has length 1, whatever the file says
 * @param missingAsZero whether an edge with no length has length 0
 * @param negativeAsZero whether a negative length is read as 0
 * @param notes receives a note on each reading that the user may not expect
 * @param roles receives, for each table, which header was read as which column
 */
public record FileSettings(
    Optional<Charset> encoding,
    Optional<Character> decimalMark,
    ColumnSettings columns,
    boolean rootEdge,
    boolean unitLengths,
    boolean missingAsZero,
    boolean negativeAsZero,
    Consumer<String> notes,
    Consumer<ColumnRoles> roles) {
  public static final FileSettings DEFAULT = defaults(Optional.empty());

  /** For JSON, whose numbers and keys have one form only. */
  public static final FileSettings PLAIN = defaults(Optional.of('.'));

  private static FileSettings defaults(Optional<Character> decimalMark) {
    return new FileSettings(
        Optional.empty(),
        decimalMark,
        ColumnSettings.NONE,
        false,
        false,
        false,
        false,
        note -> {},
        roles -> {});
  }

  private FileSettings with(
      ColumnSettings newColumns, Consumer<String> newNotes, Consumer<ColumnRoles> newRoles) {
    return new FileSettings(
        encoding,
        decimalMark,
        newColumns,
        rootEdge,
        unitLengths,
        missingAsZero,
        negativeAsZero,
        newNotes,
        newRoles);
  }

  public void note(String text) {
    notes.accept(text);
  }

  /** Returns these settings with notes and roles discarded, for reading a file a second time. */
  public FileSettings quiet() {
    return with(columns, note -> {}, roles -> {});
  }

  /** Returns these settings for kept cells, which have no header to choose or to report. */
  public FileSettings forKeptCells() {
    return with(ColumnSettings.NONE, notes, roles -> {});
  }

  /** Returns these settings, except that no header that passes the test is ignored. */
  public FileSettings withoutIgnoring(Predicate<String> isRead) {
    List<String> ignored = columns.ignored().stream().filter(isRead.negate()).toList();
    return with(
        new ColumnSettings(columns.chosen(), ignored, columns.namedByRules()), notes, roles);
  }
}
