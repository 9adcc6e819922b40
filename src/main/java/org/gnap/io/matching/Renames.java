package org.gnap.io.matching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Table;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Layout;
import org.gnap.text.CsvWriter;
import org.gnap.text.FileFaults;
import org.gnap.text.Names;

/**
 * Pairs of names that are one taxon. They are a table's first two columns, in either order and
 * under any header or none, since the tree shows which name of a pair is the tip.
 */
final class Renames {
  static final Renames NONE = new Renames();

  private record PairedTip(String tip, long line) {}

  private final Map<String, PairedTip> byKey = new HashMap<>();

  private Renames() {}

  /** Reads the pairs. {@code tipCalled} gives the tip that a name means, if there is one. */
  static Renames read(
      Path file, Function<String, Optional<String>> tipCalled, FileSettings options) {
    Renames renames = new Renames();
    List<String> unused = new ArrayList<>();
    try (Rows rows = Table.openRows(file, Layout.PAIRS, options)) {
      int[] columns = columns(rows.headers());
      for (boolean isFirst = true; isFirst || rows.next(); isFirst = false) {
        List<String> row = isFirst ? rows.headers() : rows.cells();
        String one = CsvWriter.unguard(Cells.at(row, columns[0]));
        String other = CsvWriter.unguard(Cells.at(row, columns[1]));
        if (!Cells.isMissing(one)
            && !Cells.isMissing(other)
            && !renames.add(one, other, tipCalled, rows)
            && !isFirst) {
          unused.add(Names.quote(one) + " (line " + rows.line() + ")");
        }
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
    String remark = " pairs " + Names.count(renames.byKey.size(), "name") + " with tips.";
    if (!unused.isEmpty()) {
      remark +=
          " Pairs in which neither name is a tip are not used: "
              + Names.list(unused, Function.identity())
              + ".";
    }
    options.notes().accept(file + remark);
    return renames;
  }

  /** Picks the two columns: an {@link UnmatchedTable}'s by their headers, or else the first two. */
  private static int[] columns(List<String> headers) {
    List<String> keys = headers.stream().map(Names::key).toList();
    int first = (int) keys.stream().takeWhile(String::isEmpty).count();
    return keys.contains(UnmatchedTable.NAME) && keys.contains(UnmatchedTable.NEAREST)
        ? new int[] {keys.indexOf(UnmatchedTable.NAME), keys.indexOf(UnmatchedTable.NEAREST)}
        : new int[] {first, first + 1};
  }

  /** Records a pair, and returns whether either of its names is a tip. */
  private boolean add(
      String one, String other, Function<String, Optional<String>> tipCalled, Rows rows) {
    Optional<String> first = tipCalled.apply(one);
    Optional<String> second = tipCalled.apply(other);
    if (first.isEmpty() && second.isEmpty()) {
      return false;
    }
    if (first.isPresent() && second.isPresent() && !first.equals(second)) {
      throw rows.fault(
          Names.quote(one)
              + " and "
              + Names.quote(other)
              + " are two tips of the tree, so they cannot be one taxon");
    }
    String tip = first.or(() -> second).orElseThrow();
    for (String name : List.of(one, other)) {
      PairedTip earlier =
          Names.key(name).equals(Names.key(tip))
              ? null
              : byKey.putIfAbsent(Names.key(name), new PairedTip(tip, rows.line()));
      if (earlier != null && !earlier.tip().equals(tip)) {
        throw rows.fault(
            "%s is paired with the tip %s here, and with %s at line %s. Remove the row that is wrong"
                .formatted(
                    Names.quote(name),
                    Names.quote(tip),
                    Names.quote(earlier.tip()),
                    earlier.line()));
      }
    }
    return true;
  }

  Optional<String> tipOf(String name) {
    return Optional.ofNullable(byKey.get(Names.key(name))).map(PairedTip::tip);
  }
}
