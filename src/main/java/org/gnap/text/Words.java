package org.gnap.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a header or a name, whatever its case and punctuation. */
public final class Words {
  /** Only this many characters at the start of a text are searched for words. */
  public static final int MAX_CHARS = 1000;

  /** A holder class, so that the pattern is compiled on first use. */
  private static final class BaselineNames {
    static final Pattern DOING_NOTHING =
        Pattern.compile(
            "(?:\\w{0,2}0 )?(?:(?:base ?line|base(?: case)?|none|nothing|do nothing|status quo|counterfactual|business as usual|bau|current|un(?:managed|funded)"
                + "|(?:no|without)(?: new| further| additional)? "
                + "(?:actions?|projects?|management|interventions?|conservation|funding|strategy|investment|change)"
                + ")(?: (?:scenario|action|project|strategy|option))? ?)+");
  }

  private Words() {}

  /** The words in lower case, with blanks between them. A capital inside a word starts another. */
  public static String of(String text) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_CHARS); i++) {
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

  /** Whether a project of this name is the one in which nothing is done. */
  public static boolean namesBaseline(String name) {
    return name.length() < 80 && BaselineNames.DOING_NOTHING.matcher(of(name)).matches();
  }
}
