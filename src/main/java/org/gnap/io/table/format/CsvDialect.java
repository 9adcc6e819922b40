package org.gnap.io.table.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.HeaderSearch;
import org.gnap.io.table.header.Layout;

/**
 * How a text table is written. The delimiter is the one that makes some early line into the wanted
 * header. The rows below that show whether it has the habits of R's write.table: blanks as the
 * delimiter, row names with no header, and a backslash before a quotation mark.
 */
final class CsvDialect {
  private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

  /** Blanks are tried only if all else fails, since a title may hold the headers' words too. */
  private static final List<String> DELIMITERS = List.of(",;\t|", " ");

  /** The offset of the header in the file, in characters. */
  final int start;

  final int linesAbove;
  final char delimiter;
  final List<String> headers = new ArrayList<>();
  List<String> titles = List.of();
  final List<List<String>> sample = new ArrayList<>();

  private final String text;
  private final boolean isQuoted;
  private final boolean hasBackslashes;
  private boolean hasRowNames;

  private CsvDialect(String head, int start, int linesAbove, char delimiter) throws IOException {
    this.start = start;
    this.linesAbove = linesAbove;
    this.delimiter = delimiter;
    text = head.substring(start);
    isQuoted = text.startsWith("\"");
    // In standard CSV, \" can only end a cell or precede another quotation mark.
    hasBackslashes =
        isQuoted
            && text.contains("\\\"")
            && (delimiter == ' '
                || Pattern.compile("\\\\\"[^\"\r\n" + delimiter + "]").matcher(text).find());
    firstRows(1).forEach(headers::addAll);
  }

  /** Finds the header and the delimiter in {@code head}, the start of a file. */
  static CsvDialect of(
      String head, boolean isWholeFile, Path file, Layout layout, FileSettings options)
      throws IOException {
    HeaderSearch search = new HeaderSearch(layout, options);
    for (String delimiters : DELIMITERS) {
      Map<Character, List<List<String>>> linesAbove = new HashMap<>();
      int start = 0;
      for (int line = 0; start < head.length() && line < HeaderSearch.MAX_ROWS; line++) {
        List<CsvDialect> dialects = new ArrayList<>();
        for (int i = 0; i < delimiters.length(); i++) {
          dialects.add(new CsvDialect(head, start, line, delimiters.charAt(i)));
        }
        if (layout.shape() == Layout.Shape.GRID || layout.shape() == Layout.Shape.LISTS) {
          dialects = likeliestFirst(dialects);
        }
        for (CsvDialect dialect : dialects) {
          List<List<String>> above =
              linesAbove.computeIfAbsent(dialect.delimiter, each -> new ArrayList<>());
          List<String> cells = List.copyOf(dialect.headers);
          HeaderSearch.HeaderRow found = search.joinWithAbove(above, cells);
          dialect.headers.clear();
          dialect.headers.addAll(found.headers());
          if (dialect.inspectRows(isWholeFile, layout, options)
              && search.isHeader(dialect.headers, file + ", line " + (line + 1))) {
            dialect.titles = found.titles();
            return dialect;
          }
          above.add(cells);
        }
        while (start < head.length() && head.charAt(start) != '\n' && head.charAt(start) != '\r') {
          start++;
        }
        start += head.startsWith("\r\n", start) ? 2 : 1;
      }
    }
    throw search.failure(file.toString());
  }

  /**
   * Sorts the dialects for a layout that takes any header. The best delimiter splits the first two
   * rows into the most cells, and into equally many. Names hold commas most often, so a comma loses
   * a tie.
   */
  private static List<CsvDialect> likeliestFirst(List<CsvDialect> dialects) throws IOException {
    Map<CsvDialect, Integer> scores = new HashMap<>();
    for (CsvDialect dialect : dialects) {
      IntSummaryStatistics widths =
          dialect.firstRows(2).stream().mapToInt(List::size).summaryStatistics();
      scores.put(
          dialect,
          widths.getMax() < 2
              ? 0
              : 4 * widths.getMin()
                  + (widths.getMin() == widths.getMax() ? 2 : 0)
                  + (dialect.delimiter == ',' ? 0 : 1));
    }
    return dialects.stream()
        .sorted(Comparator.comparingInt(dialect -> -scores.getOrDefault(dialect, 0)))
        .toList();
  }

