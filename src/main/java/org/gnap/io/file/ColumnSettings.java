package org.gnap.io.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gnap.text.Names;

/**
 * What the user has said about headers.
 *
 * @param chosen for a standard column name, the header to use in its place, or "" to switch that
 *     column off
 * @param ignored the headers of columns, and the names of a matrix's rows, that are not to be read
 * @param namedByRules the {@link Names#key keys} of the headers that a constraint, threshold or
 *     floor names
 */
public record ColumnSettings(
    Map<String, String> chosen, List<String> ignored, Set<String> namedByRules) {
  static final ColumnSettings NONE = new ColumnSettings(Map.of(), List.of(), Set.of());

  public boolean isIgnored(String header) {
    return !ignored.isEmpty()
        && ignored.stream().map(Names::key).anyMatch(Names.key(header)::equals);
  }

  public boolean isNamedByRule(String header) {
    return !namedByRules.isEmpty() && namedByRules.contains(Names.key(header));
  }

  /** Returns the call that ignores a header, as a message quotes it. */
  public static String ignoring(String header) {
    return "withIgnore(" + literal(header) + ")";
  }

  /** Returns the call that makes a header the given column, as a message quotes it. */
  public static String choosing(String column, String header) {
    return "withColumn(\"" + column + "\", " + literal(header) + ")";
  }

  private static String literal(String header) {
    return header.length() > 200
        ? "HEADER"
        : '"'
            + Names.printable(Names.oneLine(header)).replace("\\", "\\\\").replace("\"", "\\\"")
            + '"';
  }
}
