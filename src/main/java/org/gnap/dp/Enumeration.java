package org.gnap.dp;

import java.util.Comparator;
import java.util.Set;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.value.ValueFunction;

/**
 * Judges every plan with the {@link Evaluator}. It assumes nothing about actions, constraints or
 * floors, and shares no code with the methods that simplify them. Its time is proportional to the
 * number of plans.
 */
public final class Enumeration implements Algorithm<Instance> {
  @Override
  public Assessment assess(Instance instance, Question question) {
    double plans = TableSizes.plans(instance.choices());
    String blame = TableSizes.groupsMake(instance) + " " + Assessment.roughly(plans) + " plans";
    return Assessment.of(plans * (1000 + 10.0 * instance.choices().rows()), 0, blame);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Choices choices = instance.choices();
    Evaluator evaluator = instance.evaluator();
    ValueFunction valueFunction = instance.valueFunction();
    Question question = search.question();
    Set<Evaluator.Breach> tolerated =
        search.minimisesCost() ? Set.of() : Set.of(Evaluator.Breach.SHORT_OF_TARGET);
    Comparator<Plan> byCost = Comparator.comparingLong(plan -> -evaluator.cost(plan));
    Comparator<Plan> byValue = valueFunction::compare;
    Comparator<Plan> order =
        search.minimisesCost() ? byCost.thenComparing(byValue) : byValue.thenComparing(byCost);
    long[] taken = choices.cheapestPlan().countOfRow(choices.rows());
    Plan best = null;
    do {
      search.limits().check();
      Plan plan = Plan.ofCounts(taken);
      if (tolerated.containsAll(evaluator.breaches(question, plan))
          && (best == null || order.compare(plan, best) > 0)) {
        best = plan;
        search.offer(best);
      }
    } while (advance(choices, taken));
    if (best == null) {
      search.proveInfeasible();
    } else {
      search.settle(best);
    }
  }

  /** Advances {@code taken}, the count of each row, to the next plan. Returns false at the end. */
  private static boolean advance(Choices choices, long[] taken) {
    for (int group = 0; group < choices.groups(); group++) {
      int row = choices.first(group);
      while (taken[row] == 0) {
        row++;
      }
      long copies = taken[row];
      taken[row] = 0;
      if (row + 1 < choices.end(group)) {
        taken[row + 1]++;
        taken[choices.first(group)] = copies - 1;
        return true;
      }
      taken[choices.first(group)] = copies;
    }
    return false;
  }
}
