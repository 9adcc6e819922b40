package org.gnap.analysis.wording;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gnap.analysis.PriorityList;
import org.gnap.analysis.TreeSample;
import org.gnap.number.Exact;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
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
            ? (isTargetIdle(result)
                ? "No other plan " + allowed(result) + " costs less"
                : "No other plan "
                    + (restricted(result) ? allowed(result) + " " : "")
                    + "reaches the target of "
                    + Figures.grouped(Exact.decimal(result.question().target().orElseThrow()))
                    + " for less")
            : "No other plan " + allowed(result) + " is worth more";
    return "This plan is proven optimal. "
        + claim
        + precision(result)
        + ", given the inputs listed at the end.";
  }

  /** The same for one of so many steps of a priority list, with what it gives up. */
  public static String forFunders(PriorityList.Step step, int steps) {
    String place = "This plan is step " + step.number() + " of " + steps + " in a priority list";
    if (!step.result().isNested()) {
      return place + ". " + forFunders(step.result());
    }
    return place
        + ", so it keeps what the smaller budgets bought. "
        + (step.result().status() == Result.Status.OPTIMAL
            ? "It is proven the best plan that does" + precision(step.result()) + "."
            : of(step.result()))
        + step.loss()
            .map(
                loss ->
                    loss.signum() > 0
                        ? " Starting afresh, the same budget would add "
                            + Figures.rounded(loss.doubleValue(), 4)
                            + " more."
                        : step.free().status() == Result.Status.OPTIMAL
                            ? " Starting afresh, the same budget would do no better."
                            : "")
            .orElse("");
  }

  private static String precision(Result result) {
    return result.gap() == 0
        ? ""
        : result.gap() <= 1e-9
            ? ", to within one part in a billion"
            : ", to within "
                + Figures.rounded(100 * result.gap(), 2)
                + "%"
                + ofGain(result, " of its value and ", " of what it adds");
  }

  /** The caller guarantees that there is a plan. */
  public static String of(Result result) {
    boolean onCost = result.question().kind() == Question.Kind.MINIMISE;
    String bound =
        onCost
            ? Figures.grouped(result.bound())
            : result.instance().evaluator().shown(result.bound());
    String claim =
        !onCost
            ? "no plan " + allowed(result) + " is worth more"
            : isTargetIdle(result)
                ? "no plan " + allowed(result) + " costs less"
                : "no plan "
                    + (restricted(result) ? allowed(result) + " and" : "that")
                    + " reaches the target costs less";
    String gap =
        " (gap "
            + Figures.rounded(result.gap(), 2)
            + ofGain(result, "; the difference is ", " of what this plan adds")
            + ").";
    if (result.answer().isPresent()) {
      return switch (result.answer().get()) {
        case YES ->
            "Yes: this plan is within the budget"
                + (restricted(result) ? ", meets the " + rules(result) + "," : "")
                + " and reaches the target.";
        case NO -> "No: it is proven that no plan " + allowed(result) + " reaches the target.";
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

  private static boolean restricted(Result result) {
    return result.instance().rules().restrict();
  }

  /** With a target of 0, only the rules keep a plan from being free. */
  private static boolean isTargetIdle(Result result) {
    return restricted(result) && result.question().target().orElseThrow().signum() == 0;
  }

  private static String rules(Result result) {
    Rules rules = result.instance().rules();
    return rules.constraints().isEmpty()
        ? "floor"
        : rules.floor().isPresent() ? "floor and constraints" : "constraints";
  }

  /** The words that say which plans were open to choose. */
  private static String allowed(Result result) {
    return Stream.of(
            result.question().budget().map(budget -> "within the budget").orElse(""),
            restricted(result) ? "that meets the " + rules(result) : "",
            result.isNested()
                ? (restricted(result) ? "and" : "that") + " keeps what the smaller budgets bought"
                : "")
        .filter(words -> !words.isEmpty())
        .reduce((a, b) -> a + " " + b)
        .orElse("at any cost");
  }

  /**
   * A looser gap is usual with actions or constraints, and doing nothing keeps most of the value,
   * so there it is put in terms of the gain too.
   */
  private static String ofGain(Result result, String before, String after) {
    OptionalDouble share =
        result.gap() <= 1e-9 || result.instance().isPlain()
            ? OptionalDouble.empty()
            : result.gapOfGain();
    return share.isEmpty()
        ? ""
        : before + Figures.rounded(100 * share.getAsDouble(), 2) + "%" + after;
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
        + (sample.hasScoredAll()
            ? " has the best mean over all trees, "
            : " has the best mean of those that were scored, ")
        + Figures.rounded(sample.bestMean(), 10)
        + ". That is "
        + Figures.rounded(sample.regret(), 4)
        + (open == 0
            ? " below the mean optimum, which no single plan can beat."
            : " below the mean of the best values found. No plan's mean is above "
                + Figures.rounded(
                    sample.optima().stream()
                        .mapToDouble(optimum -> optimum.bound().doubleValue())
                        .average()
                        .orElseThrow(),
                    10)
                + ".");
  }
}
