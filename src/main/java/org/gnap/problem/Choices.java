package org.gnap.problem;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What can be chosen: groups of rows, of which a plan takes exactly one each. A group is a taxon or
 * a class, a row a project or an item, and its benefit a survival probability or a value.
 *
 * <p>Group g owns the rows from {@code first(g)} up to {@code first(g + 1)}. Those before {@code
 * end(g)} are efficient: cost and benefit both rise strictly along them. The rest are dominated.
 * Methods read only the efficient rows; the others are kept so that a user's plan may name them.
 */
@Internal
public final class Choices {
  private final String[] groupNames;
  private final long[] counts;
  private final int[] first;
  private final int[] end;
  private final int[] source;
  private final String[] rowNames;
  private final Multiples costs;
  private final Rationals benefits;
  private final long minCost;
  private final long maxCost;

  /** Set once, by the method that makes this object from other choices. */
  private @Nullable Choices unfiltered;

  /** Takes the rows that {@code source} lists, group by group, from the three given columns. */
  private Choices(
      String[] groupNames,
      long[] counts,
      int[] first,
      int[] source,
      String[] names,
      Multiples allCosts,
      Rationals allBenefits) {
    this.groupNames = groupNames;
    this.counts = counts;
    this.first = first;
    this.source = source;
    end = new int[groupNames.length];
    for (int group = 0; group < end.length; group++) {
      if (first[group] == first[group + 1]) {
        throw new InputException("'" + groupNames[group] + "' has nothing left to choose from");
      }
      end[group] =
          sortEfficientFirst(source, first[group], first[group + 1], allCosts, allBenefits);
    }
    rowNames = new String[source.length];
    Arrays.setAll(rowNames, row -> names[source[row]]);
    costs = allCosts.select(source);
    benefits = allBenefits.select(source);
    requireTotalFits(costs, "cost");
    long least = 0;
    long most = 0;
    for (int group = 0; group < end.length; group++) {
      least += counts[group] * costs.get(first[group]);
      most += counts[group] * costs.get(end[group] - 1);
    }
    minCost = least;
    maxCost = most;
  }

  /**
   * Groups rows that come in any order. The arrays are taken over.
   *
   * @param counts for each group, how many identical copies of it there are, at least 1
   * @param groupOfRow for each row, its index into the group names
   * @throws InputException if the costs have no common unit in which their total fits 62 bits
   */
  public static Choices of(
      String[] groupNames,
      long[] counts,
      int[] groupOfRow,
      String[] rowNames,
      Rationals costs,
      Rationals benefits) {
    if (groupNames.length == 0) {
      throw new InputException("there are no rows to choose from");
    }
    int[] first = new int[groupNames.length + 1];
    for (int group : groupOfRow) {
      first[group + 1]++;
    }
    for (int group = 0; group < groupNames.length; group++) {
      first[group + 1] += first[group];
    }
    int[] next = first.clone();
    int[] source = new int[groupOfRow.length];
    for (int row = 0; row < source.length; row++) {
      source[next[groupOfRow[row]]++] = row;
    }
    return new Choices(
        groupNames, counts, first, source, rowNames, scaled(costs, "cost"), benefits);
  }

  /** Returns the end of the efficient rows. Of two equal rows, the earlier one is efficient. */
  private static int sortEfficientFirst(
      int[] rows, int from, int to, Multiples costs, Rationals benefits) {
    int rising = from + 1;
    while (rising < to
        && costs.get(rows[rising - 1]) < costs.get(rows[rising])
        && benefits.compare(rows[rising - 1], rows[rising]) < 0) {
      rising++;
    }
    if (rising == to) {
      return to;
    }
    int[] sorted =
        IndirectSort.mergesort(
            Arrays.copyOfRange(rows, from, to),
            (a, b) ->
                costs.get(a) != costs.get(b)
                    ? Long.compare(costs.get(a), costs.get(b))
                    : benefits.compare(b, a));
    int end = from;
    int dominated = to;
    for (int row : sorted) {
      if (end == from || benefits.compare(rows[end - 1], row) < 0) {
        rows[end++] = row;
      } else {
        rows[--dominated] = row;
      }
    }
    return end;
  }

  static Multiples scaled(Rationals column, String noun) {
    return column
        .multiples()
        .orElseThrow(
            () ->
                tooLarge(
                    noun,
                    "the " + noun + " " + column.text(column.largest()) + " alone passes that"));
  }

  void requireTotalFits(Multiples column, String noun) {
    int past = Multiples.firstPastLimit(groups(), group -> largest(column, group), this::count);
    if (past >= 0) {
      throw tooLarge(noun, "the total passes that at '" + groupNames[past] + "'");
    }
  }

