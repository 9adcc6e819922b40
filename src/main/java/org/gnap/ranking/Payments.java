package org.gnap.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;

/**
 * What the plans of a simplified instance pay for. That is their actions, and for each group a
 * <i>price</i>: its row's own cost and its use of each constraint.
 */
final class Payments {
  private final Choices choices;
  private final Details details;
  private final BitSet rewarding;

  Payments(Instance instance) {
    choices = instance.choices();
    details = choices.details();
    rewarding = details.rewarding();
  }

  boolean haveSamePrice(int row, int other) {
    return row == other || (isNoDearer(row, other) && isNoDearer(other, row));
  }

  private boolean isNoDearer(int a, int b) {
    return choices.cost(a) <= choices.cost(b)
        && details.constraints().stream()
            .allMatch(
                each ->
                    Exact.compare(each.rowAmount(a), each.rowAmount(b))
                            * (each.statement().isCeiling() ? 1 : -1)
                        <= 0);
  }

  boolean areSame(Plan plan, Plan other) {
    return plan.equals(other)
        || (!choices.isCounted()
            && details.paid(plan).equals(details.paid(other))
            && IntStream.range(0, plan.size())
                .allMatch(group -> haveSamePrice(plan.row(group), other.row(group))));
  }

  /** The rows of its group that have this row's price. */
  IntStream atPriceOf(int row) {
    return rowsBeside(row).filter(other -> haveSamePrice(row, other));
  }

  private IntStream rowsBeside(int row) {
    int group = choices.groupOf(row);
    return IntStream.range(choices.first(group), choices.end(group));
  }

  /**
   * A selection at the plan, in which each group keeps its price. The plan's actions must be
   * bought.
   */
  ActionSelection selection(Plan plan, BitSet bought) {
    return ActionSelection.of(choices, bought, (group, row, current) -> haveSamePrice(current, row))
        .startingFrom(plan);
  }

  /** A row that is no worse at a lower price, once these actions are paid for. */
  OptionalInt dominator(int row, BitSet paid) {
    return rowsBeside(row)
        .filter(other -> other != row && standsIn(other, row, paid) && !haveSamePrice(row, other))
        .findFirst();
  }

  /** For a row with no actions: whether another dominates it, or an earlier one is its equal. */
  boolean isNeedless(int row) {
    BitSet none = new BitSet();
    return rowsBeside(row)
        .anyMatch(
            other ->
                other != row
                    && standsIn(other, row, none)
                    && (other < row || !standsIn(row, other, none)));
  }

  /** It must bring along each action of the row that helps to meet a constraint. */
  private boolean standsIn(int rival, int present, BitSet paid) {
    return choices.benefits().compare(rival, present) >= 0
        && isNoDearer(rival, present)
        && details.isCovered(rival, paid)
        && Arrays.stream(details.needs(present))
            .allMatch(action -> !rewarding.get(action) || details.needs(rival, action));
  }
}
