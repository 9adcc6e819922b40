package org.gnap.io.table.header;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gnap.text.Words;

/**
 * Decides how the words around a column's name change its meaning. A parameter called {@code text}
 * takes any text, and one called {@code words} takes the output of {@link Words#of}.
 *
 * <p>Some words change a header's meaning wherever they stand, as "extinction" does. Others do so
 * only on their own: "Survival (change)" is no survival, but "Survival (under climate change)" is.
 */
public final class Qualifiers {
  private static final String UNITS =
      "\\d+ ?(?:years?|yrs?|y)|years?|yrs|[12]\\d{3}|0 (?:to )?1(?:00)?|per ?cent(?:age)?|probability|prob|p"
          + "|proportion|fraction|usd|eur|gbp|aud|nzd|cad|chf|jpy|us|nz|au|dollars?|euros?|pounds?"
          + "|in|over|at|by|to|after|within|next|horizon";

  static final String SPREADS =
      "sd|se|st ?d(?:ev)?|standard dev(?:iation)?|standard error|variance|error|uncertainty|confidence|rank"
          + "|log(?:it|\\d*)|ln|odds|ratio";

  private static final String DIFFERENCES =
      "change|gain|increase|decrease|reduction|improvement|delta|diff(?:erence)?|benefit|averted|avoided";

  private static final String BASELINE =
      "baseline|without|w o|no (?:action|project|manage|intervention|fund|conserv)\\w*|do nothing"
          + "|un(?:managed|funded)|not (?:funded|managed)|status quo|counterfactual|business as usual|bau";

  private static final String NOT_NEGATED = "(?<!1 |minus |not |no |non |avoiding )";
  private static final String DYING =
      "(?:extinct|extirp|disappear|mortal|collaps)\\w*|death|dying|p?ext?\\d*|pe";
  private static final String LIVING = "(?:surviv|persist)\\w*";
  private static final String NEGATED = "(?:not|non|1|1 minus) ";
  private static final String NOW = "base(?: case)?|current|now|(?:before|pre)(?! \\d)";

  private static final Pattern FAMILIAR = Pattern.compile("(?:(?:" + UNITS + ")\\b ?)*+");
  private static final Pattern DERIVED = anyOf(SPREADS + "|" + DIFFERENCES);

  /** A holder class, so that the patterns are compiled only if a header has brackets. */
  private static final class Contraries {
    static final Pattern NOT_SURVIVAL =
        anyOf(NOT_NEGATED + "(?:" + DYING + ")|" + NEGATED + "(?:" + LIVING + "|p$)|" + BASELINE);

    static final Pattern NOT_EXTINCTION =
        anyOf(NOT_NEGATED + LIVING + "|" + NEGATED + "(?:" + DYING + "|p$)|" + BASELINE);

    static final Pattern NOT_OF_THE_TAXON = anyOf("fail\\w*|success|succeed\\w*|feasib\\w*|uptake");
    static final Pattern FAILURE = anyOf("fail\\w*");
    static final Pattern MASS = anyOf("k?g|(?:kilo)?grams?|lbs?|mass");

    static final Pattern NOT_PROBABILITY = only(SPREADS + "|" + DIFFERENCES + "|" + NOW);

    static final Pattern LOSS = only("loss|lost|dead|die[sd]?|risk|decline|fail\\w*");
    static final Pattern NOT_COST =
        only(SPREADS + "|savings?|saved|avoided|benefit|effectiveness|efficiency");
    static final Pattern NOT_VALUE = only(SPREADS + "|loss|lost|cost");
  }

  /** The phrases that describe a column without being its usual name. Compiled on first use. */
  private static final class Descriptions {
    static final String ESTIMATED =
        UNITS
            + "|of|the|expected|estimated?|est|predicted|mean|average|avg|best|low(?:er)?|high(?:er)?|upper|min|max|\\d+";
    static final String CHANCE = ESTIMATED + "|chance|likelihood|rate|pr|species";
    static final String FUNDED =
        "with (?!out)\\w+(?: \\w+)?|with|(?:if|when|under|after) (?:funded|managed|management|action|project|strategy)|managed|funded";
    static final String UNFUNDED =
        "(?:(?:if|when|under|with) )?(?:without \\w+(?: \\w+)?|w o \\w+|wo|" + BASELINE + ")";
    static final Pattern SURVIVAL =
        only(LIVING + "|" + FUNDED, CHANCE + "|project|action|improved|future");
    static final Pattern EXTINCTION = only(DYING, CHANCE + "|risk|" + FUNDED);
    static final Pattern WITHOUT_ACTION =
        only(UNFUNDED + "|(?:before|current)(?! \\d)", CHANCE + "|risk|" + LIVING + "|" + DYING);
    static final Pattern COST =
        only(
            "costs?|price|budget|expenditure|spend|outlay|npv|funding|investment",
            ESTIMATED
                + "|total|overall|annual|yearly|per|annum|pa|net|present|value|pv|discounted|full|lifetime|implementation|management|strategy|action|project|k|m|millions?|thousands?|000s|a|x1000|required|needed");
    static final Pattern PERIOD =
        Pattern.compile(
            "(?:(?:costs?|spend|budget) (?:in )?)?(?:(?:y|yr|years?|fy|period) ?\\d{1,4}|(?:19|20)\\d\\d|x20\\d\\d)(?: \\d{1,4})?(?: (?:costs?|spend|budget))?");

