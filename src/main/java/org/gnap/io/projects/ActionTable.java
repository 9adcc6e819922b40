package org.gnap.io.projects;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Actions;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.LockedRows;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Costs;
import org.gnap.io.table.Locking;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.SpareColumn;
import org.gnap.io.table.Table;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.number.Rounding;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** A table of actions, with their costs and locks. */
public final class ActionTable {
  public static final Layout LAYOUT =
      new Layout(
          List.of(Column.ACTION, Column.COST),
          List.of(Column.LOCK, Column.LOCKED_IN, Column.LOCKED_OUT, Column.SUCCESS));

  /** The headers of a second name for an action. */
  private static final Pattern ALIAS =
      Pattern.compile(
          "(?:(?:action|strategy|project|site|short|full|long) )?(?:name|code|id|puid|label|title|abbreviation|ref|no|number|key)|strategy|action");

  /**
   * One action of the table.
   *
   * @param aliases its other names, such as a code
   * @param entry its index among the rows of the table as it was read
   */
  public record ActionRow(
      String name, List<String> aliases, BigFraction cost, Locking lock, long line, int entry) {
    public ActionRow with(BigFraction newCost, Locking newLock) {
      return new ActionRow(name, aliases, newCost, newLock, line, entry);
    }

    private ActionRow withoutNumericAliases() {
      List<String> kept = aliases.stream().filter(alias -> Cells.number(alias).isEmpty()).toList();
      return new ActionRow(name, kept, cost, lock, line, entry);
    }
  }

  private final String tableName;
  private final Consumer<String> notes;
  private final List<ActionRow> rows;
  private final Attributes columns;
  private final NameIndex index;

  /** Maps each {@link #aliasKey} to its action, or to a negative number if several share it. */
  private final Map<String, Integer> byAlias = new HashMap<>();

  public ActionTable(
      String tableName, Consumer<String> notes, List<ActionRow> rows, Attributes columns) {
    this.tableName = tableName;
    this.notes = notes;
    this.rows = rows;
    this.columns = columns;
    index = new NameIndex(rows.size(), action -> rows.get(action).name());
    for (int action = 0; action < rows.size(); action++) {
      String name = rows.get(action).name();
      for (String alias : rows.get(action).aliases()) {
        // A header may have both, as in "S1: Fence".
        for (String key :
            List.of(aliasKey(alias), aliasKey(name + " " + alias), aliasKey(alias + " " + name))) {
          byAlias.merge(key, action, (one, other) -> one.equals(other) ? one : NameIndex.AMBIGUOUS);
        }
      }
    }
  }

  private static String aliasKey(String name) {
    return Names.key(name).replaceAll("[\\s.:()\\[\\]\\p{Pd}]+", " ").strip();
  }

  public static ActionTable read(Path file, FileSettings options) {
    try (Table table = Table.open(file, LAYOUT, options)) {
      return read(table);
    }
  }

  public static ActionTable read(Table table) {
    List<SpareColumn> aliases =
        table.spare().stream()
            .filter(
                column ->
                    ALIAS.matcher(Words.of(column.header())).matches()
                        && column.filled().size() == Set.copyOf(column.filled()).size())
            .toList();
    aliases.forEach(column -> table.take(column, "other name"));
    Costs costs = new Costs(table);
    OwnColumns own = new OwnColumns(table);
    List<ActionRow> rows = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    while (table.next()) {
      String name = table.name(Column.ACTION);
      Long earlier = lines.putIfAbsent(name, table.line());
      if (earlier != null) {
        throw table.fault("the action " + Names.quote(name) + " is already at line " + earlier);
      }
      costs.read(() -> Words.namesBaseline(name));
      own.read();
      List<String> others =
          aliases.stream().map(table::peek).filter(alias -> !Cells.isMissing(alias)).toList();
      rows.add(
          new ActionRow(
              name, others, BigFraction.ZERO, Locking.of(table, name), table.line(), rows.size()));
    }
    if (rows.isEmpty() && !table.isVerbatim()) {
      throw table.tableFault("the table has no rows below its header");
    }
    Rationals exact = costs.finish();
    rows.replaceAll(row -> row.with(exact.exact(row.entry()), row.lock()));
    noteLocks(table, rows);
    return new ActionTable(table.name(), table.options.notes(), rows, own.finish());
  }

  private static void noteLocks(Table table, List<ActionRow> rows) {
    Function<Locking, List<String>> locked =
        lock -> rows.stream().filter(row -> row.lock() == lock).map(ActionRow::name).toList();
    List<String> in = locked.apply(Locking.IN);
    List<String> out = locked.apply(Locking.OUT);
    if (!table.isVerbatim() && !(in.isEmpty() && out.isEmpty())) {
      table.note(
          "has locks under "
              + Names.list(Locking.COLUMNS.stream().filter(table::has).map(table::header).toList())
              + "."
              + (in.isEmpty() ? "" : " Every plan pays for " + Names.list(in) + ".")
              + (out.isEmpty() ? "" : " No plan may use " + Names.list(out) + ".")
              + " "
              + Column.LOCK.switchingOff()
              + " switches all locks off.");
    }
  }

