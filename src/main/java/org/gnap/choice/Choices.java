package org.gnap.choice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;

/**
 * What can be chosen: groups of rows, of which a plan takes exactly one each. A group is a taxon or
 * a class, a row a project or an item, and its benefit a survival probability or a value.
 *
 * <p>Group g owns the rows from {@code first(g)} up to {@code end(g)}. Their costs never fall, and
 * of equally dear rows the better comes first. This class only stores: an {@link Arrangement} makes
 * it.
 */
public final class Choices {
  private final String[] groupNames;
  private final long[] counts;
  private final int[] first;
  private final int[] best;
  private final String[] rowNames;
  private final Multiples costs;
  private final Rationals benefits;
  private final long minCost;
  private final long maxCost;

  Choices(
      String[] groupNames,
      long[] counts,
      int[] first,
      String[] rowNames,
      Multiples costs,
      Rationals benefits) {
    this.groupNames = groupNames;
    this.counts = counts;
    this.first = first;
    this.rowNames = rowNames;
    this.costs = costs;
    this.benefits = benefits;
    requireTotalFits(costs, "cost");
    best = Arrays.copyOf(first, groups());
    long least = 0;
    long most = 0;
    for (int group = 0; group < best.length; group++) {
      for (int row = first[group] + 1; row < first[group + 1]; row++) {
        best[group] = benefits.compare(row, best[group]) > 0 ? row : best[group];
      }
      least += counts[group] * costs.get(first[group]);
      most += counts[group] * costs.get(best[group]);
    }
    minCost = least;
    maxCost = most;
  }

  /**
   * The benefits as whole multiples of one unit.
   *
   * @throws InputException if they have no common unit in which their total fits 62 bits
   */
  public Multiples wholeBenefits() {
    Multiples values = scaled(benefits, "value");
    requireTotalFits(values, "value");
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

  private void requireTotalFits(Multiples column, String noun) {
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

  /** The paper's |N|: the rows, with every copy of their groups counted. */
  public double rowCopies() {
    return IntStream.range(0, groups())
        .mapToDouble(group -> (double) counts[group] * size(group))
        .sum();
  }

  /** The group's cheapest row. */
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

  /** The group's first row of the greatest benefit. */
  public int best(int group) {
    return best[group];
  }

  public int groupOf(int row) {
    int found = Arrays.binarySearch(first, row);
    return found >= 0 ? found : -found - 2;
  }

  /** The group of a complete plan's entry. */
  public int groupOf(Plan plan, int entry) {
    return plan.size() == groups() ? entry : groupOf(plan.row(entry));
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

  /** The least that one row of each group can cost together, in units. */
  public long minCost() {
    return minCost;
  }

  /** What the best rows cost together, in units. More money buys nothing. */
  public long maxCost() {
    return maxCost;
  }

  public Plan cheapestPlan() {
    return Plan.of(Arrays.copyOf(first, groups()), counts);
  }

  /** The plan that takes the best row of every group. No plan is worth more. */
  public Plan richestPlan() {
    return Plan.of(best, counts);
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
