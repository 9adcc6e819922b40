package org.gnap.io.file;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gnap.text.Names;

/**
 * The columns that were read from a table.
 *
 * @param headers for each standard column name, the table's header
 * @param all every header of the table, whether it was read or not
 */
public record ColumnRoles(
    String table, Map<String, String> headers, List<String> all, boolean isMatrix) {
  /** Returns the pairs, as in "taxon = 'Species', cost = 'Price'". */
  public String text() {
    return headers.entrySet().stream()
        .map(role -> role.getKey() + " = " + Names.quote(role.getValue()))
        .collect(Collectors.joining(", "));
  }
}
