package org.gnap.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;

/**
 * A row of a plan that costs more than its group's cheapest, locks aside.
 *
 * @param entry its place in the plan
 * @param gain the value lost if it alone, or one copy of it, went back to the cheapest row
 * @param extraCost the cost that this would save
 */
@Internal
public record Funding(int entry, int group, int row, long count, double gain, double extraCost) {
  public double gainPerCost() {
    return gain / extraCost;
  }

  /** The plan's funded rows, in its order. */
  public static List<Funding> of(Instance instance, Plan plan) {
    Choices choices = instance.choices();
    Evaluator evaluator = instance.evaluator();
    double[] worth = evaluator.worth(plan);
    Choices before = instance.unlocked().choices();
    double unit = choices.costs().unit().doubleValue();
    List<Funding> funded = new ArrayList<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      int group = choices.groupOf(plan, entry);
      if (evaluator.isFunded(group, row)) {
        int cheapest = before.first(group);
        double gain =
            evaluator.isExact()
                ? choices
                    .benefits()
                    .decimal(row)
                    .subtract(before.benefits().decimal(cheapest))
                    .doubleValue()
                : (choices.benefits().get(row) - before.benefits().get(cheapest)) * worth[group];
        double extraCost =
            before == choices
                ? unit * (choices.cost(row) - choices.cost(cheapest))
                : choices.costs().exact(row).subtract(before.costs().exact(cheapest)).doubleValue();
        funded.add(new Funding(entry, group, row, plan.count(entry), gain, extraCost));
      }
    }
    return funded;
  }
}
