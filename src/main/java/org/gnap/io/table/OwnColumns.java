package org.gnap.io.table;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gnap.choice.Attribute;
import org.gnap.choice.Attributes;
import org.gnap.io.table.KeptCells.KeptCell;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.text.InputLimits;

/**
 * Keeps the columns of a table that no reader takes, for rules to name. Until one does, nothing in
 * them is a fault. A column that a reader takes is kept too if a rule names its header.
 */
public final class OwnColumns {
  /** The columns that are read, but that an instance does not keep as they were written. */
  private static final Set<Column> ALSO_KEPT =
      EnumSet.of(
          Column.SUCCESS,
          Column.WEIGHT,
          Column.EXTINCTION,
          Column.BASELINE,
          Column.LOCKED_IN,
          Column.LOCKED_OUT);

  private final Table table;
  private final BitSet taken = new BitSet();
  private final List<ColumnBuffer> columns = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private int headersSeen;

  /** How many cells the rows so far have fallen short of the header, in total. */
  private long missingCells;

  private record ColumnBuffer(String header, int index, KeptCells keeper, List<KeptCell> cells) {}

  public OwnColumns(Table table) {
    this.table = table;
    for (Column column : Column.values()) {
      boolean isKept =
          !table.isVerbatim()
              && (ALSO_KEPT.contains(column)
                  || ((column == Column.CATEGORY || table.isNamedByRule(table.indexOf(column)))
                      && !table.header(column).equalsIgnoreCase(column.title())));
      if (table.has(column) && !isKept) {
        taken.set(table.indexOf(column));
      }
    }
  }

  /** Keeps the cells of the current row. In JSON, a column may first appear in any row. */
  public void read() {
    for (; headersSeen < table.rows.headers().size(); headersSeen++) {
      String header = Cells.trim(table.rows.headers().get(headersSeen));
      if (!taken.get(headersSeen) && !header.isEmpty()) {
        List<KeptCell> blanks = Collections.nCopies(lines.size(), KeptCell.EMPTY);
        columns.add(
            new ColumnBuffer(header, headersSeen, new KeptCells(), new ArrayList<>(blanks)));
      }
    }
    missingCells += Math.max(0, headersSeen - table.rows.cells().size());
    if (missingCells > InputLimits.SPANNED_CELLS) {
      throw table.fault(
          "the rows so far are short of the header by "
              + InputLimits.exceeded(InputLimits.SPANNED_CELLS, "cells"));
    }
    for (ColumnBuffer column : columns) {
      column.cells().add(column.keeper().keep(table.rows, column.index()));
    }
    lines.add((int) table.line());
  }

  /** Returns the kept columns. An entry is a row's number in the order of reading. */
  public Attributes finish() {
    Consumer<Table> hints =
        replay -> {
          replay.sawDecimalPoint = table.sawDecimalPoint;
          replay.sawDecimalComma = table.sawDecimalComma;
        };
    return Attributes.inOrder(
        columns.stream()
            .<Attribute>map(
                each -> new KeptColumn(each.header(), each.cells(), lines::get, table.rows, hints))
            .toList(),
        lines.size());
  }
}
