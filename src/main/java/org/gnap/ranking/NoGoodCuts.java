package org.gnap.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.problem.Instance;
import org.gnap.ranking.KBestState.RankedPlan;
import org.gnap.search.Search;

/**
 * Ranks plans by no-good cuts: one solve for each plan, under constraints that rule out the plans
 * before it. No group may have copies.
 *
 * <p>A cut rules out a plan's {@link Payments}, alone or with more actions. More actions would add
 * nothing, since the plan was the best. So no cut rewards an action, and every method can use it.
 */
final class NoGoodCuts {
  private final KBestState state;
  private final Choices choices;
  private final Details details;
  private final Payments payments;

  NoGoodCuts(KBestState state) {
    this.state = state;
    choices = state.instance.choices();
    details = choices.details();
    payments = state.payments;
  }

  /**
   * @param isExact whether the first plan is optimal with no gap at all
   */
  void run(Plan first, boolean isExact) {
    List<RankedPlan> listed = new ArrayList<>();
    List<SideConstraint> cuts = new ArrayList<>();
    ActionTidying tidying = new ActionTidying(state);
    Plan plan = tidying.tidy(first, state.instance, isExact);
    while (true) {
      List<SideConstraint> dominanceCuts = cutsOfDominatedRows(plan);
      if (dominanceCuts.isEmpty()) {
        listed.add(state.withMerit(plan));
        state.setProven(listed);
      }
      if (state.isFull()) {
        return;
      }
      cuts.add(noGoodCut(plan));
      // If an action helps to meet a constraint, a worse plan with the same payments could slip by.
      cuts.addAll(details.rewarding().isEmpty() ? dominanceCuts : List.of());
      Instance rest = withCuts(state.instance, cuts);
      Optional<Search> next = state.solve(rest);
      if (next.isEmpty()) {
        return;
      }
      plan = tidying.tidy(next.get().best(), rest, next.get().isExactlyOptimal());
    }
  }

  /** The no-good cut of a plan. A group whose rows all have one outlay is left out of the sum. */
  private SideConstraint noGoodCut(Plan plan) {
    BitSet rows = new BitSet();
    long groups = 0;
    for (int group = 0; group < plan.size(); group++) {
      state.limits.spend(choices.size(group));
      int[] sameOutlay = payments.rowsWithOutlayOf(plan.row(group)).toArray();
      if (sameOutlay.length < choices.size(group)) {
        Arrays.stream(sameOutlay).forEach(rows::set);
        groups++;
      }
    }
    BitSet paid = details.paid(plan);
    return atMost(choices, rows::get, paid, groups + paid.cardinality() - 1);
  }

  /**
   * A cut for each dominated row of the plan. It forbids the row while the dominating row's actions
   * are all paid for.
   */
  private List<SideConstraint> cutsOfDominatedRows(Plan plan) {
    BitSet paid = details.paid(plan);
    List<SideConstraint> found = new ArrayList<>();
    for (int group = 0; group < plan.size(); group++) {
      int row = plan.row(group);
      state.limits.spend(choices.size(group));
      payments
          .dominator(row, paid)
          .ifPresent(
              better -> {
                BitSet needs = new BitSet();
                Arrays.stream(details.needs(better)).forEach(needs::set);
                found.add(atMost(choices, each -> each == row, needs, needs.cardinality()));
              });
    }
    return found;
  }

  /**
   * The constraint that a plan takes at most {@code limit} of {@code rows} and {@code actions} in
   * all.
   */
  static SideConstraint atMost(Choices choices, IntPredicate rows, BitSet actions, long limit) {
    BigFraction[] amounts = new BigFraction[choices.rows() + choices.details().actions().count()];
    Arrays.setAll(
        amounts,
        i ->
            (i < choices.rows() ? rows.test(i) : actions.get(i - choices.rows()))
                ? BigFraction.ONE
                : BigFraction.ZERO);
    return SideConstraint.of(
        new SideConstraint.Statement("another plan", true, BigFraction.of(limit)),
        amounts,
        choices.rows(),
        row -> choices.count(choices.groupOf(row)));
  }

  /** The instance with more constraints. */
  static Instance withCuts(Instance instance, List<SideConstraint> more) {
    return more.isEmpty()
        ? instance
        : instance.relaxed(
            Stream.concat(instance.choices().details().constraints().stream(), more.stream())
                .toList(),
            true);
  }
}
