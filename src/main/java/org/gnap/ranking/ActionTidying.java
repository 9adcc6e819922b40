package org.gnap.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.choice.ActionSelection;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.problem.Instance;
import org.gnap.value.ValueFunction;

/**
 * Drops a plan's redundant actions, and adds any that fit and raise its value. Each group keeps its
 * {@link Payments outlay}.
 */
final class ActionTidying {
  private final KBestState state;
  private final Payments payments;
  private final Choices choices;
  private final Details details;
  private final ValueFunction valueFunction;

  ActionTidying(KBestState state) {
    this.state = state;
    payments = state.payments;
    choices = state.instance.choices();
    details = choices.details();
    valueFunction = state.instance.valueFunction();
  }

  /**
   * Returns a plan that is no worse than {@code found}.
   *
   * @param rest the instance with the cuts so far, of which {@code found} is the best plan
   * @param isExact whether it is the best with no gap, so that no action can improve it
   */
  Plan tidy(Plan found, Instance rest, boolean isExact) {
    if (details.actions().count() == 0) {
      return found;
    }
    Plan plan = found;
    while (true) {
      plan = dropRedundantActions(plan);
      Optional<Plan> improved =
          isExact || state.minimisesCost ? Optional.empty() : addImprovingActions(plan, rest);
      if (improved.isEmpty()) {
        return plan;
      }
      plan = improved.get();
    }
  }

  /**
   * Finds a better plan that pays for more actions. The value is submodular, so it is enough to try
   * the actions of one row at a time.
   */
  private Optional<Plan> addImprovingActions(Plan plan, Instance rest) {
    double[] worth = valueFunction.worth(plan);
    BitSet paid = details.paid(plan);
    long spareBudget = state.question.budgetIn(choices) - state.instance.evaluator().cost(plan);
    Set<BitSet> tried = new HashSet<>();
    for (int group = 0; group < plan.size(); group++) {
      state.limits.spend(choices.size(group));
      for (int row : payments.rowsWithOutlayOf(plan.row(group)).toArray()) {
        BitSet added = new BitSet();
        Arrays.stream(details.needs(row)).filter(action -> !paid.get(action)).forEach(added::set);
        if (worth[group] > 0
            && choices.benefits().compare(row, plan.row(group)) > 0
            && details.actions().cost(added) <= spareBudget
            && tried.add(added)) {
          BitSet all = (BitSet) paid.clone();
          all.or(added);
          Optional<Plan> improved =
              bestWith(plan, all)
                  .filter(each -> rest.evaluator().breaches(state.question, each).isEmpty());
          if (improved.isPresent()) {
            return improved;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Plan dropRedundantActions(Plan given) {
    Plan plan =
        bestWith(given, details.paid(given)).filter(each -> canReplace(each, given)).orElse(given);
    for (int action : details.actions().dearestFirst(details.paid(plan))) {
      Plan before = plan;
      ActionSelection selection = selection(plan, details.paid(plan));
      selection.sell(action);
      plan = selection.plan().filter(each -> canReplace(each, before)).orElse(plan);
    }
    return details.rewarding().isEmpty() ? plan : dropActionsTogether(plan);
  }

  /**
   * Solves for a plan with fewer actions. Where an action helps to meet a constraint, several may
   * be redundant only together.
   */
  private Plan dropActionsTogether(Plan plan) {
    BitSet paid = details.paid(plan);
    if (paid.isEmpty()) {
      return plan;
    }
    IntFunction<Arrangement.GroupSlice> sameOutlay =
        group ->
            new Arrangement.GroupSlice(
                group,
                1,
                row ->
                    payments.haveSameOutlay(row, plan.row(group)) && details.isCovered(row, paid));
    Arrangement rows =
        Arrangement.ofParts(choices, IntStream.range(0, plan.size()).mapToObj(sameOutlay).toList());
    SideConstraint fewer =
        NoGoodCuts.atMost(rows.choices(), row -> false, paid, paid.cardinality() - 1L);
    return state
        .solve(NoGoodCuts.withCuts(state.instance.over(rows.choices()), List.of(fewer)))
        .map(search -> search.best().map(rows::sourceRow))
        .filter(each -> canReplace(each, plan))
        .map(this::dropRedundantActions)
        .orElse(plan);
  }

  private Optional<Plan> bestWith(Plan plan, BitSet bought) {
    return selection(plan, bought).upgrade().plan();
  }

  private ActionSelection selection(Plan plan, BitSet bought) {
    state.limits.spend(choices.rows());
    return payments.selection(plan, bought);
  }

  /** Whether {@code plan} is feasible and, with a budget, worth as much as {@code other}. */
  private boolean canReplace(Plan plan, Plan other) {
    return state.isFeasible(plan)
        && (state.minimisesCost
            || IntStream.range(0, plan.size())
                .allMatch(
                    group -> choices.benefits().compare(plan.row(group), other.row(group)) >= 0)
            || valueFunction.compare(plan, other) >= 0);
  }
}
