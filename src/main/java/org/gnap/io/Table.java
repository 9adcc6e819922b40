package org.gnap.io;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongHashSet;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gnap.problem.InputException;
import org.gnap.problem.Names;

/**
 * A table being read row by row, with its cells found by {@link Column}. Empty rows are skipped.
 */
final class Table implements AutoCloseable {
  final ReadOptions options;

  /** Whether any number so far had a decimal point, or a decimal comma. */
  boolean sawPoint;

  boolean sawComma;

  private final Rows rows;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final int width;
  private int count;

  Table(Rows rows, Layout layout, ReadOptions options) {
    this.rows = rows;
    this.options = options;
    width = rows.headers().size();
    for (List<Column> columns : List.of(layout.required(), layout.optional())) {
      for (Column column : columns) {
        List<Integer> found = column.find(rows.headers(), options);
        if (found.size() > 1) {
          throw fault(
              "the columns "
                  + Names.list(found.stream().map(rows.headers()::get).toList())
                  + " could each be the "
                  + column.title()
                  + ". Remove one, or choose with --column "
                  + column.title()
                  + "=HEADER");
        }
        found.forEach(cell -> places.put(column, cell));
        String chosen = options.columns().get(column.title());
        if (chosen != null && !Names.key(chosen).equals(Names.key(header(column)))) {
          options
              .notes()
              .accept(
                  rows.name()
                      + " has no column "
                      + Names.quote(chosen)
                      + (has(column)
                          ? ", so " + Names.quote(header(column)) + " is its " + column.title()
                          : "")
                      + ".");
        }
      }
    }
    noteNearMisses();
  }

  /**
   * An optional column under an unknown header, or in the wrong table, would change nothing
   * silently.
   */
  private void noteNearMisses() {
    for (int cell = 0; cell < width; cell++) {
      String header = rows.headers().get(cell);
      for (Column column :
          places.containsValue(cell)
              ? List.<Column>of()
              : List.of(Column.SUCCESS, Column.WEIGHT, Column.LOCK)) {
        if ((" " + Names.key(header)).contains(" " + column.title())) {
          note(
              "has a column "
                  + Names.quote(header)
                  + " that is not used. "
                  + (places.containsKey(Column.COST) || column == Column.WEIGHT
                      ? "If it is the "
                          + column.title()
                          + ", give --column "
                          + column.title()
                          + "=HEADER."
                      : "The " + column.title() + " belongs beside the costs."));
        }
      }
    }
  }

  /** Opens a CSV, TSV or xlsx file at its header. */
  static Table open(Path file, Layout layout, ReadOptions options) {
    if (mayNotFit(file)) {
      try (Table table = openAtOnce(file, layout, options.quiet())) {
        table.checkLimits(layout.required().get(0));
      }
    }
    return openAtOnce(file, layout, options);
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

  void checkGroups(int names, Column column) {
    if (names > InputLimits.TAXA) {
      throw fault(
          "the "
              + column.title()
              + " column has "
              + InputLimits.exceeded(InputLimits.TAXA, "names"));
    }
  }

  private static Table openAtOnce(Path file, Layout layout, ReadOptions options) {
    try {
      Rows rows = rows(file, layout, options);
      try {
        return new Table(rows, layout, options);
      } catch (InputException failure) {
        rows.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputFiles.fault(file, failure);
    }
  }

  private static Rows rows(Path file, Layout layout, ReadOptions options) throws IOException {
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

  /** Moves to the next row that is not empty, and returns false after the last. */
  boolean next() {
    try {
      while (rows.next()) {
        if (++count > InputLimits.ROWS) {
          throw fault("the table has " + InputLimits.exceeded(InputLimits.ROWS, "rows"));
        }
        List<String> cells = rows.cells();
        int used = cells.size();
        while (used > 0 && trim(cells.get(used - 1)).isEmpty()) {
          used--;
        }
        if (used > width) {
          throw fault(
              "the row has "
                  + used
                  + " cells and the header "
                  + width
                  + ". A number or name that holds the delimiter needs quotation marks");
        }
        if (used > 0) {
          return true;
        }
      }
      return false;
    } catch (IOException failure) {
      throw InputFiles.fault(rows.name(), failure);
    }
  }

  private int cellOf(Column column) {
    return places.getOrDefault(column, -1);
  }

  boolean has(Column column) {
    return cellOf(column) >= 0;
  }

  String header(Column column) {
    return has(column) ? rows.headers().get(cellOf(column)) : "";
  }

  /** The cell without surrounding blanks; nothing if the table or the row has no such cell. */
  String text(Column column) {
    int cell = cellOf(column);
    return cell < 0 || cell >= rows.cells().size() ? "" : trim(rows.cells().get(cell));
  }

  /**
   * Whether the cell is empty, or holds NA for a missing value. Excel's #N/A is a failed lookup
   * instead.
   */
  boolean isBlank(Column column) {
    String text = text(column);
    return text.isEmpty() || text.equals("NA") || text.equalsIgnoreCase("N/A");
  }

  /** The cell as a name, which must not be empty. */
  String name(Column column) {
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

  String number(Column column) {
    Optional<String> stored = rows.storedNumber(cellOf(column));
    return stored.isPresent() ? stored.get() : text(column);
  }

  boolean isShownAsPercent(Column column) {
    return rows.isShownAsPercent(cellOf(column));
  }

  boolean mayHaveDecimalCommas() {
    return sawComma || (rows.suggestsDecimalCommas() && !sawPoint);
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  long line() {
    return rows.line();
  }

  /** A fault of the current row. */
  InputException fault(String cause) {
    return faultAt(line(), cause);
  }

  InputException faultAt(long line, String cause) {
    return new InputException(rows.name() + ", line " + line + ": " + cause);
  }

  InputException faultOfAll(String cause) {
    return new InputException(rows.name() + ": " + cause);
  }

  void note(String remark) {
    options.notes().accept(rows.name() + " " + remark);
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException failure) {
      throw InputFiles.fault(rows.name(), failure);
    }
  }
}
