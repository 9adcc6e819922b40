package org.gnap.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.number.Exact;

/**
 * What rows have besides a name, a cost and a benefit: the actions that they need, the user's own
 * columns, and their part in each constraint. It follows the rows through every {@link
 * Arrangement}.
 */
public final class Details {
  public static final Details NONE = new Details(Actions.NONE, new int[0][], List.of(), List.of());

  private static final int[] NO_NEEDS = {};

  private final Actions actions;
  private final int[][] needs;
  private final List<Attributes> tables;
  private final List<SideConstraint> constraints;

  private Details(
      Actions actions, int[][] needs, List<Attributes> tables, List<SideConstraint> constraints) {
    this.actions = actions;
    this.needs = needs;
    this.tables = tables;
    this.constraints = constraints;
  }

  /** The same with these actions, and each row's in rising order. The arrays are taken over. */
  public Details withActions(Actions newActions, int[][] needsOfRow) {
    return new Details(newActions, needsOfRow, tables, constraints);
  }

  Details withActions(Actions sameActions) {
    return withActions(sameActions, needs);
  }

  /** The same with the columns of one more table. */
  public Details plus(Attributes table) {
    return table.columns().isEmpty()
        ? this
        : new Details(
            actions, needs, Stream.concat(tables.stream(), Stream.of(table)).toList(), constraints);
  }

  public Details withConstraints(List<SideConstraint> all) {
    return new Details(actions, needs, tables, List.copyOf(all));
  }

  /** The details of the given rows, in that order. A row past the last has none. */
  Details select(int[] source) {
    return new Details(
        actions,
        actions.count() == 0
            ? needs
            : Arrays.stream(source).mapToObj(this::needs).toArray(int[][]::new),
        tables.stream().map(table -> table.select(source)).toList(),
        constraints.stream().map(constraint -> constraint.select(source)).toList());
  }

  public Actions actions() {
    return actions;
  }

  /** The row's actions, in rising order. The caller must not change the array. */
  public int[] needs(int row) {
    return row < needs.length ? needs[row] : NO_NEEDS;
  }

  /** Whether the action is among the row's. */
  public boolean needs(int row, int action) {
    return Arrays.binarySearch(needs(row), action) >= 0;
  }

  /** What the row's actions cost together, in units. */
  long costOfNeeds(int row) {
    long cost = 0;
    for (int action : needs(row)) {
      cost += actions.cost(action);
    }
    return cost;
  }

  /** The actions that a plan pays for: those that it needs, and those that are locked in. */
  public BitSet paid(Plan plan) {
    BitSet paid = actions.lockedIn();
    for (int entry = 0; entry < plan.size() && actions.count() > 0; entry++) {
      for (int action : needs(plan.row(entry))) {
        paid.set(action);
      }
    }
    return paid;
  }

  /** The actions that a plan pays for, and those that are free. */
  public BitSet available(Plan plan) {
    BitSet available = paid(plan);
    IntStream.range(0, actions.count())
        .filter(action -> actions.cost(action) == 0)
        .forEach(available::set);
    return available;
  }

  /** Whether every action that the row needs is in {@code paid}. */
  public boolean isCovered(int row, BitSet paid) {
    for (int action : needs(row)) {
      if (!paid.get(action)) {
        return false;
      }
    }
    return true;
  }

  /** The actions that help to meet some constraint, so that a plan may gain by needing them. */
  public BitSet rewarding() {
    BitSet rewarding = new BitSet();
    for (SideConstraint constraint : constraints) {
      IntStream.range(0, actions.count())
          .filter(action -> constraint.actionUnits(action) < 0)
          .forEach(rewarding::set);
    }
    return rewarding;
  }

  /** Whether two rows need the same actions and count the same in every constraint. */
  boolean areAlike(int row, int other) {
    return Arrays.equals(needs(row), needs(other))
        && constraints.stream()
            .allMatch(each -> Exact.compare(each.rowAmount(row), each.rowAmount(other)) == 0);
  }

  /** The rows' own columns, table by table. */
  public List<Attributes> tables() {
    return tables;
  }

  public List<SideConstraint> constraints() {
    return constraints;
  }

  /** Whether a plan's cost is one sum over its rows, and nothing else limits it. */
  public boolean isPlain() {
    return actions.count() == 0 && constraints.isEmpty();
  }
}
