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
 * What the plans of a simplified instance pay for: their actions, and for each group an
 * <i>outlay</i>, which is its row's own cost and its use of each constraint.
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

  boolean haveSameOutlay(int row, int other) {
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

  /** Whether the plans have the same actions and outlays, and so count as one alternative. */
  boolean areSame(Plan plan, Plan other) {
    return plan.equals(other)
        || (!choices.isCounted()
            && details.paid(plan).equals(details.paid(other))
            && IntStream.range(0, plan.size())
                .allMatch(group -> haveSameOutlay(plan.row(group), other.row(group))));
  }

  /** The rows of the same group that have this row's outlay. */
  IntStream rowsWithOutlayOf(int row) {
    return rowsInGroupOf(row).filter(other -> haveSameOutlay(row, other));
  }

  private IntStream rowsInGroupOf(int row) {
    return choices.rowsOf(choices.groupOf(row));
  }

  /**
   * A selection that starts at the plan, in which each group keeps its outlay. {@code bought} must
   * include the plan's actions.
   */
  ActionSelection selection(Plan plan, BitSet bought) {
    return ActionSelection.of(
            choices, bought, (group, row, current) -> haveSameOutlay(current, row))
        .startingFrom(plan);
  }

  /** Finds a row that is no worse at a lower outlay, given the {@code paid} actions. */
  OptionalInt dominator(int row, BitSet paid) {
    return rowsInGroupOf(row)
        .filter(
            other -> other != row && canReplace(other, row, paid) && !haveSameOutlay(row, other))
        .findFirst();
  }

  /** Whether another row dominates this one, or an earlier one equals it. It needs no action. */
  boolean isDominated(int row) {
    BitSet none = new BitSet();
    return rowsInGroupOf(row)
        .anyMatch(
            other ->
                other != row
                    && canReplace(other, row, none)
                    && (other < row || !canReplace(row, other, none)));
  }

  /**
   * Whether {@code rival} is no worse, no dearer and covered by {@code paid}. It must also need
   * each action of {@code present} that helps to meet a constraint.
   */
  private boolean canReplace(int rival, int present, BitSet paid) {
    return choices.benefits().compare(rival, present) >= 0
        && isNoDearer(rival, present)
        && details.isCovered(rival, paid)
        && Arrays.stream(details.needs(present))
            .allMatch(action -> !rewarding.get(action) || details.needs(rival, action));
  }
}
