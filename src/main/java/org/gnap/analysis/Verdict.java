package org.gnap.analysis;

import org.gnap.number.Exact;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/** What a result proves, in plain words. The text result and the report share them. */
@Internal
public final class Verdict {
  private Verdict() {}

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
        onCost
            ? Figures.grouped(result.bound())
            : result.instance().evaluator().shown(result.bound());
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

  /** What a sample of trees shows. */
  public static String of(TreeSample sample) {
    long open =
        sample.optima().stream()
            .filter(optimum -> optimum.status() != Result.Status.OPTIMAL)
            .count();
    return Names.count(sample.optima().size(), "tree gives ", "trees give ")
        + Names.count(sample.candidates(), "best plan", "different best plans")
        + (open == 0
            ? ", each proven optimal on its tree. "
            : ", but on " + open + " the run stopped before a proof. ")
        + "The plan of tree "
        + sample.bestTree()
        + " has the best mean over all trees, "
        + Figures.rounded(sample.bestMean(), 10)
        + ". That is "
        + Figures.rounded(sample.regret(), 4)
        + " below the mean optimum, which no single plan can beat.";
  }
}
