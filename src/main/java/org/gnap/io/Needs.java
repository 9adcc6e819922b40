package org.gnap.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.Cells;
import org.gnap.io.table.Column;
import org.gnap.io.table.Qualifiers;
import org.gnap.io.table.SpareColumn;
import org.gnap.io.table.Table;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Reads which actions each row of a table of projects needs. That is written in one or more columns
 * of lists, or in a column of TRUE and FALSE for each action, or else projects have their actions'
 * names.
 */
final class Needs {
  /** The words that tell a second column of needs from the first. */
  private static final Pattern ORDINAL =
      Pattern.compile(
          "\\d+|\\b(?:[a-z]|also|and|first|second|third|other|extra|more|additional|further)\\b| ");

  private static final Set<String> HEADERS =
      Set.of(
          "needs",
          "need",
          "requires",
          "needed",
          "actionsneeded",
          "actionneeded",
          "needsaction",
          "requiredaction",
          "requiredactions",
          "dependson",
          "prerequisite",
          "prerequisites",
          "requirement",
          "requirements");

  private final Table table;
  private final List<SpareColumn> lists = new ArrayList<>();
  private final List<SpareColumn> flags = new ArrayList<>();
  private boolean areProjectNames;

  /**
   * Takes the table's columns of needs. With no actions, there is at most the one that JSON has.
   */
  Needs(Table table, Optional<ActionTable> actions) {
    this.table = table;
    actions.ifPresent(this::findColumns);
  }

  private void findColumns(ActionTable actions) {
    for (SpareColumn column :
        Column.NEEDS.isOff(table.options) ? List.<SpareColumn>of() : table.spare()) {
      if (isHeadedAsNeeds(column, actions)) {
        lists.add(column);
      } else if (!table.has(Column.NEEDS)
          && actions.has(column.header())
          && column.sample().stream().allMatch(text -> Cells.truth(text).isPresent())) {
        flags.add(column);
      }
    }
    Stream.concat(lists.stream(), flags.stream())
        .forEach(column -> table.take(column, Column.NEEDS.title()));
    areProjectNames = !exist();
    if (areProjectNames) {
      requireProjectsAsActions(actions);
    } else {
      table.spare().forEach(column -> refuseFurtherNeeds(column, actions));
    }
  }

  /** A header such as "needs 2" stands over needs, unless its cells are all something else. */
  private boolean isHeadedAsNeeds(SpareColumn column, ActionTable actions) {
    String stem = ORDINAL.matcher(SpareColumn.words(column.header())).replaceAll("");
    String chosen = ORDINAL.matcher(SpareColumn.words(table.header(Column.NEEDS))).replaceAll("");
    return (HEADERS.contains(stem) || (!stem.isEmpty() && stem.equals(chosen)))
        && (column.filled().isEmpty()
            || column.filled().stream()
                .anyMatch(text -> NameLists.isKnown(text, actions::has) || actions.isNear(text)));
  }

  private void requireProjectsAsActions(ActionTable actions) {
    if (table.sample(Column.PROJECT).stream()
        .noneMatch(name -> NameLists.isKnown(name, actions::has))) {
      throw table.faultOfAll(
          "there is no column 'needs', so no project needs the actions. Add one, name it with "
              + Column.NEEDS.choosing()
              + ", or name each project after its action");
    } else if (table.has(Column.COST)) {
      throw table.faultOfAll(
          "there is no column 'needs', and the projects are named after the actions of "
              + actions.name()
              + " but have costs too. If those repeat the actions' costs, give "
              + ColumnSettings.ignoring(table.header(Column.COST))
              + ". If they come on top, add a column 'needs'");
    }
    table.note("has no column 'needs', so each project needs the action of its own name.");
  }

  /**
   * A column of actions that has some which the needs lack, and only beside needs, may be more of
   * them.
   */
  private void refuseFurtherNeeds(SpareColumn column, ActionTable actions) {
    if (table.isRuled(column)
        || !table.has(Column.NEEDS)
        || !column.hasOnly(
            text -> NameLists.isKnown(text, actions::has) && Cells.number(text).isEmpty())) {
      return;
    }
    List<String> first = table.sample(Column.NEEDS);
    int[] filled =
        IntStream.range(0, first.size())
            .filter(row -> !Cells.isMissing(column.sample().get(row)))
            .toArray();
    if (Arrays.stream(filled).noneMatch(row -> Cells.isMissing(first.get(row)))
        && Arrays.stream(filled)
            .anyMatch(
                row -> !Names.key(first.get(row)).contains(Names.key(column.sample().get(row))))) {
      throw table.fault(
          "column "
              + (column.cell() + 1)
              + ", "
              + Names.quote(column.header())
              + ", names actions beside those under "
              + Names.quote(table.header(Column.NEEDS))
              + ". If the projects need them too, head it 'needs 2', and else give "
              + ColumnSettings.ignoring(column.header()));
    }
  }

  /** Whether the rows have any needs to read. */
  boolean exist() {
    return areProjectNames || table.has(Column.NEEDS) || !lists.isEmpty() || !flags.isEmpty();
  }

  /** The current row's needs. Each text is an action or a list of them. */
  List<String> read() {
    if (areProjectNames) {
      return List.of(table.name(Column.PROJECT));
    } else if (lists.isEmpty() && flags.isEmpty()) {
      return table.names(Column.NEEDS);
    }
    List<String> needs = new ArrayList<>(table.names(Column.NEEDS));
    lists.forEach(column -> needs.addAll(table.names(column.cell())));
    for (SpareColumn column : flags) {
      String text = table.text(column.cell());
      if (Cells.truth(text)
          .orElseThrow(
              () ->
                  table.fault(
                      Names.quote(column.header())
                          + " is an action, so it must have TRUE or FALSE, not "
                          + Names.quote(text)))) {
        needs.add(column.header());
      }
    }
    return needs;
  }

  /** The places among the actions of those that a row needs, in rising order. */
  int[] find(List<String> texts, ActionTable actions, Function<String, InputException> fault) {
    IntStream.Builder found = IntStream.builder();
    for (String text : texts) {
      int action = actions.find(text);
      if (action >= 0) {
        found.add(action);
      } else if (!(areProjectNames && Qualifiers.isBaseline(text))) {
        for (String name : table.isExact() ? List.of(text) : NameLists.split(text, actions::has)) {
          if (!actions.has(name)) {
            throw fault.apply(
                "the project "
                    + (areProjectNames ? "is " : "needs ")
                    + actions.unknown(name)
                    + (areProjectNames ? ". Add it there, with cost 0 if it is the baseline" : ""));
          }
          found.add(actions.find(name));
        }
      }
    }
    return found.build().distinct().sorted().toArray();
  }
}
