package org.gnap.report;

import com.samskivert.mustache.Escapers;
import org.gnap.text.Names;

/** Builds one SVG picture. Styles are attributes, so it looks the same when saved alone. */
final class Svg {
  static final int WIDTH = 520;
  static final String INK = "#1c2530";
  static final String MUTED = "#566270";
  static final String RULE = "#dfe4e9";
  static final String ACCENT = "#0b66a3";

  private final StringBuilder body = new StringBuilder();
  private final String title;

  /** Starts a picture with its title at the top. */
  Svg(String title) {
    this.title = title;
    text(0, 16, title, "font-size='15' font-weight='600'");
  }

  /** A coordinate to a tenth of a unit. */
  static String at(double coordinate) {
    long tenths = Math.round(10 * coordinate);
    return (tenths < 0 ? "-" : "")
        + Math.abs(tenths) / 10
        + (tenths % 10 == 0 ? "" : "." + Math.abs(tenths) % 10);
  }

  /** A name cut to so many characters, with blanks for its underscores. */
  static String shortened(String name, int most) {
    String shown = name.replace('_', ' ');
    return shown.codePointCount(0, shown.length()) <= most
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, most - 1)) + "…";
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(Names.printable(text));
  }

  /** Adds any text. The attributes are the program's own. */
  void text(double x, double y, String text, String attributes) {
    body.append(
        "<text x='"
            + at(x)
            + "' y='"
            + at(y)
            + "' "
            + attributes
            + ">"
            + escaped(text)
            + "</text>");
  }

  /** Adds small grey text, anchored at its start, middle or end. */
  void label(double x, double y, String text, String anchor) {
    text(x, y, text, "font-size='11' fill='" + MUTED + "' text-anchor='" + anchor + "'");
  }

  /** Adds a swatch with its meaning. */
  void key(double x, double y, String colour, String meaning) {
    box(x, y - 5, 16, 10, colour);
    label(x + 21, y + 4, meaning, "start");
  }

  void path(CharSequence data, String colour, double width) {
    if (!data.isEmpty()) {
      body.append("<path d='")
          .append(data)
          .append(
              "' fill='none' stroke='"
                  + colour
                  + "' stroke-width='"
                  + width
                  + "' stroke-linejoin='round'/>");
    }
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    path("M" + at(x1) + " " + at(y1) + "L" + at(x2) + " " + at(y2), colour, width);
  }

  /** A number or a letter on a disc. */
  void badge(double x, double y, String mark) {
    dot(x, y, 6.6, INK, INK);
    text(x, y + 3.4, mark, "font-size='9.5' font-weight='600' fill='#fff' text-anchor='middle'");
  }

  /** A level arrow whose point is at the second x. */
  void arrow(double from, double to, double y, String colour) {
    double neck = to + (to < from ? 6 : -6);
    if (Math.abs(to - from) > 6) {
      line(from, y, neck, y, colour, 3);
    }
    body.append(
        "<path d='M"
            + at(to)
            + " "
            + at(y)
            + "L"
            + at(neck)
            + " "
            + at(y - 4.5)
            + "v9z' fill='"
            + colour
            + "'/>");
  }

  void box(double x, double y, double width, double height, String colour) {
    body.append(
        "<rect x='"
            + at(x)
            + "' y='"
            + at(y)
            + "' width='"
            + at(width)
            + "' height='"
            + at(height)
            + "' fill='"
            + colour
            + "'/>");
  }

  void dot(double x, double y, double radius, String fill, String stroke) {
    body.append(
        "<circle cx='"
            + at(x)
            + "' cy='"
            + at(y)
            + "' r='"
            + at(radius)
            + "' fill='"
            + fill
            + "' stroke='"
            + stroke
            + "' stroke-width='1.4'/>");
  }

  Figure finish(double height, String name, String caption) {
    String size = (WIDTH + 16) + " " + at(height + 8);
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
