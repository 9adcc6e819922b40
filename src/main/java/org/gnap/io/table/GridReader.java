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
import org.gnap.io.table.KeptCells.KeptCell;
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
  private static final int MAX_HEADER_ROWS = 6;

  private final Rows rows;
  private final Layout layout;

  private final List<List<KeptCell>> cells = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();

  /** How many cells each row was written with, blank ones included. */
  private final IntArrayList writtenWidths = new IntArrayList();

  private final List<String> titles;

  GridReader(Rows rows, Layout layout) {
    this.rows = rows;
    this.layout = layout;
    titles = new ArrayList<>(rows.titles());
  }

  Grid read() throws IOException {
    add(rows.headers().stream().map(Cells::trim).map(KeptCell::of).toList(), rows.headers().size());
    KeptCells keeper = new KeptCells();
    int width = rows.headers().size();
    while (rows.next()) {
      KeptCell[] row = new KeptCell[RowWidths.filledWidth(rows.cells())];
      if (row.length > 0) {
        width = Math.max(width, row.length);
        if ((long) cells.size() * width > InputLimits.ROWS) {
          throw rows.fault("the table has " + InputLimits.exceeded(InputLimits.ROWS, "cells"));
        }
        Arrays.setAll(row, index -> keeper.keep(rows, index));
        add(Arrays.asList(row), rows.cells().size());
      }
    }
    if (layout.shape() == Layout.Shape.GRID) {
      joinHeader(width);
      checkWidths();
    }
    Captions.noteTitles(rows, titles, false);
    BitSet used = new BitSet();
    for (List<KeptCell> row : cells) {
      for (int index = used.nextClearBit(0);
          index < row.size();
          index = used.nextClearBit(index + 1)) {
        used.set(index, !row.get(index).text().isEmpty());
      }
    }
    if (used.isEmpty()) {
      throw new InputException(rows.name + ": the table is empty");
    }
    return new Grid(new Grid.FileCells(rows, cells, lines, titles), used.stream().toArray(), false);
  }

  private void add(List<KeptCell> row, int cellsWritten) {
    cells.add(row);
    lines.add(rows.line());
    writtenWidths.add(cellsWritten);
  }

  private List<String> texts(int row) {
    return new ListView<>(cells.get(row).size(), index -> cells.get(row).get(index).text());
  }

  /** Whether the row names no action, and has text where data would have numbers, TRUE or FALSE. */
  private boolean continuesHeader(int row) {
    List<String> texts = texts(row);
    return !layout.known(Column.ACTION).test(texts.get(0))
        && !Words.namesBaseline(texts.get(0))
        && cells.get(row).stream().allMatch(KeptCell::hasText)
        && texts.stream().skip(1).anyMatch(text -> !Cells.isMissing(text))
        && texts.stream()
            .skip(1)
            .allMatch(
                text ->
                    Cells.isMissing(text)
                        || (Double.isNaN(Cells.approximate(text))
                            && Cells.yesOrNo(text).isEmpty()));
  }

  /**
   * Reduces a header of several rows to the row with the most names that other files know, or else
   * with the most names. If its names repeat, as low and high do under each taxon, the rows are
   * joined.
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
                index ->
                    Stream.concat(Stream.of(headerRows.get(best)), headerRows.stream())
                        .map(row -> Cells.at(row, index))
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
            .toList();
    if (names(header).count() < header.stream().skip(1).filter(text -> !text.isEmpty()).count()) {
      header = joinRows(headerRows, header);
    } else {
      for (int row = 0; row < depth; row++) {
        if (row != best) {
          Stream<String> texts = headerRows.get(row).stream().filter(text -> !text.isEmpty());
          titles.add(texts.distinct().collect(Collectors.joining(" ")));
        }
      }
    }
    cells.subList(1, depth).clear();
    cells.set(0, header.stream().map(KeptCell::of).toList());
    lines.set(0, lines.get(best));
    lines.subList(1, depth).clear();
    writtenWidths.removeRange(1, depth);
  }

  private static Stream<String> names(List<String> row) {
    return row.stream().skip(1).filter(text -> !text.isEmpty()).distinct();
  }

  /**
   * Joins each column's header texts. In an upper row, a text also holds for the blank cells after
   * it, as a merged cell does once it is saved as CSV.
   */
  private static List<String> joinRows(List<List<String>> headerRows, List<String> bestHeader) {
    List<String> header = new ArrayList<>(List.of(bestHeader.get(0)));
    String[] current = new String[headerRows.size()];
    Arrays.fill(current, "");
    for (int index = 1; index < bestHeader.size(); index++) {
      for (int row = 0; row < current.length; row++) {
        String text = Cells.at(headerRows.get(row), index);
        current[row] = text.isEmpty() && row + 1 < current.length ? current[row] : text;
      }
      header.add(
          bestHeader.get(index).isEmpty()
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
    widths.shortRowsNote().ifPresent(rows::note);
  }
}
