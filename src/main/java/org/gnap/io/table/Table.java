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
 * NonDataRows} are skipped. A reader takes any further columns before the first row, at which point
 * {@link UnusedColumns} accounts for the rest.
 */
public final class Table implements AutoCloseable {
  /** What a note says of a chance of success among the actions, after "is not". */
  static final String NOT_APPLIED =
      "applied. If the survivals assume that the actions work, they are too high: give each project a success";

  public final FileSettings options;

  /** Whether any number so far had a decimal point, or a decimal comma. */
  boolean sawPoint;

  boolean sawComma;

  final Rows rows;
  private final ColumnChoice columns;
  private final NonDataRows nonDataRows;

  private final Layout layout;
  private final RowWidths widths;
  private final Map<String, String> roles;

  /** The cells that are read, as a standard column or as a reader's further one. */
  private final BitSet taken = new BitSet();

  private boolean columnsReported;
  private int rowCount;

  public Table(Rows rows, Layout layout, FileSettings options) {
    this.rows = rows;
    this.options = options;

    UnitRow units = UnitRow.of(rows, layout, options);
    columns = new ColumnChoice(rows, units, layout, options);
    nonDataRows = new NonDataRows(rows, layout, columns, units.exists(), options);
    this.layout = layout;
    widths = new RowWidths(rows, rows.headers());
    roles = columns.roles();
    layout.columns().stream().filter(this::has).forEach(column -> taken.set(indexOf(column)));
    Captions.noteTitles(rows, rows.titles(), layout.columns().contains(Column.COST), options);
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

  /** Whether the file has the layout's header. One that cannot be read twice is not tried. */
  public static boolean fits(Path file, Layout layout, FileSettings options) {
    return nameIfFits(file, layout, options).isPresent();
  }

  /** The {@link #name} that the table would have, if it {@link #fits}. */
  public static Optional<String> nameIfFits(Path file, Layout layout, FileSettings options) {
    if (!Files.isRegularFile(SheetPath.of(file).file())) {
      return Optional.empty();
    }
    try (Rows rows = rows(file, layout, options.quiet())) {
      return Optional.of(rows.name());
    } catch (IOException | InputException unfit) {
      return Optional.empty();
    }
  }

  private static boolean mayExceedHeap(Path file) {
    boolean isPacked = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(gz|xlsx)");
    return Files.isRegularFile(file)
        && file.toFile().length() * (isPacked ? 40 : 6) > Runtime.getRuntime().maxMemory();
  }

  /** A table past the limits would fit in no heap, so the user should not be told to raise it. */
  private void checkLimits(Column groupColumn) {
    columnsReported = true;
    LongHashSet groups = new LongHashSet();
    while (next()) {
      groups.add(
          text(groupColumn)
              .chars()
              .asLongStream()
              .reduce(0, (hash, c) -> BitMixer.mix64(hash + c)));
      checkGroups(groups.size(), groupColumn);
    }
  }

  public void checkGroups(int count, Column column) {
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
      Rows rows = rows(file, layout, options);
      try {
        return new Table(rows, layout, options);
      } catch (InputException failure) {
        rows.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  /** The rows of a file, or of the sheet that follows a # in its name. */
  public static Rows rows(Path given, Layout layout, FileSettings options) throws IOException {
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
        nonDataRows.footnotes().forEach(text -> Captions.noteUnitOfCosts(rows, text, options));
      }
      return false;
    } catch (IOException failure) {
      throw FileFaults.of(rows.name(), failure);
    }
  }

  private void reportColumns() {
    columnsReported = true;
    if (!isExact()) {
      new UnusedColumns(this, layout)
          .report(
              spare().stream()
                  .filter(column -> !columns.isNoted(column.cell()) && !isRuled(column))
                  .toList());
      if (layout.required().contains(Column.ACTION) && has(Column.SUCCESS)) {
        note(
            "has a column "
                + Names.quote(header(Column.SUCCESS))
                + " that is not "
                + NOT_APPLIED
                + ".");
      }
    }
    options
        .roles()
        .accept(
            new ColumnRoles(
                name(),
                roles,
                Stream.concat(rows.headers().stream(), columns.headers().stream().map(Header::text))
                    .toList(),
                false));
  }

  /** Whether a constraint, a threshold or a floor names the column. */
  boolean isRuled(int cell) {
    return options.columns().isRuled(Cells.at(rows.headers(), cell));
  }

  public boolean isRuled(SpareColumn column) {
    return isRuled(column.cell());
  }

  /**
   * The columns that nothing has taken so far, but for those that the user has said to pass over.
   */
  public List<SpareColumn> spare() {
    int width =
        Math.max(
            columns.headers().size(),
            rows.sample().stream().mapToInt(RowWidths::filledWidth).max().orElse(0));
    return IntStream.range(0, isExact() ? 0 : width)
        .filter(
            cell ->
                !taken.get(cell) && !options.columns().isIgnored(Cells.at(rows.headers(), cell)))
        .mapToObj(
            cell -> new SpareColumn(cell, Cells.at(rows.headers(), cell), columns.sampleAt(cell)))
        .toList();
  }

  /** Has a reader use a spare column, in a role such as "needs". */
  public void take(SpareColumn column, String role) {
    taken.set(column.cell());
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

  String header(int cell) {
    return cell < 0 ? "" : columns.header(cell).text();
  }

  /** The cell without surrounding blanks; nothing if the table or the row has no such cell. */
  public String text(Column column) {
    return text(indexOf(column));
  }

  /** The text at a place in the current row. */
  public String text(int cell) {
    rows.check(cell);
    return Cells.at(rows.cells(), cell);
  }

  /** The current row's cell in a spare column, which may hold an error. */
  public String peek(SpareColumn column) {
    return CsvWriter.unguard(Cells.at(rows.cells(), column.cell()));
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

  /** The names in a further column of the current row, which may be none. */
  public List<String> names(int cell) {
    return Cells.isMissing(text(cell)) ? List.of() : rows.list(cell);
  }

  /** The cell in a form whose decimal mark is beyond doubt, if the file has one. */
  public String number(Column column) {
    String text = text(column);
    return rows.storedNumber(indexOf(column)).orElse(text);
  }

  boolean saysPercent(int cell) {
    return cell >= 0 && columns.header(cell).saysPercent();
  }

  /** Whether the header alone leaves it open what the column is. */
  public boolean isDoubtful(Column column) {
    Header header = columns.header(indexOf(column));
    return !column.isChosen(header, options)
        && (column.fit(header).compareTo(Column.Fit.VAGUE) <= 0 || header.hasUnfamiliarQualifier());
  }

  public boolean isExact() {
    return rows.isVerbatim();
  }

  boolean mayHaveDecimalCommas() {
    return sawComma || (rows.suggestsDecimalCommas() && !sawPoint);
  }

  public long line() {
    return rows.line();
  }

  /** A fault of the current row. */
  public InputException fault(String cause) {
    return faultAt(line(), cause);
  }

  public InputException faultAt(long line, String cause) {
    return rows.faultAt(line, cause);
  }

  public InputException faultOfAll(String cause) {
    return new InputException(rows.name() + ": " + cause);
  }

  public String name() {
    return rows.name();
  }

  public void note(String remark) {
    options.notes().accept(rows.name() + " " + remark);
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException failure) {
      throw FileFaults.of(rows.name(), failure);
    }
  }
}
