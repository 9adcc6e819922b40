package org.gnap.io.projects;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.LockedRows;
import org.gnap.choice.RowNames;
import org.gnap.io.table.Costs;
import org.gnap.io.table.Locking;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.number.Rationals;
import org.gnap.number.Rounding;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.Words;

/**
 * Reads what tables of projects and of items share: each row's group, name, cost, lock and own
 * columns. Call {@link #read} for each row, then {@link #finish}, and only then the methods that
 * use costs.
 */
public final class GroupedRows {
  private static final int MAX_INTERNED_NAMES = 100_000;

  /** The name of a project in a table that has one row for each taxon, and names none. */
  private static final String UNNAMED = "funded";

  private final Table table;
  private final Column groupColumn;
  private final Column nameColumn;
  private final ObjectIntHashMap<String> groups = new ObjectIntHashMap<>();
  private final List<String> groupNames = new ArrayList<>();
  private final IntArrayList groupOfRow = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final List<String> rowNames = new ArrayList<>();
  private final Map<String, String> internedNames = new HashMap<>();
  private final Costs costs;
  private final boolean hasLocks;
  private final OwnColumns own;
  private final BitSet lockedOut = new BitSet();
  private final BitSet lockedIn = new BitSet();
  private Rationals allCosts = Rationals.NONE;
  private int lastGroup = -1;

  public GroupedRows(Table table, Column groupColumn, Column nameColumn) {
    this.table = table;
    costs = new Costs(table);
    hasLocks = Locking.COLUMNS.stream().anyMatch(table::has);
    own = new OwnColumns(table);
    this.groupColumn = groupColumn;
    this.nameColumn = nameColumn;
  }

  /** Adds the table's current row to the named group. */
  public void read(String groupName) {
    if (lastGroup < 0 || !groupNames.get(lastGroup).equals(groupName)) {
      lastGroup = groups.getOrDefault(groupName, -1);
      if (lastGroup < 0) {
        lastGroup = addGroup(groupName);
        groups.put(groupName, lastGroup);
      }
    }
    read(lastGroup);
  }

  /** Starts a group, for a caller that keeps its own index of them. Returns its number. */
  int addGroup(String groupName) {
    groupNames.add(groupName);
    table.checkNameCount(groupNames.size(), groupColumn);
    return groupNames.size() - 1;
  }

  void read(int group) {
    String name = table.has(nameColumn) ? table.name(nameColumn) : UNNAMED;
    String interned =
        internedNames.size() < MAX_INTERNED_NAMES ? internedNames.putIfAbsent(name, name) : null;
    rowNames.add(interned == null ? name : interned);
    groupOfRow.add(group);
    lines.add((int) table.line());
    costs.read(() -> mayLackCost(name));
    own.read();
    Locking lock = hasLocks ? Locking.of(table, name) : Locking.OPEN;
    if (lock != Locking.OPEN) {
      (lock == Locking.IN ? lockedIn : lockedOut).set(rowNames.size() - 1);
    }
  }

  /** Whether the cost may be missing: beside actions, or as a dash in a row for doing nothing. */
  private boolean mayLackCost(String name) {
    String text = table.text(Column.COST);
    return text.chars().noneMatch(Character::isLetter)
        && (!table.requires(Column.COST) || (!text.isEmpty() && Words.namesBaseline(name)));
  }

  public boolean hasLocks() {
    return hasLocks;
  }

  int groupOf(int row) {
    return groupOfRow.get(row);
  }

  String nameOf(int row) {
    return rowNames.get(row);
  }

  /** Whether two rows have the same group, name and cost. */
  boolean areSameChoice(int row, int other) {
    return groupOf(row) == groupOf(other)
        && nameOf(row).equals(nameOf(other))
        && allCosts.compare(row, other) == 0;
  }

  /** Whether the row has no cost of its own. Its actions may have one. */
  boolean costsNothing(int row) {
    return allCosts.isZero(row);
  }

