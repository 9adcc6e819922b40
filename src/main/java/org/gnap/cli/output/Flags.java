package org.gnap.cli.output;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the library's messages, which name its own settings, so that they name the flags. */
public final class Flags {
  /** The settings whose flag has the same name, as withRootEdge has --root-edge. */
  private static final String SAME_NAME =
      "Tree|Taxa|Encoding|DecimalMark|Column|RootEdge|UnitLengths|MissingAsZero|NegativeAsZero|BurnIn|TreeIndex|Strip|Rename|Unlisted|Unmatched|DropUnmatched|Tolerance|Actions|Parts|SuccessRule|Objective|Threshold|Floor|Ignore|Presolve|AllRows";

  private static final Map<String, String> OTHER_NAME =
      Map.ofEntries(
          Map.entry("withPresolve(false)", "--no-presolve"),
          Map.entry("withDecimalMark('.')", "--decimal-mark point"),
          Map.entry("withDecimalMark(',')", "--decimal-mark comma"),
          Map.entry("withSuccessRule(SuccessRule.MIX)", "--success-rule mix"),
          Map.entry("readSample", "--each-tree"),
          Map.entry("Source.projects", "--projects"),
          Map.entry("Source.matrix", "--matrix"),
          Map.entry("Source.items", "--items"));

  private static final String ARGUMENT = "(\"(?:[^\"\\\\]|\\\\.)*+\"|[\\w.]+)";

  /** Matches a user's name in quotes, which stays as it is, or a setting between blanks. */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?<!\\w)'.*?'(?!\\w)|(?<!\\S)(?:"
              + OTHER_NAME.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"))
              + "|with("
              + SAME_NAME
              + ")(?:\\("
              + ARGUMENT
              + "(?:, "
              + ARGUMENT
              + ")?\\))?)(?=[.,:]?(?:\\s|$))");

  private Flags() {}

  public static String in(String message) {
    return SETTING.matcher(message).replaceAll(setting -> Matcher.quoteReplacement(flag(setting)));
  }

  private static String flag(MatchResult setting) {
    if (setting.group(1) == null) {
      return OTHER_NAME.getOrDefault(setting.group(), setting.group());
    }
    String flag = "-" + setting.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    if (setting.group(2) == null || setting.group(2).equals("true")) {
      return flag;
    }
    String value = setting.group(3) == null ? "" : "=" + text(setting.group(3));
    return flag + " " + Shell.quote(text(setting.group(2)) + value);
  }

  /** Returns the contents of a Java string literal. A placeholder stays as it is. */
  private static String text(String argument) {
    return argument.startsWith("\"")
        ? argument.substring(1, argument.length() - 1).replaceAll("\\\\(.)", "$1")
        : argument;
  }
}
