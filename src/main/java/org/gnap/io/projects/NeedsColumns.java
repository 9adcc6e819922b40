package org.gnap.io.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.SpareColumn;
import org.gnap.io.table.Table;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.gnap.text.Words;

/**
 * Reads which actions each row of a table of projects needs. The needs are in columns of lists, or
 * in a yes/no column for each action. With neither, a project needs the action of its own name.
 */
final class NeedsColumns {
  /** The words that tell a second column of needs from the first. */
  private static final Pattern ORDINAL =
      Pattern.compile(
          "\\d+|\\b(?:[a-z]|also|and|first|second|third|other|extra|more|additional|further)\\b| ");

  private static final Pattern ABOUT_NEEDS = Pattern.compile("need|requir|depend|prereq");

  /** The headers that may join a column of actions to the one before it. */
  private static final Pattern JOINING =
      Pattern.compile("(?:plus|and|also|with|second|other|actions?| )*");

  private final Table table;
  private final List<SpareColumn> listColumns = new ArrayList<>();
  private final List<SpareColumn> yesNoColumns = new ArrayList<>();
  private boolean areProjectNames;

  /** Claims the table's columns of needs. Without {@code actions}, only JSON's column is read. */
  NeedsColumns(Table table, Optional<ActionTable> actions) {
    this.table = table;
    actions.ifPresent(this::findColumns);
    if (actions.isEmpty() && Words.of(table.header(Column.PROJECT)).contains("strateg")) {
      table.note(
          "has each cost paid once for each taxon. If a strategy is paid for once, however many it helps, give its cost with withActions.");
    }
  }

  private void findColumns(ActionTable actions) {
    for (SpareColumn column :
        Column.NEEDS.isOff(table.options) ? List.<SpareColumn>of() : table.spare()) {
      if (isHeadedAsNeeds(column, actions)) {
        listColumns.add(column);
      } else if (!table.has(Column.NEEDS)
          && actions.has(column.header())
          && column.sample().stream().allMatch(Cells::isYesOrNo)) {
        yesNoColumns.add(column);
      }
    }
    Stream.concat(listColumns.stream(), yesNoColumns.stream())
        .forEach(column -> table.take(column, Column.NEEDS.title()));
    areProjectNames = !exist();
    if (areProjectNames) {
      requireProjectsAsActions(actions);
    } else {
      table.spare().stream()
          .filter(column -> !table.isNamedByRule(column))
          .forEach(column -> refuseFurtherNeeds(column, actions));
    }
  }

  /**
   * Whether the column lists needs. One headed like "needs 2" does. One whose header only mentions
   * needs, or is like "Action 2", does if its cells name actions.
   */
  private boolean isHeadedAsNeeds(SpareColumn column, ActionTable actions) {
    String words = Words.of(column.header());
    String stem = ORDINAL.matcher(words).replaceAll("");
    Predicate<String> hasActions = text -> NameLists.isKnown(text, actions::has);
    if (!stem.isEmpty()
        && (stem.matches("needs?|requires")
            || stem.equals(ORDINAL.matcher(Words.of(table.header(Column.NEEDS))).replaceAll("")))) {
      return true;
    }
    return !table.isNamedByRule(column)
        && (ABOUT_NEEDS.matcher(stem).find() || words.matches("action ?\\d+"))
        && column.filled().stream().anyMatch(hasActions);
  }

  private void requireProjectsAsActions(ActionTable actions) {
    if (table.sample(Column.PROJECT).stream()
        .noneMatch(name -> NameLists.isKnown(name, actions::has))) {
      throw table.tableFault(
          "there is no column 'needs', so no project needs the actions. Add one, name it with "
              + Column.NEEDS.choosing()
              + ", or name each project after its action");
    } else if (table.has(Column.COST)) {
      throw table.tableFault(
          "there is no column 'needs', and the projects are named after the actions of %s but have costs too. If those repeat the actions' costs, give %s. If they come on top, add a column 'needs'"
              .formatted(actions.name(), ColumnSettings.ignoring(table.header(Column.COST))));
    }
    table.note("has no column 'needs', so each project needs the action of its own name.");
  }

  /** Refuses a spare column that may hold more needs, without which projects are too cheap. */
  private void refuseFurtherNeeds(SpareColumn column, ActionTable actions) {
    String otherwise = ", and else give " + ColumnSettings.ignoring(column.header());
    if (!yesNoColumns.isEmpty()
        && column.hasOnly(Cells::isYesOrNo)
        && !Topic.isAboutAnyTopic(column.header())) {
      throw table.fault(
          "there is TRUE or FALSE under "
              + actions.describeUnknown(column.header())
              + ". If it is an action, give it a cost there"
              + otherwise);
    } else if (JOINING.matcher(Words.of(column.header())).matches()
        && column.hasOnly(
            text -> NameLists.isKnown(text, actions::has) && Cells.number(text).isEmpty())
        && !column.sample().equals(table.sample(Column.NEEDS))) {
      throw table.fault(
          "column %s, %s, names actions beside the needs. If the projects need them too, head it 'needs 2'%s"
              .formatted(column.index() + 1, Names.quote(column.header()), otherwise));
    }
  }

  /** Whether the rows have any needs to read. */
  boolean exist() {
    return areProjectNames
        || table.has(Column.NEEDS)
        || !listColumns.isEmpty()
        || !yesNoColumns.isEmpty();
  }

  /** Returns the current row's needs. Each text is an action or a list of actions. */
  List<String> read() {
    if (areProjectNames) {
      return List.of(table.name(Column.PROJECT));
    } else if (listColumns.isEmpty() && yesNoColumns.isEmpty()) {
      return table.names(Column.NEEDS);
    }
    List<String> needs = new ArrayList<>(table.names(Column.NEEDS));
    listColumns.forEach(column -> needs.addAll(table.names(column.index())));
    for (SpareColumn column : yesNoColumns) {
      String text = table.text(column.index());
      Optional<Boolean> isNeeded = Cells.yesOrNo(text);
      if (isNeeded.isEmpty()) {
        throw table.fault(
            Names.quote(column.header())
                + " is an action, so it must have TRUE or FALSE, not "
                + Names.quote(text));
      } else if (isNeeded.get()) {
        needs.add(column.header());
      }
    }
    return needs;
  }

  /** Returns the indices of the actions that {@code texts} name, in rising order. */
  int[] find(List<String> texts, ActionTable actions, Function<String, InputException> fault) {
    int only = texts.size() == 1 ? actions.find(texts.get(0)) : -1;
    if (only >= 0) {
      return new int[] {only};
    }
    IntStream.Builder found = IntStream.builder();
    for (String text : texts) {
      int action = actions.find(text);
      if (action >= 0) {
        found.add(action);
      } else if (!(areProjectNames && Words.namesBaseline(text))) {
        for (String name :
            table.isVerbatim() ? List.of(text) : NameLists.split(text, actions::has)) {
          if (!actions.has(name)) {
            throw fault.apply(
                "the project "
                    + (areProjectNames ? "is " : "needs ")
                    + actions.describeUnknown(name)
                    + (areProjectNames ? ". Add it there, with cost 0 if it is the baseline" : ""));
          }
          found.add(actions.find(name));
        }
      }
    }
    return found.build().distinct().sorted().toArray();
  }
}
