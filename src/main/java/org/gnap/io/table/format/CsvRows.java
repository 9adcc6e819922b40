package org.gnap.io.table.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import org.gnap.io.file.DecodingReader;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.RowWidths;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Layout;
import org.gnap.text.InputLimits;

/** Delimited text, in the {@link CsvDialect} that its start shows. */
public final class CsvRows extends Rows {
  /** The head in which the dialect is sought starts at this size, and doubles if it lacks lines. */
  private static final int MIN_HEAD_CHARS = 1 << 16;

  private static final int MIN_HEAD_LINES = 8;
  private static final int MAX_HEAD_CHARS = 1 << 24;

  private final CsvDialect dialect;
  private final CsvParser parser;

  public CsvRows(Path file, DecodingReader text, Layout layout, FileSettings options)
      throws IOException {
    super(file.toString(), options);
    char[] head = new char[MIN_HEAD_CHARS];
    int length = fill(head, 0, text);
    while (length == head.length
        && length < MAX_HEAD_CHARS
        && countLineBreaks(head) < MIN_HEAD_LINES) {
      head = Arrays.copyOf(head, 2 * length);
      length = fill(head, length, text);
    }
    dialect =
        CsvDialect.of(new String(head, 0, length), length < head.length, file, layout, options);
    headers = dialect.headers;
    titles = dialect.titles;
    sample = dialect.sample;
    PushbackReader rest =
        new PushbackReader(text, head.length) {
          @Override
          public int read(char[] into, int offset, int count) throws IOException {
            if (text.lineLength() > InputLimits.GAP) {
              throw fault("the line has " + InputLimits.exceeded(InputLimits.GAP, "characters"));
            }
            return super.read(into, offset, count);
          }
        };
    rest.unread(head, dialect.start, length - dialect.start);
    parser = dialect.parser(rest);
    readRow();
  }

  /** Reads until the array is full or the text ends, and returns how much the array then holds. */
  private static int fill(char[] head, int from, Reader text) throws IOException {
    int length = from;
    for (int read = 0;
        read >= 0 && length < head.length;
        read = text.read(head, length, head.length - length)) {
      length += read;
    }
    return length;
  }

  private static int countLineBreaks(char[] text) {
    int lines = 0;
    for (int i = 1; i < text.length && lines < MIN_HEAD_LINES; i++) {
      lines += text[i] == '\r' || (text[i] == '\n' && text[i - 1] != '\r') ? 1 : 0;
    }
    return lines;
  }

  @Override
  public boolean next() throws IOException {
    if (!readRow()) {
      return false;
    }
    if (dialect.needsEqualWidths() && cells.size() != headers.size() && !Cells.areEmpty(cells)) {
      throw RowWidths.widthFault(this, line, cells.size(), headers.size());
    }
    return true;
  }

  @Override
  public boolean isDelimited() {
    return true;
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

  /** Notes a quoted cell that seems to hold rows, as two stray quotation marks would cause. */
  private void noteSwallowedRows() {
    int minDelimiters = Math.max(1, cells.size() - 1);
    if (cells.stream()
        .flatMap(cell -> cell.lines().skip(1))
        .anyMatch(
            part -> part.chars().filter(c -> c == dialect.delimiter).count() >= minDelimiters)) {
      options.note(
          name
              + ", line "
              + line
              + ": a quoted cell runs on over lines that look like rows. They are not read as rows. Is a quotation mark astray?");
    }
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
