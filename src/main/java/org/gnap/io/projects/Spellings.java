package org.gnap.io.projects;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.text.Names;

/**
 * Merges the spellings in a table that have the same {@link Names#key}. Names that differ visibly,
 * such as a and A, stay apart if their rows have different numbers.
 *
 * <p>The three lists are changed in place.
 */
record Spellings(
    Table table,
    List<String> groupNames,
    IntArrayList groupOfRow,
    List<String> rowNames,
    RowEquality sameNumbers) {
  /** Tests whether two rows are equal apart from their names. */
  public interface RowEquality {
    boolean areAlike(int row, int other);
  }

  private record RowKey(int group, String key) {}

  /** Joins groups, unless that would give one of them two different rows of one name. */
  void joinGroups(Column column) {
    Map<String, Integer> firstWithKey = new HashMap<>();
    int[] first = new int[groupNames.size()];
    for (int group = 0; group < first.length; group++) {
      Integer earlier = firstWithKey.putIfAbsent(Names.key(groupNames.get(group)), group);
      first[group] = earlier == null ? group : earlier;
    }
    if (firstWithKey.size() == first.length) {
      return;
    }
    BitSet clashing = clashing(first);
    List<String> kept = new ArrayList<>();
    List<String> joined = new ArrayList<>();
    List<String> apart = new ArrayList<>();
    int[] newGroup = new int[first.length];
    for (int group = 0; group < first.length; group++) {
      String name = groupNames.get(group);
      String firstName = groupNames.get(first[group]);
      boolean joins =
          first[group] != group
              && (!clashing.get(first[group]) || Names.lookAlike(name, firstName));
      newGroup[group] = joins ? newGroup[first[group]] : kept.size();
      if (!joins) {
        kept.add(name);
      }
      if (first[group] != group) {
        (joins ? joined : apart).add(Names.quote(firstName) + " and " + Names.quote(name));
      }
    }
    for (int row = 0; row < groupOfRow.size(); row++) {
      groupOfRow.set(row, newGroup[groupOfRow.get(row)]);
    }
    groupNames.clear();
    groupNames.addAll(kept);
    if (!joined.isEmpty()) {
      table.note(
          "spells a %s in more than one way. These are read as one: %s."
              .formatted(column.title(), Names.list(joined, pair -> pair)));
    }
    // Whether taxa stay apart is for the tree to say.
    if (!apart.isEmpty() && column == Column.CLASS) {
      table.note(
          "has names that differ only in spelling, but stay apart since their rows do not agree: "
              + Names.list(apart, pair -> pair)
              + ".");
    }
  }

  /** Returns the groups in {@code first} that have two spellings which disagree about a row. */
  private BitSet clashing(int[] first) {
    BitSet clashing = new BitSet();
    Map<RowKey, Integer> rows = new HashMap<>();
    for (int row = 0; row < groupOfRow.size(); row++) {
      int group = groupOfRow.get(row);
      Integer earlier =
          rows.putIfAbsent(new RowKey(first[group], Names.key(rowNames.get(row))), row);
      if (earlier != null
          && groupOfRow.get(earlier) != group
          && !sameNumbers.areAlike(earlier, row)) {
        clashing.set(first[group]);
      }
    }
    return clashing;
  }

  /** Merges the spellings of rows in each group. {@code names} has every row name at least once. */
  void joinRows(Collection<String> names) {
    Map<String, String> spellingOfKey = new HashMap<>();
    if (names.stream()
        .allMatch(
            name -> spellingOfKey.computeIfAbsent(Names.key(name), key -> name).equals(name))) {
      return;
    }
    Map<RowKey, Integer> rows = new HashMap<>();
    for (int row = 0; row < groupOfRow.size(); row++) {
      Integer earlier =
          rows.putIfAbsent(new RowKey(groupOfRow.get(row), Names.key(rowNames.get(row))), row);
      if (earlier != null
          && (sameNumbers.areAlike(earlier, row)
              || Names.lookAlike(rowNames.get(earlier), rowNames.get(row)))) {
        rowNames.set(row, rowNames.get(earlier));
      }
    }
  }
}
