package org.gnap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.io.PlanTable;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;

/**
 * A plan from outside, held against an instance and a question in exact arithmetic.
 *
 * @param plan empty if what was read is no plan of this instance
 */
record PlanCheck(Optional<Plan> plan, List<String> faults) {
  static PlanCheck of(Instance instance, Optional<Question> question, PlanTable.Reading reading) {
    List<String> faults = new ArrayList<>(reading.faults());
    reading
        .plan()
        .ifPresent(
            plan -> {
              Multiples costs = instance.choices().costs();
              BigFraction cost = costs.unit().multiply(instance.evaluator().cost(plan));
              question
                  .flatMap(Question::budget)
                  .filter(budget -> Exact.compare(cost, budget) > 0)
                  .ifPresent(
                      budget ->
                          faults.add(
                              "the plan costs "
                                  + Exact.text(cost)
                                  + ", which is "
                                  + Exact.text(cost.subtract(budget))
                                  + " over the budget"));
              question
                  .flatMap(Question::target)
                  .filter(target -> !instance.evaluator().reaches(plan, target))
                  .ifPresent(
                      target ->
                          faults.add(
                              "the plan is worth "
                                  + instance.evaluator().reportedValue(plan).toPlainString()
                                  + ", which is short of the target "
                                  + Exact.text(target)));
            });
    return new PlanCheck(reading.plan(), faults);
  }

  boolean isValid() {
    return faults.isEmpty();
  }
}
