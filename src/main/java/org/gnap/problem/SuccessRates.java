package org.gnap.problem;

import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.number.Rationals;
import org.gnap.text.Names;

/**
 * The model of projects that may fail: one that does leaves its taxon with its best free project.
 */
@Internal
public final class SuccessRates {
  private SuccessRates() {}

  /**
   * The same projects, each with the survival p s + (1 - p) s0 that it can be expected to give.
   *
   * @param successes for each row, the probability p that it works
   * @param blame makes the exception for a row that may fail where no project is free
   */
  public static Arrangement mix(
      Choices projects, Rationals successes, BiFunction<Integer, String, InputException> blame) {
    Rationals survivals = projects.benefits();
    Rationals.Builder mixed = new Rationals.Builder();
    for (int taxon = 0; taxon < projects.groups(); taxon++) {
      int free = projects.first(taxon);
      for (int row = free; row < projects.end(taxon); row++) {
        if (successes.isOne(row)) {
          mixed.add(survivals, row);
        } else if (projects.cost(free) > 0) {
          throw blame.apply(
              row,
              "the project may fail, but "
                  + Names.quote(projects.groupName(taxon))
                  + " has no free project to give its survival in that case");
        } else {
          BigFraction fallback = survivals.exact(free);
          mixed.add(
              fallback.add(successes.exact(row).multiply(survivals.exact(row).subtract(fallback))));
        }
      }
    }
    return Arrangement.withBenefits(projects, mixed.build());
  }
}
