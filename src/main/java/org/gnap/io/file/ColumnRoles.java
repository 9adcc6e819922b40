package org.gnap.io.file;

import java.util.Map;
import java.util.stream.Collectors;
import org.gnap.text.Names;

/**
 * The columns that were read from a table.
 *
 * @param headers for each standard column name, the table's header
 */
public record ColumnRoles(String table, Map<String, String> headers) {
  /** The pairs, as in "taxon = 'Species', cost = 'Price'". */
  public String text() {
    return headers.entrySet().stream()
        .map(role -> role.getKey() + " = " + Names.quote(role.getValue()))
        .collect(Collectors.joining(", "));
  }
}
