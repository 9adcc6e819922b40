package org.gnap.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Result;

/** The optima of a sample's trees, and their plans in the rows of the first tree's instance. */
final class SampleOptima {
  final Gnap first;
  final Question question;
  final List<TreeSample.Optimum> optima = new ArrayList<>();

  /** Each different optimal plan, with the first tree, from 1, on which it is optimal. */
  final Map<Plan, Integer> firstTreeOfPlan = new LinkedHashMap<>();

  /** On how many trees the optimal plan pays for each action. */
  final SortedMap<Integer, Integer> timesPaid = new TreeMap<>();

  /** On how many trees the optimal plan takes each row. */
  final int[] timesChosen;

  SampleOptima(Gnap first, Question question) {
    this.first = first;
    this.question = question;
    timesChosen = new int[first.choices().rows()];
  }

  /** Adds the next tree's result, which must have a plan. Returns the plan if it is new. */
  Optional<Plan> add(SampleTree tree, Result result) {
    optima.add(
        new TreeSample.Optimum(
            result.status(),
            result.value(),
            result.bound(),
            result.gap(),
            result.cost(),
            result.method(),
            result.seconds()));
    Plan plan = tree.toFirst(result.chosenRows());
    IntStream.range(0, plan.size()).forEach(taxon -> timesChosen[plan.row(taxon)]++);
    first.choices().details().paid(plan).stream()
        .forEach(action -> timesPaid.merge(action, 1, Integer::sum));
    return firstTreeOfPlan.putIfAbsent(plan, optima.size()) == null
        ? Optional.of(plan)
        : Optional.empty();
  }
}
