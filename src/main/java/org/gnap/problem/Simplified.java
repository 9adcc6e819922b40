package org.gnap.problem;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Folding;
import org.gnap.choice.Plan;
import org.gnap.number.Rationals;
import org.jspecify.annotations.Nullable;

/**
 * An instance restated for the methods: without the rows below a floor, with secured taxa as an
 * MCKP's values, and with its actions and constraints {@link Folding folded}. What is left may be
 * plain.
 *
 * @param forth turns the whole instance's allowed plans into its own, no dearer and no worse
 * @param back turns its plans into those of the whole instance, with the same cost and value
 */
@Internal
public record Simplified(Instance instance, UnaryOperator<Plan> forth, UnaryOperator<Plan> back) {

  /**
   * Nothing if some taxon has no row that meets its floor.
   *
   * @param values what stands in for the rows' benefits, if anything does
   */
  static Optional<Simplified> of(
      Instance whole,
      @Nullable Rationals values,
      Function<Choices, Instance> withRows,
      LongConsumer spend) {
    if (whole.isPlain()) {
      return Optional.of(new Simplified(whole, plan -> plan, plan -> plan));
    }
    Choices choices = whole.choices();
    if (!whole.evaluator().belowFloor(choices.richestPlan()).isEmpty()) {
      return Optional.empty();
    }
    // The values rise with the survivals, so no row moves.
    Folding folding =
        new Folding(
            values == null ? choices : Arrangement.withBenefits(choices, values).choices(),
            row -> !whole.floors().isMissed(choices, choices.groupOf(row), row),
            spend);
    return Optional.of(
        new Simplified(
            withRows.apply(folding.choices()),
            plan -> plan.map(folding::standIn),
            plan -> plan.map(folding::sourceRow)));
  }
}
