package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of bought actions, and the plan that it gives: each group takes its best eligible row among
 * those whose actions are all bought. Searches and heuristics only buy and sell, and this class
 * keeps up what follows from that:
 *
 * <ul>
 *   <li>for each row, the number of its actions that are not bought;
 *   <li>for each group, its row, or {@link #NONE} if no eligible row is unlocked.
 * </ul>
 *
 * <p>Buying takes time in the rows that need the action. Selling also reads the rows of each group
 * that loses its own. No group may have copies, and only one thread may use a selection.
 */
public final class ActionSelection {
  /** The row of a group that has none. */
  public static final int NONE = -1;

  /** Says which rows a group may move to. */
  public interface Eligibility {
    Eligibility ALL = (group, row, current) -> true;

    /** Whether the group may move to the row from {@code current}, which may be {@link #NONE}. */
    boolean allows(int group, int row, int current);
  }

  private final Choices choices;
  private final IntFunction<int[]> needs;
  private final Eligibility eligibility;
  private final BitSet bought;

  /** For each action, the rows that need it, in rising order. */
  private final int[][] rowsNeeding;

  private final int[] groupOfRow;
  private final int[] unboughtNeeds;
  private final int[] rowOfGroup;

  /**
   * A selection in which no group has a row until {@link #upgrade} is called.
   *
   * @param needs each row's actions in rising order, which may be other than the choices' own
   */
  public ActionSelection(
      Choices choices,
      int actions,
      IntFunction<int[]> needs,
      BitSet bought,
      Eligibility eligibility) {
    this.choices = choices;
    this.needs = needs;
    this.eligibility = eligibility;
    this.bought = (BitSet) bought.clone();
    IntArrayList[] users = new IntArrayList[actions];
    Arrays.setAll(users, action -> new IntArrayList());
    groupOfRow = new int[choices.rows()];
    unboughtNeeds = new int[choices.rows()];
    rowOfGroup = new int[choices.groups()];
    for (int group = 0; group < choices.groups(); group++) {
      rowOfGroup[group] = NONE;
      for (int row = choices.first(group); row < choices.end(group); row++) {
        groupOfRow[row] = group;
        for (int action : needs.apply(row)) {
          users[action].add(row);
          unboughtNeeds[row] += bought.get(action) ? 0 : 1;
        }
      }
    }
    rowsNeeding = Stream.of(users).map(IntArrayList::toArray).toArray(int[][]::new);
  }

  /** A selection of the choices' own actions, in which no group has a row yet. */
  public static ActionSelection of(Choices choices, BitSet bought, Eligibility eligibility) {
    Details details = choices.details();
    return new ActionSelection(
        choices, details.actions().count(), details::needs, bought, eligibility);
  }

  /**
   * Gives each group its row in the plan, even if a better row is unlocked. The plan's actions must
   * be bought.
   */
  public ActionSelection startingFrom(Plan plan) {
    Arrays.setAll(rowOfGroup, plan::row);
    return this;
  }

  /** Moves each group to its best row. It keeps its own if none is better. */
  public ActionSelection upgrade() {
    Arrays.setAll(rowOfGroup, group -> bestRow(group, NONE));
    return this;
  }

  /**
   * Buys the action. A group moves to a row that this unlocks if that is better, or as good and
   * earlier.
   */
  public void buy(int action) {
    if (!bought.get(action)) {
      bought.set(action);
      for (int row : rowsNeeding[action]) {
        int group = groupOfRow[row];
        int current = rowOfGroup[group];
        if (--unboughtNeeds[row] == 0
            && precedes(row, current)
            && eligibility.allows(group, row, current)) {
          rowOfGroup[group] = row;
        }
      }
    }
  }

  private boolean precedes(int row, int other) {
    int byBenefit = other == NONE ? 1 : choices.benefits().compare(row, other);
    return byBenefit > 0 || (byBenefit == 0 && row < other);
  }

  /** Sells the action. Each of its {@link #takers} moves to its {@link #rowWithout}. */
  public void sell(int action) {
    if (bought.get(action)) {
      bought.clear(action);
      for (int row : rowsNeeding[action]) {
        unboughtNeeds[row]++;
      }
      takers(action).forEach(group -> rowOfGroup[group] = bestRow(group, NONE));
    }
  }

  /** The groups whose row needs the action, in rising order. */
  public IntStream takers(int action) {
    return Arrays.stream(rowsNeeding[action])
        .filter(row -> rowOfGroup[groupOfRow[row]] == row)
        .map(row -> groupOfRow[row]);
  }

  /**
   * The row that the group would have if the action were sold, or {@link #NONE}. Nothing changes.
   */
  public int rowWithout(int group, int action) {
    int current = rowOfGroup[group];
    return current != NONE && isUnlocked(current, action) ? current : bestRow(group, action);
  }

  /** Of equal rows, the group's own comes first, and then the earliest. */
  private int bestRow(int group, int soldAction) {
    int current = rowOfGroup[group];
    int best = current != NONE && isUnlocked(current, soldAction) ? current : NONE;
    for (int row = choices.first(group); row < choices.end(group); row++) {
      if (isUnlocked(row, soldAction)
          && (best == NONE || choices.benefits().compare(row, best) > 0)
          && eligibility.allows(group, row, current)) {
        best = row;
      }
    }
    return best;
  }

  private boolean isUnlocked(int row, int soldAction) {
    return unboughtNeeds[row] == 0
        && (soldAction == NONE || Arrays.binarySearch(needs.apply(row), soldAction) < 0);
  }

  /** A copy of the set of bought actions. */
  public BitSet bought() {
    return (BitSet) bought.clone();
  }

  /** The group's row, or {@link #NONE}. */
  public int row(int group) {
    return rowOfGroup[group];
  }

  /** The plan, unless some group has no row. */
  public Optional<Plan> plan() {
    return Arrays.stream(rowOfGroup).anyMatch(row -> row == NONE)
        ? Optional.empty()
        : Optional.of(Plan.of(rowOfGroup.clone()));
  }

  /**
   * Whether working everything out afresh gives the same counts and rows. That holds after an
   * {@link #upgrade}, if eligibility does not depend on a group's current row.
   */
  public boolean matchesRecomputation() {
    ActionSelection fresh =
        new ActionSelection(choices, rowsNeeding.length, needs, bought, eligibility).upgrade();
    return Arrays.equals(unboughtNeeds, fresh.unboughtNeeds)
        && Arrays.equals(rowOfGroup, fresh.rowOfGroup);
  }
}