  /** Adds a free row called {@code name} to the group of each of {@code rows}. */
  void addFreeRows(int[] rows, String name) {
    Rationals.Builder zeros = new Rationals.Builder();
    for (int row : rows) {
      rowNames.add(name);
      groupOfRow.add(groupOfRow.get(row));
      lines.add(lines.get(row));
      zeros.add(0, 0);
    }
    allCosts = allCosts.followedBy(zeros.build());
  }

  /**
   * Ends the reading, and merges the spellings of each row's name.
   *
   * @param joinsGroups whether to merge the spellings of the groups' names too
   */
  public void finish(Spellings.RowEquality sameBenefit, boolean joinsGroups) {
    if (rowNames.isEmpty()) {
      throw table.tableFault("the table has no rows below its header");
    }
    allCosts = costs.finish();
    if (!table.isVerbatim()) {
      Spellings.RowEquality sameNumbers =
          (a, b) ->
              allCosts.compare(a, b) == 0
                  && sameBenefit.areAlike(a, b)
                  && lockedIn.get(a) == lockedIn.get(b)
                  && lockedOut.get(a) == lockedOut.get(b);
      Spellings spellings = new Spellings(table, groupNames, groupOfRow, rowNames, sameNumbers);
      if (joinsGroups) {
        spellings.joinGroups(groupColumn);
      }
      spellings.joinRows(
          internedNames.size() < MAX_INTERNED_NAMES ? internedNames.keySet() : rowNames);
    }
  }

  List<String> groupNames() {
    return groupNames;
  }

  /**
   * Returns the amounts, rounded with a note if their exact total would overflow. Costs go down and
   * values up, so that a plan that meets the question as written still does.
   *
   * @param amounts one for each row, perhaps followed by the costs of actions
   */
  public Rationals roundedToFit(Rationals amounts, Column column, IntToLongFunction copies) {
    if (table.isVerbatim()) {
      return amounts;
    }
    Optional<Rounding> rounding =
        Rounding.toFit(
            amounts,
            column == Column.COST ? RoundingMode.FLOOR : RoundingMode.CEILING,
            groupNames.size() + amounts.size() - size(),
            row -> row < size() ? groupOfRow.get(row) : groupNames.size() + row - size(),
            group -> group < groupNames.size() ? copies.applyAsLong(group) : 1);
    if (rounding.isPresent()) {
      int row = rounding.get().row();
      String where = row < size() ? ", at line " + lines.get(row) + "." : ", to an action.";
      table.note(roundingRemark(column, rounding.get()) + where);
    }
    return rounding.map(Rounding::column).orElse(amounts);
  }

  static String roundingRemark(Column column, Rounding rounding) {
    return "has "
        + column.title()
        + "s with too many digits to add up exactly, so they are rounded"
        + (column == Column.COST ? " down" : " up")
        + " to "
        + Names.count(rounding.decimals(), "decimal")
        + ". The largest change is "
        + Figures.rounded(rounding.change().doubleValue(), 2);
  }

  /** Returns each group's number in a column where a group's rows must agree or be blank. */
  public List<Optional<BigFraction>> perGroup(Rationals numbers, BitSet blank, Column column) {
    return Arrays.stream(rowOfEachGroup(numbers, blank, column))
        .mapToObj(row -> row < 0 ? Optional.<BigFraction>empty() : Optional.of(numbers.exact(row)))
        .toList();
  }

  /** As {@link #perGroup}, but returns for each group a row that has the number, or -1. */
  int[] rowOfEachGroup(Rationals numbers, BitSet blank, Column column) {
    int[] given = new int[groupNames.size()];
    Arrays.fill(given, -1);
    for (int row = blank.nextClearBit(0); row < numbers.size(); row = blank.nextClearBit(row + 1)) {
      int earlier = given[groupOfRow.get(row)];
      if (earlier >= 0 && numbers.compare(earlier, row) != 0) {
        throw faultAt(
            row,
            Names.quote(groupNames.get(groupOfRow.get(row)))
                + " has "
                + column.title()
                + " "
                + numbers.text(row)
                + " here and "
                + numbers.text(earlier)
                + " at line "
                + lines.get(earlier));
      }
      given[groupOfRow.get(row)] = row;
    }
    return given;
  }

