package org.gnap.io.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gnap.io.table.cell.Cells;
import org.gnap.text.Names;

/** Splits a cell that lists several actions or projects, as "fence, traps" and "S1 + S2" do. */
public final class NameLists {
  /** A slash and a bar are no separators, since they can mean "or". */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i)[,;+&\\r\\n]|(?<=\\s)(?:and|plus)(?=\\s)");

  private static final Set<String> NOTHING =
      Set.of("none", "nothing", "nil", "no action", "no actions");

  private static final int MAX_SEPARATORS_IN_NAME = 8;

  private NameLists() {}

  /**
   * Returns the names in the text. A known name stays whole, even if it contains separators. An
   * unknown piece is returned as it is, for the caller to refuse.
   */
  public static List<String> split(String text, Predicate<String> isKnown) {
    if (isKnown.test(text)) {
      return List.of(text);
    } else if (Cells.isMissing(text) || NOTHING.contains(Names.key(text))) {
      return List.of();
    }
    List<MatchResult> marks = SEPARATOR.matcher(text).results().toList();
    List<String> names = new ArrayList<>();
    for (int first = 0; first <= marks.size(); ) {
      int last = Math.min(marks.size(), first + MAX_SEPARATORS_IN_NAME);
      while (last > first && !isKnown.test(pieces(text, marks, first, last))) {
        last--;
      }
      String name = pieces(text, marks, first, last);
      List<String> words = List.of(name.split("\\s+", -1));
      if (!name.isEmpty()) {
        names.addAll(
            !isKnown.test(name) && words.stream().allMatch(isKnown) ? words : List.of(name));
      }
      first = last + 1;
    }
    return names;
  }

  /** Whether the text lists at least one name, and only known ones. */
  public static boolean isKnown(String text, Predicate<String> isKnown) {
    List<String> names = split(text, isKnown);
    return !names.isEmpty() && names.stream().allMatch(isKnown);
  }

  private static String pieces(String text, List<MatchResult> marks, int first, int last) {
    return Cells.trim(
        text.substring(
            first == 0 ? 0 : marks.get(first - 1).end(),
            last == marks.size() ? text.length() : marks.get(last).start()));
  }
}
