package org.gnap.problem;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.text.Names;

/** Applies a {@link SuccessRule}. */
@Internal
public final class SuccessRates {
  private SuccessRates() {}

  /**
   * The same projects, each with the survival that it can be expected to give.
   *
   * @param successes for each row, the probability that it works
   * @param blame makes the exception for a row that cannot be mixed, since no project is free
   */
  public static Arrangement apply(
      SuccessRule rule,
      Choices projects,
      Rationals successes,
      BiFunction<Integer, String, InputException> blame) {
    Rationals survivals = projects.benefits();
    IntFunction<BigFraction> product = row -> successes.exact(row).multiply(survivals.exact(row));
    Rationals.Builder expected = new Rationals.Builder();
    for (int taxon = 0; taxon < projects.groups(); taxon++) {
      int first = projects.first(taxon);
      BigFraction s0 =
          rule != SuccessRule.INDEPENDENT
              ? BigFraction.ZERO
              : IntStream.range(first, projects.end(taxon))
                  .filter(row -> projects.fullCost(row) == 0)
                  .mapToObj(product)
                  .max(Exact::compare)
                  .orElse(BigFraction.ZERO);
      BigFraction risk = BigFraction.ONE.subtract(s0);
      for (int row = first; row < projects.end(taxon); row++) {
        if (rule != SuccessRule.MIX) {
          BigFraction own = product.apply(row);
          expected.add(projects.fullCost(row) == 0 ? own : s0.add(own.multiply(risk)));
        } else if (successes.isOne(row)) {
          expected.add(survivals, row);
        } else if (projects.fullCost(first) > 0) {
          throw blame.apply(
              row,
              "the project may fail, but "
                  + Names.quote(projects.groupName(taxon))
                  + " has no free project to give its survival in that case");
        } else {
          BigFraction fallback = survivals.exact(first);
          expected.add(
              fallback.add(successes.exact(row).multiply(survivals.exact(row).subtract(fallback))));
        }
      }
    }
    return Arrangement.withBenefits(projects, expected.build());
  }
}
