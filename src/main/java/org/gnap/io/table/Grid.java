package org.gnap.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/**
 * A table that is read whole, since its headers are data too. Row 0 holds them, and empty rows and
 * columns are left out.
 */
public final class Grid {
  /** A cell's row and column. */
  public record Spot(int row, int column) {}

  private final Rows file;
  private final FileSettings options;
  private final List<List<KeptCells.Cell>> cells;
  private final List<Long> lines;

  /** Each column's place in the cells of a row. */
  private final int[] columns;

  private final boolean isTurned;

  private Grid(
      Rows file,
      FileSettings options,
      List<List<KeptCells.Cell>> cells,
      List<Long> lines,
      int[] columns,
      boolean isTurned) {
    this.file = file;
    this.options = options;
    this.cells = cells;
    this.lines = lines;
    this.columns = columns;
    this.isTurned = isTurned;
  }

  /** Reads a CSV, TSV or xlsx file. */
  public static Grid read(Path path, Layout layout, FileSettings options) {
    try (Rows rows = Table.rows(path, layout, options)) {
      List<List<KeptCells.Cell>> cells = new ArrayList<>();
      cells.add(rows.headers().stream().map(Cells::trim).map(KeptCells.Cell::of).toList());
      List<Long> lines = new ArrayList<>(List.of(rows.line()));
      KeptCells keeper = new KeptCells();
      int width = rows.headers().size();
      while (rows.next()) {
        if (!Cells.areEmpty(rows.cells())) {
          rows.checkWidth(
              IntStream.range(0, rows.cells().size())
                      .filter(cell -> !Cells.at(rows.cells(), cell).isEmpty())
                      .max()
                      .orElseThrow()
                  + 1);
          if ((long) cells.size() * width > InputLimits.ROWS) {
            throw rows.faultAt(
                rows.line(), "the table has " + InputLimits.exceeded(InputLimits.ROWS, "cells"));
          }
          cells.add(IntStream.range(0, width).mapToObj(cell -> keeper.keep(rows, cell)).toList());
          lines.add(rows.line());
        }
      }
      int[] used =
          IntStream.range(0, width)
              .filter(column -> cells.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
              .toArray();
      return new Grid(rows, options, cells, lines, used, false);
    } catch (IOException failure) {
      throw FileFaults.of(path, failure);
    }
  }

  /** The same cells with rows for columns. */
  public Grid turned() {
    return new Grid(file, options, cells, lines, columns, !isTurned);
  }

  /** The given columns, in that order. The caller guarantees that this is not turned. */
  public Grid withColumns(IntStream kept) {
    return new Grid(
        file, options, cells, lines, kept.map(column -> columns[column]).toArray(), false);
  }

  /** The given rows, in that order. The caller guarantees that this is not turned. */
  public Grid withRows(int[] kept) {
    return new Grid(
        file,
        options,
        Arrays.stream(kept).mapToObj(cells::get).toList(),
        Arrays.stream(kept).mapToObj(lines::get).toList(),
        columns,
        false);
  }

  public int rows() {
    return isTurned ? columns.length : cells.size();
  }

  public int columns() {
    return isTurned ? cells.size() : columns.length;
  }

  private KeptCells.Cell cell(int row, int column) {
    return isTurned ? cells.get(column).get(columns[row]) : cells.get(row).get(columns[column]);
  }

  public String text(int row, int column) {
    return CsvWriter.unguard(cell(row, column).trusted());
  }

  /** The column's texts below its header. */
  public Stream<String> below(int column) {
    return IntStream.range(1, rows()).mapToObj(row -> text(row, column));
  }

  /** Whether the column's header is a name for the given one. */
  public boolean is(int column, Column wanted) {
    return wanted.fit(new Header(text(0, column), ""), options).isUsable();
  }

  /** Whether the user has said that no header is the given column. */
  public boolean isOff(Column column) {
    return column.isOff(options);
  }

  public long line(int row, int column) {
    return lines.get(isTurned ? column : row);
  }

  /** The numbers of the given cells, which share one decimal mark. A blank has none. */
  public List<Optional<BigFraction>> numbers(List<Spot> spots) {
    String[] which = new String[isTurned ? rows() : columns()];
    Arrays.setAll(which, i -> "under " + Names.quote(isTurned ? text(i, 0) : text(0, i)));
    return KeptCells.numbers(
        spots.stream()
            .map(
                spot ->
                    new KeptCells.Placed(
                        cell(spot.row(), spot.column()),
                        line(spot.row(), spot.column()),
                        which[isTurned ? spot.row() : spot.column()]))
            .toList(),
        file,
        options,
        replay -> {});
  }

  public InputException fault(int row, int column, String cause) {
    return file.faultAt(line(row, column), cause);
  }

  public String name() {
    return file.name();
  }

  public void note(String remark) {
    options.notes().accept(name() + " " + remark);
  }
}
