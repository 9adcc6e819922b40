package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.text.Figures;

/**
 * Why a result's plan is as it is.
 *
 * @param funded the rows that cost more than their group's cheapest, in the plan's order
 * @param price the value of one more unit of money at the margin, if it is known
 * @param replacements for each funded row, what forbidding it loses; empty unless asked for
 */
@Internal
public record Explanation(
    List<Funding> funded, OptionalDouble price, List<Replacement> replacements) {
  /**
   * The best value less the best without one row.
   *
   * @param loss empty if there is no proven figure
   * @param text the loss, or why there is none
   */
  public record Replacement(Optional<BigDecimal> loss, String text) {
    /** Locks leave no other plan within the budget. */
    public static final Replacement LOCKED = new Replacement(Optional.empty(), "locked");

    public static final Replacement UNPROVEN = new Replacement(Optional.empty(), "unproven");

    public static Replacement of(BigDecimal loss) {
      return new Replacement(Optional.of(loss), Figures.rounded(loss.doubleValue(), 5));
    }
  }

  /** Says nothing of any row. */
  public static final Explanation NONE =
      new Explanation(List.of(), OptionalDouble.empty(), List.of());

  /** What can be said of a plan without solving anything. */
  public static Explanation of(Instance instance, Plan plan) {
    return new Explanation(Funding.of(instance, plan), OptionalDouble.empty(), List.of());
  }

  /** Places in {@link #funded} of at most so many rows, greatest gain first. */
  public int[] top(int most) {
    Comparator<Integer> byGain =
        Comparator.<Integer>comparingDouble(i -> funded.get(i).gain() * funded.get(i).count())
            .thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> kept = new PriorityQueue<>(byGain);
    for (int i = 0; i < funded.size(); i++) {
      if (kept.size() < most || byGain.compare(i, kept.peek()) > 0) {
        kept.add(i);
      }
      if (kept.size() > most) {
        kept.remove();
      }
    }
    return kept.stream().sorted(byGain.reversed()).mapToInt(i -> i).toArray();
  }
}
