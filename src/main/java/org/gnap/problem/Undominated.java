package org.gnap.problem;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Dominance;
import org.gnap.choice.Plan;

/**
 * An instance without its dominated rows. It counts in the same units, and has the same optimum.
 *
 * @param forth turns the whole instance's plans into its own, with each row's dominator in its
 *     place
 * @param back turns its plans into those of the whole instance
 */
@Internal
public record Undominated(Instance instance, UnaryOperator<Plan> forth, UnaryOperator<Plan> back) {
  /**
   * @param withRows makes the instance of the rows that are left
   */
  static Undominated prune(Instance whole, Function<Arrangement, Instance> withRows) {
    Optional<Arrangement> pruned = Dominance.prune(whole.choices());
    if (pruned.isEmpty()) {
      return new Undominated(whole, plan -> plan, plan -> plan);
    }
    Arrangement rows = pruned.get();
    IntUnaryOperator dominator = rows.lastRowUpTo(whole.choices().rows());
    return new Undominated(
        withRows.apply(rows), plan -> plan.map(dominator), plan -> plan.map(rows::sourceRow));
  }

  /** The instance without its dominated rows, in its own class. */
  @SuppressWarnings("unchecked") // Each problem prunes to its own class.
  public static <I extends Instance> I of(I whole) {
    return (I) whole.undominated().instance();
  }

  /** Throws if the instance has dominated rows. It guards code that would be wrong on them. */
  public static void require(Instance instance) {
    if (of(instance) != instance) {
      throw new IllegalStateException("a method that needs dominated rows removed was given some");
    }
  }
}
