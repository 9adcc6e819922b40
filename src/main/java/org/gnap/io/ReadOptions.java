package org.gnap.io;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gnap.problem.Internal;

/**
 * How to read files that could be read in more than one way. The defaults refuse such files.
 *
 * @param encoding the text encoding, if it is not to be detected
 * @param decimalMark the decimal mark, if each column is not to decide it
 * @param columns for a standard column name, the header to use in its place
 * @param rootEdge whether an edge above the root counts
 * @param unitLengths whether every edge has length 1, whatever the file says
 * @param missingAsZero whether an edge with no length has length 0
 * @param negativeAsZero whether a negative length is read as 0
 * @param notes hears of each reading that the user may not expect
 */
@Internal
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<Character> decimalMark,
    Map<String, String> columns,
    boolean rootEdge,
    boolean unitLengths,
    boolean missingAsZero,
    boolean negativeAsZero,
    Consumer<String> notes) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Optional.empty(), Optional.empty(), Map.of(), false, false, false, false, note -> {});

  /** For JSON, whose numbers and keys have one form only. */
  static final ReadOptions PLAIN =
      new ReadOptions(
          Optional.empty(), Optional.of('.'), Map.of(), false, false, false, false, note -> {});

  /** The same options with the notes dropped, for reading a file a second time. */
  ReadOptions quiet() {
    return new ReadOptions(
        encoding,
        decimalMark,
        columns,
        rootEdge,
        unitLengths,
        missingAsZero,
        negativeAsZero,
        note -> {});
  }
}
