package org.gnap.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Topic;
import org.gnap.text.Names;
import org.gnap.text.Words;

/**
 * Reports the columns of a table that no reader and no rule has taken. Each gets a note, which
 * gives the option that would read it if it looks like a column that counts.
 */
record UnusedColumns(Table table, Layout layout) {
  /** Any unused columns beyond this number are only listed, in one note. */
  static final int MAX_SEPARATE_NOTES = 8;

  void report(List<SpareColumn> spare) {
    List<String> others = new ArrayList<>();
    int adviceCount = 0;
    for (SpareColumn column : spare) {
      if (!isRowNames(column) && !isSwitchedOff(column)) {
        refuseLocks(column);
        Optional<String> advice = advice(column);
        if (advice.isPresent() && adviceCount++ < MAX_SEPARATE_NOTES) {
          table.noteUnused(column.header(), advice.get());
        } else if (column.header().isEmpty()) {
          others.add("column " + (column.index() + 1) + ", which has no header");
        } else {
          others.add(Names.quote(column.header()));
        }
      }
    }
    if (!others.isEmpty()) {
      table.note(
          "has "
              + (others.size() == 1 ? "a column that is" : "columns that are")
              + " not used: "
              + Names.list(others, each -> each)
              + ".");
    }
  }

  /** Whether the column has no header, and is empty or only numbers or repeats the rows' names. */
  private boolean isRowNames(SpareColumn column) {
    return Header.isUnnamed(column.header())
        && (column.filled().isEmpty()
            || (column.index() == 0
                && (column.hasOnly(text -> text.matches("\\d+(\\.\\d+)?"))
                    || column.sample().equals(table.sample(layout.required().get(0))))));
  }

  private boolean isSwitchedOff(SpareColumn column) {
    Header header = new Header(column.header(), "");
    return layout.columns().stream()
        .anyMatch(each -> each.isOff(table.options) && each.fit(header).isUsable());
  }

  private void refuseLocks(SpareColumn column) {
    if (layout.columns().contains(Column.LOCK)) {
      Optional<String> cause =
          Locking.possibleLockFault(
              column, layout.required().contains(Column.ACTION), table.options);
      if (cause.isPresent()) {
        throw table.fault("the column " + cause.get());
      }
    }
  }

  /** Returns advice for {@link Table#noteUnused}, if the column looks as if it should count. */
  private Optional<String> advice(SpareColumn column) {
    String header = column.header();
    boolean isOfActions = layout.required().contains(Column.ACTION);
    if (!isOfActions
        && layout.columns().contains(Column.BASELINE)
        && Column.NEEDS.fit(new Header(header, ""), table.options).isUsable()) {
      return Optional.of("used. To read it, give the actions and their costs with withActions");
    } else if (isOfActions && mentions(header, Topic.SUCCESS, Column.SUCCESS)) {
      return Optional.of(Table.NOT_APPLIED);
    } else if (!table.has(Column.COST)
        && layout.optional().contains(Column.COST)
        && !Column.COST.isOff(table.options)
        && column.hasOnly(Cells::isNumber)) {
      return Optional.of(
          "used, so projects cost only what their actions do. If their own cost is under "
              + Names.quote(header)
              + ", give "
              + Column.COST.choosing());
    }
    if (layout.columns().contains(Column.LOCK)
        && !Column.LOCK.isOff(table.options)
        && Topic.LOCK.isTopicOf(header, Topic.Strength.MENTIONED)
        && column.hasOnly(Cells::isYesOrNo)) {
      return Optional.of(
          "used, so it holds nothing in the plan and rules nothing out. Locks go under 'locked_in' and 'locked_out'");
    }
    if (Words.of(header).equals("currency") && Set.copyOf(column.filled()).size() > 1) {
      return Optional.of("used, so costs in different currencies are added as they stand");
    }
    for (Column role : List.of(Column.SUCCESS, Column.WEIGHT, Column.LOCK)) {
      if (mentions(header, Topic.valueOf(role.name()), role)) {
        return Optional.of(
            layout.columns().contains(role)
                ? "used. If it is the " + role.title() + ", give " + role.choosing()
                : "used. The "
                    + role.title()
                    + " belongs "
                    + (role == Column.WEIGHT ? "with the taxa" : "beside the costs"));
      }
    }
    return Optional.empty();
  }

  private boolean mentions(String header, Topic topic, Column role) {
    return !role.isOff(table.options)
        && (topic.isMentionedIn(header)
            || (topic != Topic.LOCK && topic.isTopicOf(header, Topic.Strength.LIKELY))
            || (" " + Words.of(header)).contains(" " + role.title()));
  }
}
