package org.gnap.problem;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Dominance;
import org.gnap.choice.Plan;
import org.jspecify.annotations.Nullable;

/**
 * An instance without its dominated rows. It counts in the same units, and has the same optimum.
 *
 * @param forth turns the whole instance's plans into its own, with each row's dominator in its
 *     place
 * @param back turns its plans into those of the whole instance
 */
@Internal
public record Undominated(Instance instance, UnaryOperator<Plan> forth, UnaryOperator<Plan> back) {
  /** Works the step out once for an instance, however many solves or threads ask for it. */
  static final class Memo {
    private @Nullable Undominated known;

    synchronized Undominated get(Instance whole, Function<Arrangement, Instance> withRows) {
      if (known == null) {
        known =
            Dominance.prune(whole.choices())
                .map(
                    rows -> {
                      IntUnaryOperator dominator = rows.lastRowUpTo(whole.choices().rows());
                      return new Undominated(
                          withRows.apply(rows),
                          plan -> plan.map(dominator),
                          plan -> plan.map(rows::sourceRow));
                    })
                .orElseGet(() -> new Undominated(whole, plan -> plan, plan -> plan));
      }
      return known;
    }
  }

  /** The instance, as the problem that the whole one is. */
  @SuppressWarnings("unchecked") // Each problem prunes to its own class.
  public static <I extends Instance> I of(I whole) {
    return (I) whole.undominated().instance();
  }

  /** For code that would be wrong on dominated rows. */
  public static void require(Instance instance) {
    if (of(instance) != instance) {
      throw new IllegalStateException("a method that needs dominated rows removed was given some");
    }
  }
}
