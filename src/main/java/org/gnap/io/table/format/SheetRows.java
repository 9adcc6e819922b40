package org.gnap.io.table.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gnap.io.table.cell.Cells;

/**
 * The rows of one sheet as they are meant: a merged cell's content is in every cell that it spans.
 * The ranges are stored after the rows, so the sheet is read twice. The first reading also shows
 * whether its formulas were calculated.
 */
final class SheetRows implements Closeable {
  /** Keeping a range open for one row is about as much work as filling this many cells. */
  private static final int RANGE_COST = 10;

  private final SheetXml xml;
  private final Workbook workbook;

  /** How many columns have content. A merged range is not spread beyond them. */
  private int width;

  private final Deque<SheetXml.Range> coming = new ArrayDeque<>();

  /** The ranges that the current row crosses, with their contents. */
  private final Map<SheetXml.Range, SheetXml.Cell> open = new LinkedHashMap<>();

  /**
   * The columns that have a formula whose result is not 0, and those that have a number that is
   * not.
   */
  private final BitSet calculated = new BitSet();

  private final BitSet nonzero = new BitSet();

  SheetRows(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    this.workbook = workbook;
    try (SheetXml survey = new SheetXml(workbook, sheet)) {
      for (Optional<SheetXml.Row> row = survey.next(); row.isPresent(); row = survey.next()) {
        width = Math.max(width, row.get().cells().size());
        for (int column = 0; column < row.get().cells().size(); column++) {
          SheetXml.Cell cell = row.get().cell(column);
          if (cell.isFormula() && !cell.isZero() && cell.flaw().isEmpty()) {
            calculated.set(column);
          }
          if (cell.number() != null && !cell.isZero()) {
            nonzero.set(column);
          }
        }
      }
      survey.merged.stream()
          .sorted(Comparator.comparingInt(SheetXml.Range::top))
          .forEach(coming::add);
    }
    xml = new SheetXml(workbook, sheet);
  }

  /** The next row that has content of its own. */
  Optional<SheetXml.Row> next() {
    for (Optional<SheetXml.Row> next = xml.next(); next.isPresent(); next = xml.next()) {
      SheetXml.Row row = next.get();
      while (!coming.isEmpty() && coming.getFirst().top() <= row.number()) {
        SheetXml.Range range = coming.removeFirst();
        if (range.top() == row.number() && !row.cell(range.left()).text().isEmpty()) {
          open.put(range, row.cell(range.left()));
        }
      }
      workbook.span((long) RANGE_COST * open.size());
      open.keySet().removeIf(range -> range.bottom() < row.number());
      if (!Cells.areEmpty(row.texts())) {
        open.forEach(
            (range, content) -> {
              int end = Math.min(range.right() + 1, width);
              workbook.span(Math.max(0, end - Math.min(range.left(), row.cells().size())));
              for (int column = range.left(); column < end; column++) {
                row.put(column, content);
              }
            });
        return next;
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a formula's 0 is only the placeholder of a program that cannot calculate. Most such
   * programs ask for calculation on opening. Without that sign, it takes a sheet whose formulas all
   * give 0, and a column with no other number.
   */
  boolean isPlaceholder(SheetXml.Cell cell, int column) {
    return cell.isFormula()
        && cell.isZero()
        && (workbook.wantsCalculation
            ? !calculated.get(column)
            : calculated.isEmpty() && !nonzero.get(column));
  }

  /** Whether anything shows that the sheet's formulas were calculated. */
  boolean seemsCalculated() {
    return !workbook.wantsCalculation && !calculated.isEmpty();
  }

  boolean isHidden(int column) {
    return xml.hiddenColumns.get(column);
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
