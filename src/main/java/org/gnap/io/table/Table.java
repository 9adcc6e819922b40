package org.gnap.io.table;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongHashSet;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.file.DecodingReader;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.io.file.SheetPath;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.RowWidths;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.format.CsvRows;
import org.gnap.io.table.format.XlsxRows;
import org.gnap.io.table.header.Captions;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/**
 * A table being read row by row, with its cells found by {@link Column}. Empty rows and {@link
 * NonDataRows} are skipped. A reader must {@link #take} any further columns before it first calls
 * {@link #next}, which has {@link UnusedColumns} report the rest.
 */
public final class Table implements AutoCloseable {
  /** The end of the note on a chance of success among the actions. See {@link #noteUnused}. */
  static final String NOT_APPLIED =
      "applied. If the survivals assume that the actions work, they are too high: give each project a success";

  public final FileSettings options;
  boolean sawDecimalPoint;
  boolean sawDecimalComma;
  final Rows rows;
  private final ColumnChoice columns;
  private final NonDataRows nonDataRows;
  private final Layout layout;
  private final RowWidths widths;
  private final Map<String, String> roles;

  /** The indices of the columns that are read, as standard columns or by {@link #take}. */
  private final BitSet taken = new BitSet();

  private boolean columnsReported;
  private int rowCount;

  public Table(Rows rows, Layout layout) {
    this.rows = rows;
    options = rows.options;

    UnitRow units = UnitRow.of(rows, layout);
    columns = new ColumnChoice(rows, units, layout);
    nonDataRows = new NonDataRows(rows, layout, columns, units.exists());
    this.layout = layout;
    widths = new RowWidths(rows, rows.headers());
    roles = columns.roles();
    layout.columns().stream().filter(this::has).forEach(column -> taken.set(indexOf(column)));
    Captions.noteTitles(rows, rows.titles(), layout.columns().contains(Column.COST));
  }

  /**
   * Opens a CSV, TSV or xlsx file at its header. A header that the user has said to pass over is
   * still read if the table cannot do without it, since it was then meant for another table.
   */
  public static Table open(Path file, Layout layout, FileSettings given) {
    FileSettings options =
        given.columns().ignored().isEmpty()
                || fits(file, layout, given)
                || !Files.isRegularFile(SheetPath.of(file).file())
            ? given
            : given.withoutIgnoring(
                header ->
                    layout.missing(List.of(header), given.withoutIgnoring(any -> true)).size()
                        < layout.required().size());
    if (mayExceedHeap(SheetPath.of(file).file())) {
      try (Table table = openDirectly(file, layout, options.quiet())) {
        table.checkLimits(layout.required().get(0));
      }
    }
    return openDirectly(file, layout, options);
  }

  /** Whether the file has the layout's header. A pipe, which can be read only once, does not. */
  public static boolean fits(Path file, Layout layout, FileSettings options) {
    return nameIfFits(file, layout, options).isPresent();
  }

  /** The {@link #name} that the table would have, if it {@link #fits}. */
  public static Optional<String> nameIfFits(Path file, Layout layout, FileSettings options) {
    if (!Files.isRegularFile(SheetPath.of(file).file())) {
      return Optional.empty();
    }
    try (Rows rows = openRows(file, layout, options.quiet())) {
      return Optional.of(rows.name);
    } catch (IOException | InputException unfit) {
      return Optional.empty();
    }
  }

  private static boolean mayExceedHeap(Path file) {
    boolean isPacked = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(gz|xlsx)");
    return Files.isRegularFile(file)
        && file.toFile().length() * (isPacked ? 40 : 6) > Runtime.getRuntime().maxMemory();
  }

  /**
   * Skims the table for its size. One past the limits fits in no heap, so it must be refused before
   * it runs out of memory and the user is told to raise the heap.
   */
  private void checkLimits(Column groupColumn) {
    columnsReported = true;
    LongHashSet groups = new LongHashSet();
    while (next()) {
      String name = text(groupColumn);
      groups.add(name.chars().asLongStream().reduce(0, (hash, c) -> BitMixer.mix64(hash + c)));
      checkNameCount(groups.size(), groupColumn);
    }
  }

