package org.gnap.io.table.cell;

import com.carrotsearch.hppc.LongArrayList;
import java.util.List;
import java.util.Optional;
import org.gnap.choice.ListView;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Checks the rows of delimited text against the width of their header. In a row of another width, a
 * stray or a lost delimiter may have moved cells under the wrong headers.
 */
public final class RowWidths {
  private final Rows rows;
  private final int width;

  /** The number of columns up to the last header that is not blank. */
  private final int namedWidth;

  private final LongArrayList shortLines = new LongArrayList();

  public RowWidths(Rows rows, List<String> headers) {
    this.rows = rows;
    width = headers.size();
    namedWidth = filledWidth(headers);
  }

  /** How many cells the row has, up to the last one that is not blank. */
  public static int filledWidth(List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && Cells.trim(cells.get(filled - 1)).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** Refuses a row that fills more cells than the header has. */
  public void refuseIfLong(long line, int filled) {
    if (filled > width && rows.isDelimited()) {
      throw widthFault(rows, line, filled, width);
    }
  }

  public void recordIfShort(long line, int cellCount) {
    if (cellCount < namedWidth && rows.isDelimited()) {
      shortLines.add(line);
    }
  }

  public static InputException widthFault(Rows rows, long line, int found, int width) {
    return rows.faultAt(
        line,
        "the row has %s and the header %s. A number or name that holds the delimiter needs quotation marks"
            .formatted(Names.count(found, "cell"), width));
  }

  public Optional<String> shortRowsNote() {
    return shortLines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "has short rows, with fewer cells than the header: "
                + Names.list(
                    new ListView<>(shortLines.size(), shortLines::get), line -> "line " + line)
                + ". Their last cells are read as blank. If a cell is missing earlier in the row, those after it are under the wrong headers.");
  }
}
