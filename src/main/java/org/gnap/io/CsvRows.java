package org.gnap.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gnap.problem.InputException;

/** Delimited text. The delimiter is the one that makes some early line into the wanted header. */
final class CsvRows implements Rows {
  private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
  private static final int SNIFFED = 1 << 16;

  private final Path file;
  private final ReadOptions options;
  private final List<String> cells = new ArrayList<>();
  private final List<String> headers;
  private final CsvParser parser;
  private char delimiter;
  private int linesAbove;
  private long line;

  /** R's write.table quotes its header and leaves the column of row names out of it. */
  private boolean mayHaveRowNames;

  private boolean hasRowNames;

  CsvRows(Path file, DecodingReader text, Layout layout, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    char[] head = new char[SNIFFED];
    int length = 0;
    for (int read = 0;
        read >= 0 && length < head.length;
        read = text.read(head, length, head.length - length)) {
      length += read;
    }
    int start = findHeader(new String(head, 0, length), layout);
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
    rest.unread(head, start, length - start);
    mayHaveRowNames = head[start] == '"';
    parser = parser(rest, delimiter);
    readRow();
    headers = List.copyOf(cells);
  }

  private int findHeader(String head, Layout layout) throws IOException {
    Layout.HeaderSearch search = layout.new HeaderSearch(options);
    for (int start = 0;
        start < head.length() && linesAbove < Layout.HeaderSearch.ROWS;
        linesAbove++) {
      for (char candidate : new char[] {',', ';', '\t', '|'}) {
        delimiter = candidate;
        if (search.isHeader(firstRow(head.substring(start)), file + ", line " + (linesAbove + 1))) {
          return start;
        }
      }
      while (start < head.length() && head.charAt(start) != '\n' && head.charAt(start) != '\r') {
        start++;
      }
      start += head.startsWith("\r\n", start) ? 2 : 1;
    }
    throw search.failure(file.toString());
  }

  private List<String> firstRow(String text) throws IOException {
    List<String> row = new ArrayList<>();
    try (CsvParser trial = parser(new StringReader(text), delimiter)) {
      trial.nextToken();
      while (trial.nextToken() == JsonToken.VALUE_STRING) {
        row.add(trial.getText());
      }
      return row;
    } catch (JsonProcessingException notThisDelimiter) {
      return List.of();
    }
  }

  private static CsvParser parser(Reader text, char delimiter) throws IOException {
    CsvParser parser = CSV.createParser(text);
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
    return parser;
  }

  @Override
  public boolean next() throws IOException {
    if (!readRow()) {
      return false;
    }
    if (mayHaveRowNames && cells.size() > 1) {
      hasRowNames = cells.size() == headers.size() + 1 && cells.get(0).equals("1");
      mayHaveRowNames = false;
    }
    if (hasRowNames) {
      cells.remove(0);
    }
    return true;
  }

  private boolean readRow() throws IOException {
    cells.clear();
    try {
      if (parser.nextToken() == null) {
        return false;
      }
      line = linesAbove + (long) parser.currentLocation().getLineNr();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        cells.add(parser.getText());
        if (cells.size() > InputLimits.COLUMNS) {
          throw fault("the row has " + InputLimits.exceeded(InputLimits.COLUMNS, "cells"));
        }
      }
      if (linesAbove + (long) parser.currentLocation().getLineNr() > line + 1) {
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
                part.chars().filter(c -> c == delimiter).count()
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
    return new InputException(file + ", line " + line + ": " + cause);
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public List<String> headers() {
    return headers;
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
    return delimiter != ',';
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
