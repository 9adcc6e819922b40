package org.gnap.io.table.header;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;

/** The columns that tables can have, each with the other headers that people give it. */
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
  /** The taxon in a table that gives no categories. */
  FEATURE(
      Stream.concat(TAXON.aliases.stream(), Stream.of("name", "feature")).toArray(String[]::new)),
  ACTION("name", "strategy", "action name", "strategy name"),
  NEEDS("requires"),
  LOCKED_IN("locked in", "lock in"),
  LOCKED_OUT("locked out", "lock out"),
  PROJECT("action", "project name", "action name", "intervention"),
  COST("costs", "price", "project cost", "action cost"),
  SURVIVAL("probability", "survival probability", "probability of survival", "persistence", "prob"),
  EXTINCTION("extinction probability", "probability of extinction", "extinction risk", "pext"),
  /** Survival without the row's project, in a table with one row for each taxon. */
  BASELINE,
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
  public enum Fit {
    NONE,
    /** The header holds the column's word, but is no name for it: "Total cost". */
    NEAR,
    /** The header's brackets say that it is something else: "Probability (extinction)". */
    CONTRARY,
    /** A name that other columns have too: "Probability". */
    VAGUE,
    /** Another name for the column: "Persistence". */
    USUAL,
    /** The standard header with brackets: "Survival (50 years)". */
    QUALIFIED,
    STANDARD;

    /** Whether the header has a name of the column, whatever its brackets say. */
    public boolean namesColumn() {
      return compareTo(CONTRARY) >= 0;
    }

    public boolean isUsable() {
      return compareTo(VAGUE) >= 0;
    }
  }

  /** The header that a reader gives to R's row names, if they are the only names in the table. */
  public static final String ROW_NAMES = "row names";

  private static final Set<String> VAGUE_NAMES = Set.of("probability", "prob", "price", "status");

  @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable.
  private final List<String> aliases;

  Column(String... aliases) {
    this.aliases = List.copyOf(Stream.of(aliases).map(Header::letters).toList());
  }

  /** The standard header. */
  public String title() {
    return (this == FEATURE ? TAXON : this).name().toLowerCase(Locale.ROOT);
  }

  /** Whether the cells are names. Of two rival columns of names, either gives the same numbers. */
  public boolean holdsNames() {
    return this == TAXON
        || this == FEATURE
        || this == ACTION
        || this == PROJECT
        || this == CLASS
        || this == ITEM;
  }

  public boolean holdsNumbers() {
    return !holdsNames()
        && !EnumSet.of(CATEGORY, NEEDS, LOCK, LOCKED_IN, LOCKED_OUT).contains(this);
  }

  public Fit fit(Header header) {
    if (this == BASELINE) {
      return !UsualNames.ALL.contains(header.letters)
              && !header.words.isEmpty()
              && Qualifiers.describes(header.words, this)
          ? Fit.USUAL
          : Fit.NONE;
    }
    // "Weight (kg)" is not a taxon's weight. A success takes no brackets that R has respelt as
    // points, so that stored tables keep their meaning.
    boolean takesNoBrackets = this == WEIGHT || this == COUNT || this == LOCK;
    boolean isRespeltSuccess = this == SUCCESS && header.text().contains("..");
    String name = takesNoBrackets || isRespeltSuccess ? header.letters : header.name;
    boolean isTitle = name.equals(title()) || header.letters.equals(title());
    if (!isTitle && !aliases.contains(name)) {
      if (takesRowNames() && header.text().equals(ROW_NAMES)) {
        return Fit.VAGUE;
      }
      return isNear(header) ? Fit.NEAR : Fit.NONE;
    }
    if (!header.qualifier.isEmpty()
        && Qualifiers.contradicts(header.qualifier, this, VAGUE_NAMES.contains(name))) {
      return Fit.CONTRARY;
    }
    if (this == FEATURE && name.equals("name")) {
      return Fit.QUALIFIED;
    }
    if (isTitle) {
      return header.letters.equals(title()) ? Fit.STANDARD : Fit.QUALIFIED;
    }
    return VAGUE_NAMES.contains(name) ? Fit.VAGUE : Fit.USUAL;
  }

  /** The names of all columns but the baseline. A table that has only these compiles no pattern. */
  private static final class UsualNames {
    static final Set<String> ALL =
        Stream.of(values())
            .filter(column -> column != BASELINE)
            .flatMap(column -> Stream.concat(Stream.of(column.title()), column.aliases.stream()))
            .collect(Collectors.toSet());
  }

  public boolean takesRowNames() {
    return this == TAXON || this == FEATURE || this == ACTION;
  }

  /**
   * Whether a header that is no name for the column describes it, as "Total cost" does. It stands
   * in if the column is required and no header has its name.
   */
  public boolean isDescribedBy(Header header, FileSettings options) {
    if (isOff(options) || isChosenOrIgnored(header, options)) {
      return false;
    }
    String suffix = "(?: (?:name|code|id|no|number|label))?";
    return switch (this) {
      case TAXON ->
          header.outside.matches(
              "(?:species group|ecological group|taxon|species|feature|common name)" + suffix);
      case FEATURE ->
          header.outside.matches(
              "(?:\\w+ )?(?:group|taxon|species|feature)s?" + suffix + "|common name|code|id");
      case PROJECT ->
          header.outside.matches(
              "(?:\\w+ )?(?:strategy|action|project|option|intervention|measure|scenario)"
                  + suffix);
      case ACTION ->
          header.outside.matches(
              "(?:\\w+ )?(?:strateg(?:y|ies)|actions?|project|option|intervention|measure|site|planning unit|pu)"
                  + suffix
                  + "|code|id|puid|label|ref|key");
      case COST ->
          Qualifiers.describes(header.outside, this)
              && !Qualifiers.contradicts(header.qualifier, this, false);
      default -> Qualifiers.describes(header.words, this);
    };
  }

  /** Whether a header that is no name for the column is still about the same thing. */
  private boolean isNear(Header header) {
    String words = " " + header.words + " ";
    Stream<String> stems =
        switch (this) {
          case CATEGORY ->
              Stream.of(" categor", " iucn", " red list", " redlist", " rl ", " status");
          case COST -> Stream.of(" cost");
          case VALUE -> Stream.of(" value", " profit");
          case SURVIVAL, EXTINCTION ->
              Stream.of(
                  " surviv",
                  " persist",
                  " extinct",
                  " probability with ",
                  " prob with ",
                  " p with ");
          default -> Stream.empty();
        };
    return stems.anyMatch(words::contains) && !Qualifiers.isDerived(header.words);
  }

  /** Returns the call that names a header for this column, as a message quotes it. */
  public String choosing() {
    return "withColumn(\"" + title() + "\", HEADER)";
  }

  /** Returns the calls that name a header for survival or for extinction, for a message. */
  public static String choosingProbability() {
    return SURVIVAL.choosing() + " or " + EXTINCTION.choosing();
  }

  /** Returns the call that says that no header is this column, for a message. */
  public String switchingOff() {
    return "withColumn(\"" + title() + "\", \"\")";
  }

  /** Whether the user has said that no header is this column. */
  public boolean isOff(FileSettings options) {
    // A table without locks has neither form of them.
    return chosen(options)
        .map(String::isBlank)
        .orElseGet(() -> (this == LOCKED_IN || this == LOCKED_OUT) && LOCK.isOff(options));
  }

  /** The header that the user has given for this column. */
  public Optional<String> chosen(FileSettings options) {
    return Optional.ofNullable(options.columns().chosen().get(title()));
  }

  public boolean isChosen(Header header, FileSettings options) {
    return !isOff(options) && chosen(options).filter(header::isCalled).isPresent();
  }

  /** How well a header fits, given what the user has chosen. */
  public Fit fit(Header header, FileSettings options) {
    if (isChosen(header, options)) {
      return Fit.STANDARD;
    }
    // R's row names have no header, so they are what is left when no header is the taxon.
    return isChosenOrIgnored(header, options)
            || (isOff(options) && !header.text().equals(ROW_NAMES))
        ? Fit.NONE
        : fit(header);
  }

  private static boolean isChosenOrIgnored(Header header, FileSettings options) {
    return Stream.concat(
            options.columns().chosen().values().stream(), options.columns().ignored().stream())
        .anyMatch(other -> !other.isBlank() && header.isCalled(other));
  }
}