  private long largest(Multiples column, int group) {
    long largest = 0;
    for (int row = first[group]; row < first[group + 1]; row++) {
      largest = Math.max(largest, column.get(row));
    }
    return largest;
  }

  private static InputException tooLarge(String noun, String where) {
    return new InputException(
        "the "
            + noun
            + "s are too large to scale: counted in their common unit they must sum to less than 4.6e18, and "
            + where
            + ". Round them to fewer digits");
  }

  /** The given groups, in that order and under new names. A group may be listed many times. */
  public Choices select(int[] groups, String[] names) {
    return alike(
        rearranged(groups, names, row -> true, benefits), all -> all.select(groups, names));
  }

  /** Moves each group's rows to a new group, or drops them if that is -1. No group has copies. */
  Choices regroup(int[] newGroup, String[] names) {
    int[] newFirst = new int[names.length + 1];
    for (int group = 0; group < groups(); group++) {
      if (newGroup[group] >= 0) {
        newFirst[newGroup[group] + 1] += first[group + 1] - first[group];
      }
    }
    for (int group = 0; group < names.length; group++) {
      newFirst[group + 1] += newFirst[group];
    }
    int[] next = newFirst.clone();
    int[] kept = new int[newFirst[names.length]];
    for (int group = 0; group < groups(); group++) {
      for (int row = first[group]; newGroup[group] >= 0 && row < first[group + 1]; row++) {
        kept[next[newGroup[group]]++] = row;
      }
    }
    long[] once = new long[names.length];
    Arrays.fill(once, 1);
    return alike(
        new Choices(names, once, newFirst, kept, rowNames, costs, benefits),
        all -> all.regroup(newGroup, names));
  }

  /** The same groups, followed by new ones that each have one free row. */
  Choices withFreeGroups(List<String> added, String rowName, BigFraction benefit) {
    String[] names = Stream.concat(Stream.of(groupNames), added.stream()).toArray(String[]::new);
    long[] newCounts = new long[names.length];
    Arrays.setAll(newCounts, group -> group < groups() ? counts[group] : 1);
    int[] newFirst = new int[names.length + 1];
    Arrays.setAll(newFirst, group -> group < groups() ? first[group] : rows() + group - groups());
    String[] newRowNames = Arrays.copyOf(rowNames, rows() + 1);
    newRowNames[rows()] = rowName;
    Rationals.Builder newBenefits = new Rationals.Builder();
    IntStream.range(0, rows()).forEach(row -> newBenefits.add(benefits, row));
    return alike(
        new Choices(
            names,
            newCounts,
            newFirst,
            IntStream.range(0, newFirst[names.length]).map(row -> Math.min(row, rows())).toArray(),
            newRowNames,
            costs.withZero(),
            newBenefits.add(benefit).build()),
        all -> all.withFreeGroups(added, rowName, benefit));
  }

  /** Makes the same change to the unfiltered choices, so that their groups stay in step. */
  private Choices alike(Choices changed, UnaryOperator<Choices> change) {
    changed.unfiltered = unfiltered == null ? null : change.apply(unfiltered);
    return changed;
  }

  /**
   * The same groups before any lock removed rows. Their cheapest rows are what doing nothing means.
   */
  public Choices unlocked() {
    return unfiltered == null ? this : unfiltered;
  }

  /** Whether the group's row costs more than doing nothing. */
  public boolean isFunded(int group, int row) {
    if (unfiltered == null || cost(row) > cost(first[group]) || cost(row) == 0) {
      return cost(row) > cost(first[group]);
    }
    return Exact.compare(costs.exact(row), unfiltered.costs.exact(unfiltered.first[group])) > 0;
  }

  /**
   * Two rows of one group that share a name but not their numbers, so that a plan cannot name them.
   */
  public Optional<int[]> clash() {
    Map<String, Integer> lastRowNamed = new HashMap<>();
    for (int group = 0; group < groups(); group++) {
      boolean isLarge = first[group + 1] - first[group] > 8;
      for (int row = first[group]; row < first[group + 1]; row++) {
        int earlier =
            isLarge
                ? Objects.requireNonNullElse(lastRowNamed.put(rowNames[row], row), row)
                : rowNamed(group, rowNames[row]);
        if (earlier >= first[group]
            && earlier != row
            && (cost(earlier) != cost(row) || benefits.compare(earlier, row) != 0)) {
          return Optional.of(new int[] {earlier, row});
        }
      }
    }
    return Optional.empty();
  }

