package org.gnap.io.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;
import org.gnap.text.Numbers;

/** A JSON array of objects, read as a table whose headers are the keys that are allowed. */
public final class JsonRows implements Rows {
  private final String file;
  private final JsonParser parser;
  private final List<String> headers;
  private final List<String> cells;
  private long line;

  /** The parser stands at the start of the array. */
  public JsonRows(String file, JsonParser parser, List<String> headers) {
    this.file = file;
    this.parser = parser;
    this.headers = headers;
    cells = Arrays.asList(new String[headers.size()]);
  }

  public static InputException broken(
      String file, JsonParser parser, JsonProcessingException failure) {
    String cause =
        failure
            .getOriginalMessage()
            .lines()
            .findFirst()
            .orElse("")
            .replaceAll(" \\((start marker|for \\w+ starting) at .*|: (enable `|maybe a ).*", "");
    return new InputException(
        file
            + ", line "
            + parser.currentLocation().getLineNr()
            + ": this is not valid JSON. "
            + Names.printable(cause),
        failure);
  }

  @Override
  public boolean next() throws IOException {
    try {
      JsonToken start = parser.nextToken();
      line = parser.currentTokenLocation().getLineNr();
      if (start == JsonToken.END_ARRAY) {
        return false;
      }
      Collections.fill(cells, "");
      for (String key = start == JsonToken.START_OBJECT ? parser.nextFieldName() : null;
          key != null;
          key = parser.nextFieldName()) {
        readCell(key);
      }
      if (cells.get(0).isBlank()) {
        throw fault("each row must be an object with a " + headers.get(0));
      }
      return true;
    } catch (JsonProcessingException failure) {
      throw broken(file, parser, failure);
    }
  }

  private void readCell(String key) throws IOException {
    if (!headers.contains(key)) {
      throw fault("unknown key " + Names.quote(key) + ". A row has " + String.join(", ", headers));
    }
    JsonToken value = parser.nextToken();
    if (value != JsonToken.VALUE_STRING && !value.isNumeric()) {
      throw fault(Names.quote(key) + " must be a string or a number");
    }
    boolean isName = headers.indexOf(key) < 2;
    if (!isName
        && !key.equals(Column.LOCK.title())
        && value == JsonToken.VALUE_STRING
        && Numbers.parse(parser.getText()).isEmpty()) {
      throw fault(
          "the " + key + " " + Names.quote(parser.getText()) + " is not a decimal or a fraction");
    }
    cells.set(headers.indexOf(key), isName ? CsvWriter.guard(parser.getText()) : parser.getText());
  }

  private InputException fault(String cause) {
    return new InputException(
        file + ", line " + parser.currentTokenLocation().getLineNr() + ": " + cause);
  }

  @Override
  public String name() {
    return file;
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
  public List<List<String>> sample() {
    return List.of();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  /** The parser belongs to the caller. */
  @Override
  public void close() {}
}