  /**
   * Arranges all rows, without applying locks. A row's source is its index in the table.
   *
   * @param countOfGroup the count that each group has in the arrangement
   * @param copies how many copies of each group the final instance will have
   */
  public Arrangement arrange(
      Rationals benefits,
      IntToLongFunction countOfGroup,
      IntToLongFunction copies,
      Details needs,
      Rationals actionCosts) {
    long[] counts = new long[groupNames.size()];
    Arrays.setAll(counts, countOfGroup);
    Rationals fitted = roundedToFit(allCosts.followedBy(actionCosts), Column.COST, copies);
    Arrangement arranged =
        explainingOverflow(
            fitted,
            () ->
                Arrangement.of(
                    groupNames.toArray(String[]::new),
                    counts,
                    groupOfRow.toArray(),
                    rowNames.toArray(String[]::new),
                    fitted,
                    benefits,
                    needs.plus(own.finish())));
    RowNames.clash(arranged.choices())
        .ifPresent(
            rows -> {
              int earlier = Math.min(arranged.sourceRow(rows[0]), arranged.sourceRow(rows[1]));
              int later = Math.max(arranged.sourceRow(rows[0]), arranged.sourceRow(rows[1]));
              throw faultAt(
                  later,
                  Names.quote(groupNames.get(groupOfRow.get(later)))
                      + (nameColumn == Column.ITEM ? " already has an " : " already has a ")
                      + nameColumn.title()
                      + " "
                      + Names.quote(rowNames.get(later))
                      + ", with other numbers"
                      + (table.requires(Column.COST) ? "" : " or needs")
                      + ", at line "
                      + lines.get(earlier));
            });
    return arranged;
  }

  /** Runs a step that scales the column, and blames an overflow on its largest or finest number. */
  public <T> T explainingOverflow(Rationals column, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException tooLarge) {
      int largest = column.largest();
      int finest =
          IntStream.range(0, column.size())
              .reduce((a, b) -> column.decimal(b).scale() > column.decimal(a).scale() ? b : a)
              .orElseThrow();
      int blamed =
          column.decimal(finest).scale() > Math.log10(column.get(largest)) ? finest : largest;
      String cause = tooLarge.getMessage() + ", starting with " + Names.quote(column.text(blamed));
      throw blamed < size()
          ? faultAt(blamed, cause + " on this line")
          : table.tableFault(cause + " of an action");
    }
  }

  /** Removes the rows that locks rule out. {@code tableRow} gives a row's index in the table. */
  public Choices applyLocks(Choices choices, IntUnaryOperator tableRow) {
    if (lockedOut.isEmpty() && lockedIn.isEmpty()) {
      return choices;
    }
    if (!table.isVerbatim()) {
      table.note(
          Locking.remark(
              Locking.COLUMNS.stream().filter(table::has).map(table::header),
              lockedIn.cardinality(),
              lockedOut.cardinality(),
              nameColumn.title()));
    }
    Map<Integer, Integer> lockedRowOfGroup = new HashMap<>();
    for (int row : lockedIn.stream().toArray()) {
      Integer other = lockedRowOfGroup.put(groupOfRow.get(row), row);
      if (other != null && !rowNames.get(other).equals(rowNames.get(row))) {
        String name = Names.quote(groupNames.get(groupOfRow.get(row)));
        throw faultAt(row, name + " already has a row locked in, at line " + lines.get(other));
      }
    }
    LockedRows locked = new LockedRows(choices);
    for (int row = 0; row < choices.rows(); row++) {
      if (lockedIn.get(tableRow.applyAsInt(row))) {
        locked.lock(row);
      } else if (lockedOut.get(tableRow.applyAsInt(row))) {
        locked.remove(row);
      }
    }
    try {
      return locked.left();
    } catch (InputException emptied) {
      throw table.tableFault("after the lock column, " + emptied.getMessage());
    }
  }

  public InputException faultAt(int row, String cause) {
    return table.faultAt(lines.get(row), cause);
  }

  public int firstRowOf(int group) {
    return groupOfRow.indexOf(group);
  }

  public int size() {
    return rowNames.size();
  }
}
