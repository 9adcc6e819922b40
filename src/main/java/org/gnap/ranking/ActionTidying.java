package org.gnap.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.value.ValueFunction;

/**
 * Makes a plan pay for no action that it can do without, and for any more that fit and add
 * something. Each group keeps its {@link Payments price}.
 */
final class ActionTidying {
  private final KBestState podium;
  private final Payments purchases;
  private final Choices choices;
  private final Details details;
  private final Evaluator evaluator;
  private final ValueFunction valueFunction;

  ActionTidying(KBestState podium, Payments purchases) {
    this.podium = podium;
    this.purchases = purchases;
    choices = podium.instance.choices();
    details = choices.details();
    evaluator = podium.instance.evaluator();
    valueFunction = podium.instance.valueFunction();
  }

  /**
   * A plan that is no worse.
   *
   * @param rest the instance with the cuts so far, of which the plan is the best
   * @param isExact whether that holds with no gap, so that nothing can be added
   */
  Plan tidy(Plan found, Instance rest, boolean isExact) {
    if (details.actions().count() == 0) {
      return found;
    }
    Plan plan = found;
    while (true) {
      plan = dropRedundantActions(plan);
      Optional<Plan> fuller =
          isExact || podium.isOnCost ? Optional.empty() : addImprovingActions(plan, rest);
      if (fuller.isEmpty()) {
        return plan;
      }
      plan = fuller.get();
    }
  }

  /** The value is submodular, so if more actions can add anything, those of one row can. */
  private Optional<Plan> addImprovingActions(Plan plan, Instance rest) {
    double[] worth = valueFunction.worth(plan);
    BitSet paid = details.paid(plan);
    long room = podium.question.budgetIn(choices) - evaluator.cost(plan);
    Set<BitSet> tried = new HashSet<>();
    for (int group = 0; group < plan.size(); group++) {
      podium.limits.spend(choices.size(group));
      for (int row : purchases.atPriceOf(plan.row(group)).toArray()) {
        BitSet added = new BitSet();
        Arrays.stream(details.needs(row)).filter(action -> !paid.get(action)).forEach(added::set);
        if (worth[group] > 0
            && choices.benefits().compare(row, plan.row(group)) > 0
            && details.actions().cost(added) <= room
            && tried.add(added)) {
          BitSet all = (BitSet) paid.clone();
          all.or(added);
          Optional<Plan> fuller =
              bestWith(plan, all)
                  .filter(each -> rest.evaluator().breaches(podium.question, each).isEmpty());
          if (fuller.isPresent()) {
            return fuller;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Plan dropRedundantActions(Plan given) {
    Plan plan =
        bestWith(given, details.paid(given)).filter(each -> serves(each, given)).orElse(given);
    for (int action : details.actions().dearestFirst(details.paid(plan))) {
      Plan before = plan;
      ActionSelection selection = selection(plan, details.paid(plan));
      selection.sell(action);
      plan = selection.plan().filter(each -> serves(each, before)).orElse(plan);
    }
    return details.rewarding().isEmpty() ? plan : bySolving(plan);
  }

  /** Where an action helps to meet a constraint, several may be needless only together. */
  private Plan bySolving(Plan plan) {
    BitSet paid = details.paid(plan);
    if (paid.isEmpty()) {
      return plan;
    }
    Arrangement rows =
        Arrangement.ofParts(
            choices,
            IntStream.range(0, plan.size())
                .mapToObj(
                    group ->
                        new Arrangement.Part(
                            group,
                            1,
                            row ->
                                purchases.haveSamePrice(row, plan.row(group))
                                    && details.isCovered(row, paid)))
                .toList());
    SideConstraint fewer = Cuts.atMost(rows.choices(), row -> false, paid, paid.cardinality() - 1L);
    return podium
        .solve(Cuts.under(podium.instance.over(rows.choices()), List.of(fewer)))
        .map(search -> search.best().map(rows::sourceRow))
        .filter(each -> serves(each, plan))
        .map(this::dropRedundantActions)
        .orElse(plan);
  }

  private Optional<Plan> bestWith(Plan plan, BitSet bought) {
    return selection(plan, bought).upgrade().plan();
  }

  private ActionSelection selection(Plan plan, BitSet bought) {
    podium.limits.spend(choices.rows());
    return purchases.selection(plan, bought);
  }

  /** Whether a plan meets the question and, with a budget, is worth as much as the other. */
  private boolean serves(Plan plan, Plan other) {
    return evaluator.breaches(podium.question, plan).isEmpty()
        && (podium.isOnCost
            || IntStream.range(0, plan.size())
                .allMatch(
                    group -> choices.benefits().compare(plan.row(group), other.row(group)) >= 0)
            || valueFunction.compare(plan, other) >= 0);
  }
}
