package org.gnap.io.table;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongHashSet;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.DecodingReader;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;

/**
 * A table being read row by row, with its cells found by {@link Column}. Empty rows and {@link
 * Asides} are skipped.
 */
public final class Table implements AutoCloseable {
  public final FileSettings options;

  /** Whether any number so far had a decimal point, or a decimal comma. */
  boolean sawPoint;

  boolean sawComma;

  final Rows rows;
  private final ColumnChoice columns;
  private final Asides asides;

  private int count;

  public Table(Rows rows, Layout layout, FileSettings options) {
    this.rows = rows;
    this.options = options;

    UnitRow units = UnitRow.of(rows, layout, options);
    columns = new ColumnChoice(rows, units, layout, options);
    asides = new Asides(rows, layout, columns, units.exists());
    options.roles().accept(columns.roles());
  }

  /** Opens a CSV, TSV or xlsx file at its header. */
  public static Table open(Path file, Layout layout, FileSettings options) {
    if (mayNotFit(file)) {
      try (Table table = openAtOnce(file, layout, options.quiet())) {
        table.checkLimits(layout.required().get(0));
      }
    }
    return openAtOnce(file, layout, options);
  }

  /** Whether the file has the layout's header. One that cannot be read twice is not tried. */
  public static boolean fits(Path file, Layout layout, FileSettings options) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      rows(file, layout, options.quiet()).close();
      return true;
    } catch (IOException | InputException unfit) {
      return false;
    }
  }

  private static boolean mayNotFit(Path file) {
    boolean isPacked = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(gz|xlsx)");
    return Files.isRegularFile(file)
        && file.toFile().length() * (isPacked ? 40 : 6) > Runtime.getRuntime().maxMemory();
  }

  /** A table past the limits would fit in no heap, so the user should not be told to raise it. */
  private void checkLimits(Column groupColumn) {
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

  public void checkGroups(int names, Column column) {
    if (names > InputLimits.TAXA) {
      throw fault(
          "the "
              + column.title()
              + " column has "
              + InputLimits.exceeded(InputLimits.TAXA, "names"));
    }
  }

  private static Table openAtOnce(Path file, Layout layout, FileSettings options) {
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

  public static Rows rows(Path file, Layout layout, FileSettings options) throws IOException {
    BufferedInputStream in = InputFiles.bytes(file);
    try {
      if (InputFiles.startsWith(in, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new InputException(
            file + ": is an old xls workbook, or one with a password. Save it as xlsx or CSV");
      }
      if (InputFiles.startsWith(in, 'P', 'K', 3, 4)) {
        in.close();
        return XlsxRows.open(file, layout, options);
      }
      return new CsvRows(file, new DecodingReader(in, file.toString(), options), layout, options);
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  /** Moves to the next row of data, and returns false after the last. */
  public boolean next() {
    try {
      while (rows.next()) {
        if (++count > InputLimits.ROWS) {
          throw fault("the table has " + InputLimits.exceeded(InputLimits.ROWS, "rows"));
        }
        List<String> cells = rows.cells();
        int used = cells.size();
        while (used > 0 && Cells.trim(cells.get(used - 1)).isEmpty()) {
          used--;
        }
        rows.checkWidth(used);
        if (used > 0 && (rows.isExact() || !asides.takes())) {
          columns.watch();
          return true;
        }
      }
      asides.remark().ifPresent(this::note);
      return false;
    } catch (IOException failure) {
      throw FileFaults.of(rows.name(), failure);
    }
  }

  int cellOf(Column column) {
    return columns.place(column);
  }

  public boolean has(Column column) {
    return cellOf(column) >= 0;
  }

  public String header(Column column) {
    return has(column) ? columns.header(cellOf(column)).text() : "";
  }

  /** The cell without surrounding blanks; nothing if the table or the row has no such cell. */
  public String text(Column column) {
    int cell = cellOf(column);
    rows.check(cell);
    return Cells.at(rows.cells(), cell);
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
    return isBlank(column) ? List.of() : rows.list(cellOf(column));
  }

  /** Whether some header is the column, though the layout does not read it. */
  public boolean hasUnread(Column column) {
    return !has(column)
        && !isExact()
        && Header.allOf(rows.headers()).stream()
            .anyMatch(header -> column.fit(header, options).isUsable());
  }

  /** The headers that are not read, though the first rows have only numbers under them. */
  public List<String> unreadNumbers() {
    Set<Integer> read = Stream.of(Column.values()).map(this::cellOf).collect(Collectors.toSet());
    return IntStream.range(0, rows.headers().size())
        .filter(cell -> !read.contains(cell) && !rows.headers().get(cell).isBlank())
        .filter(
            cell -> {
              List<String> texts =
                  rows.sample().stream()
                      .map(row -> Cells.at(row, cell))
                      .filter(text -> !Cells.isMissing(text))
                      .toList();
              return !texts.isEmpty() && texts.stream().allMatch(Cells::isNumber);
            })
        .mapToObj(rows.headers()::get)
        .toList();
  }

  public String number(Column column) {
    String text = text(column);
    Optional<String> stored = rows.storedNumber(cellOf(column));
    return stored.isPresent() ? stored.get() : text;
  }

  boolean saysPercent(Column column) {
    return has(column) && columns.header(cellOf(column)).saysPercent();
  }

  /** Whether the header alone leaves it open what the column is. */
  public boolean isDoubtful(Column column) {
    Header header = columns.header(cellOf(column));
    return !column.isChosen(header, options)
        && (column.fit(header) == Column.Fit.VAGUE || header.hasUnfamiliarQualifier());
  }

  CellFormat format(Column column) {
    return rows.format(cellOf(column));
  }

  public boolean isExact() {
    return rows.isExact();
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