  /** The group's first row of exactly this name, or -1. */
  public int rowNamed(int group, String name) {
    for (int row = first[group]; row < first[group + 1]; row++) {
      if (rowNames[row].equals(name)) {
        return row;
      }
    }
    return -1;
  }

  /** The same groups with only the accepted rows. Dominated rows may become efficient. */
  public Choices filter(IntPredicate keep) {
    Choices kept = rearranged(IntStream.range(0, groups()).toArray(), groupNames, keep, benefits);
    kept.unfiltered = unlocked();
    return kept;
  }

  /** The same rows with other benefits, given in the order of this object's rows. */
  public Choices withBenefits(Rationals replacement) {
    return rearranged(IntStream.range(0, groups()).toArray(), groupNames, row -> true, replacement);
  }

  private Choices rearranged(
      int[] groups, String[] names, IntPredicate keep, Rationals newBenefits) {
    int[] newFirst = new int[groups.length + 1];
    long[] newCounts = new long[groups.length];
    IntArrayList kept = new IntArrayList(rows());
    for (int i = 0; i < groups.length; i++) {
      for (int row = first[groups[i]]; row < first[groups[i] + 1]; row++) {
        if (keep.test(row)) {
          kept.add(row);
        }
      }
      newFirst[i + 1] = kept.size();
      newCounts[i] = counts[groups[i]];
    }
    return new Choices(names, newCounts, newFirst, kept.toArray(), rowNames, costs, newBenefits);
  }

  public int groups() {
    return groupNames.length;
  }

  public int rows() {
    return rowNames.length;
  }

  public String groupName(int group) {
    return groupNames[group];
  }

  public String rowName(int row) {
    return rowNames[row];
  }

  /** How many identical copies of the group there are. Always 1 for a taxon. */
  public long count(int group) {
    return counts[group];
  }

  /** The paper's m: the groups, with every copy counted. A double, since it may pass any long. */
  public double groupCopies() {
    return IntStream.range(0, groups()).mapToDouble(this::count).sum();
  }

  /** The paper's |N|: the efficient rows, with every copy of their groups counted. */
  public double rowCopies() {
    return IntStream.range(0, groups())
        .mapToDouble(group -> (double) counts[group] * (end[group] - first[group]))
        .sum();
  }

  /** The group's cheapest row. {@code first(groups())} is the number of rows. */
  public int first(int group) {
    return first[group];
  }

  /** One past the group's best row. */
  public int end(int group) {
    return end[group];
  }

  /** The rows that no other row of their group dominates, in rising order. */
  public int[] efficientRows() {
    IntArrayList rows = new IntArrayList(rows());
    for (int group = 0; group < groups(); group++) {
      for (int row = first[group]; row < end[group]; row++) {
        rows.add(row);
      }
    }
    return rows.toArray();
  }

  public int groupOf(int row) {
    int found = Arrays.binarySearch(first, row);
    return found >= 0 ? found : -found - 2;
  }

  /** The group of a complete plan's entry. */
  public int groupOf(Plan plan, int entry) {
    return plan.size() == groups() ? entry : groupOf(plan.row(entry));
  }

  /** The row's index in what this object was made from: the input, or other choices. */
  public int sourceRow(int row) {
    return source[row];
  }

  /** The row's cost in units of {@code costs().unit()}. */
  public long cost(int row) {
    return costs.get(row);
  }

  public Multiples costs() {
    return costs;
  }

  public Rationals benefits() {
    return benefits;
  }

  /** The cost of {@link #cheapestPlan}, in units. */
  public long minCost() {
    return minCost;
  }

  /** The cost of {@link #richestPlan}, in units. */
  public long maxCost() {
    return maxCost;
  }

  public Plan cheapestPlan() {
    return Plan.of(Arrays.copyOf(first, groups()), counts);
  }

  /** The plan that takes the best row of every group. No plan is worth more. */
  public Plan richestPlan() {
    int[] rows = new int[groups()];
    Arrays.setAll(rows, group -> end[group] - 1);
    return Plan.of(rows, counts);
  }

  /** Whether the plan takes exactly one row for every copy of every group. */
  public boolean isComplete(Plan plan) {
    int entry = 0;
    for (int group = 0; group < groups(); group++) {
      long missing = counts[group];
      for (; entry < plan.size() && plan.row(entry) < first[group + 1]; entry++) {
        missing -= plan.count(entry);
        if (missing < 0 || plan.row(entry) < first[group] || plan.count(entry) <= 0) {
          return false;
        }
      }
      if (missing != 0) {
        return false;
      }
    }
    return entry == plan.size();
  }
}
