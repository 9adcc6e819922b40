package org.gnap.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gnap.problem.Internal;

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
      "taxa",
      "taxon scientific name"),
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
      "Red List category code",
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

  /** How well a header fits a column, from worst to best. */
  enum Fit {
    NONE,
    /** It holds the column's word, but is no name for it: "Total cost". */
    NEAR,
    /** Its brackets say that it is something else: "Probability (extinction)". */
    CONTRARY,
    /** A name that other columns have too: "Probability". */
    VAGUE,
    /** Another name for the column: "Persistence". */
    USUAL,
    /** The standard header with brackets: "Survival (50 years)". */
    QUALIFIED,
    STANDARD;

    boolean isUsable() {
      return compareTo(VAGUE) >= 0;
    }
  }

  /** The header that a reader gives to R's row names, if they are the only names in the table. */
  static final String ROW_NAMES = "row names";

  private static final Set<String> VAGUE = Set.of("probability", "prob", "price", "status");

  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  /** Words for a spread, a difference or a transform, where the figure itself is wanted. */
  private static final String DERIVED =
      "sd\\b|se\\b|st ?d(?:ev)?\\b|standard (?:dev|err)|varian|error|uncertain|confidence|rank|log(?:it|\\d*)\\b|ln\\b|odds|ratio\\b"
          + "|(?<!climate )change|gain|increas|decreas|reduc|improv|delta|diff(?:erence)?\\b|benefit|avert|avoid";

  private static final String BASELINE =
      "base(?:line|\\b)|without|w o\\b|no (?:action|project|manage|intervention|fund|conserv)|do nothing|un(?:managed|funded)"
          + "|current|before(?! \\d)|pre\\b|status quo|counterfactual|business as usual|bau\\b|(?:if )?not (?:funded|managed)";

  @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable.
  private final List<String> aliases;

  Column(String... aliases) {
    this.aliases = List.copyOf(Stream.of(aliases).map(Header::letters).toList());
  }

  /** The standard header. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the cells name things. No number or category depends on which such column is read. */
  boolean holdsNames() {
    return this == TAXON || this == PROJECT || this == CLASS || this == ITEM;
  }

  boolean holdsNumbers() {
    return !holdsNames() && this != CATEGORY && this != LOCK;
  }

  Fit fit(Header header) {
    // These three take no brackets: "weight (kg)" is not a taxon's weight.
    String name = this == WEIGHT || this == COUNT || this == LOCK ? header.letters : header.name;
    boolean isTitle = name.equals(title()) || header.letters.equals(title());
    if (!isTitle && !aliases.contains(name)) {
      if (this == TAXON && header.text().equals(ROW_NAMES)) {
        return Fit.VAGUE;
      }
      return hasWord(header.words, stems()) && !hasWord(header.words, DERIVED)
          ? Fit.NEAR
          : Fit.NONE;
    }
    if (hasWord(header.qualifier, contraries(VAGUE.contains(name)))) {
      return Fit.CONTRARY;
    }
    if (isTitle) {
      return header.letters.equals(title()) ? Fit.STANDARD : Fit.QUALIFIED;
    }
    return VAGUE.contains(name) ? Fit.VAGUE : Fit.USUAL;
  }

  /** The starts of the words by which another header may be about the same thing. */
  private String stems() {
    return switch (this) {
      case CATEGORY -> "categor|iucn|red ?list|rl\\b|status";
      case COST -> "cost";
      case VALUE -> "value|profit";
      case SURVIVAL, EXTINCTION -> "surviv|persist|extinct";
      default -> "";
    };
  }

  /** The starts of the words that, in brackets, make a header mean something else. */
  private String contraries(boolean isVague) {
    return switch (this) {
      case SURVIVAL ->
          "p? ?ext\\b|(?<!1 |minus |not |no )extinct|extirp|loss|lost|death|dead|die[sd]?\\b|dying|mortal|risk(?! adjusted)|fail|declin|collaps|not surviv|non ?surviv|1 (?:minus )?(?:p\\b|surviv)|"
              + (isVague ? "success|succeed|feasib|uptake|" : "")
              + BASELINE
              + "|"
              + DERIVED;
      case EXTINCTION ->
          "(?<!1 |minus |not )(?:surviv|persist)|not? extinct|1 (?:minus )?(?:p\\b|extinct)|"
              + BASELINE
              + "|"
              + DERIVED;
      case SUCCESS -> "fail|risk|extinct|" + DERIVED;
      case COST ->
          "saving|saved|effectiveness|efficien|sd\\b|se\\b|varian|rank|log\\b|ratio\\b|benefit|avoid|per (?:unit )?(?:gain|value)";
      case VALUE -> "loss|lost|cost|sd\\b|se\\b|varian|rank|log\\b|ratio\\b";
      case WEIGHT -> "k?g\\b|(?:kilo)?gram|lbs?\\b|mass";
      default -> "";
    };
  }

  private static boolean hasWord(String words, String starts) {
    return !words.isEmpty()
        && !starts.isEmpty()
        && PATTERNS
            .computeIfAbsent(starts, each -> Pattern.compile("\\b(?:" + each + ")"))
            .matcher(words)
            .find();
  }
}
