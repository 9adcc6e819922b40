package org.gnap.text;

import java.util.Locale;

/** The signs, codes and names of currencies. */
public final class Currencies {
  /** A regular expression for the sign, code or name of a currency. */
  public static final String SIGN =
      "(?:[A-Z]{0,3}\\p{Sc}|\\$(?:US|AU|NZ|CA)D?|USD|EUR|GBP|AUD|NZD|CAD|CHF|JPY|ZAR|BRL|INR|CNY|MXN|SEK|NOK|DKK|(?i:dollars?|euros?|kr))";

  private Currencies() {}

  /** Whether two signs could be one currency. "" agrees with all, and $ with every dollar. */
  public static boolean agree(String one, String other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return true;
    }
    String first = canonical(one);
    String second = canonical(other);
    return first.equals(second)
        || (first.equals("$") && second.endsWith("$"))
        || (second.equals("$") && first.endsWith("$"));
  }

  /** Whether amounts in the currency are usually written with a decimal point. */
  static boolean hasDecimalPoint(String currency) {
    String sign = canonical(currency);
    return sign.equals("£") || (sign.endsWith("$") && !sign.equals("R$"));
  }

  private static String canonical(String currency) {
    return switch (currency.toUpperCase(Locale.ROOT)) {
      case "EUR", "EURO", "EUROS" -> "€";
      case "GBP" -> "£";
      case "JPY" -> "¥";
      case "BRL" -> "R$";
      case "DOLLAR", "DOLLARS" -> "$";
      case "USD", "$US", "$USD" -> "US$";
      case "AUD", "$AU", "$AUD", "A$" -> "AU$";
      case "NZD", "$NZ", "$NZD" -> "NZ$";
      case "CAD", "$CA", "$CAD", "C$" -> "CA$";
      default -> currency;
    };
  }
}
