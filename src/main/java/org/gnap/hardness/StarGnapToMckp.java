package org.gnap.hardness;

import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;

/**
 * Reduces GNAP on a star to its {@link Gnap#asMckp MCKP} (Proposition 7), with values and target
 * scaled to whole numbers. Where the paper scales by a power of two, this uses the common
 * denominator.
 */
public final class StarGnapToMckp {
  private StarGnapToMckp() {}

  public static Reduction<Plan> of(Gnap source, BigFraction budget, BigFraction target) {
    Multiples values =
        source
            .asMckp()
            .map(Mckp::values)
            .orElseThrow(
                () ->
                    new InputException(
                        "Proposition 7 needs a star whose lengths times survivals have a common unit that fits 62 bits"));
    Rationals.Builder whole = new Rationals.Builder();
    IntStream.range(0, source.choices().rows()).forEach(row -> whole.add(values.get(row), 0));
    return new Reduction<>(
        Mckp.of(Arrangement.withBenefits(source.choices(), whole.build()).choices()),
        Question.of(budget, BigFraction.of(Exact.ceil(target.divide(values.unit())))),
        plan -> plan);
  }
}
