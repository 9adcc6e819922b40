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
import org.gnap.io.table.format.SheetXml.MergedRange;
import org.gnap.io.table.format.SheetXml.SheetCell;
import org.gnap.io.table.format.SheetXml.SheetRow;

/**
 * The rows of one sheet, with a merged cell's content copied to every cell that it spans. The
 * ranges are stored after the rows, so the sheet is read twice. The first reading also shows
 * whether its formulas were calculated.
 */
final class MergedSheet implements Closeable {
  /** The work of keeping a range open for one row, counted in cells filled. */
  private static final int RANGE_COST = 10;

  private final SheetXml xml;
  private final Workbook workbook;

  /** How many columns have content. A merged range is not spread beyond them. */
  private int width;

  private final Deque<MergedRange> pendingRanges = new ArrayDeque<>();

  /** The ranges that the current row crosses, with their contents. */
  private final Map<MergedRange, SheetCell> openRanges = new LinkedHashMap<>();

  private final BitSet nonzeroFormulaColumns = new BitSet();
  private final BitSet nonzeroNumberColumns = new BitSet();

  MergedSheet(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    this.workbook = workbook;
    try (SheetXml survey = new SheetXml(workbook, sheet)) {
      for (Optional<SheetRow> row = survey.next(); row.isPresent(); row = survey.next()) {
        width = Math.max(width, row.get().cells().size());
        for (int column = 0; column < row.get().cells().size(); column++) {
          SheetCell cell = row.get().cell(column);
          if (cell.isFormula() && !cell.isZero() && cell.flaw().isEmpty()) {
            nonzeroFormulaColumns.set(column);
          }
          if (cell.number() != null && !cell.isZero()) {
            nonzeroNumberColumns.set(column);
          }
        }
      }
      survey.merged.stream()
          .sorted(Comparator.comparingInt(MergedRange::top))
          .forEach(pendingRanges::add);
    }
    xml = new SheetXml(workbook, sheet);
  }

  /** The next row that has content of its own. */
  Optional<SheetRow> next() {
    for (Optional<SheetRow> next = xml.next(); next.isPresent(); next = xml.next()) {
      SheetRow row = next.get();
      while (!pendingRanges.isEmpty() && pendingRanges.getFirst().top() <= row.number()) {
        MergedRange range = pendingRanges.removeFirst();
        if (range.top() == row.number() && !row.cell(range.left()).text().isEmpty()) {
          openRanges.put(range, row.cell(range.left()));
        }
      }
      workbook.chargeCells((long) RANGE_COST * openRanges.size());
      openRanges.keySet().removeIf(range -> range.bottom() < row.number());
      if (!Cells.areEmpty(row.texts())) {
        openRanges.forEach(
            (range, content) -> {
              int end = Math.min(range.right() + 1, width);
              workbook.chargeCells(Math.max(0, end - Math.min(range.left(), row.cells().size())));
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
  boolean isPlaceholder(SheetCell cell, int column) {
    return cell.isFormula()
        && cell.isZero()
        && (workbook.wantsCalculation
            ? !nonzeroFormulaColumns.get(column)
            : nonzeroFormulaColumns.isEmpty() && !nonzeroNumberColumns.get(column));
  }

  /** Whether anything shows that the sheet's formulas were calculated. */
  boolean seemsCalculated() {
    return !workbook.wantsCalculation && !nonzeroFormulaColumns.isEmpty();
  }

  boolean isHidden(int column) {
    return xml.hiddenColumns.get(column);
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