    static final Pattern DYING_ANYWHERE =
        anyOf(
            NOT_NEGATED
                + "(?:(?:extinct|extirp|disappear|mortal|collaps)\\w*|death|dying|p ?ext)|(?:risk|p|prob|probability|chance)(?: of)? (?:loss|being lost)|^(?:risk|loss)$");
    static final Pattern LIVING_ANYWHERE = anyOf(NOT_NEGATED + LIVING);
  }

  private static final Pattern WITH_ACTION =
      anyOf(
          "with|action|project|managed|management|funded|intervention|post|after(?! \\d)|if \\w+|improved|increased|reduced|new");

  private static final Pattern WITHOUT = anyOf("no|not|without|before|pre|current|baseline");

  private Qualifiers() {}

  private static Pattern anyOf(String words) {
    return Pattern.compile("\\b(?:" + words + ")\\b");
  }

  /** Matches any of the words, with nothing beside them but units and fillers. */
  private static Pattern only(String words) {
    return only(
        words,
        UNITS + "|of|the|being|rate|mean|expected|absolute|relative|survival|management|state");
  }

  private static Pattern only(String words, String filler) {
    return Pattern.compile(
        "^(?=.*\\b(?:" + words + ")\\b)(?:(?:" + words + "|" + filler + ")\\b ?)*+$");
  }

  /** Whether the words describe the column and say nothing else, as "Total cost" does. */
  static boolean describes(String words, Column column) {
    return switch (column) {
      case COST -> Descriptions.COST.matcher(words).matches() && !isPeriod(words);
      case SURVIVAL ->
          Descriptions.SURVIVAL.matcher(words).matches() && !contradicts(words, column, false);
      case EXTINCTION ->
          Descriptions.EXTINCTION.matcher(words).matches() && !contradicts(words, column, false);
      case BASELINE -> Descriptions.WITHOUT_ACTION.matcher(words).matches();
      default -> false;
    };
  }

  /** Whether the words name one period of spending, as "Y1" and "Cost 2027" do. */
  public static boolean isPeriod(String words) {
    return Descriptions.PERIOD.matcher(words).matches();
  }

  public static boolean mentionsExtinction(String text) {
    return Descriptions.DYING_ANYWHERE.matcher(Words.of(text)).find();
  }

  /** Whether a caption says that the numbers are extinction risks, and nothing else. */
  public static boolean namesRisks(String text) {
    String words = Words.of(text);
    return mentionsExtinction(text)
        && !words.contains("at risk")
        && (Descriptions.EXTINCTION.matcher(words).matches()
            || words.split(" ", -1).length == 1
            || words.endsWith(" loss"));
  }

  /** Whether a caption says that the numbers are gains, and nothing else. */
  public static boolean namesGains(String text) {
    return Topic.of(text)
            .filter(match -> match.topic() == Topic.GAIN && match.isWhole())
            .isPresent()
        && !Topic.COST.isMentionedIn(text);
  }

  public static boolean isYearly(String text) {
    return Captions.yearlyPhrase(text).isPresent();
  }

  public static boolean mentionsSurvival(String text) {
    return Descriptions.LIVING_ANYWHERE.matcher(Words.of(text)).find();
  }

  /** Whether the words are no more than units, ranges and time horizons. */
  public static boolean isFamiliar(String words) {
    return FAMILIAR.matcher(words).matches();
  }

  /** Whether the words speak of a spread, a transform or a difference. */
  static boolean isDerived(String words) {
    return DERIVED.matcher(words).find();
  }

  /** Whether the words say that a figure holds if a project is funded, as "with action" does. */
  public static boolean saysWithAction(String words) {
    return WITH_ACTION.matcher(words).find() && !WITHOUT.matcher(words).find();
  }

  /**
   * Whether the words, in brackets, make the column's name mean something else.
   *
   * @param isVague whether the name does not say what it is the probability of
   */
  static boolean contradicts(String words, Column column, boolean isVague) {
    Stream<Pattern> contraries =
        switch (column) {
          case SURVIVAL ->
              Stream.of(Contraries.NOT_SURVIVAL, Contraries.NOT_PROBABILITY, Contraries.LOSS);
          case EXTINCTION -> Stream.of(Contraries.NOT_EXTINCTION, Contraries.NOT_PROBABILITY);
          case SUCCESS -> Stream.of(Contraries.FAILURE, Contraries.LOSS);
          case COST -> Stream.of(Contraries.NOT_COST);
          case VALUE -> Stream.of(Contraries.NOT_VALUE);
          case WEIGHT -> Stream.of(Contraries.MASS);
          default -> Stream.empty();
        };
    return contraries.anyMatch(pattern -> pattern.matcher(words).find())
        || (isVague
            && column == Column.SURVIVAL
            && Contraries.NOT_OF_THE_TAXON.matcher(words).find()
            && !words.matches("(?:if|with|given|on) .*"));
  }
}
