package org.gnap.io.table.cell;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gnap.text.Currencies;

/**
 * What a workbook's number format says about the meaning of a number.
 *
 * @param currency the sign or code that it shows, or ""
 * @param scale the K or M that it shows after a number which it has not divided, or ""
 */
public record CellFormat(Display kind, String currency, String scale) {
  public enum Display {
    PLAIN,
    DATE,
    /** Shows 0.85 as 85%. */
    PERCENT,
    /** Shows 85 as 85%, with the sign as a piece of text. */
    PERCENT_SIGN
  }

  public static final CellFormat PLAIN = new CellFormat(Display.PLAIN, "", "");
  public static final CellFormat DATE = new CellFormat(Display.DATE, "", "");

  /** The most characters that Excel allows in a format code. Any more are ignored. */
  private static final int MAX_CODE_LENGTH = 255;

  /** What a format shows as it stands: quoted text, or the character after a backslash. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

  /** What a format does not show: padding, fill, colours, conditions and locales. */
  private static final Pattern UNSEEN = Pattern.compile("[_*].|\\[[^]]*]");

  private static final Pattern LOCAL_CURRENCY = Pattern.compile("\\[\\$([^]-]+)-?([^]]*)");

  /** The dollar of each of Windows' English locales. */
  private static final Map<String, String> DOLLARS =
      Map.of("409", "US$", "C09", "AU$", "1009", "CA$", "1409", "NZ$");

  /** A k or M right after the digits. With a comma between, the stored number needs no scaling. */
  private static final Pattern SCALE = Pattern.compile("[0#] ?([kKmM])\\b");

  private static final Pattern CURRENCY = Pattern.compile(Currencies.SIGN);

  /** Elapsed time, as in [h], and the system's own long date and time. */
  private static final Pattern BRACKETED_TIME =
      Pattern.compile("(?i)\\[(?:h+|m+|s+|\\$-F[48]00|\\$-x-sys\\w+)]");

  private static final Pattern PARTS_OF_SECONDS = Pattern.compile("(?i)s[.,]0+");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]|^e+$");

  public static CellFormat of(String formatCode) {
    String code = formatCode.substring(0, Math.min(formatCode.length(), MAX_CODE_LENGTH));
    String unquoted = LITERAL.matcher(code).replaceAll("");
    String symbols =
        PARTS_OF_SECONDS.matcher(UNSEEN.matcher(unquoted).replaceAll("")).replaceAll("s");
    String shown = UNSEEN.matcher(code).replaceAll("");
    if (shown.contains("%")) {
      return new CellFormat(symbols.contains("%") ? Display.PERCENT : Display.PERCENT_SIGN, "", "");
    }
    // A currency such as USD may stand unquoted beside the digits.
    boolean hasDigits =
        symbols.contains("#")
            || symbols.contains("0")
            || symbols.matches("(?i).*(general|standard).*");
    if (BRACKETED_TIME.matcher(unquoted).find()
        || (!hasDigits && DATE_CODE.matcher(symbols).find())) {
      return DATE;
    }
    Matcher scale = SCALE.matcher(shown.replaceAll("[\\\\\"]", ""));
    return new CellFormat(
        Display.PLAIN,
        currency(code, shown),
        scale.find() ? scale.group(1).toUpperCase(Locale.ROOT) : "");
  }

  private static String currency(String code, String shown) {
    Matcher local = LOCAL_CURRENCY.matcher(code);
    if (local.find()) {
      String sign = local.group(1).strip();
      return sign.equals("$")
          ? DOLLARS.getOrDefault(local.group(2).toUpperCase(Locale.ROOT), sign)
          : sign;
    }
    Matcher sign = CURRENCY.matcher(shown.replace("\\", ""));
    return sign.find() ? sign.group() : "";
  }

  /** Returns a format that has an id and no code. Ids 27-36 and from 50 are East Asian and Thai. */
  public static CellFormat builtIn(int id) {
    if (id == 9 || id == 10 || id == 67 || id == 68) {
      return new CellFormat(Display.PERCENT, "", "");
    }
    return (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81)
        ? DATE
        : PLAIN;
  }

  public boolean isPercent() {
    return kind == Display.PERCENT || kind == Display.PERCENT_SIGN;
  }
}
