package org.gnap.text;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A number as spreadsheets show it: with a currency, a percent sign, grouped digits, and a point or
 * a comma as its decimal mark.
 *
 * @param value the number; if it is doubtful, with its mark read as the decimal mark
 * @param mark the decimal mark that the text shows or implies, or {@link #NO_MARK}
 * @param doubtful whether the mark could equally group thousands, as in 1,200
 * @param currency the currency sign, or nothing
 * @param percent whether a percent sign followed. The value is not yet divided by 100
 */
public record WrittenNumber(
    BigFraction value, char mark, boolean doubtful, String currency, boolean percent) {
  static final char NO_MARK = 0;

  private static final String CURRENCY = "(?:[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|AUD|NZD|CAD|CHF|JPY)";
  private static final Pattern SHAPE =
      Pattern.compile(
          "([+-]?)("
              + CURRENCY
              + "?) ?([+-]?)([\\d.,' ]*\\d[.,]?)([eE][+-]?\\d{1,3})? ?(%|"
              + CURRENCY
              + "?)");
  private static final Pattern ACCOUNTING_ZERO =
      Pattern.compile(CURRENCY + "\\p{Zs}*-|-\\p{Zs}*" + CURRENCY);
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}([.,' ])(?:\\d{3}\\1)*+\\d{3}|[1-9]\\d?(?:,\\d\\d(?=,))++,\\d{3}");

  /** The number that the text spells, if it spells one. */
  public static Optional<WrittenNumber> parse(String text) {
    // Excel's accounting format writes 0 as a currency sign and a dash.
    if (ACCOUNTING_ZERO.matcher(text).matches()) {
      return Optional.of(
          new WrittenNumber(
              BigFraction.ZERO, NO_MARK, false, text.replaceAll("[-\\p{Zs}]", ""), false));
    }
    Matcher shape =
        SHAPE.matcher(text.replaceAll("[\\p{Zs}]+", " ").replace('−', '-').replace('’', '\''));
    if (text.length() > InputLimits.TOKEN || !shape.matches()) {
      return Optional.empty();
    }
    String digits = shape.group(4);
    String exponent = Objects.requireNonNullElse(shape.group(5), "");
    boolean doubtful = exponent.isEmpty() && DOUBTFUL.matcher(digits).matches();
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    char mark = last < 0 ? NO_MARK : digits.charAt(last);
    if (last >= 0 && digits.indexOf(mark) < last) {
      mark = mark == '.' ? ',' : '.';
      last = -1;
    }
    String whole = last < 0 ? digits : digits.substring(0, last);
    String plainWhole = whole.replaceAll("\\D", "");
    if (!whole.equals(plainWhole) && !GROUPED.matcher(whole).matches()) {
      return Optional.empty();
    }
    String plain =
        shape.group(1)
            + shape.group(3)
            + plainWhole
            + (last < 0 ? "" : "." + digits.substring(last + 1))
            + exponent;
    boolean percent = shape.group(6).equals("%");
    String currency = shape.group(2) + (percent ? "" : shape.group(6));
    char decimalMark = mark;
    return Numbers.decimal(plain)
        .map(value -> new WrittenNumber(value, decimalMark, doubtful, currency, percent));
  }

  /**
   * An amount that stands alone, with no column to show its decimal mark. A percentage is none, and
   * nor is 1,200, whose comma could be either mark.
   */
  public static Optional<BigFraction> amount(String text) {
    return Numbers.parse(text)
        .or(
            () ->
                parse(text)
                    .filter(
                        number -> !number.percent() && !(number.doubtful() && number.mark() == ','))
                    .map(WrittenNumber::value));
  }
}
