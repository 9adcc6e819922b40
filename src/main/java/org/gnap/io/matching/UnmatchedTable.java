package org.gnap.io.matching;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gnap.text.CsvWriter;
import org.gnap.text.Mismatch;
import org.gnap.text.NearestNames;

/**
 * Writes every unmatched name, with the nearest unmatched name on the other side. The closest pairs
 * come first, so that a user can keep the top of the list as {@link Renames}.
 */
public final class UnmatchedTable {
  static final String NAME = "name";
  static final String NEAREST = "nearest";

  private record UnmatchedName(
      String name, String side, Optional<NearestNames.NearestName> nearest) {
    int edits() {
      return nearest.map(NearestNames.NearestName::edits).orElse(Integer.MAX_VALUE);
    }

    /** Returns the pair's tip. Sorting by it keeps the two rows of a pair together. */
    String tip() {
      return side.equals("tree") ? name : nearest.map(NearestNames.NearestName::name).orElse("");
    }
  }

  private UnmatchedTable() {}

  public static void write(Mismatch mismatch, Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out, NAME, NEAREST, "only_in", "edits");
    for (UnmatchedName row :
        Stream.concat(
                rows(mismatch.loneTips(), "tree", mismatch.loneTaxa()),
                rows(mismatch.loneTaxa(), "table", mismatch.loneTips()))
            .sorted(Comparator.comparingInt(UnmatchedName::edits).thenComparing(UnmatchedName::tip))
            .toList()) {
      csv.text(row.name())
          .text(row.nearest().map(NearestNames.NearestName::name).orElse(""))
          .text(row.side())
          .number(row.nearest().isPresent() ? Integer.toString(row.edits()) : "")
          .endRow();
    }
  }

  private static Stream<UnmatchedName> rows(List<String> names, String side, List<String> others) {
    NearestNames nearest = new NearestNames(others, names.size());
    return names.stream().map(name -> new UnmatchedName(name, side, nearest.to(name)));
  }
}
