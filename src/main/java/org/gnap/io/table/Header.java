package org.gnap.io.table;

import java.util.List;
import java.util.Locale;
import org.gnap.text.Names;

/** A column's header, taken apart into its name and the words that qualify it. */
final class Header {
  private final String written;
  private final String unit;

  /** The letters and digits outside brackets, and all of them, in lower case. */
  final String name;

  final String letters;

  /** The words in brackets and in a row of units, and all the words, with blanks between. */
  final String qualifier;

  final String words;

  /** A header with what a row of units has beneath it, which may be nothing. */
  Header(String written, String unit) {
    this.written = written;
    this.unit = unit;
    StringBuilder outside = new StringBuilder();
    StringBuilder inside = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      // R's read.csv turns "Cost (NZD)" into "Cost..NZD.".
      depth += written.startsWith("..", i) ? 1 : 0;
      depth += c == '(' || c == '[' ? 1 : (c == ')' || c == ']' ? -1 : 0);
      (depth == 0 ? outside : inside).append(c);
    }
    name = letters(outside.toString());
    letters = letters(written);
    qualifier = words(inside + " " + unit);
    words = words(written + " " + unit);
  }

  /** A row's cells as headers with no units. */
  static List<Header> allOf(List<String> cells) {
    return cells.stream().map(cell -> new Header(cell, "")).toList();
  }

  static String letters(String text) {
    return words(text).replace(" ", "");
  }

  static String words(String text) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean startsWord =
          i > 0
              && (!Character.isLetterOrDigit(text.charAt(i - 1))
                  || (Character.isUpperCase(c) && Character.isLowerCase(text.charAt(i - 1))));
      if (Character.isLetterOrDigit(c)) {
        words.append(startsWord && !words.isEmpty() ? " " : "").append(c);
      }
    }
    return words.toString().toLowerCase(Locale.ROOT);
  }

  /** Whether it is qualified by more than a unit, a range or a time horizon. */
  boolean hasUnfamiliarQualifier() {
    return !qualifier.isEmpty() && !Qualifiers.areFamiliar(qualifier);
  }

  boolean saysPercent() {
    return text().contains("%") || words.contains("percent");
  }

  /** Whether this is the header that a user has named. */
  boolean isCalled(String given) {
    return Names.key(given).equals(Names.key(written))
        || Names.key(given).equals(Names.key(text()));
  }

  /** The header as the user would know it. */
  String text() {
    return unit.isEmpty()
        ? written
        : written + (unit.startsWith("(") ? " " + unit : " (" + unit + ")");
  }
}
