package org.gnap.reduction;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Choices;
import org.gnap.problem.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;
import org.gnap.problem.Multiples;
import org.gnap.problem.Plan;
import org.gnap.problem.Question;
import org.gnap.problem.Rationals;
import org.gnap.problem.Search;

/**
 * Star-GNAP as MCKP (Proposition 7): a taxon is a class, and a project an item worth its survival
 * times the taxon's edge. Plans keep their cost and value. Where the paper scales by a power of
 * two, this uses the common denominator.
 */
public final class StarGnapToMckp {
  private final Mckp target;

  private StarGnapToMckp(Mckp target) {
    this.target = target;
  }

  /**
   * The reduction, unless the tree is no star or the values do not fit 62 bits in a common unit.
   */
  public static Optional<StarGnapToMckp> of(Gnap gnap) {
    if (!gnap.tree().isStar()) {
      return Optional.empty();
    }
    Choices choices = gnap.choices();
    Rationals.Builder values = new Rationals.Builder();
    try {
      for (int taxon = 0; taxon < choices.groups(); taxon++) {
        for (int row = choices.first(taxon); row < choices.first(taxon + 1); row++) {
          values.addProduct(
              gnap.tree().lengths(), gnap.tree().tipOf(taxon), choices.benefits(), row);
        }
      }
      return Optional.of(new StarGnapToMckp(Mckp.of(choices.withBenefits(values.build()))));
    } catch (InputException tooLarge) {
      return Optional.empty();
    }
  }

  /** The reduction as the paper has it, with values and target scaled to whole numbers. */
  public static Reduction<Plan> inWholeNumbers(
      Gnap source, BigFraction budget, BigFraction target) {
    StarGnapToMckp reduction =
        of(source)
            .orElseThrow(
                () ->
                    new InputException(
                        "Proposition 7 needs a star whose lengths times survivals have a common unit that fits 62 bits"));
    Multiples values = reduction.target.values();
    Rationals.Builder whole = new Rationals.Builder();
    IntStream.range(0, source.choices().rows()).forEach(row -> whole.add(values.get(row), 0));
    Choices items = reduction.target.choices().withBenefits(whole.build());
    return new Reduction<>(
        Mckp.of(items),
        Question.of(budget, BigFraction.of(Exact.ceil(target.divide(values.unit())))),
        plan -> reduction.back(plan.map(items::sourceRow)));
  }

  public Mckp target() {
    return target;
  }

  public Plan back(Plan plan) {
    return plan.map(target.choices()::sourceRow);
  }

  /** Runs an algorithm for MCKP on a search of the star. */
  public void solve(Search search, Algorithm algorithm) {
    search.delegate(target, this::back, algorithm::solve);
  }
}
