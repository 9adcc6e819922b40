package org.gnap.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The names that are in only one of a tree and a table.
 *
 * @param loneTips the tips that the table lacks
 * @param loneTaxa the table's taxa that the tree lacks
 */
public record Mismatch(List<String> loneTips, List<String> loneTaxa) {
  public boolean isEmpty() {
    return loneTips.isEmpty() && loneTaxa.isEmpty();
  }

  /** Lists the mismatches both ways, with near misses. */
  public String describe(String treeName, String tableName) {
    return "the taxa of "
        + treeName
        + " and "
        + tableName
        + " differ."
        + describeSide(
            loneTips,
            loneTaxa,
            Names.count(loneTips.size(), "tip is", "tips are") + " not in " + tableName)
        + describeSide(
            loneTaxa,
            loneTips,
            Names.count(loneTaxa.size(), "taxon is", "taxa are") + " not in " + treeName);
  }

  private static String describeSide(List<String> names, List<String> others, String heading) {
    if (names.isEmpty()) {
      return "";
    }
    NameIndex index = new NameIndex(others.size(), others::get);
    int searched = (int) Math.min(names.size(), Math.max(8, 200_000L / (others.size() + 1)));
    List<String> shown = new ArrayList<>();
    int near = 0;
    for (int i = 0; i < names.size(); i++) {
      String suggestion = i < searched ? index.suggestion(names.get(i)) : "";
      shown.add(
          suggestion.isEmpty() ? shown.size() : near++,
          i < searched ? Names.quote(names.get(i)) + suggestion : "");
    }
    return "\n  " + heading + ": " + Names.list(shown, Function.identity());
  }
}
