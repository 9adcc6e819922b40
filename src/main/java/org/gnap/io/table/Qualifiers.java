package org.gnap.io.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the words around a column's name do to its meaning. Each method takes words in lower case,
 * with single blanks between them.
 *
 * <p>Some words turn a header wherever they stand, as "extinction" does. Others do so only on their
 * own: "Survival (change)" is no survival, but "Survival (under climate change)" is.
 */
final class Qualifiers {
  private static final String UNITS =
      "\\d+ ?(?:years?|yrs?|y)|years?|yrs|[12]\\d{3}|0 (?:to )?1(?:00)?|per ?cent(?:age)?|probability|prob|p"
          + "|proportion|fraction|usd|eur|gbp|aud|nzd|cad|chf|jpy|us|nz|au|dollars?|euros?|pounds?"
          + "|in|over|at|by|to|after|within|next|horizon";

  private static final String SPREADS =
      "sd|se|st ?d(?:ev)?|standard dev(?:iation)?|standard error|variance|error|uncertainty|confidence|rank"
          + "|log(?:it|\\d*)|ln|odds|ratio";

  private static final String DIFFERENCES =
      "change|gain|increase|decrease|reduction|improvement|delta|diff(?:erence)?|benefit|averted|avoided";

  private static final String BASELINE =
      "baseline|without|w o|no (?:action|project|manage|intervention|fund|conserv)\\w*|do nothing"
          + "|un(?:managed|funded)|not (?:funded|managed)|status quo|counterfactual|business as usual|bau";

  private static final String NOT = "(?<!1 |minus |not |no |non |avoiding )";
  private static final String DYING =
      "(?:extinct|extirp|disappear|mortal|collaps)\\w*|death|dying|p?ext?\\d*|pe";
  private static final String LIVING = "(?:surviv|persist)\\w*";
  private static final String NEGATED = "(?:not|non|1|1 minus) ";
  private static final String NOW = "base(?: case)?|current|now|(?:before|pre)(?! \\d)";

  private static final Pattern FAMILIAR = Pattern.compile("(?:(?:" + UNITS + ")\\b ?)*+");
  private static final Pattern DERIVED = anyOf(SPREADS + "|" + DIFFERENCES);

  /** Held apart, so that they are compiled only if a header has brackets. */
  private static final class Contraries {
    static final Pattern NOT_SURVIVAL =
        anyOf(NOT + "(?:" + DYING + ")|" + NEGATED + "(?:" + LIVING + "|p$)|" + BASELINE);

    static final Pattern NOT_EXTINCTION =
        anyOf(NOT + LIVING + "|" + NEGATED + "(?:" + DYING + "|p$)|" + BASELINE);

    static final Pattern NOT_OF_THE_TAXON = anyOf("fail\\w*|success|succeed\\w*|feasib\\w*|uptake");
    static final Pattern FAILURE = anyOf("fail\\w*");
    static final Pattern MASS = anyOf("k?g|(?:kilo)?grams?|lbs?|mass");

    static final Pattern ONLY_NO_PROBABILITY = only(SPREADS + "|" + DIFFERENCES + "|" + NOW);

    static final Pattern ONLY_LOSS = only("loss|lost|dead|die[sd]?|risk|decline|fail\\w*");
    static final Pattern ONLY_NO_COST =
        only(SPREADS + "|savings?|saved|avoided|benefit|effectiveness|efficiency");
    static final Pattern ONLY_NO_VALUE = only(SPREADS + "|loss|lost|cost");
  }

  private static final Pattern WITH_ACTION =
      anyOf(
          "with|action|project|managed|management|funded|intervention|post|after(?! \\d)|if \\w+|improved|increased|reduced|new");

  private static final Pattern WITHOUT = anyOf("no|not|without|before|pre|current|baseline");

  private Qualifiers() {}

  private static Pattern anyOf(String words) {
    return Pattern.compile("\\b(?:" + words + ")\\b");
  }

  /** One of the words, with nothing else but units and words that add nothing. */
  private static Pattern only(String words) {
    String filler =
        UNITS + "|of|the|being|rate|mean|expected|absolute|relative|survival|management|state";
    return Pattern.compile(
        "^(?=.*\\b(?:" + words + ")\\b)(?:(?:" + words + "|" + filler + ")\\b ?)*+$");
  }

  /** Whether the words are no more than units, ranges and time horizons. */
  static boolean areFamiliar(String words) {
    return FAMILIAR.matcher(words).matches();
  }

  /** Whether they speak of a spread, a transform or a difference. */
  static boolean areDerived(String words) {
    return DERIVED.matcher(words).find();
  }

  /** Whether they say that a figure holds if a project is funded, as others like it then do not. */
  static boolean sayWithAction(String words) {
    return WITH_ACTION.matcher(words).find() && !WITHOUT.matcher(words).find();
  }

  /**
   * Whether, in brackets, they make the column's name mean something else.
   *
   * @param isVague whether the name does not say what it is the probability of
   */
  static boolean contradict(String words, Column column, boolean isVague) {
    Stream<Pattern> contraries =
        switch (column) {
          case SURVIVAL ->
              Stream.of(
                  Contraries.NOT_SURVIVAL, Contraries.ONLY_NO_PROBABILITY, Contraries.ONLY_LOSS);
          case EXTINCTION -> Stream.of(Contraries.NOT_EXTINCTION, Contraries.ONLY_NO_PROBABILITY);
          case SUCCESS -> Stream.of(Contraries.FAILURE, Contraries.ONLY_LOSS);
          case COST -> Stream.of(Contraries.ONLY_NO_COST);
          case VALUE -> Stream.of(Contraries.ONLY_NO_VALUE);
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
