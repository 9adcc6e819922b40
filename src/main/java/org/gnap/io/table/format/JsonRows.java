package org.gnap.io.table.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Column;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.gnap.text.Numbers;

/** A JSON array of objects, read as a table whose headers are the keys that are allowed. */
public final class JsonRows extends Rows {

  private final JsonParser parser;

  /** The keys that are allowed. The headers after them are those found under "columns". */
  private final List<String> keys;

  private final Map<String, Integer> ownColumns = new HashMap<>();
  private List<String> needs = List.of();
  private boolean hasNeedsOrOwnColumns;

  /** The parser must stand at the start of the array. */
  public JsonRows(String file, JsonParser parser, List<String> headers) {
    super(file, FileSettings.PLAIN);
    this.parser = parser;
    keys = headers;
    this.headers = new ArrayList<>(headers);
    cells = new ArrayList<>(Collections.nCopies(headers.size(), ""));
  }

  public static InputException syntaxFault(
      String file, JsonParser parser, JsonProcessingException failure) {
    String cause =
        failure
            .getOriginalMessage()
            .lines()
            .findFirst()
            .orElse("")
            .replaceAll(" \\((start marker|for \\w+ starting) at .*|: (enable `|maybe a ).*", "");
    return new InputException(
        "%s, line %s: this is not valid JSON. %s"
            .formatted(file, parser.currentLocation().getLineNr(), Names.printable(cause)),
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
        throw tokenFault("each row must be an object with a " + headers.get(0));
      }
      return true;
    } catch (JsonProcessingException failure) {
      throw syntaxFault(name, parser, failure);
    }
  }

  private void readCell(String key) throws IOException {
    if (key.equals("columns")) {
      readOwnColumns();
      return;
    }
    if (!keys.contains(key)) {
      throw tokenFault(
          "unknown key %s. A row has %s, columns"
              .formatted(Names.quote(key), String.join(", ", keys)));
    }
    if (key.equals(Column.NEEDS.title())) {
      readNeeds();
      return;
    }
    JsonToken value = nextScalar(key);
    boolean isName = keys.indexOf(key) < 2 && !key.equals(Column.COST.title());
    if (!isName
        && !key.equals(Column.LOCK.title())
        && value == JsonToken.VALUE_STRING
        && Numbers.parse(parser.getText()).isEmpty()) {
      throw tokenFault(
          "the " + key + " " + Names.quote(parser.getText()) + " is not a decimal or a fraction");
    }
    cells.set(headers.indexOf(key), isName ? CsvWriter.guard(parser.getText()) : parser.getText());
  }

  private JsonToken nextScalar(String key) throws IOException {
    JsonToken value = parser.nextToken();
    if (value != JsonToken.VALUE_STRING && !value.isNumeric()) {
      throw tokenFault(Names.quote(key) + " must be a string or a number");
    }
    return value;
  }

  private void readNeeds() throws IOException {
    hasNeedsOrOwnColumns = true;
    List<String> names = new ArrayList<>();
    boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
    while (isArray && parser.nextToken() == JsonToken.VALUE_STRING) {
      names.add(parser.getText());
    }
    if (!isArray || parser.currentToken() != JsonToken.END_ARRAY) {
      throw tokenFault("'needs' must be an array of names");
    }
    needs = names;
    cells.set(keys.indexOf(Column.NEEDS.title()), names.isEmpty() ? "" : names.toString());
  }

  private void readOwnColumns() throws IOException {
    hasNeedsOrOwnColumns = true;
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw tokenFault("'columns' must be an object");
    }
    for (String header = parser.nextFieldName(); header != null; header = parser.nextFieldName()) {
      JsonToken value = nextScalar(header);
      if (!ownColumns.containsKey(header)) {
        if (headers.size() > InputLimits.COLUMNS) {
          throw tokenFault("the rows have " + InputLimits.exceeded(InputLimits.COLUMNS, "columns"));
        }
        headers.add(header);
        cells.add("");
      }
      cells.set(
          ownColumns.computeIfAbsent(header, each -> headers.size() - 1),
          value.isNumeric() ? parser.getText() : CsvWriter.guard(parser.getText()));
    }
  }

  public boolean hasNeedsOrOwnColumns() {
    return hasNeedsOrOwnColumns;
  }

  @Override
  public List<String> list(int index) {
    return needs;
  }

  private InputException tokenFault(String cause) {
    return faultAt(parser.currentTokenLocation().getLineNr(), cause);
  }

  @Override
  public boolean isVerbatim() {
    return true;
  }

  /** The parser belongs to the caller. */
  @Override
  public void close() {}
}
