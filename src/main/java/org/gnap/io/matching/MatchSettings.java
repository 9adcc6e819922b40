package org.gnap.io.matching;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gnap.io.table.cell.Cells;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.Mismatch;
import org.gnap.text.Names;

/**
 * How to match a table's names with a tree's tips. By default, a mismatch is refused.
 *
 * @param strip what to remove from each tip's name first
 * @param renames a table of pairs of names that are one taxon
 * @param unlisted the category, or the survival, of a tip that has no row
 * @param dropsUnmatched whether to leave out the taxa that are still on one side only
 * @param onMismatch is given the unmatched names, even if none, before they are handled or refused
 */
public record MatchSettings(
    Optional<Pattern> strip,
    Optional<Path> renames,
    Optional<String> unlisted,
    boolean dropsUnmatched,
    Consumer<Mismatch> onMismatch) {
  String stripped(String name) {
    return strip.map(pattern -> Cells.trim(pattern.matcher(name).replaceAll(""))).orElse(name);
  }

  Tree stripped(Tree given, String treeName, Consumer<String> notes) {
    if (strip.isEmpty()) {
      return given;
    }
    String[] names = new String[given.taxa()];
    Map<String, String> originals = new HashMap<>();
    for (int tip = 0; tip < names.length; tip++) {
      names[tip] = stripped(given.name(tip));
      String other = originals.put(names[tip], given.name(tip));
      if (other != null) {
        String tips = Names.quote(other) + " and " + Names.quote(given.name(tip));
        throw new InputException(
            "%s: withStrip gives the tips %s the same name, %s"
                .formatted(treeName, tips, Names.quote(names[tip])));
      } else if (names[tip].isEmpty()) {
        throw new InputException(
            treeName + ": withStrip leaves nothing of the tip " + Names.quote(given.name(tip)));
      }
    }
    if (originals.entrySet().stream().allMatch(pair -> pair.getKey().equals(pair.getValue()))) {
      notes.accept("withStrip matches no tip of " + treeName + ".");
    }
    return given.withNames(names);
  }
}
