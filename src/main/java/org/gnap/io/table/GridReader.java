package org.gnap.io.table;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.ListView;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.RowWidths;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Captions;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;
import org.gnap.text.Words;

/** Reads a whole table into a {@link Grid}, and makes one header of the rows of text at its top. */
final class GridReader {
  /** A header has at most this many rows. */
  private static final int MAX_HEADER_ROWS = 6;

  private final Rows rows;
  private final Layout layout;
  private final FileSettings options;
  private final List<List<KeptCells.KeptCell>> cells = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();

  /** How many cells each row was written with, blank ones included. */
  private final IntArrayList writtenWidths = new IntArrayList();

  private final List<String> titles;

  GridReader(Rows rows, Layout layout, FileSettings options) {
    this.rows = rows;
    this.layout = layout;
    this.options = options;
    titles = new ArrayList<>(rows.titles());
  }

  Grid read() throws IOException {
    add(
        rows.headers().stream().map(Cells::trim).map(KeptCells.KeptCell::of).toList(),
        rows.headers().size());
    KeptCells keeper = new KeptCells();
    int width = rows.headers().size();
    while (rows.next()) {
      KeptCells.KeptCell[] row = new KeptCells.KeptCell[RowWidths.filledWidth(rows.cells())];
      if (row.length > 0) {
        width = Math.max(width, row.length);
        if ((long) cells.size() * width > InputLimits.ROWS) {
          throw rows.faultAt(
              rows.line(), "the table has " + InputLimits.exceeded(InputLimits.ROWS, "cells"));
        }
        Arrays.setAll(row, cell -> keeper.keep(rows, cell));
        add(Arrays.asList(row), rows.cells().size());
      }
    }
    if (layout.shape() == Layout.Shape.GRID) {
      joinHeader(width);
      checkWidths();
    }
    Captions.noteTitles(rows, titles, false, options);
    BitSet used = new BitSet();
    for (List<KeptCells.KeptCell> row : cells) {
      for (int cell = used.nextClearBit(0); cell < row.size(); cell = used.nextClearBit(cell + 1)) {
        used.set(cell, !row.get(cell).text().isEmpty());
      }
    }
    if (used.isEmpty()) {
      throw new InputException(rows.name() + ": the table is empty");
    }
    return new Grid(
        new Grid.FileCells(rows, options, cells, lines, titles), used.stream().toArray(), false);
  }

  private void add(List<KeptCells.KeptCell> row, int cellsWritten) {
    cells.add(row);
    lines.add(rows.line());
    writtenWidths.add(cellsWritten);
  }

  private List<String> texts(int row) {
    return new ListView<>(cells.get(row).size(), cell -> cells.get(row).get(cell).text());
  }

  /** A row that names no action and has text where the others have numbers, TRUE or FALSE. */
  private boolean continuesHeader(int row) {
    List<String> texts = texts(row);
    return !layout.known(Column.ACTION).test(texts.get(0))
        && !Words.nameBaseline(texts.get(0))
        && cells.get(row).stream().allMatch(KeptCells.KeptCell::hasText)
        && texts.stream().skip(1).anyMatch(text -> !Cells.isMissing(text))
        && texts.stream()
            .skip(1)
            .allMatch(
                text ->
                    Cells.isMissing(text)
                        || (Double.isNaN(Cells.approximate(text)) && Cells.truth(text).isEmpty()));
  }

  /**
   * Of several rows, the header is the one with the most names that other files know, or else with
   * the most names. If its names repeat, as low and high do under each taxon, the rows are joined.
   */
  private void joinHeader(int width) {
    int depth = 1;
    while (depth < Math.min(MAX_HEADER_ROWS, cells.size() - 1) && continuesHeader(depth)) {
      depth++;
    }
    if (depth == 1) {
      return;
    }
    List<List<String>> headerRows = IntStream.range(0, depth).mapToObj(this::texts).toList();
    Predicate<String> isKnown = layout.known(Column.ACTION).or(layout.known(Column.TAXON));
    Comparator<Integer> byNames =
        Comparator.<Integer>comparingLong(row -> names(headerRows.get(row)).filter(isKnown).count())
            .thenComparingLong(row -> names(headerRows.get(row)).count())
            .thenComparing(row -> Grid.isAboutProjects(Cells.at(headerRows.get(row), 0)));
    int best = IntStream.range(0, depth).boxed().max(byNames).orElseThrow();
    int headerWidth =
        Math.min(width, IntStream.range(0, depth).map(writtenWidths::get).max().orElseThrow());
    List<String> header =
        IntStream.range(0, headerWidth)
            .mapToObj(
                cell ->
                    Stream.concat(Stream.of(headerRows.get(best)), headerRows.stream())
                        .map(row -> Cells.at(row, cell))
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
            .toList();
    if (names(header).count() < header.stream().skip(1).filter(text -> !text.isEmpty()).count()) {
      header = joinRows(headerRows, header);
    } else {
      IntStream.range(0, depth)
          .filter(row -> row != best)
          .forEach(
              row ->
                  titles.add(
                      headerRows.get(row).stream()
                          .filter(text -> !text.isEmpty())
                          .distinct()
                          .collect(Collectors.joining(" "))));
    }
    cells.subList(1, depth).clear();
    cells.set(0, header.stream().map(KeptCells.KeptCell::of).toList());
    lines.set(0, lines.get(best));
    lines.subList(1, depth).clear();
    writtenWidths.removeRange(1, depth);
  }

  private static Stream<String> names(List<String> row) {
    return row.stream().skip(1).filter(text -> !text.isEmpty()).distinct();
  }

  /**
   * In an upper row, a text holds for the blank cells after it, as a merged cell does once it is
   * saved as CSV.
   */
  private static List<String> joinRows(List<List<String>> headerRows, List<String> bestHeader) {
    List<String> header = new ArrayList<>(List.of(bestHeader.get(0)));
    String[] current = new String[headerRows.size()];
    Arrays.fill(current, "");
    for (int cell = 1; cell < bestHeader.size(); cell++) {
      for (int row = 0; row < current.length; row++) {
        String text = Cells.at(headerRows.get(row), cell);
        current[row] = text.isEmpty() && row + 1 < current.length ? current[row] : text;
      }
      header.add(
          bestHeader.get(cell).isEmpty()
              ? ""
              : Stream.of(current).distinct().collect(Collectors.joining(" ")).strip());
    }
    return header;
  }

  private void checkWidths() {
    RowWidths widths = new RowWidths(rows, texts(0));
    for (int row = 1; row < cells.size(); row++) {
      widths.refuseIfLong(lines.get(row), cells.get(row).size());
      if (cells.get(row).size() > 1) {
        widths.recordIfShort(lines.get(row), writtenWidths.get(row));
      }
    }
    widths.shortRowsNote().ifPresent(remark -> options.notes().accept(rows.name() + " " + remark));
  }
}
