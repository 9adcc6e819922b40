package org.gnap.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.gnap.problem.Internal;
import org.gnap.problem.Names;

/** The columns that tables can have, each with the other headers that people give it. */
@Internal
public enum Column {
  TAXON(
      "species",
      "scientific name",
      "species name",
      "taxon name",
      "latin name",
      "binomial",
      "tip",
      "tip label",
      "taxa"),
  CATEGORY(
      "RL.cat",
      "IUCN status",
      "IUCN category",
      "IUCN",
      "Red List",
      "Red List category",
      "Red List status",
      "IUCN Red List category",
      "IUCN Red List status",
      "threat status",
      "conservation status",
      "status"),
  PROJECT("action", "project name", "action name", "intervention"),
  COST("costs", "price", "project cost", "action cost"),
  SURVIVAL("probability", "survival probability", "probability of survival", "persistence", "prob"),
  EXTINCTION("extinction probability", "probability of extinction", "extinction risk", "pext"),
  SUCCESS(
      "p success", "feasibility", "success probability", "probability of success", "success rate"),
  WEIGHT("weights", "taxon weight", "species weight"),
  LOCK("locked", "locks"),
  CLASS("group"),
  ITEM,
  VALUE("profit"),
  COUNT,
  NUMBER,
  A,
  B;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> aliases;

  Column(String... aliases) {
    this.aliases = List.of(aliases);
  }

  /** The standard header. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The indexes of the headers that best fit this column: chosen, else standard, else usual. */
  List<Integer> find(List<String> headers, ReadOptions options) {
    String chosen = options.columns().get(title());
    List<Integer> found =
        chosen == null
            ? List.of()
            : where(headers, header -> Names.key(header).equals(Names.key(chosen)));
    Predicate<String> isFree =
        header ->
            options.columns().values().stream()
                .noneMatch(taken -> Names.key(taken).equals(Names.key(header)));
    if (found.isEmpty()) {
      found =
          where(headers, header -> letters(header, true).equals(title()) && isFree.test(header));
    }
    // A unit in brackets is dropped only from needed columns: "weight (kg)" is not a taxon's
    // weight.
    boolean optional = this == WEIGHT || this == COUNT || this == LOCK;
    if (found.isEmpty() && !optional) {
      found =
          where(headers, header -> letters(header, false).equals(title()) && isFree.test(header));
    }
    if (found.isEmpty()) {
      found =
          where(
              headers,
              header ->
                  aliases.stream()
                          .anyMatch(
                              alias -> letters(alias, false).equals(letters(header, optional)))
                      && isFree.test(header));
    }
    return found;
  }

  private static List<Integer> where(List<String> headers, Predicate<String> fits) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      if (fits.test(headers.get(i))) {
        found.add(i);
      }
    }
    return found;
  }

  /** The header's letters and digits in lower case, with or without those in brackets. */
  private static String letters(String header, boolean inBrackets) {
    StringBuilder letters = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < header.length(); i++) {
      char c = header.charAt(i);
      depth += c == '(' || c == '[' ? 1 : (c == ')' || c == ']' ? -1 : 0);
      if (Character.isLetterOrDigit(c) && (inBrackets || depth == 0)) {
        letters.append(Character.toLowerCase(c));
      }
    }
    return letters.toString();
  }
}
