package org.gnap.problem;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.text.Names;
import org.gnap.text.Words;

/** Turns survivals and chances of success into expected survivals, by a {@link SuccessRule}. */
@Internal
public final class SuccessRates {
  private SuccessRates() {}

  /**
   * The same projects, each with the survival that it can be expected to give.
   *
   * @param successes for each row, the probability that it works
   * @param blame makes the exception for a row whose failure has no sure survival to fall back on
   */
  public static Arrangement apply(
      SuccessRule rule,
      Choices projects,
      Rationals successes,
      BiFunction<Integer, String, InputException> blame) {
    Rationals.Builder expected = new Rationals.Builder();
    for (int taxon = 0; taxon < projects.groups(); taxon++) {
      if (rule == SuccessRule.MIX) {
        mix(projects, taxon, successes, expected, blame);
      } else {
        multiply(projects, taxon, successes, rule == SuccessRule.INDEPENDENT, expected);
      }
    }
    return Arrangement.withBenefits(projects, expected.build());
  }

  /** A project that fails leaves its taxon with the best free project that cannot fail. */
  private static void mix(
      Choices projects,
      int taxon,
      Rationals successes,
      Rationals.Builder expected,
      BiFunction<Integer, String, InputException> blame) {
    Rationals survivals = projects.benefits();
    // Of equally dear rows, the better comes first.
    OptionalInt fallback = freeRows(projects, taxon).filter(successes::isOne).findFirst();
    for (int row = projects.first(taxon); row < projects.end(taxon); row++) {
      if (successes.isOne(row)) {
        expected.add(survivals, row);
      } else if (fallback.isEmpty()) {
        throw blame.apply(row, noFallback(projects.groupName(taxon), projects.fullCost(row) == 0));
      } else {
        BigFraction s0 = survivals.exact(fallback.getAsInt());
        expected.add(s0.add(successes.exact(row).multiply(survivals.exact(row).subtract(s0))));
      }
    }
  }

  /**
   * The successes to mix with. Where a taxon has no free project with a success of 1, one that is
   * named as doing nothing gets that, since doing nothing cannot fail.
   *
   * @param isStated whether a row was given by the user, and does not merely stand for no project
   * @param changed is told of each row that gets a success of 1
   */
  public static Rationals withSureBaselines(
      Choices projects, Rationals successes, IntPredicate isStated, IntConsumer changed) {
    BitSet sure = new BitSet();
    for (int taxon = 0; taxon < projects.groups(); taxon++) {
      if (freeRows(projects, taxon).filter(isStated).noneMatch(successes::isOne)) {
        freeRows(projects, taxon)
            .filter(isStated)
            .filter(row -> Words.namesBaseline(projects.rowName(row)))
            .findFirst()
            .ifPresent(sure::set);
      }
    }
    if (sure.isEmpty()) {
      return successes;
    }
    sure.stream().forEach(changed);
    Rationals.Builder all = new Rationals.Builder();
    for (int row = 0; row < projects.rows(); row++) {
      if (sure.get(row)) {
        all.add(1, 0);
      } else {
        all.add(successes, row);
      }
    }
    return all.build();
  }

  /** Why a project that may fail cannot be mixed. */
  public static String noFallback(String taxon, boolean isFree) {
    return "the project may fail, but "
        + Names.quote(taxon)
        + (isFree
            ? " has no free project that is sure, to give its survival in that case. If this one is doing nothing, give it a success of 1, and else add one that is"
            : " has no free project to give its survival in that case");
  }

  private static void multiply(
      Choices projects,
      int taxon,
      Rationals successes,
      boolean hasSecondChance,
      Rationals.Builder expected) {
    IntFunction<BigFraction> product =
        row -> successes.exact(row).multiply(projects.benefits().exact(row));
    BigFraction s0 =
        hasSecondChance
            ? freeRows(projects, taxon)
                .mapToObj(product)
                .max(Exact::compare)
                .orElse(BigFraction.ZERO)
            : BigFraction.ZERO;
    BigFraction risk = BigFraction.ONE.subtract(s0);
    for (int row = projects.first(taxon); row < projects.end(taxon); row++) {
      BigFraction own = product.apply(row);
      expected.add(projects.fullCost(row) == 0 ? own : s0.add(own.multiply(risk)));
    }
  }

  private static IntStream freeRows(Choices projects, int taxon) {
    return projects.rowsOf(taxon).takeWhile(row -> projects.fullCost(row) == 0);
  }
}
