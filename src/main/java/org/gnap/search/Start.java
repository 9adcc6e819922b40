package org.gnap.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;

/**
 * The first plan of a search: the cheapest, or the richest if there is only a target. While a
 * budget or a target is the only constraint, that plan is allowed if any is, so it decides
 * feasibility. With actions or constraints, both may be refused though another plan is not.
 */
public final class Start {
  private Start() {}

  /**
   * Offers the search its start, and returns false if that refutes the question. On a plain
   * instance, a refutation reports what would work, and otherwise the search has a plan.
   */
  public static boolean offerTo(Search search) {
    boolean isOpen = offerQuietlyTo(search);
    if (!isOpen && search.instance().isPlain()) {
      search.journal().report(whatWouldWork(search.instance(), search.question()));
    }
    return isOpen;
  }

  static boolean offerQuietlyTo(Search search) {
    Instance instance = search.instance();
    Choices choices = instance.choices();
    search.offer(search.minimisesCost() ? choices.richestPlan() : choices.cheapestPlan());
    if (!instance.isPlain()) {
      search.offer(choices.cheapestPlan());
    }
    if (!search.hasPlan() && (instance.isPlain() || richestFallsShort(search))) {
      search.proveInfeasible();
      return false;
    }
    return true;
  }

  /** Whether even the richest plan misses a floor, or a target given alone. */
  private static boolean richestFallsShort(Search search) {
    Instance instance = search.instance();
    Plan richest = instance.choices().richestPlan();
    return !instance.evaluator().belowFloor(richest).isEmpty()
        || (search.minimisesCost() && !search.reachesTarget(richest));
  }

  /** For a question that no plan meets: the least budget or the highest target that one does. */
  private static Event whatWouldWork(Instance instance, Question question) {
    Choices choices = instance.choices();
    if (question.kind() == Question.Kind.MINIMISE) {
      return new Event.TargetOutOfReach(
          instance.valueFunction().reportedValue(choices.richestPlan()));
    }
    int[] unfree =
        IntStream.range(0, choices.groups())
            .filter(group -> choices.cost(choices.first(group)) > 0)
            .toArray();
    boolean isLocked =
        Arrays.stream(unfree)
            .anyMatch(group -> instance.evaluator().isFunded(group, choices.first(group)));
    return new Event.BudgetTooLow(
        choices.costs().amount(choices.minCost()),
        Arrays.stream(unfree).mapToObj(choices::groupName).toList(),
        isLocked);
  }
}
