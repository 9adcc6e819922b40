package org.gnap.io.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.NameLists;
import org.gnap.io.table.Grid;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Reads the parts of combined projects. A combination's name stands above its parts or before them.
 * A cell may list several parts, or say yes to the part that heads its column.
 */
final class PartsTable {
  record NameCell(String name, Grid grid, int row, int column) {
    InputException fault(String cause) {
      return grid.fault(row, column, cause);
    }
  }

  record Combination(NameCell head, List<NameCell> parts) {
    String name() {
      return head.name();
    }
  }

  private final Predicate<String> isKnown;
  private final Map<String, Combination> byKey = new LinkedHashMap<>();
  private final List<String> unused = new ArrayList<>();

  private PartsTable(Predicate<String> isKnown) {
    this.isKnown = isKnown;
  }

  /**
   * Reads the combinations. A project's own name among its parts is ignored, and a project with no
   * other part is no combination.
   */
  static List<Combination> read(
      Path file, Predicate<String> isInMatrix, ActionTable actions, Grid matrix) {
    Predicate<String> isProject = isInMatrix.or(actions::has);
    Layout layout =
        Layout.LISTS
            .withKnownNames(Column.ACTION, isProject)
            .withOtherTables(Stream.of(actions.name(), matrix.name()));
    Grid read = Grid.read(file, layout, matrix.options());
    Grid grid = read.hasRowNumbers() ? read.withColumns(IntStream.range(1, read.columns())) : read;
    boolean hasTitleRow =
        grid.columns() > 1
            && !isProject.test(grid.peek(0, 0))
            && grid.transposed().peekBelowHeader(0).noneMatch(isProject)
            && grid.peekBelowHeader(0).anyMatch(isProject);
    boolean isYesNo =
        grid.columns() > 1
            && !isProject.test(grid.peek(0, 0))
            && IntStream.range(1, grid.columns())
                .allMatch(
                    column ->
                        isProject.test(grid.peek(0, column))
                            && grid.peekBelowHeader(column).allMatch(Cells::isYesOrNo));
    boolean isByRows =
        isYesNo
            ? !hasPartsDown(grid, actions)
            : hasTitleRow || startsWithCombination(grid, isProject);
    Grid lists = isByRows ? grid.transposed() : grid;
    Set<String> heads =
        Stream.concat(Stream.of(lists.peek(0, 0)), lists.transposed().peekBelowHeader(0))
            .map(Names::key)
            .collect(Collectors.toSet());
    PartsTable table = new PartsTable(isProject.or(name -> heads.contains(Names.key(name))));
    List<Integer> rows =
        hasTitleRow ? table.rowsOfParts(lists) : IntStream.range(1, lists.rows()).boxed().toList();
    for (int column = hasTitleRow || isYesNo ? 1 : 0; column < lists.columns(); column++) {
      table.add(lists, column, rows, isYesNo, isByRows);
    }
    if (!table.unused.isEmpty()) {
      grid.note("has columns that are not used: " + Names.list(table.unused) + ".");
    }
    List<Combination> all =
        table.byKey.values().stream().filter(each -> !each.parts().isEmpty()).toList();
    if (all.isEmpty()) {
      grid.note("has no project with parts.");
    }
    return all;
  }

  /**
   * Whether a yes/no table has its parts down the first column. They are on the side that names
   * only actions, or else on the side where some name has a single yes.
   */
  private static boolean hasPartsDown(Grid grid, ActionTable actions) {
    boolean areActionsDown = grid.peekBelowHeader(0).allMatch(actions::has);
    boolean areActionsAcross = grid.transposed().peekBelowHeader(0).allMatch(actions::has);
    return areActionsDown == areActionsAcross
        ? hasSinglePart(grid) && !hasSinglePart(grid.transposed())
        : areActionsDown;
  }

  /** Whether some row says yes exactly once, which a combination's row would not. */
  private static boolean hasSinglePart(Grid grid) {
    return IntStream.range(1, grid.rows())
        .anyMatch(
            row ->
                grid.transposed()
                        .peekBelowHeader(row)
                        .filter(text -> Cells.yesOrNo(text).orElseThrow())
                        .count()
                    == 1);
  }

  /**
   * Whether a table with no header has a combination in each row. The signs are that, read by
   * columns, it would have no parts, a list in place of a project, or parts under no project.
   */
  private static boolean startsWithCombination(Grid grid, Predicate<String> isProject) {
    List<String> top = grid.transposed().peekBelowHeader(0).toList();
    Predicate<String> isList =
        text -> NameLists.split(text, isProject).size() > 1 && NameLists.isKnown(text, isProject);
    return grid.columns() > 1
        && isProject.test(grid.peek(0, 0))
        && (grid.rows() == 1
            || top.stream().anyMatch(isList)
            || (top.get(top.size() - 1).isEmpty() && grid.peekBelowHeader(0).allMatch(isProject)));
  }

  /** Returns the rows that list parts, as opposed to a cost or a description, by their titles. */
  private List<Integer> rowsOfParts(Grid lists) {
    List<Integer> rows = new ArrayList<>();
    for (int row = 1; row < lists.rows(); row++) {
      String title = lists.peek(row, 0);
      if (lists.transposed().isIgnored(row)) {
        continue;
      }
      if (Topic.isAboutAnyTopic(title)
          && lists
              .transposed()
              .peekBelowHeader(row)
              .noneMatch(text -> NameLists.isKnown(text, isKnown))) {
        unused.add(title);
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  private void add(Grid lists, int column, List<Integer> rows, boolean isYesNo, boolean isByRows) {
    NameCell head = new NameCell(lists.text(0, column), lists, 0, column);
    String key = Names.key(head.name());
    if (key.isEmpty()) {
      throw head.fault("some parts have no project " + (isByRows ? "before" : "above") + " them");
    } else if (!isByRows && byKey.containsKey(key)) {
      throw head.fault(
          Names.quote(head.name())
              + " has two columns. If each row is a combination, put a header such as combination,parts above them");
    }
    List<NameCell> parts =
        byKey.computeIfAbsent(key, each -> new Combination(head, new ArrayList<>())).parts();
    for (int row : rows) {
      String text = lists.text(row, column);
      if (isYesNo) {
        text = Cells.yesOrNo(text).orElseThrow() ? lists.text(row, 0) : "";
      }
      for (String part :
          Cells.isMissing(text) ? List.<String>of() : NameLists.split(text, isKnown)) {
        if (!Names.key(part).equals(key)) {
          parts.add(new NameCell(part, lists, row, column));
        }
      }
    }
  }
}
