package org.gnap.io.table.header;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.text.Words;

/** Recognises names for low, best and high estimates of one thing: "Newt low", "Newt best". */
public final class Estimates {
  private static final String BOUNDS =
      "(?:low(?:er|est)?|lo|lwr|lcl|min(?:imum)?|pessimistic|worst|high(?:er|est)?|hi|upper|upr|ucl|max(?:imum)?|optimistic|p[0-9]5|p[19]0|p5)(?: (?:case|bound|limit))?";
  private static final String SPREADS = Qualifiers.SPREADS + "|cv|conf";
  private static final Pattern BOUND = Pattern.compile("\\b(?:" + BOUNDS + "|" + SPREADS + ")\\b");
  private static final Pattern SPREAD = Pattern.compile("\\b(?:" + SPREADS + ")\\b");
  private static final Pattern ESTIMATE =
      Pattern.compile(
          "\\b(?:%s|%s|best(?: guess| case)?|(?:most )?likely|central|mid(?:dle)?|mean|median|mode|p50|estimate|est)\\b"
              .formatted(BOUNDS, SPREADS));

  private Estimates() {}

  private static boolean isBound(String name) {
    return BOUND.matcher(Words.of(name)).find();
  }

  /** Whether a sheet's name says only that it is a low or high estimate, unlike "Upper basin". */
  public static boolean namesBound(String name) {
    return isBound(name) && subject(name).matches("(?:surviv|persist|matri|cost|benefit)\\w*|");
  }

  /** Whether the name says that it is the spread of an estimate, or the confidence in it. */
  public static boolean isSpread(String name) {
    return SPREAD.matcher(Words.of(name)).find();
  }

  /** Whether two names differ only in the estimate that they speak of. */
  public static boolean haveSameSubject(String one, String other) {
    return subject(one).equals(subject(other));
  }

  private static String subject(String name) {
    return ESTIMATE.matcher(Words.of(name)).replaceAll("").replace(" ", "");
  }

  /**
   * Groups the indices of names that may be estimates of one thing. The names in a group differ in
   * a word such as low, or else all names are the same few endings on several stems.
   */
  public static List<List<Integer>> families(List<String> names) {
    List<List<Integer>> byEnding = familiesByEnding(names);
    if (!byEnding.isEmpty() || names.stream().noneMatch(Estimates::isBound)) {
      return byEnding;
    }
    return grouped(names, Estimates::subject).stream()
        .filter(family -> family.size() > 1 && !subject(names.get(family.get(0))).isEmpty())
        .filter(family -> family.stream().map(names::get).anyMatch(Estimates::isBound))
        .toList();
  }

  private static List<List<Integer>> familiesByEnding(List<String> names) {
    Set<String> all = names.stream().map(Words::of).collect(Collectors.toSet());
    // R calls a repeated header Newt, Newt.1, Newt.2.
    Set<String> stems =
        all.stream()
            .map(Estimates::withoutLastWord)
            .filter(all::contains)
            .collect(Collectors.toSet());
    UnaryOperator<String> stem =
        name -> stems.contains(Words.of(name)) ? Words.of(name) : withoutLastWord(Words.of(name));
    List<List<Integer>> families = grouped(names, stem);
    long endingLists =
        families.stream()
            .map(
                family ->
                    family.stream()
                        .map(names::get)
                        .map(name -> Words.of(name).substring(stem.apply(name).length()))
                        .toList())
            .distinct()
            .count();
    return families.size() > 1 && endingLists == 1 && families.get(0).size() > 1
        ? families
        : List.of();
  }

  private static String withoutLastWord(String words) {
    return words.substring(0, Math.max(0, words.lastIndexOf(' ')));
  }

  private static List<List<Integer>> grouped(List<String> names, UnaryOperator<String> key) {
    return List.copyOf(
        IntStream.range(0, names.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    index -> key.apply(names.get(index)), LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
