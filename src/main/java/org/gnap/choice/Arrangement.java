package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;

/**
 * Makes {@link Choices} by grouping, filtering and sorting other rows, and remembers the source of
 * each row.
 */
public final class Arrangement {
  private final Choices choices;
  private final int[] source;

  /** The columns of the source rows. */
  private record SourceRows(
      IntFunction<String> names, Multiples costs, Rationals benefits, Details details) {
    static SourceRows of(Choices choices) {
      return new SourceRows(
          choices::rowName, choices.costs(), choices.benefits(), choices.details());
    }

    long fullCost(int row) {
      return costs.get(row) + details.costOfNeeds(row);
    }
  }

  /** Takes the rows that {@code source} lists group by group, and sorts each group's. */
  private Arrangement(
      String[] groupNames,
      long[] counts,
      int[] first,
      int[] source,
      SourceRows all,
      boolean keepsUnit) {
    for (int group = 0; group < groupNames.length; group++) {
      if (first[group] == first[group + 1]) {
        throw new InputException("'" + groupNames[group] + "' has nothing left to choose from");
      }
      sort(source, first[group], first[group + 1], all);
    }
    String[] rowNames = new String[source.length];
    Arrays.setAll(rowNames, row -> all.names().apply(source[row]));
    Multiples costs = all.costs().select(source);
    this.source = source;
    choices =
        new Choices(
            groupNames,
            counts,
            first,
            rowNames,
            keepsUnit || all.details().actions().count() > 0 ? costs : costs.inGreatestUnit(),
            all.benefits().select(source),
            all.details().select(source));
  }

  /** Sorts by rising full cost and then falling benefit. Equal rows keep their order. */
  private static void sort(int[] rows, int from, int to, SourceRows all) {
    int sorted = from + 1;
    while (sorted < to && order(rows[sorted - 1], rows[sorted], all) <= 0) {
      sorted++;
    }
    if (sorted < to) {
      int[] inOrder =
          IndirectSort.mergesort(Arrays.copyOfRange(rows, from, to), (a, b) -> order(a, b, all));
      System.arraycopy(inOrder, 0, rows, from, to - from);
    }
  }

  private static int order(int a, int b, SourceRows all) {
    int byCost = Long.compare(all.fullCost(a), all.fullCost(b));
    return byCost != 0 ? byCost : all.benefits().compare(b, a);
  }

  /**
   * Groups rows that come in any order. The arrays are taken over.
   *
   * @param counts for each group, how many identical copies of it there are, at least 1
   * @param groupOfRow for each row, its index into the group names
   * @param costs each row's, and then each action's
   * @throws InputException if the costs have no common unit in which their total fits 62 bits
   */
  public static Arrangement of(
      String[] groupNames,
      long[] counts,
      int[] groupOfRow,
      String[] rowNames,
      Rationals costs,
      Rationals benefits,
      Details details) {
    if (groupNames.length == 0) {
      throw new InputException("there are no rows to choose from");
    }
    Multiples units = Choices.scaled(costs, "cost");
    Actions actions =
        details
            .actions()
            .withCosts(
                IntStream.range(rowNames.length, costs.size()).mapToLong(units::get).toArray());
    return grouped(
        groupNames,
        counts,
        groupOfRow,
        new SourceRows(row -> rowNames[row], units, benefits, details.withActions(actions)));
  }

  /** A row whose group is -1 is left out. */
  private static Arrangement grouped(
      String[] names, long[] counts, int[] groupOfRow, SourceRows all) {
    int[] first = new int[names.length + 1];
    for (int group : groupOfRow) {
      first[group + 1] += group < 0 ? 0 : 1;
    }
    for (int group = 0; group < names.length; group++) {
      first[group + 1] += first[group];
    }
    int[] next = first.clone();
    int[] source = new int[first[names.length]];
    for (int row = 0; row < groupOfRow.length; row++) {
      if (groupOfRow[row] >= 0) {
        source[next[groupOfRow[row]]++] = row;
      }
    }
    return new Arrangement(names, counts, first, source, all, false);
  }

  /** Moves each group's rows to a new group, or drops them if that is -1. No group has copies. */
  public static Choices regroup(Choices from, int[] newGroup, String[] names) {
    if (Arrays.equals(newGroup, all(from)) && Arrays.equals(names, names(from))) {
      return from;
    }
    int[] groupOfRow = new int[from.rows()];
    for (int group = 0; group < from.groups(); group++) {
      Arrays.fill(groupOfRow, from.first(group), from.end(group), newGroup[group]);
    }
    return grouped(names, once(names.length), groupOfRow, SourceRows.of(from)).choices;
  }

