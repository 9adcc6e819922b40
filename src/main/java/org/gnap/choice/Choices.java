package org.gnap.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;

/**
 * What can be chosen: groups of rows, of which a plan takes exactly one each. A group is a taxon or
 * a class, a row a project or an item, and its benefit a survival probability or a value.
 *
 * <p>Group g owns the rows from {@code first(g)} up to {@code end(g)}. Their {@link #fullCost full
 * costs} never fall, and of equally dear rows the better comes first. This class only stores: an
 * {@link Arrangement} makes it.
 */
public final class Choices {
  private final String[] groupNames;
  private final long[] counts;
  private final boolean isCounted;
  private final boolean isZeroOne;
  private final int[] first;
  private final int[] best;
  private final String[] rowNames;
  private final Multiples costs;
  private final Rationals benefits;
  private final Details details;
  private final Plan cheapest;
  private final Plan richest;
  private final long minCost;
  private final long maxCost;

  Choices(
      String[] groupNames,
      long[] counts,
      int[] first,
      String[] rowNames,
      Multiples costs,
      Rationals benefits,
      Details details) {
    this.details = details;
    this.groupNames = groupNames;
    this.counts = counts;
    isCounted = Arrays.stream(counts).anyMatch(count -> count != 1);
    this.first = first;
    isZeroOne =
        !isCounted && IntStream.range(0, first.length).allMatch(group -> first[group] == 2 * group);
    this.rowNames = rowNames;
    this.costs = costs;
    this.benefits = benefits;
    requireTotalFits(costs, details.actions(), "cost");
    best = Arrays.copyOf(first, groups());
    long least = 0;
    long most = 0;
    for (int group = 0; group < best.length; group++) {
      for (int row = first[group] + 1; row < first[group + 1]; row++) {
        best[group] = benefits.compare(row, best[group]) > 0 ? row : best[group];
      }
      least += counts[group] * leastCost(group);
      most +=
          counts[group]
              * (details.constraints().isEmpty() ? costs.get(best[group]) : largest(costs, group));
    }
    cheapest = plan(Arrays.copyOf(first, groups()));
    richest = plan(best);
    Actions actions = details.actions();
    minCost = least + actions.cost(actions.lockedIn());
    maxCost =
        most
            + (details.constraints().isEmpty()
                ? actions.cost(details.paid(richestPlan()))
                : actions.totalCost());
  }

  /** The same rows with other details. The caller guarantees that their needs are the same. */
  public Choices with(Details others) {
    return new Choices(groupNames, counts, first, rowNames, costs, benefits, others);
  }

  /** The same rows, where every plan pays for just these actions even if it does not need them. */
  public Choices withLockedIn(BitSet actions) {
    return with(details.withActions(details.actions().withLockedIn((BitSet) actions.clone())));
  }

  /**
   * A column of the rows' values as whole multiples of one unit.
   *
   * @throws InputException if they have no common unit in which their total fits 62 bits
   */
  public Multiples whole(Rationals column) {
    Multiples values = scaled(column, "value");
    requireTotalFits(values, Actions.NONE, "value");
    return values;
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

  private void requireTotalFits(Multiples column, Actions actions, String noun) {
    int groups = groups();
    int past =
        Multiples.firstPastLimit(
            groups + actions.count(),
            i -> i < groups ? largest(column, i) : actions.cost(i - groups),
            i -> i < groups ? counts[i] : 1);
    if (past >= 0) {
      throw tooLarge(
          noun,
          "the total passes that at '"
              + (past < groups ? groupNames[past] : actions.name(past - groups))
              + "'");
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

  /** Whether some group has several copies. */
  public boolean isCounted() {
    return isCounted;
  }

  /** Whether it is a 0/1 knapsack: each group has one copy and two rows. */
  public boolean isZeroOne() {
    return isZeroOne;
  }

  /** The paper's m: the groups, with every copy counted. A double, since it may pass any long. */
  public double groupCopies() {
    return IntStream.range(0, groups()).mapToDouble(this::count).sum();
  }

  /** The paper's |N|: the rows, with every copy of their groups counted. */
  public double rowCopies() {
    return IntStream.range(0, groups())
        .mapToDouble(group -> (double) counts[group] * size(group))
        .sum();
  }

  /** The group's first row. It has the least full cost, and stands for doing nothing. */
  public int first(int group) {
    return first[group];
  }

  /** One past the group's last row. */
  public int end(int group) {
    return first[group + 1];
  }

  /** The number of the group's rows. */
  public int size(int group) {
    return end(group) - first(group);
  }

  /** The group's rows, in order. */
  public IntStream rowsOf(int group) {
    return IntStream.range(first(group), end(group));
  }

  /** The group's first row of the greatest benefit. */
  public int best(int group) {
    return best[group];
  }

  public int groupOf(int row) {
    int found = Arrays.binarySearch(first, row);
    return found >= 0 ? found : -found - 2;
  }

  /** The group that an entry of a complete plan belongs to. */
  public int groupOf(Plan plan, int entry) {
    return plan.size() == groups() ? entry : groupOf(plan.row(entry));
  }

  /** The row's own cost in units of {@code costs().unit()}. */
  public long cost(int row) {
    return costs.get(row);
  }

  /** The row's own cost and that of all its actions. */
  public long fullCost(int row) {
    return costs.get(row) + details.costOfNeeds(row);
  }

  /** The least own cost of the group's rows. */
  public long leastCost(int group) {
    long least = costs.get(first[group]);
    for (int row = first[group] + 1;
        row < first[group + 1] && details.actions().count() > 0;
        row++) {
      least = Math.min(least, costs.get(row));
    }
    return least;
  }

  public Details details() {
    return details;
  }

  public Multiples costs() {
    return costs;
  }

  public Rationals benefits() {
    return benefits;
  }

  /** No plan costs fewer units. With no actions, that is the cost of the cheapest plan. */
  public long minCost() {
    return minCost;
  }

  /**
   * A budget above this many units buys nothing more. With no constraints, that is the cost of the
   * richest plan.
   */
  public long maxCost() {
    return maxCost;
  }

  /** No plan costs more units, however poor it is. */
  public long dearestCost() {
    return IntStream.range(0, groups())
            .mapToLong(group -> counts[group] * largest(costs, group))
            .sum()
        + details.actions().totalCost();
  }

  /** The plan that takes the first row of every group. Sharing actions may make another cheaper. */
  public Plan cheapestPlan() {
    return cheapest;
  }

  /** The plan that takes the best row of every group. No plan is worth more. */
  public Plan richestPlan() {
    return richest;
  }

  private Plan plan(int[] rows) {
    return isCounted ? Plan.of(rows, counts) : Plan.of(rows);
  }

  /** Whether the plan takes exactly one row for every copy of every group. */
  public boolean isComplete(Plan plan) {
    if (plan.equals(cheapest)) {
      return true;
    } else if (!isCounted && plan.takesEachOnce() && plan.size() == groups()) {
      for (int group = 0; group < plan.size(); group++) {
        if (plan.row(group) < first[group] || plan.row(group) >= first[group + 1]) {
          return false;
        }
      }
      return true;
    }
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
