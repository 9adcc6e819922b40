package org.gnap.io.table.header;

import java.util.List;
import java.util.regex.Pattern;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** A column's header, taken apart into its name and the words that qualify it. */
public final class Header {

  /** What R and pandas call a column of row names once they have read it. */
  private static final Pattern UNNAMED = Pattern.compile("|X|\\.\\.\\.1|Unnamed: 0");

  private final String written;
  private final String unit;

  /** The letters and digits outside brackets, in lower case. */
  public final String name;

  /** All the letters and digits, in lower case. */
  final String letters;

  /** The words in brackets and in a row of units, as {@link Words#of} gives them. */
  public final String qualifier;

  /** All the words, including the unit's. */
  public final String words;

  /** The words outside brackets. */
  public final String outside;

  /** Takes a header apart. {@code unit} is the text below it in a row of units, or "". */
  public Header(String written, String unit) {
    this.written = written;
    this.unit = unit;
    StringBuilder bare = new StringBuilder();
    StringBuilder inside = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < Math.min(written.length(), Words.MAX_CHARS); i++) {
      char c = written.charAt(i);
      // R's read.csv turns "Cost (NZD)" into "Cost..NZD.".
      depth += written.startsWith("..", i) ? 1 : 0;
      depth += c == '(' || c == '[' ? 1 : (c == ')' || c == ']' ? -1 : 0);
      (depth == 0 ? bare : inside).append(c);
    }
    outside = Words.of(bare.toString());
    name = outside.replace(" ", "");
    letters = letters(written);
    qualifier = Words.of(inside + " " + unit);
    words = Words.of(written + " " + unit);
  }

  /** A row's cells as headers with no units. */
  public static List<Header> allOf(List<String> cells) {
    return cells.stream().map(cell -> new Header(cell, "")).toList();
  }

  public static boolean isUnnamed(String header) {
    return UNNAMED.matcher(header).matches();
  }

  static String letters(String text) {
    return Words.of(text).replace(" ", "");
  }

  /** Whether the header is qualified by more than a unit, a range or a time horizon. */
  public boolean hasUnfamiliarQualifier() {
    return !qualifier.isEmpty() && !Qualifiers.isFamiliar(qualifier);
  }

  public boolean saysPercent() {
    return text().contains("%") || words.contains("percent");
  }

  /** Whether this is the header that a user has named. */
  boolean isCalled(String given) {
    return Names.key(given).equals(Names.key(written))
        || Names.key(given).equals(Names.key(text()));
  }

  /** The header as the user would know it. */
  public String text() {
    return unit.isEmpty()
        ? written
        : written + (unit.startsWith("(") ? " " + unit : " (" + unit + ")");
  }
}
