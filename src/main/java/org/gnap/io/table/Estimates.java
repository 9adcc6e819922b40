package org.gnap.io.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names that are low, best and high estimates of one thing, as "Newt low" and "Newt best" are. */
public final class Estimates {
  private static final String BOUNDS =
      "(?:low(?:er|est)?|lo|lwr|lcl|min(?:imum)?|pessimistic|worst|high(?:er|est)?|hi|upper|upr|ucl|max(?:imum)?|optimistic|p[0-9]5|p[19]0|p5)(?: (?:case|bound|limit))?";
  private static final String SPREADS = "sd|se|st ?d ?(?:ev)?|cv|conf(?:idence)?|error|uncertainty";
  private static final Pattern BOUND = Pattern.compile("\\b(?:" + BOUNDS + "|" + SPREADS + ")\\b");
  private static final Pattern SPREAD = Pattern.compile("\\b(?:" + SPREADS + ")\\b");
  private static final Pattern ESTIMATE =
      Pattern.compile(
          "\\b(?:"
              + BOUNDS
              + "|"
              + SPREADS
              + "|best(?: guess| case)?|(?:most )?likely|central|mid(?:dle)?|mean|median|mode|p50|estimate|est)\\b");

  private Estimates() {}

  /** Whether the name says that it is a low or a high estimate, or their spread. */
  static boolean isBound(String name) {
    return BOUND.matcher(Header.words(name)).find();
  }

  /**
   * Whether the name says that it is the spread of an estimate, which no place or group is called.
   */
  public static boolean isSpread(String name) {
    return SPREAD.matcher(Header.words(name)).find();
  }

  /** Whether two names differ only in the estimate that they speak of. */
  static boolean areVersions(String one, String other) {
    return subject(one).equals(subject(other));
  }

  private static String subject(String name) {
    return ESTIMATE.matcher(Header.words(name)).replaceAll("").replace(" ", "");
  }

  /** The names, in order, that are one of several estimates of the same thing. */
  public static List<String> among(List<String> names) {
    Set<String> subjects =
        names.stream()
            .filter(Estimates::isBound)
            .map(Estimates::subject)
            .filter(subject -> !subject.isEmpty())
            .collect(Collectors.toSet());
    if (subjects.isEmpty()) {
      return List.of();
    }
    Map<String, Long> counts =
        names.stream()
            .distinct()
            .collect(Collectors.groupingBy(Estimates::subject, Collectors.counting()));
    return names.stream()
        .filter(
            name -> subjects.contains(subject(name)) && counts.getOrDefault(subject(name), 0L) > 1)
        .toList();
  }
}
