package org.gnap.io.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.PushbackReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gnap.io.file.DecodingReader;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/** Delimited text, in the {@link CsvDialect} that its start shows. */
final class CsvRows implements Rows {
  private static final int SNIFFED = 1 << 16;

  private final Path file;
  private final FileSettings options;
  private final List<String> cells = new ArrayList<>();
  private final CsvDialect dialect;
  private final CsvParser parser;
  private long line;

  CsvRows(Path file, DecodingReader text, Layout layout, FileSettings options) throws IOException {
    this.file = file;
    this.options = options;
    char[] head = new char[SNIFFED];
    int length = 0;
    for (int read = 0;
        read >= 0 && length < head.length;
        read = text.read(head, length, head.length - length)) {
      length += read;
    }
    dialect = CsvDialect.of(new String(head, 0, length), length < SNIFFED, file, layout, options);
    PushbackReader rest =
        new PushbackReader(text, SNIFFED) {
          @Override
          public int read(char[] into, int offset, int most) throws IOException {
            if (text.column() > InputLimits.GAP) {
              throw fault("the line has " + InputLimits.exceeded(InputLimits.GAP, "characters"));
            }
            return super.read(into, offset, most);
          }
        };
    rest.unread(head, dialect.start, length - dialect.start);
    parser = dialect.parser(rest);
    readRow();
  }

  @Override
  public boolean next() throws IOException {
    if (!readRow()) {
      return false;
    }
    if (dialect.isRigid() && cells.size() != headers().size() && !Cells.areEmpty(cells)) {
      throw wrongWidth(cells.size());
    }
    return true;
  }

  @Override
  public void checkWidth(int filled) {
    if (filled > headers().size()) {
      throw wrongWidth(filled);
    }
  }

  private InputException wrongWidth(int found) {
    return fault(
        "the row has "
            + Names.count(found, "cell", "cells")
            + " and the header "
            + headers().size()
            + ". A number or name that holds the delimiter needs quotation marks");
  }

  private boolean readRow() throws IOException {
    cells.clear();
    try {
      if (parser.nextToken() == null) {
        return false;
      }
      line = dialect.linesAbove + (long) parser.currentLocation().getLineNr();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        cells.add(parser.getText());
        if (cells.size() > InputLimits.COLUMNS) {
          throw fault("the row has " + InputLimits.exceeded(InputLimits.COLUMNS, "cells"));
        }
      }
      if (dialect.linesAbove + (long) parser.currentLocation().getLineNr() > line + 1) {
        noteSwallowedRows();
      }
      return true;
    } catch (JsonProcessingException broken) {
      throw fault("a cell's quotation marks do not match, or the cell is far too long");
    }
  }

  /**
   * A stray quotation mark is legal if another comes later, and makes one cell of the rows between.
   */
  private void noteSwallowedRows() {
    if (cells.stream()
        .flatMap(cell -> cell.lines().skip(1))
        .anyMatch(
            part ->
                part.chars().filter(c -> c == dialect.delimiter).count()
                    >= Math.max(1, cells.size() - 1))) {
      options
          .notes()
          .accept(
              file
                  + ", line "
                  + line
                  + ": a quoted cell runs on over lines that look like rows. They are not read as rows. Is a quotation mark astray?");
    }
  }

  private InputException fault(String cause) {
    return faultAt(line, cause);
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public List<String> headers() {
    return dialect.headers;
  }

  @Override
  public List<List<String>> sample() {
    return dialect.sample;
  }

  @Override
  public List<String> cells() {
    return cells;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean suggestsDecimalCommas() {
    return dialect.delimiter != ',';
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