  /** Samples the rows and detects row names. Returns false if they rule the delimiter out. */
  private boolean inspectRows(boolean isWholeFile, Layout layout, FileSettings options)
      throws IOException {
    // Any prose has blanks, so they are the delimiter only if quotes or the next row bear them out.
    boolean isCredible = delimiter != ' ' || isQuoted;
    if (headers.isEmpty()) {
      return isCredible;
    }
    List<Column> missing = layout.missing(headers, options);
    boolean lacksNames = lacksOnlyNames(missing, layout, options);
    if (!missing.isEmpty() && !lacksNames) {
      return isCredible;
    }
    List<List<String>> rows = firstRows(Rows.SAMPLE_ROWS + 1);
    rows.stream()
        .limit(isWholeFile ? rows.size() : rows.size() - 1)
        .skip(1)
        .filter(row -> !Cells.areEmpty(row))
        .forEach(sample::add);
    if (lacksNames
        && !sample.isEmpty()
        && Layout.hasName(
            Layout.nonBlankHeaders(sample.get(0)), layout.required().get(0), options)) {
      // This line is a title, or the upper row of the header.
      lacksNames = false;
    }
    hasRowNames = startsWithRowNames(lacksNames);
    if (hasRowNames) {
      headers.add(0, "");
    }
    if (lacksNames
        && Header.isUnnamed(headers.get(0))
        && !sample.isEmpty()
        && sample.stream().noneMatch(row -> row.get(0).isEmpty() || Cells.isNumber(row.get(0)))) {
      headers.set(0, Column.ROW_NAMES);
    }
    return isCredible || (!sample.isEmpty() && sample.get(0).size() >= headers.size());
  }

  /** Whether the headers would do if R's row names were the table's names. */
  private boolean lacksOnlyNames(List<Column> missing, Layout layout, FileSettings options) {
    if (layout.required().isEmpty()) {
      return false;
    }
    Column names = layout.required().get(0);
    return names.takesRowNames()
        && missing.stream().allMatch(names::equals)
        && layout.missingByName(headers, options).contains(names)
        && (layout.required().size() > 1
            || Layout.hasName(Layout.nonBlankHeaders(headers), Column.WEIGHT, options)
            || headers.stream().anyMatch(options.columns()::isNamedByRule));
  }

  /**
   * Whether the rows start with R's row names. Each must have one cell more than the header, and a
   * distinct first cell. That could also come from a delimiter in each row's name or number, so the
   * names must also look like R's.
   */
  private boolean startsWithRowNames(boolean lacksNames) {
    if (sample.isEmpty()
        || sample.stream().anyMatch(row -> row.size() != headers.size() + 1)
        || sample.stream().map(row -> row.get(0)).distinct().count() < sample.size()) {
      return false;
    }
    boolean areNumbersOrCopies =
        sample.stream()
            .allMatch(
                row -> row.get(0).matches("\\d+(\\.\\d+)?") || row.lastIndexOf(row.get(0)) > 0);
    if (sample.stream().allMatch(row -> row.get(headers.size()).isEmpty())) {
      // The extra cell may be no more than a delimiter at the end of each line.
      return isQuoted && areNumbersOrCopies;
    }
    return areNumbersOrCopies || lacksNames || isQuoted || delimiter == '\t' || delimiter == ';';
  }

  /** Whether a row with fewer or more cells than the others would put them in the wrong columns. */
  boolean needsEqualWidths() {
    return hasRowNames || delimiter == ' ';
  }

  /** The text's first rows, as far as they can be parsed. */
  private List<List<String>> firstRows(int maxRows) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (CsvParser trial = parser(new StringReader(text))) {
      while (rows.size() < maxRows && trial.nextToken() != null) {
        List<String> row = new ArrayList<>();
        while (trial.nextToken() == JsonToken.VALUE_STRING) {
          row.add(trial.getText());
        }
        rows.add(row);
      }
    } catch (JsonProcessingException notThisFar) {
      // A wrong delimiter, the end of the head, or a fault that the reading itself will report.
    }
    return rows;
  }

  CsvParser parser(Reader in) throws IOException {
    CsvParser parser = CSV.createParser(in);
    CsvSchema schema = CsvSchema.emptySchema().withColumnSeparator(delimiter);
    parser.setSchema(hasBackslashes ? schema.withEscapeChar('\\') : schema);
    return parser;
  }
}