  public void checkNameCount(int count, Column column) {
    if (count > InputLimits.TAXA) {
      throw fault(
          "the "
              + column.title()
              + " column has "
              + InputLimits.exceeded(InputLimits.TAXA, "names"));
    }
  }

  private static Table openDirectly(Path file, Layout layout, FileSettings options) {
    try {
      Rows rows = openRows(file, layout, options);
      try {
        return new Table(rows, layout);
      } catch (InputException failure) {
        rows.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  /** Opens the rows of a file, or of the sheet that follows a # in its name. */
  public static Rows openRows(Path given, Layout layout, FileSettings options) throws IOException {
    SheetPath path = SheetPath.of(given);
    Path file = path.file();
    BufferedInputStream in = InputFiles.bytes(file);
    try {
      if (InputFiles.startsWith(in, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new InputException(
            file + ": is an old xls workbook, or one with a password. Save it as xlsx or CSV");
      }
      if (InputFiles.startsWith(in, 'P', 'K', 3, 4)) {
        in.close();
        return XlsxRows.open(path, layout, options);
      } else if (path.sheet().isPresent()) {
        throw new InputException(
            file + ": is no workbook, so it has no sheet " + Names.quote(path.sheet().get()));
      }
      return new CsvRows(file, new DecodingReader(in, file.toString(), options), layout, options);
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  /** Moves to the next row of data, and returns false after the last. */
  public boolean next() {
    if (!columnsReported) {
      reportColumns();
    }
    try {
      while (rows.next()) {
        if (++rowCount > InputLimits.ROWS) {
          throw fault("the table has " + InputLimits.exceeded(InputLimits.ROWS, "rows"));
        }
        int filled = RowWidths.filledWidth(rows.cells());
        widths.refuseIfLong(rows.line(), filled);
        if (filled > 0 && (rows.isVerbatim() || !nonDataRows.skipsCurrentRow())) {
          widths.recordIfShort(rows.line(), rows.cells().size());
          columns.checkWatchedRivals();
          return true;
        }
      }
      nonDataRows.skippedRowsNote().ifPresent(this::note);
      widths.shortRowsNote().ifPresent(this::note);
      if (layout.columns().contains(Column.COST)) {
        nonDataRows.footnotes().forEach(text -> Captions.noteUnitOfCosts(rows, text));
      }
      return false;
    } catch (IOException failure) {
      throw FileFaults.of(rows.name, failure);
    }
  }

  private void reportColumns() {
    columnsReported = true;
    if (!isVerbatim()) {
      new UnusedColumns(this, layout)
          .report(
              spare().stream()
                  .filter(column -> !columns.isNoted(column.index()) && !isNamedByRule(column))
                  .toList());
      if (layout.required().contains(Column.ACTION) && has(Column.SUCCESS)) {
        noteUnused(header(Column.SUCCESS), NOT_APPLIED);
      }
    }
    Stream<String> withUnits = columns.headers().stream().map(Header::text);
    List<String> all = Stream.concat(rows.headers().stream(), withUnits).toList();
    options.roles().accept(new ColumnRoles(name(), roles, all, false));
  }

  /** Notes a column that is not read. {@code advice} continues the words "that is not". */
  void noteUnused(String header, String advice) {
    note("has a column " + Names.quote(header) + " that is not " + advice + ".");
  }

  /** Whether a constraint, a threshold or a floor names the column. */
  boolean isNamedByRule(int index) {
    return options.columns().isNamedByRule(Cells.at(rows.headers(), index));
  }

  public boolean isNamedByRule(SpareColumn column) {
    return isNamedByRule(column.index());
  }

  /** Returns the columns that nothing has taken so far and that the user does not ignore. */
  public List<SpareColumn> spare() {
    int width =
        Math.max(
            columns.headers().size(),
            rows.sample().stream().mapToInt(RowWidths::filledWidth).max().orElse(0));
    return IntStream.range(0, isVerbatim() ? 0 : width)
        .filter(
            index ->
                !taken.get(index) && !options.columns().isIgnored(Cells.at(rows.headers(), index)))
        .mapToObj(
            index ->
                new SpareColumn(index, Cells.at(rows.headers(), index), columns.sampleAt(index)))
        .toList();
  }

  /** Marks a spare column as used, in a role such as "needs". */
  public void take(SpareColumn column, String role) {
    taken.set(column.index());
    roles.merge(
        role, column.header(), (first, next) -> first.length() > 200 ? first : first + ", " + next);
  }

  /** The column's cells in the table's first rows. */
  public List<String> sample(Column column) {
    return columns.sampleAt(indexOf(column));
  }

  public boolean requires(Column column) {
    return layout.required().contains(column);
  }

  int indexOf(Column column) {
    return columns.indexOf(column);
  }

  public boolean has(Column column) {
    return indexOf(column) >= 0;
  }

  public String header(Column column) {
    return header(indexOf(column));
  }

  String header(int index) {
    return index < 0 ? "" : columns.header(index).text();
  }

  /** Returns the current row's cell, trimmed, or "" if the table or the row lacks it. */
  public String text(Column column) {
    return text(indexOf(column));
  }

  public String text(int index) {
    rows.check(index);
    return Cells.at(rows.cells(), index);
  }

  /** Returns the current row's cell in a spare column, without checking it for errors. */
  public String peek(SpareColumn column) {
    return CsvWriter.unguard(Cells.at(rows.cells(), column.index()));
  }

  public boolean isBlank(Column column) {
    return Cells.isMissing(text(column));
  }

  /** The cell as a name, which must not be empty. */
  public String name(Column column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw fault("the " + column.title() + " is missing");
    }
    if (text.length() > InputLimits.TOKEN) {
      throw fault(
          "the "
              + column.title()
              + " has "
              + InputLimits.exceeded(InputLimits.TOKEN, "characters"));
    }
    return CsvWriter.unguard(text);
  }

  /** The cell as a list of names, which may be empty. */
  public List<String> names(Column column) {
    return names(indexOf(column));
  }

  public List<String> names(int index) {
    return Cells.isMissing(text(index)) ? List.of() : rows.list(index);
  }

  /** Returns the number that a workbook stores in the cell, or else the cell's text. */
  public String number(Column column) {
    String text = text(column);
    return rows.storedNumber(indexOf(column)).orElse(text);
  }

  boolean saysPercent(int index) {
    return index >= 0 && columns.header(index).saysPercent();
  }

  /** Whether the header alone leaves it open what the column is. */
  public boolean isDoubtful(Column column) {
    Header header = columns.header(indexOf(column));
    return !column.isChosen(header, options)
        && (column.fit(header).compareTo(Column.Fit.VAGUE) <= 0 || header.hasUnfamiliarQualifier());
  }

  public boolean isVerbatim() {
    return rows.isVerbatim();
  }

  boolean mayHaveDecimalCommas() {
    return sawDecimalComma || (rows.suggestsDecimalCommas() && !sawDecimalPoint);
  }

  public long line() {
    return rows.line();
  }

  /** Returns an exception that names the file and the current line. */
  public InputException fault(String cause) {
    return rows.fault(cause);
  }

  public InputException faultAt(long line, String cause) {
    return rows.faultAt(line, cause);
  }

  public InputException tableFault(String cause) {
    return new InputException(rows.name + ": " + cause);
  }

  public String name() {
    return rows.name;
  }

  public void note(String remark) {
    rows.note(remark);
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException failure) {
      throw FileFaults.of(rows.name, failure);
    }
  }
}
