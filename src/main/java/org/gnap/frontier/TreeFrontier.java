package org.gnap.frontier;

import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Question;
import org.gnap.search.Search;

/**
 * The frontier method on a tree. Each round finds the best plan among those with at most some
 * slack. Either that is as good as any plan with more slack could be, or the slack is doubled.
 *
 * <p>The rounds work in doubles, so they leave a gap of about 1e-13. If the question needs more, as
 * when a target lies exactly at a plan's value, a strict round lists every plan within rounding of
 * the best and the exact evaluator decides.
 */
final class TreeFrontier implements PricedSearch {
  /** The first round frees about so many projects. */
  private static final int FIRST_OPTIONS = 16;

  /**
   * Rounds start from a forest narrowed to so many times their slack, to save passes over all of
   * it.
   */
  private static final int LOOK_AHEAD = 32;

  private final PricedTree priced;
  private final Search search;
  private final long minCost;
  private final long effort;

  TreeFrontier(PricedTree priced, long effort) {
    this.priced = priced;
    this.effort = effort;
    search = priced.search;
    minCost = priced.gnap.choices().minCost();
  }

  @Override
  public void solve() {
    approach();
    Choices choices = priced.gnap.choices();
    if (!search.isSettled() && !search.minimisesCost() && search.budget() == choices.maxCost()) {
      search.settle(choices.richestPlan());
    }
    if (!search.isSettled()) {
      finishStrictly();
    }
  }

  @Override
  public long[] rowLimits() {
    return priced.rowLimits();
  }

  @Override
  public void approach() {
    double floor =
        Math.max(
            Double.MIN_NORMAL,
            Math.min(priced.margin, 1e-12 * search.bestValue() + priced.margin / 1000) * 4);
    double slack = priced.outside.slackAdmitting(FIRST_OPTIONS, floor);
    Outside near = priced.outside;
    double nearSlack = -1;
    for (; !search.isSettled(); slack *= 2) {
      slack = Math.max(floor, Math.min(slack, Math.nextUp(priced.slackOfRivals() + floor)));
      if (slack > nearSlack) {
        nearSlack = LOOK_AHEAD * slack;
        near = priced.outside.narrow(nearSlack);
      }
      if (!round(near.narrow(slack), slack)) {
        floor = 2 * slack;
      } else if (slack > priced.slackOfRivals()) {
        return;
      }
    }
  }

  /** Returns false if rounding emptied a frontier, so that the round proves nothing. */
  private boolean round(Outside narrowed, double slack) {
    search.limits().check();
    PartialPlans plans = new PartialPlans(narrowed, slack, null, search.limits(), effort);
    if (plans.components.stream().anyMatch(span -> span.from() == span.to())) {
      return false;
    }
    ComponentKnapsack top = new ComponentKnapsack(plans, narrowed.forest);
    search.journal().size("states", plans.size());
    if (search.minimisesCost()) {
      minimise(top, slack);
    } else {
      maximise(top, slack);
    }
    return true;
  }

  private void maximise(ComponentKnapsack top, double slack) {
    if (top.minCost > priced.spare) {
      search.boundValue(priced.valueBeyond(slack));
      return;
    }
    boolean decides = search.question().kind() == Question.Kind.DECIDE;
    double cutoff = Math.max(search.bestValue(), priced.target - 3 * priced.margin);
    long enough =
        decides ? top.units(priced.target + priced.margin - top.minValue) : Long.MAX_VALUE;
    double tolerance =
        Math.max(
            priced.margin / 4, decides ? 0 : 0.9 * search.gap() * cutoff - 1.1 * priced.margin);
    ExpandingCore.Aim aim =
        new ExpandingCore.Aim(
            top.units(cutoff - top.minValue), enough, top.units(tolerance), effort);
    ExpandingCore.Summary summary =
        ExpandingCore.maximise(
            top.knapsack,
            priced.spare - top.minCost,
            aim,
            search.limits(),
            (taken, bound) -> {
              search.offer(top.plan(taken));
              search.boundValue(
                  Math.max(top.value(bound) + priced.margin, priced.valueBeyond(slack)));
            });
    search.journal().size("states", summary.states());
  }

  private void minimise(ComponentKnapsack top, double slack) {
    long bound = cheapestReaching(top, priced.target * (1 - priced.allowance));
    if (search.bestCost() * (1 - search.gap()) > bound) {
      // The plan found lies within rounding of the target and misses it. Find one that is clear of
      // it.
      cheapestReaching(top, priced.target * (1 + priced.allowance));
    }
    search.boundCost(
        Math.min(
            bound, slack > priced.slackOfRivals() ? search.bestCost() : priced.costBeyond(slack)));
  }

  /** Offers the knapsack's cheapest plan worth so much, and returns a bound on its cost. */
  private long cheapestReaching(ComponentKnapsack top, double value) {
    long target = top.units(value - top.minValue);
    long[] bound = {search.bestCost()};
    if (target <= top.knapsack.top(top.knapsack.value)) {
      long offset = minCost + top.minCost;
      long tolerance = (long) (0.9 * search.gap() * priced.costBeyond(0));
      ExpandingCore.Aim aim =
          new ExpandingCore.Aim(search.bestCost() - offset, -1, tolerance, effort);
      ExpandingCore.Summary summary =
          ExpandingCore.minimise(
              top.knapsack,
              target,
              aim,
              search.limits(),
              (taken, least) -> {
                search.offer(top.plan(taken));
                bound[0] = offset + least;
              });
      search.journal().size("states", summary.states());
    }
    return bound[0];
  }

  /** Settles the search exactly. */
  private void finishStrictly() {
    Plan best = search.best();
    for (Iterator<Plan> rivals = rivals().iterator(); rivals.hasNext(); ) {
      search.limits().check();
      Plan rival = rivals.next();
      boolean meetsQuestion = search.offer(rival);
      if (meetsQuestion && search.question().target().isPresent()) {
        // Rivals come by rising cost, so this is the cheapest plan that reaches the target.
        best = rival;
        break;
      }
      if (meetsQuestion && priced.gnap.evaluator().compare(rival, best) > 0) {
        best = rival;
      }
    }
    if (search.question().kind() != Question.Kind.DECIDE) {
      search.settle(best);
    } else if (!search.isSettled()) {
      search.refute();
    }
  }

  /** Every plan that doubles cannot show to be worse than the best, but for exact ties. */
  private Stream<Plan> rivals() {
    double doubt = 2 * priced.margin + Double.MIN_NORMAL;
    double slack = Math.max(0, priced.slackOfRivals()) + doubt;
    Outside narrowed = priced.outside.narrow(slack);
    Forest forest = narrowed.forest;
    long spare =
        (search.minimisesCost() ? search.bestCost() - 1 : search.budget())
            - minCost
            - forest.fixedCost;
    if (forest.nodes == 0) {
      return spare < 0 ? Stream.empty() : Stream.of(Plan.of(forest.fixedRows));
    }
    PartialPlans.Ties ties = new PartialPlans.Ties(doubt, new Fingerprints(priced.gnap));
    PartialPlans plans = new PartialPlans(narrowed, slack, ties, search.limits(), effort);
    PartialPlans.Span all = plans.joinComponents();
    double needed =
        Math.max(priced.target, search.minimisesCost() ? 0 : search.bestValue())
            - doubt
            - forest.fixedValue;
    return IntStream.range(all.from(), all.to())
        .filter(plan -> plans.cost(plan) <= spare && plans.value(plan) >= needed)
        .mapToObj(
            plan -> {
              int[] rows = forest.fixedRows.clone();
              plans.write(plan, rows);
              return Plan.of(rows);
            });
  }
}
