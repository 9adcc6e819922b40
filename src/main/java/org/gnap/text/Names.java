package org.gnap.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How names are compared and quoted. */
public final class Names {
  private static final int MAX_LISTED = 8;

  private Names() {}

  /** Returns a key that ignores case, Unicode form, spare blanks, and blank against underscore. */
  public static String key(String name) {
    String cased =
        isAscii(name)
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    return tidied(cased.toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  /** An ASCII name has one Unicode form, so it can skip the normaliser, which is slow to load. */
  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Whether two names differ only in ways that cannot be seen, such as the kind of blank. */
  public static boolean lookAlike(String one, String other) {
    return tidied(Normalizer.normalize(one, Normalizer.Form.NFKC))
        .equals(tidied(Normalizer.normalize(other, Normalizer.Form.NFKC)));
  }

  private static String tidied(String folded) {
    StringBuilder key = new StringBuilder(folded.length());
    boolean gap = false;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (Character.isWhitespace(c)) {
        gap = !key.isEmpty();
      } else if (Character.getType(c) != Character.FORMAT) {
        key.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return key.toString().replace('’', '\'').replace('\u2010', '-');
  }

  /** The user's text in quotes, cut short and with control characters made visible. */
  public static String quote(String text) {
    return "'" + printable(text.length() > 80 ? text.substring(0, 77) + "..." : text) + "'";
  }

  /** The text on one line, safe to send to a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(
          Character.isISOControl(c)
              ? String.format(Locale.ROOT, "\\x%02x", (int) c)
              : String.valueOf(c));
    }
    return shown.toString();
  }

  /** The text with a blank for each line break, which leaves its {@link #key} as it is. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\r\\n]+", " ");
  }

  /** The first few names, quoted, and how many more there are. */
  public static String list(List<String> names) {
    return list(names, Names::quote);
  }

  /** The first few things as the function shows them, and how many more there are. */
  public static <T> String list(List<T> things, Function<T, String> show) {
    String listed = things.stream().limit(MAX_LISTED).map(show).collect(Collectors.joining(", "));
    return things.size() <= MAX_LISTED
        ? listed
        : listed + " and " + (things.size() - MAX_LISTED) + " more";
  }

  /** Joins the first {@code maxShown} things, and says how many more there are. */
  public static String first(List<?> things, int maxShown, String separator) {
    return things.stream()
            .limit(maxShown)
            .map(String::valueOf)
            .collect(Collectors.joining(separator))
        + (things.size() > maxShown
            ? " and " + count(things.size() - maxShown, "more", "more")
            : "");
  }

  /** A number with a noun whose plural adds an s. */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** A number with its noun, such as "1 tip" or "34 tips". */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