  /** Returns this table with other rows, whose {@code entry} still refers to the table as read. */
  public ActionTable with(List<ActionRow> others) {
    return new ActionTable(tableName, notes, others, columns);
  }

  public boolean hasAliases() {
    return !byAlias.isEmpty();
  }

  /** Drops numeric aliases if the matrix uses most actions' names, as taxa may be numbered too. */
  public ActionTable forMatrix(Predicate<String> isInMatrix) {
    if (2 * rows.stream().map(ActionRow::name).filter(isInMatrix).count() <= rows.size()) {
      return this;
    }
    return with(rows.stream().map(ActionRow::withoutNumericAliases).toList());
  }

  public List<ActionRow> rows() {
    return rows;
  }

  public String name() {
    return tableName;
  }

  /** Returns the index of the action with this name or alias, or a negative number. */
  public int find(String name) {
    int found = index.find(name);
    if (found == NameIndex.MISSING && name.contains(".")) {
      // R's read.csv puts points for the blanks in a header.
      found = index.find(name.replace('.', ' '));
    }
    return found == NameIndex.MISSING && !byAlias.isEmpty()
        ? byAlias.getOrDefault(aliasKey(name), NameIndex.MISSING)
        : found;
  }

  public boolean has(String name) {
    return find(name) >= 0;
  }

  /** Whether the name is a few edits from an action's. */
  public boolean isNear(String name) {
    return !index.suggestion(name).isEmpty();
  }

  /** Returns the part of a message that says that {@code name} is no action, with a suggestion. */
  public String describeUnknown(String name) {
    return Names.quote(name) + index.suggestion(name) + ", which is no action of " + name();
  }

  public InputException fault(int action, String cause) {
    return new InputException(tableName + ", line " + rows.get(action).line() + ": " + cause);
  }

  public void note(String remark) {
    notes.accept(tableName + " " + remark);
  }

  Rationals costs() {
    Rationals.Builder costs = new Rationals.Builder();
    rows.forEach(row -> costs.add(row.cost()));
    return costs.build();
  }

  /** Returns the costs, rounded down with a note if their exact total would overflow. */
  public Rationals summableCosts() {
    Rationals exact = costs();
    Optional<Rounding> rounding =
        Rounding.toFit(exact, RoundingMode.FLOOR, rows.size(), action -> action, action -> 1);
    if (rounding.isPresent()) {
      long line = rows.get(rounding.get().row()).line();
      note(GroupedRows.roundingRemark(Column.COST, rounding.get()) + ", at line " + line + ".");
      return rounding.get().column();
    }
    Optional<Multiples> units = exact.multiples();
    if (units.isEmpty()
        || Multiples.firstPastLimit(rows.size(), units.get()::get, action -> 1) >= 0) {
      throw fault(
          exact.largest(),
          "the costs are too large to scale: counted in their common unit they must sum to less than 4.6e18. Round them to fewer digits");
    }
    return exact;
  }

  /** Returns the details for rows with the given {@code needs}. Notes actions that no row needs. */
  public Details details(int[][] needs) {
    BitSet needed = new BitSet();
    for (int[] ofRow : needs) {
      for (int action : ofRow) {
        needed.set(action);
      }
    }
    List<String> unused =
        IntStream.range(0, rows.size())
            .filter(action -> !needed.get(action))
            .mapToObj(action -> rows.get(action).name())
            .toList();
    if (!unused.isEmpty()) {
      note(
          "has %s that no project needs: %s."
              .formatted(Names.count(unused.size(), "action"), Names.list(unused)));
    }
    return Details.NONE.withActions(
        new Actions(
            rows.stream().map(ActionRow::name).toList(),
            columns.select(rows.stream().mapToInt(ActionRow::entry).toArray())),
        needs);
  }

  /** Applies this table's locks to {@code choices}, whose actions must be this table's. */
  public Choices applyLocks(Choices choices) {
    if (rows.stream().allMatch(row -> row.lock() == Locking.OPEN)) {
      return choices;
    }
    LockedRows locked = new LockedRows(choices);
    for (int action = 0; action < rows.size(); action++) {
      if (rows.get(action).lock() == Locking.IN) {
        locked.lockAction(action);
      } else if (rows.get(action).lock() == Locking.OUT) {
        OptionalInt emptied = locked.forbidAction(action).emptied();
        if (emptied.isPresent()) {
          throw fault(
              action,
              "with %s locked out, %s has no project left"
                  .formatted(
                      Names.quote(rows.get(action).name()),
                      Names.quote(choices.groupName(emptied.getAsInt()))));
        }
      }
    }
    return locked.left();
  }
}
