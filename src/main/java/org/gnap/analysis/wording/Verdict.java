package org.gnap.analysis.wording;

import java.math.BigDecimal;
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
    String claim = "No other plan " + allowed(result) + " is worth more";
    if (result.question().kind() == Question.Kind.MINIMISE) {
      claim =
          isTargetIdle(result)
              ? "No other plan " + allowed(result) + " costs less"
              : "No other plan "
                  + (hasRestrictions(result) ? allowed(result) + " " : "")
                  + "reaches the target of "
                  + Figures.grouped(Exact.decimal(result.question().target().orElseThrow()))
                  + " for less";
    }
    return "This plan is proven optimal. "
        + claim
        + precision(result)
        + ", given the inputs listed at the end.";
  }

  /**
   * The verdict for funders on one of a priority list's {@code steps} steps, with what nesting
   * loses.
   */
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
        + step.loss().map(loss -> lossSentence(loss, step.free())).orElse("");
  }

  private static String lossSentence(BigDecimal loss, Result free) {
    String start = " Starting afresh, the same budget would ";
    if (loss.signum() > 0) {
      return start + "add " + Figures.rounded(loss.doubleValue(), 4) + " more.";
    }
    return free.status() == Result.Status.OPTIMAL ? start + "do no better." : "";
  }

  private static String precision(Result result) {
    if (result.gap() == 0) {
      return "";
    }
    return result.gap() <= 1e-9
        ? ", to within one part in a billion"
        : ", to within "
            + Figures.rounded(100 * result.gap(), 2)
            + "%"
            + gapOfGain(result, " of its value and ", " of what it adds");
  }

  /** The verdict with its bound and gap. The result must have a plan. */
  public static String of(Result result) {
    boolean minimisesCost = result.question().kind() == Question.Kind.MINIMISE;
    String bound =
        minimisesCost
            ? Figures.grouped(result.bound())
            : result.instance().evaluator().shown(result.bound());
    String claim =
        "no plan "
            + (minimisesCost
                ? qualifying(result) + " costs less"
                : allowed(result) + " is worth more");
    String gap =
        " (gap "
            + Figures.rounded(result.gap(), 2)
            + gapOfGain(result, "; the difference is ", " of what this plan adds")
            + ").";
    if (result.answer().isPresent()) {
      return switch (result.answer().get()) {
        case YES ->
            "Yes: this plan is within the budget"
                + (hasRestrictions(result) ? ", meets the " + rules(result) + "," : "")
                + " and reaches the target.";
        case NO -> "No: it is proven that no plan " + allowed(result) + " reaches the target.";
        case UNKNOWN ->
            "Unknown: the run stopped with no plan that reaches the target, and %s than %s."
                .formatted(claim, bound);
      };
    }
    if (result.status() == Result.Status.FEASIBLE) {
      return "Feasible, not proven optimal: " + claim + " than " + bound + gap;
    }
    return "Optimal: " + claim + (result.gap() == 0 ? "" : " than " + bound) + gap;
  }

  /** The words that say which plans answer a target. */
  private static String qualifying(Result result) {
    if (isTargetIdle(result)) {
      return allowed(result);
    }
    return (hasRestrictions(result) ? allowed(result) + " and" : "that") + " reaches the target";
  }

  private static boolean hasRestrictions(Result result) {
    return result.instance().rules().restrict();
  }

  /** With a target of 0, only the rules keep a plan from being free. */
  private static boolean isTargetIdle(Result result) {
    return hasRestrictions(result) && result.question().target().orElseThrow().signum() == 0;
  }

  private static String rules(Result result) {
    Rules rules = result.instance().rules();
    if (rules.constraints().isEmpty()) {
      return "floor";
    }
    return rules.floor().isPresent() ? "floor and constraints" : "constraints";
  }

  /** The words that say which plans were open to choose. */
  private static String allowed(Result result) {
    return Stream.of(
            result.question().budget().map(budget -> "within the budget").orElse(""),
            hasRestrictions(result) ? "that meets the " + rules(result) : "",
            result.isNested()
                ? (hasRestrictions(result) ? "and" : "that")
                    + " keeps what the smaller budgets bought"
                : "")
        .filter(words -> !words.isEmpty())
        .reduce((a, b) -> a + " " + b)
        .orElse("at any cost");
  }

  /**
   * The gap as a percentage of the plan's gain, between {@code before} and {@code after}. It is
   * given only with actions or constraints, where gaps are looser and doing nothing keeps most of
   * the value.
   */
  private static String gapOfGain(Result result, String before, String after) {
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
    long unproven =
        sample.optima().stream()
            .filter(optimum -> optimum.status() != Result.Status.OPTIMAL)
            .count();
    return Names.count(sample.optima().size(), "tree gives ", "trees give ")
        + Names.count(sample.candidates(), "best plan", "different best plans")
        + (unproven == 0
            ? ", each proven optimal on its tree. "
            : ", but on " + unproven + " the run stopped before a proof. ")
        + "The plan of tree "
        + sample.bestTree()
        + (sample.hasScoredAll()
            ? " has the best mean over all trees, "
            : " has the best mean of those that were scored, ")
        + Figures.rounded(sample.bestMean(), 10)
        + ". That is "
        + Figures.rounded(sample.regret(), 4)
        + (unproven == 0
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