  /** The same groups, followed by new ones that each have one free row. No group has copies. */
  public static Choices withFreeGroups(
      Choices from, List<String> added, String rowName, BigFraction benefit) {
    int groups = from.groups();
    int rows = from.rows();
    String[] names = Stream.concat(Stream.of(names(from)), added.stream()).toArray(String[]::new);
    int[] first = new int[names.length + 1];
    Arrays.setAll(first, group -> group < groups ? from.first(group) : rows + group - groups);
    Rationals.Builder benefits = new Rationals.Builder();
    IntStream.range(0, rows).forEach(row -> benefits.add(from.benefits(), row));
    SourceRows all =
        new SourceRows(
            row -> row < rows ? from.rowName(row) : rowName,
            from.costs().withZero(),
            benefits.add(benefit).build(),
            from.details());
    int[] source =
        IntStream.range(0, first[names.length]).map(row -> Math.min(row, rows)).toArray();
    return new Arrangement(names, once(names.length), first, source, all, false).choices;
  }

  /** The given groups, in that order and under new names. A group may be listed many times. */
  public static Choices select(Choices from, int[] groups, String[] names) {
    return picked(from, groups, names, row -> true, SourceRows.of(from), false).choices;
  }

  /** The same groups with only the accepted rows, whose costs may then have a greater unit. */
  static Choices filter(Choices from, IntPredicate keep) {
    return sameGroups(from, keep, SourceRows.of(from), false).choices;
  }

  /** The same groups with only the accepted rows, and the same unit of cost. */
  static Arrangement subset(Choices from, IntPredicate keep) {
    return sameGroups(from, keep, SourceRows.of(from), true);
  }

  /** {@code copies} copies of a group, which may take only the rows that {@code allows} accepts. */
  public record GroupSlice(int group, long copies, IntPredicate allows) {}

  /** A group for each part, in the same unit of cost. Each must accept a row. */
  public static Arrangement ofParts(Choices from, List<GroupSlice> parts) {
    int[] first = new int[parts.size() + 1];
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < parts.size(); i++) {
      GroupSlice part = parts.get(i);
      for (int row = from.first(part.group()); row < from.end(part.group()); row++) {
        if (part.allows().test(row)) {
          kept.add(row);
        }
      }
      first[i + 1] = kept.size();
    }
    return new Arrangement(
        parts.stream().map(part -> from.groupName(part.group())).toArray(String[]::new),
        parts.stream().mapToLong(GroupSlice::copies).toArray(),
        first,
        kept.toArray(),
        SourceRows.of(from),
        true);
  }

  /** The same rows with other benefits. If those rise with the old ones, no row moves. */
  public static Arrangement withBenefits(Choices from, Rationals benefits) {
    SourceRows rows = new SourceRows(from::rowName, from.costs(), benefits, from.details());
    return sameGroups(from, row -> true, rows, true);
  }

  /** The same rows with other costs, in the same unit, and other details. */
  static Arrangement restated(Choices from, long[] costs, Details details) {
    Multiples units = from.costs().inSameUnit(costs);
    return sameGroups(
        from, row -> true, new SourceRows(from::rowName, units, from.benefits(), details), true);
  }

  private static Arrangement sameGroups(
      Choices from, IntPredicate keep, SourceRows all, boolean keepsUnit) {
    return picked(from, all(from), names(from), keep, all, keepsUnit);
  }

  private static Arrangement picked(
      Choices from,
      int[] groups,
      String[] names,
      IntPredicate keep,
      SourceRows all,
      boolean keepsUnit) {
    int[] first = new int[groups.length + 1];
    long[] counts = new long[groups.length];
    IntArrayList kept = new IntArrayList(from.rows());
    for (int i = 0; i < groups.length; i++) {
      for (int row = from.first(groups[i]); row < from.end(groups[i]); row++) {
        if (keep.test(row)) {
          kept.add(row);
        }
      }
      first[i + 1] = kept.size();
      counts[i] = from.count(groups[i]);
    }
    return new Arrangement(names, counts, first, kept.toArray(), all, keepsUnit);
  }

  private static int[] all(Choices choices) {
    return IntStream.range(0, choices.groups()).toArray();
  }

  private static String[] names(Choices choices) {
    String[] names = new String[choices.groups()];
    Arrays.setAll(names, choices::groupName);
    return names;
  }

  /** A count of 1 for each group. */
  public static long[] once(int groups) {
    long[] counts = new long[groups];
    Arrays.fill(counts, 1);
    return counts;
  }

  public Choices choices() {
    return choices;
  }

  /** The row's index in what it was made from: the input, or other choices. */
  public int sourceRow(int row) {
    return source[row];
  }

  /** For a subset, maps each source row to the last kept row at or before it: its dominator. */
  public IntUnaryOperator lastRowUpTo(int sourceRows) {
    int[] last = new int[sourceRows];
    for (int row = 0; row < source.length; row++) {
      Arrays.fill(last, source[row], row + 1 < source.length ? source[row + 1] : sourceRows, row);
    }
    return sourceRow -> last[sourceRow];
  }

  /** The entries of a column of the source that belong to these rows. */
  public Multiples select(Multiples column) {
    return column.select(source);
  }
}
