package org.gnap.report;

import com.samskivert.mustache.Escapers;
import org.gnap.text.Names;

/** Builds one SVG picture. Styles are attributes, so it looks the same when saved alone. */
final class Svg {
  static final int WIDTH = 520;
  static final String INK = "#1c2530";
  static final String MUTED = "#566270";
  static final String GRID = "#dfe4e9";
  static final String ACCENT = "#0b66a3";
  static final String WARNING = "#d9592b";
  static final String HIGHLIGHT = "#e5a02e";

  private final StringBuilder body = new StringBuilder();
  private final String title;

  /** Starts a picture with its title at the top. */
  Svg(String title) {
    this.title = title;
    text(0, 16, title, "font-size='15' font-weight='600'");
  }

  /** Formats a coordinate, rounded to a tenth. */
  static String format(double coordinate) {
    long tenths = Math.round(10 * coordinate);
    return (tenths < 0 ? "-" : "")
        + Math.abs(tenths) / 10
        + (tenths % 10 == 0 ? "" : "." + Math.abs(tenths) % 10);
  }

  /** Returns a name cut to {@code maxLength} characters, with blanks for its underscores. */
  static String shortened(String name, int maxLength) {
    String shown = name.replace('_', ' ');
    return shown.codePointCount(0, shown.length()) <= maxLength
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, maxLength - 1)) + "…";
  }

  /** Formats a point for the data of a path. */
  static String point(double x, double y) {
    return format(x) + " " + format(y);
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(Names.printable(text));
  }

  /** Adds text, which is escaped. The {@code attributes} are not, so they must hold no input. */
  void text(double x, double y, String text, String attributes) {
    body.append(
        "<text x='%s' y='%s' %s>%s</text>"
            .formatted(format(x), format(y), attributes, escaped(text)));
  }

  /** Adds small grey text, anchored at its start, middle or end. */
  void label(double x, double y, String text, String anchor) {
    text(x, y, text, "font-size='11' fill='" + MUTED + "' text-anchor='" + anchor + "'");
  }

  /** Adds an entry of a legend: a swatch of colour and its meaning. */
  void key(double x, double y, String colour, String meaning) {
    box(x, y - 5, 16, 10, colour);
    label(x + 21, y + 4, meaning, "start");
  }

  void path(CharSequence data, String colour, double width) {
    if (!data.isEmpty()) {
      body.append(
          "<path d='%s' fill='none' stroke='%s' stroke-width='%s' stroke-linejoin='round'/>"
              .formatted(data, colour, width));
    }
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    path("M" + point(x1, y1) + "L" + point(x2, y2), colour, width);
  }

  /** Adds a number or a letter on a disc. */
  void badge(double x, double y, String mark) {
    dot(x, y, 6.6, INK, INK);
    text(x, y + 3.4, mark, "font-size='9.5' font-weight='600' fill='#fff' text-anchor='middle'");
  }

  /** Adds a horizontal arrow whose tip is at x = {@code to}. */
  void arrow(double from, double to, double y, String colour) {
    double neck = to + (to < from ? 6 : -6);
    if (Math.abs(to - from) > 6) {
      line(from, y, neck, y, colour, 3);
    }
    body.append(
        "<path d='M%sL%sv9z' fill='%s'/>".formatted(point(to, y), point(neck, y - 4.5), colour));
  }

  void box(double x, double y, double width, double height, String colour) {
    body.append(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='%s'/>"
            .formatted(format(x), format(y), format(width), format(height), colour));
  }

  void dot(double x, double y, double radius, String fill, String stroke) {
    body.append(
        "<circle cx='%s' cy='%s' r='%s' fill='%s' stroke='%s' stroke-width='1.4'/>"
            .formatted(format(x), format(y), format(radius), fill, stroke));
  }

  Figure finish(double height, String name, String caption) {
    String size = (WIDTH + 16) + " " + format(height + 8);
    return new Figure(
        name,
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-8 -4 "
            + size
            + "' role='img' font-family='Helvetica, Arial, sans-serif' font-size='12' fill='"
            + INK
            + "'><title>"
            + escaped(title)
            + "</title><rect x='-8' y='-4' width='100%' height='100%' fill='#fff'/>"
            + body
            + "</svg>",
        caption);
  }
}
