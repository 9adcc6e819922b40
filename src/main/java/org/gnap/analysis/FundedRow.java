package org.gnap.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Mckp;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;
import org.gnap.value.ValueFunction;

/**
 * A row of a plan that costs more than its group's cheapest, locks aside.
 *
 * @param entry its index in the plan
 * @param gain the value lost if it alone, or one copy of it, went back to the cheapest row
 * @param extraCost the cost that going back would save, with an equal share of each action that the
 *     row needs
 */
@Internal
public record FundedRow(int entry, int group, int row, long count, double gain, double extraCost) {
  FundedRow withGain(double other) {
    return new FundedRow(entry, group, row, count, other, extraCost);
  }

  /** Empty if sharing actions makes the row no dearer than the cheapest. */
  public OptionalDouble gainPerCost() {
    return extraCost > 0 ? OptionalDouble.of(gain / extraCost) : OptionalDouble.empty();
  }

  /** The gain per cost to three digits, or an empty string. */
  public String gainPerCostText() {
    return extraCost > 0 ? Figures.rounded(gain / extraCost, 3) : "";
  }

  /** The extra cost, to the cent if that takes no more than 15 digits. */
  public String extraCostText() {
    return Figures.rounded(
        extraCost, extraCost < 1000 ? 5 : Math.min(15, 3 + (int) Math.log10(extraCost)));
  }

  /** The sentence that explains extra costs below a table. */
  public static String extraCostMeaning(Instance instance) {
    Terms terms = instance.terms();
    return "The extra cost is what the "
        + terms.row()
        + " costs beyond its "
        + terms.group()
        + "'s cheapest"
        + (instance.actions().isEmpty()
            ? "."
            : ", with an equal share of each action that it needs.");
  }

  /** The plan's funded rows, in its order. */
  public static List<FundedRow> of(Instance instance, Plan plan) {
    Choices choices = instance.choices();
    Evaluator evaluator = instance.evaluator();

    ValueFunction valueFunction = instance.valueFunction();
    double[] worth = valueFunction.worth(plan);
    Choices all = instance.unlocked().choices();
    double unit = choices.costs().unit().doubleValue();
    ValueFunction unlocked = instance.unlocked().valueFunction();
    Details details = choices.details();
    int[] users = new int[details.actions().count()];
    IntStream.range(0, plan.size())
        .flatMap(entry -> Arrays.stream(details.needs(plan.row(entry))))
        .forEach(action -> users[action]++);
    List<FundedRow> funded = new ArrayList<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      int group = choices.groupOf(plan, entry);
      if (evaluator.isFunded(group, row)) {
        int cheapest = all.first(group);
        double gain =
            instance instanceof Mckp
                ? choices
                    .benefits()
                    .decimal(row)
                    .subtract(all.benefits().decimal(cheapest))
                    .doubleValue()
                : (valueFunction.earning(row) - unlocked.earning(cheapest)) * worth[group];
        double extraCost =
            all == choices
                ? unit * (choices.cost(row) - choices.cost(cheapest))
                : choices.costs().exact(row).subtract(all.costs().exact(cheapest)).doubleValue();
        double shared =
            unit
                * Arrays.stream(details.needs(row))
                    .mapToDouble(action -> (double) details.actions().cost(action) / users[action])
                    .sum();
        funded.add(new FundedRow(entry, group, row, plan.count(entry), gain, extraCost + shared));
      }
    }
    return funded;
  }
}
