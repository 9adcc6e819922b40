package org.gnap.io.table;

import java.util.regex.Pattern;

/** What a workbook's number format says about the meaning of a number. */
enum CellFormat {
  PLAIN,
  DATE,
  /** Shows 0.85 as 85%. */
  PERCENT,
  /** Shows 85 as 85%, with the sign as a piece of text. */
  PERCENT_SIGN;

  /** What a format shows as it stands: quoted text, or the character after a backslash. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

  /** What it does not show: padding, fill, colours, conditions and locales. */
  private static final Pattern UNSEEN = Pattern.compile("[_*].|\\[[^]]*]");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  static CellFormat of(String code) {
    String signs = UNSEEN.matcher(LITERAL.matcher(code).replaceAll("")).replaceAll("");
    if (signs.contains("%")) {
      return PERCENT;
    }
    if (UNSEEN.matcher(code).replaceAll("").contains("%")) {
      return PERCENT_SIGN;
    }
    // A currency such as USD may stand unquoted beside the digits.
    boolean hasDigits =
        signs.contains("#") || signs.contains("0") || signs.matches("(?i).*(general|standard).*");
    return !hasDigits && DATE_CODE.matcher(signs).find() ? DATE : PLAIN;
  }

  /** The formats that have a number and no code. Those from 27 up are East Asian dates. */
  static CellFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return PERCENT;
    }
    return (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
        ? DATE
        : PLAIN;
  }
}
