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
import org.gnap.search.Search;

/**
 * Ranks plans by no-good cuts: one solve for each, under constraints that rule out those before it.
 * No group has copies.
 *
 * <p>A cut rules out a plan's {@link Payments} together with any more actions. Those would add
 * nothing, since the plan was the best. So no cut rewards an action, and every method can use it.
 */
final class Cuts {
  private final KBestState podium;
  private final Instance instance;
  private final Choices choices;
  private final Details details;
  private final Payments purchases;
  private final ActionTidying economy;
  private final List<SideConstraint> cuts = new ArrayList<>();

  Cuts(KBestState podium) {
    this.podium = podium;
    instance = podium.instance;
    choices = instance.choices();
    details = choices.details();
    purchases = new Payments(instance);
    economy = new ActionTidying(podium, purchases);
  }

  /**
   * @param isExact whether the first plan is optimal with no gap at all
   */
  void run(Plan first, boolean isExact) {
    List<KBestState.Entry> listed = new ArrayList<>();
    Instance rest = instance;
    Plan plan = economy.tidy(first, rest, isExact);
    while (true) {
      List<SideConstraint> waste = cutsOfDominatedRows(plan);
      if (waste.isEmpty()) {
        listed.add(podium.entry(plan));
        podium.replace(listed);
      }
      if (podium.isFull()) {
        return;
      }
      cuts.add(cutOf(plan));
      // With such an action, a worse plan that pays for the same could slip past these.
      cuts.addAll(details.rewarding().isEmpty() ? waste : List.of());
      rest = under(instance, cuts);
      Optional<Search> next = podium.solve(rest);
      if (next.isEmpty()) {
        return;
      }
      plan = economy.tidy(next.get().best(), rest, next.get().isExactlyOptimal());
    }
  }

  /** A group whose rows all have one price is left out of the sum. */
  private SideConstraint cutOf(Plan plan) {
    BitSet rows = new BitSet();
    long groups = 0;
    for (int group = 0; group < plan.size(); group++) {
      podium.limits.spend(choices.size(group));
      int[] alike = purchases.atPriceOf(plan.row(group)).toArray();
      if (alike.length < choices.size(group)) {
        Arrays.stream(alike).forEach(rows::set);
        groups++;
      }
    }
    BitSet paid = details.paid(plan);
    return atMost(choices, rows::get, paid, groups + paid.cardinality() - 1);
  }

  /** Each says that a row is not taken while all that its dominator needs is paid for. */
  private List<SideConstraint> cutsOfDominatedRows(Plan plan) {
    BitSet paid = details.paid(plan);
    List<SideConstraint> found = new ArrayList<>();
    for (int group = 0; group < plan.size(); group++) {
      int row = plan.row(group);
      podium.limits.spend(choices.size(group));
      purchases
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

  /** A limit on how many of these rows and actions a plan takes. */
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

  /** The instance under more constraints. */
  static Instance under(Instance instance, List<SideConstraint> more) {
    return more.isEmpty()
        ? instance
        : instance.relaxed(
            Stream.concat(instance.choices().details().constraints().stream(), more.stream())
                .toList(),
            true);
  }
}
