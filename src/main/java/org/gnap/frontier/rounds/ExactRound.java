package org.gnap.frontier.rounds;

import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.DownwardPass;
import org.gnap.frontier.forest.Forest;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Search;
import org.gnap.value.Fingerprints;

/**
 * The last resort when doubles cannot answer the question, as when a target lies exactly at a
 * plan's value. It lists every plan within rounding of the best, and the exact evaluator decides.
 */
public record ExactRound(Search search, Gnap gnap, SlackRounds rounds, long effort) {
  /** Settles the search exactly. */
  public void settle() {
    Plan best = search.best();
    for (Iterator<Plan> candidates = candidates().iterator(); candidates.hasNext(); ) {
      search.limits().check();
      Plan candidate = candidates.next();
      boolean meetsQuestion = search.offer(candidate);
      if (meetsQuestion && search.question().target().isPresent()) {
        // Candidates come by rising cost, so this is the cheapest plan that reaches the target.
        best = candidate;
        break;
      }
      if (meetsQuestion && gnap.valueFunction().compare(candidate, best) > 0) {
        best = candidate;
      }
    }
    if (search.question().kind() != Question.Kind.DECIDE) {
      search.settle(best);
    } else if (!search.isSettled()) {
      search.refute();
    }
  }

  /** Every plan that doubles cannot show to be worse than the best, but for exact ties. */
  private Stream<Plan> candidates() {
    double error = 2 * rounds.priced.margin + Double.MIN_NORMAL;
    double slack = Math.max(0, rounds.maxSlackToImprove()) + error;
    DownwardPass narrowed = rounds.priced.downward().narrow(slack);
    Forest forest = narrowed.forest;
    long spare =
        (search.minimisesCost() ? search.bestCost() - 1 : search.budget())
            - gnap.choices().minCost()
            - forest.fixedCost;
    if (forest.nodes == 0) {
      return spare < 0 ? Stream.empty() : Stream.of(Plan.of(forest.fixedRows));
    }
    PartialPlans.Ties ties = new PartialPlans.Ties(error, new Fingerprints(gnap.diversity()));
    PartialPlans plans = new PartialPlans(narrowed, slack, ties, effort);
    PartialPlans.Span all = plans.joinComponents();
    double needed =
        Math.max(rounds.goal.target(), search.minimisesCost() ? 0 : search.bestValue())
            - error
            - forest.fixedValue;
    return IntStream.range(all.from(), all.to())
        .filter(plan -> plans.cost(plan) <= spare && plans.value(plan) >= needed)
        .mapToObj(plan -> Plan.of(plans.rows(plan)));
  }
}
