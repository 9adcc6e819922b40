package org.gnap.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a result proves, in plain words. The text result and the report share them. */
@Internal
public final class Verdict {
  private Verdict() {}

  /** For a question that no plan meets: the least budget or the highest target that one does. */
  static String whatWouldWork(Instance instance, Question question) {
    Choices choices = instance.choices();
    if (question.kind() == Question.Kind.MINIMISE) {
      return "No plan reaches the target. The highest target that works is "
          + Evaluator.reportedValue(instance, choices.richestPlan()).toPlainString()
          + ".";
    }
    int[] unfree =
        IntStream.range(0, choices.groups())
            .filter(group -> choices.cost(choices.first(group)) > 0)
            .toArray();
    boolean isLocked =
        Arrays.stream(unfree).anyMatch(group -> choices.isFunded(group, choices.first(group)));
    return "No plan fits the budget. The least budget that works is "
        + choices.costs().amount(choices.minCost()).toPlainString()
        + ", because "
        + Names.quote(choices.groupName(unfree[0]))
        + (unfree.length == 1 ? " has" : " and " + (unfree.length - 1) + " more have")
        + " no free "
        + Terms.of(instance).row()
        + (isLocked ? " left by the locks." : ".");
  }

  /** What {@link #of} says, for a reader who does not know what a gap is. */
  public static String forFunders(Result result) {
    if (result.answer().isPresent() || result.status() != Result.Status.OPTIMAL) {
      return of(result);
    }
    String claim =
        result.question().kind() == Question.Kind.MINIMISE
            ? "No other plan reaches the target of "
                + Figures.grouped(Exact.decimal(result.question().target().orElseThrow()))
                + " for less"
            : "No other plan within the budget is worth more";
    String precision =
        result.gap() == 0
            ? ""
            : result.gap() <= 1e-9
                ? ", to within one part in a billion"
                : ", to within " + Figures.rounded(100 * result.gap(), 2) + "%";
    return "This plan is proven optimal. "
        + claim
        + precision
        + ", given the inputs listed at the end.";
  }

  /** The caller guarantees that there is a plan. */
  public static String of(Result result) {
    boolean onCost = result.question().kind() == Question.Kind.MINIMISE;
    String bound =
        onCost ? Figures.grouped(result.bound()) : Figures.value(result.instance(), result.bound());
    String claim =
        onCost
            ? "no plan that reaches the target costs less"
            : "no plan within the budget is worth more";
    String gap = " (gap " + Figures.rounded(result.gap(), 2) + ").";
    if (result.answer().isPresent()) {
      return switch (result.answer().get()) {
        case YES -> "Yes: this plan is within the budget and reaches the target.";
        case NO -> "No: it is proven that no plan within the budget reaches the target.";
        case UNKNOWN ->
            "Unknown: the run stopped with no plan that reaches the target, and "
                + claim
                + " than "
                + bound
                + ".";
      };
    }
    if (result.status() == Result.Status.FEASIBLE) {
      return "Feasible, not proven optimal: " + claim + " than " + bound + gap;
    }
    return "Optimal: " + claim + (result.gap() == 0 ? "" : " than " + bound) + gap;
  }
}
