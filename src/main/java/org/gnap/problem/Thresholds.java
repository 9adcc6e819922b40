package org.gnap.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.gnap.text.WrittenNumber;

/**
 * A survival for each taxon to reach, given as one number or as a column. A taxon may have none.
 */
@Internal
public final class Thresholds {
  static final Thresholds NONE = new Thresholds(List.of());

  /**
   * A survival that misses its threshold by less than this share of it is likely meant to be at it.
   */
  private static final double NEAR_MISS = 1e-6;

  private final List<Optional<BigFraction>> ofTaxon;

  private Thresholds(List<Optional<BigFraction>> ofTaxon) {
    this.ofTaxon = ofTaxon;
  }

  /**
   * Reads the number, or the column in the given rows.
   *
   * @param setting the name of the rule, for a message
   * @param allowsBlanks whether a taxon that has a row in the column's table may lack a number
   */
  static Thresholds of(String given, String setting, Choices choices, boolean allowsBlanks) {
    String text = given.strip();
    Optional<BigFraction> number =
        WrittenNumber.percentage(text)
            .or(() -> bare(text).map(bare -> isPercentage(bare) ? bare.divide(100) : bare));
    try {
      return new Thresholds(
          number.isPresent()
              ? Collections.nCopies(choices.groups(), Optional.of(checked(number.get(), "")))
              : column(text, choices, allowsBlanks));
    } catch (InputException fault) {
      throw new InputException(
          setting + " " + Names.quote(text) + ": " + fault.getMessage(), fault);
    }
  }

  /** A number with no unit. A header such as 50k is none. */
  private static Optional<BigFraction> bare(String text) {
    return text.matches("[\\d,]+") ? WrittenNumber.amount(text) : Numbers.parse(text);
  }

  /** Whether a number with no percent sign is a percentage. Below 2, it is likelier a slip. */
  private static boolean isPercentage(BigFraction number) {
    return number.doubleValue() >= 2 && number.doubleValue() <= 100;
  }

  /**
   * The column's numbers as shares. It holds percentages if some number is from 2 to 100, and no
   * bare one is from 0 to 1.
   */
  private static IntFunction<Optional<BigFraction>> shares(RuleColumns.Field field, int rows) {
    IntFunction<Optional<BigFraction>> numbers = field.numbers().get();
    IntPredicate isBare = row -> !field.text().apply(row).endsWith("%");
    IntPredicate isShare =
        row ->
            numbers
                .apply(row)
                .filter(number -> number.signum() > 0 && number.doubleValue() <= 1)
                .isPresent();
    boolean arePercentages =
        IntStream.range(0, rows)
                .anyMatch(row -> numbers.apply(row).filter(Thresholds::isPercentage).isPresent())
            && IntStream.range(0, rows).noneMatch(isShare.and(isBare));
    return row ->
        numbers
            .apply(row)
            .map(number -> arePercentages && isBare.test(row) ? number.divide(100) : number);
  }

  private static BigFraction checked(BigFraction survival, String place) {
    if (survival.signum() < 0 || Exact.compare(survival, BigFraction.ONE) > 0) {
      throw new InputException(
          place
              + Exact.text(survival)
              + " is no survival from 0 to 1. A probability is written as 0.85 or as 85%");
    }
    return survival;
  }

  private static List<Optional<BigFraction>> column(
      String header, Choices choices, boolean allowsBlanks) {
    RuleColumns vocabulary = new RuleColumns(choices, Terms.GNAP, List.of());
    RuleColumns.Field field =
        vocabulary
            .ofRows(header)
            .orElseThrow(
                () -> new InputException("that is no number, and " + vocabulary.unknown(header)));
    IntFunction<Optional<BigFraction>> numbers = shares(field, choices.rows());
    List<Optional<BigFraction>> ofTaxon = new ArrayList<>();
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      Optional<BigFraction> own = Optional.empty();
      String name = Names.quote(choices.groupName(taxon));
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        Optional<BigFraction> number = numbers.apply(row);
        if (number.isPresent() && !own.equals(number)) {
          String place = field.place().apply(row).isEmpty() ? "" : field.place().apply(row) + ": ";
          if (own.isPresent()) {
            throw new InputException(
                place
                    + name
                    + " has both "
                    + Exact.text(own.get())
                    + " and "
                    + Exact.text(number.get()));
          }
          own = Optional.of(checked(number.get(), place));
        }
      }
      String place = field.place().apply(choices.first(taxon));
      if (own.isEmpty() && !allowsBlanks && !place.isEmpty()) {
        throw new InputException(place + ": " + name + " has no number");
      }
      ofTaxon.add(own);
    }
    return ofTaxon;
  }

  /** A note on the rows that miss their threshold by rounding alone, if any do. */
  Optional<String> nearMisses(Choices choices, String noun) {
    List<Integer> rows = new ArrayList<>();
    for (int taxon = 0; taxon < ofTaxon.size(); taxon++) {
      double least = of(taxon).map(BigFraction::doubleValue).orElse(0.0);
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        if (Math.abs(choices.benefits().get(row) - least) < NEAR_MISS * least
            && isMissed(choices, taxon, row)) {
          rows.add(row);
        }
      }
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The "
                + noun
                + " is compared exactly, and these miss it by what looks like rounding alone: "
                + Names.list(
                    rows,
                    row ->
                        Names.quote(choices.groupName(choices.groupOf(row)))
                            + " with "
                            + Names.quote(choices.rowName(row))
                            + " ("
                            + choices.benefits().text(row)
                            + ")")
                + ". If they should count, round the survivals or lower the "
                + noun
                + " a little.");
  }

  public boolean isEmpty() {
    return ofTaxon.isEmpty();
  }

  public Optional<BigFraction> of(int taxon) {
    return isEmpty() ? Optional.empty() : ofTaxon.get(taxon);
  }

  /** Whether the taxon has a threshold, and its row's survival is at least that, exactly. */
  public boolean isReached(Choices choices, int taxon, int row) {
    return of(taxon).filter(least -> isAtLeast(choices.benefits(), row, least)).isPresent();
  }

  private static boolean isAtLeast(Rationals survivals, int row, BigFraction least) {
    double excess = survivals.get(row) - least.doubleValue();
    return Math.abs(excess) > 1e-9 ? excess > 0 : Exact.compare(survivals.exact(row), least) >= 0;
  }

  /** Whether the taxon has a threshold, and its row's survival is below that. */
  public boolean isMissed(Choices choices, int taxon, int row) {
    return of(taxon).isPresent() && !isReached(choices, taxon, row);
  }
}
