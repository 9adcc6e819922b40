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
 * @param currency the currency sign, or ""
 * @param percent whether a percent sign followed. The value is not yet divided by 100
 * @param scale the word that multiplied the value, such as k or million, or ""
 */
public record WrittenNumber(
    BigFraction value,
    char mark,
    boolean doubtful,
    String currency,
    boolean percent,
    String scale) {
  static final char NO_MARK = 0;

  private static final String CURRENCY = Currencies.SIGN;
  private static final String SCALE = "(?i:k|thousand|m|mn|mm|mio\\.?|mill?|million|bn|billion)|B";
  private static final Pattern SHAPE =
      Pattern.compile(
          "([+-]?)("
              + CURRENCY
              + "?) ?([+-]?)([\\d.,' ]*\\d[.,]?)([eE][+-]?\\d{1,3})? ?("
              + SCALE
              + ")? ?(%|(?i:per ?cent)|"
              + CURRENCY
              + "?)");
  private static final Pattern ACCOUNTING_ZERO =
      Pattern.compile(CURRENCY + "\\p{Zs}*-|-\\p{Zs}*" + CURRENCY);
  private static final Pattern BLANKS = Pattern.compile("\\p{Zs}+");
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}([.,' ])(?:\\d{3}\\1)*+\\d{3}|[1-9]\\d?(?:,\\d\\d(?=,))++,\\d{3}");

  public static Optional<WrittenNumber> parse(String text) {
    if (text.length() > InputLimits.TOKEN) {
      return Optional.empty();
    }
    // Excel's accounting format writes 0 as a currency sign and a dash.
    if (ACCOUNTING_ZERO.matcher(text).matches()) {
      return Optional.of(
          new WrittenNumber(
              BigFraction.ZERO, NO_MARK, false, text.replaceAll("[-\\p{Zs}]", ""), false, ""));
    }
    Matcher shape =
        SHAPE.matcher(BLANKS.matcher(text).replaceAll(" ").replace('−', '-').replace('’', '\''));
    if (!shape.matches()) {
      return Optional.empty();
    }
    String digits = shape.group(4);
    String exponent = Objects.requireNonNullElse(shape.group(5), "");
    boolean isScaledDollars =
        shape.group(6) != null
            && digits.contains(".")
            && Currencies.hasDecimalPoint(shape.group(2));
    boolean doubtful = exponent.isEmpty() && !isScaledDollars && DOUBTFUL.matcher(digits).matches();
    int markIndex = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    char mark = markIndex < 0 ? NO_MARK : digits.charAt(markIndex);
    if (markIndex >= 0 && digits.indexOf(mark) < markIndex) {
      mark = mark == '.' ? ',' : '.';
      markIndex = -1;
    }
    String whole = markIndex < 0 ? digits : digits.substring(0, markIndex);
    String plainWhole = whole.replaceAll("\\D", "");
    if (!whole.equals(plainWhole) && !GROUPED.matcher(whole).matches()) {
      return Optional.empty();
    }
    String plain =
        shape.group(1)
            + shape.group(3)
            + plainWhole
            + (markIndex < 0 ? "" : "." + digits.substring(markIndex + 1))
            + exponent;
    String suffix = shape.group(7);
    boolean percent = suffix.equals("%") || suffix.regionMatches(true, 0, "per", 0, 3);
    String currency = shape.group(2).isEmpty() && !percent ? suffix : shape.group(2);
    String scale = Objects.requireNonNullElse(shape.group(6), "");
    if ((percent && !scale.isEmpty())
        || (!percent && !Currencies.agree(currency, suffix))
        || (currency.isEmpty() && (scale.equalsIgnoreCase("mm") || scale.equals("B")))) {
      return Optional.empty();
    }
    char decimalMark = mark;
    return Numbers.decimal(plain)
        .map(value -> value.multiply(factor(scale)))
        .map(value -> new WrittenNumber(value, decimalMark, doubtful, currency, percent, scale));
  }

  private static int factor(String scale) {
    return switch (scale.isEmpty() ? ' ' : Character.toLowerCase(scale.charAt(0))) {
      case 'k', 't' -> 1000;
      case 'm' -> 1_000_000;
      case 'b' -> 1_000_000_000;
      default -> 1;
    };
  }

  /** Whether the scale is an m which, with no currency beside it, could mean metres. */
  public boolean mayBeMetres() {
    return scale.equals("m") && currency.isEmpty();
  }

  /**
   * Whether a doubtful mark must group thousands, since this is money: nobody writes that to three
   * decimals. Three decimals do occur before k or M, so there only a comma groups, and only in a
   * currency that is written with decimal points.
   */
  public boolean isGroupedMoney() {
    return doubtful
        && !currency.isEmpty()
        && (Currencies.hasDecimalPoint(currency) ? mark == ',' : scale.isEmpty());
  }

  /**
   * Parses an amount that has no column to show its decimal mark. Returns empty for a percentage,
   * and for a bare 1,200, whose comma could be either mark.
   */
  public static Optional<BigFraction> amount(String text) {
    return Numbers.parse(text)
        .or(
            () ->
                parse(text)
                    .filter(number -> !number.percent())
                    .flatMap(WrittenNumber::standaloneValue));
  }

  /** Parses a lone number with a percent sign, and returns 85% as 0.85. */
  public static Optional<BigFraction> percentage(String text) {
    return (text.endsWith("%")
            ? Numbers.parse(text.substring(0, text.length() - 1).strip())
            : Optional.<BigFraction>empty())
        .or(
            () ->
                parse(text).filter(WrittenNumber::percent).flatMap(WrittenNumber::standaloneValue))
        .map(number -> number.divide(100));
  }

  private Optional<BigFraction> standaloneValue() {
    if (isGroupedMoney()) {
      return Optional.of(value.multiply(1000));
    }
    return doubtful && mark == ',' ? Optional.empty() : Optional.of(value);
  }
}
