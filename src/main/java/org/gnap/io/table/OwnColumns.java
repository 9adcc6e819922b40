package org.gnap.io.table;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Attribute;
import org.gnap.choice.Attributes;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the columns of a table that no reader takes, for rules to name. Until one does, nothing in
 * them is a fault.
 */
public final class OwnColumns {
  /** The columns that are read, but that an instance does not keep as they were written. */
  private static final Set<Column> ALSO_KEPT =
      EnumSet.of(Column.SUCCESS, Column.WEIGHT, Column.EXTINCTION);

  private final Table table;
  private final BitSet taken = new BitSet();
  private final List<Kept> columns = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private int headers;

  public OwnColumns(Table table) {
    this.table = table;
    for (Column column : Column.values()) {
      boolean isKept =
          !table.isExact()
              && (ALSO_KEPT.contains(column)
                  || (column == Column.CATEGORY
                      && !table.header(column).equalsIgnoreCase(column.title())));
      if (table.has(column) && !isKept) {
        taken.set(table.cellOf(column));
      }
    }
  }

  /** Takes the table's current row. In JSON, a column may first appear in any row. */
  public void read() {
    for (; headers < table.rows.headers().size(); headers++) {
      String header = Cells.trim(table.rows.headers().get(headers));
      if (!taken.get(headers) && !header.isEmpty()) {
        columns.add(new Kept(header, headers, lines.size()));
      }
    }
    for (Kept column : columns) {
      column.cells.add(column.keeper.keep(table.rows, column.place));
    }
    lines.add((int) table.line());
  }

  /** An entry is a row's number in the order of reading. */
  public Attributes finish() {
    return Attributes.inOrder(List.copyOf(columns), lines.size());
  }

  private final class Kept implements Attribute {
    private final String header;
    private final int place;
    private final KeptCells keeper = new KeptCells();
    private final List<KeptCells.Cell> cells;
    private @Nullable List<Optional<BigFraction>> numbers;

    Kept(String header, int place, int rowsBefore) {
      this.header = header;
      this.place = place;
      cells = new ArrayList<>(Collections.nCopies(rowsBefore, KeptCells.Cell.EMPTY));
    }

    @Override
    public String header() {
      return header;
    }

    @Override
    public String table() {
      return table.name();
    }

    @Override
    public String text(int entry) {
      return CsvWriter.unguard(cells.get(entry).trusted());
    }

    @Override
    public String place(int entry) {
      return table.name() + ", line " + lines.get(entry);
    }

    @Override
    public synchronized List<Optional<BigFraction>> numbers() {
      if (numbers == null) {
        String which = "under " + Names.quote(header);
        numbers =
            KeptCells.numbers(
                IntStream.range(0, cells.size())
                    .mapToObj(
                        entry -> new KeptCells.Placed(cells.get(entry), lines.get(entry), which))
                    .toList(),
                table.rows,
                table.options,
                replay -> {
                  replay.sawPoint = table.sawPoint;
                  replay.sawComma = table.sawComma;
                });
      }
      return numbers;
    }
  }
}
