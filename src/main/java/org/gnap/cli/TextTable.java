package org.gnap.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gnap.text.Names;

/** Rows of text in aligned columns. */
final class TextTable {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** The alignment has an 'l' or an 'r' for each column. */
  TextTable(String alignment) {
    this.alignment = alignment;
  }

  TextTable add(String... cells) {
    return add(List.of(cells));
  }

  TextTable add(List<String> cells) {
    rows.add(cells.stream().map(Names::printable).toList());
    return this;
  }

  void print(Session session) throws IOException {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ")
            .append(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      session.line(line.toString().stripTrailing());
    }
  }
}
