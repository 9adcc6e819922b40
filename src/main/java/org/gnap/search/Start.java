package org.gnap.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.text.Names;

/**
 * The first plan of a search: the cheapest, or the richest if there is only a target. While a
 * budget or a target is the only constraint, that plan is allowed if any is, so it decides
 * feasibility.
 */
public final class Start {
  private Start() {}

  /**
   * Gives the search that plan and returns true, or else refutes the question and says what would
   * work.
   */
  public static boolean offerTo(Search search) {
    Choices choices = search.instance().choices();
    search.offer(search.minimisesCost() ? choices.richestPlan() : choices.cheapestPlan());
    if (!search.hasPlan()) {
      search.proveInfeasible();
      search.journal().note(whatWouldWork(search.instance(), search.question()));
    }
    return search.hasPlan();
  }

  /** For a question that no plan meets: the least budget or the highest target that one does. */
  private static String whatWouldWork(Instance instance, Question question) {
    Choices choices = instance.choices();
    if (question.kind() == Question.Kind.MINIMISE) {
      return "No plan reaches the target. The highest target that works is "
          + instance.evaluator().reportedValue(choices.richestPlan()).toPlainString()
          + ".";
    }
    int[] unfree =
        IntStream.range(0, choices.groups())
            .filter(group -> choices.cost(choices.first(group)) > 0)
            .toArray();
    boolean isLocked =
        Arrays.stream(unfree)
            .anyMatch(group -> instance.evaluator().isFunded(group, choices.first(group)));
    return "No plan fits the budget. The least budget that works is "
        + choices.costs().amount(choices.minCost()).toPlainString()
        + ", because "
        + Names.quote(choices.groupName(unfree[0]))
        + (unfree.length == 1 ? " has" : " and " + (unfree.length - 1) + " more have")
        + " no free "
        + instance.terms().row()
        + (isLocked ? " left by the locks." : ".");
  }
}
