package org.gnap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Tree;
import org.gnap.search.Algorithm;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;

/** A small instance with a question, and its answer by plain enumeration in exact arithmetic. */
public record Case(Instance instance, Question question, Optional<Priced> optimum) {
  public Case(Instance instance, Question question) {
    this(instance, question, allPlans(instance));
  }

  public Case(Instance instance, Question question, List<Priced> plans) {
    this(instance, question, optimum(question, plans));
  }

  /** A plan with its exact cost and value. */
  public record Priced(Plan plan, BigFraction cost, BigFraction value) {
    /** Whether the other is as good and no dearer. */
    public boolean isMatchedBy(Priced other) {
      return Exact.compare(other.cost, cost) <= 0 && Exact.compare(other.value, value) >= 0;
    }
  }

  /** Every plan of the instance, dominated rows included. */
  public static List<Priced> allPlans(Instance instance) {
    List<Priced> plans = new ArrayList<>();
    Choices choices = instance.choices();
    enumerate(instance, 0, choices.first(0), choices.count(0), new long[choices.rows()], plans);
    return plans;
  }

  private static void enumerate(
      Instance instance, int group, int from, long left, long[] counts, List<Priced> plans) {
    Choices choices = instance.choices();
    if (left > 0) {
      for (int row = from; row < choices.end(group); row++) {
        counts[row]++;
        enumerate(instance, group, row, left - 1, counts, plans);
        counts[row]--;
      }
    } else if (group + 1 < choices.groups()) {
      enumerate(instance, group + 1, choices.end(group), choices.count(group + 1), counts, plans);
    } else {
      plans.add(priced(instance, Plan.ofCounts(counts)));
    }
  }

  /** Prices a plan from the definition, without the product's evaluator. */
  public static Priced priced(Instance instance, Plan plan) {
    Choices choices = instance.choices();
    BigFraction cost = choices.costs().unit().multiply(plan.total(choices.costs()));
    BigFraction value = BigFraction.ZERO;
    if (instance instanceof Gnap gnap) {
      Tree tree = gnap.tree();
      BigFraction[] extinct = new BigFraction[tree.vertices()];
      Arrays.fill(extinct, BigFraction.ONE);
      for (int v = 0; v < tree.root(); v++) {
        if (tree.isTip(v)) {
          extinct[v] =
              BigFraction.ONE.subtract(choices.benefits().exact(plan.row(tree.taxonAt(v))));
        }
        value = value.add(tree.lengths().exact(v).multiply(BigFraction.ONE.subtract(extinct[v])));
        extinct[tree.parent(v)] = extinct[tree.parent(v)].multiply(extinct[v]);
      }
    } else {
      for (int entry = 0; entry < plan.size(); entry++) {
        value = value.add(choices.benefits().exact(plan.row(entry)).multiply(plan.count(entry)));
      }
    }
    return new Priced(plan, cost, value);
  }

  /**
   * The most valuable plan within the budget, or the cheapest that reaches a target given alone.
   */
  private static Optional<Priced> optimum(Question question, List<Priced> all) {
    Stream<Priced> plans = all.stream();
    if (question.budget().isEmpty()) {
      return plans
          .filter(plan -> reachesTarget(question, plan))
          .min(Comparator.comparing(Priced::cost, Exact::compare));
    }
    return plans
        .filter(plan -> fitsBudget(question, plan))
        .max(Comparator.comparing(Priced::value, Exact::compare));
  }

  private static boolean fitsBudget(Question question, Priced plan) {
    return Exact.compare(plan.cost(), question.budget().orElseThrow()) <= 0;
  }

  private static boolean reachesTarget(Question question, Priced plan) {
    return Exact.compare(plan.value(), question.target().orElseThrow()) >= 0;
  }

  /**
   * Runs an algorithm as the solver would, on the rows that are not dominated, and checks its
   * result.
   */
  public Result check(Algorithm<Instance> algorithm, double gap) {
    Search search = new Search(instance, question, Limits.none(), gap);
    if (Start.offerTo(search)) {
      Steps.undominated(algorithm).solve(instance, search);
    }
    Result result = search.result();
    check(result, gap);
    return result;
  }

  /** Checks that the result answers the question to within the gap, and that its bound is true. */
  public void check(Result result, double gap) {
    checkHonest(result, gap);
    if (optimum.isPresent() && question.kind() == Question.Kind.DECIDE) {
      assertThat(result.answer().orElseThrow())
          .as("%s", result.notes())
          .isNotEqualTo(Result.Answer.UNKNOWN);
    } else if (optimum.isPresent()) {
      assertThat(result.status())
          .as("gap %s, %s", result.gap(), result.notes())
          .isEqualTo(Result.Status.OPTIMAL);
    }
  }

  /** Checks that all that the result claims is true, though it may have stopped early. */
  public void checkHonest(Result result, double gap) {
    if (optimum.isEmpty()) {
      assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
      return;
    }
    Priced best = optimum.get();
    Priced found = priced(instance, result.chosenRows());
    assertThat(Exact.of(result.cost())).isEqualTo(found.cost());
    assertThat(result.value().doubleValue())
        .isCloseTo(found.value().doubleValue(), withinPercentage(1e-12));
    if (question.kind() == Question.Kind.MINIMISE) {
      assertThat(reachesTarget(question, found)).as("reaches the target").isTrue();
      assertThat(result.bound()).as("bound").isLessThanOrEqualTo(Exact.decimal(best.cost()));
      if (result.status() == Result.Status.OPTIMAL) {
        assertClose(best.cost(), found.cost(), gap);
      }
      return;
    }
    assertThat(fitsBudget(question, found)).as("fits the budget").isTrue();
    BigDecimal printable =
        instance instanceof Mckp
            ? Exact.decimal(best.value())
            : Exact.round(best.value(), 16, RoundingMode.FLOOR);
    assertThat(result.bound()).as("bound").isGreaterThanOrEqualTo(printable);
    if (result.answer().filter(answer -> answer != Result.Answer.UNKNOWN).isPresent()) {
      assertThat(result.answer())
          .contains(reachesTarget(question, best) ? Result.Answer.YES : Result.Answer.NO);
      assertThat(reachesTarget(question, found)).isEqualTo(reachesTarget(question, best));
    }
    if (result.status() == Result.Status.OPTIMAL) {
      assertClose(found.value(), best.value(), gap);
    }
  }

  private static void assertClose(BigFraction low, BigFraction high, double gap) {
    assertThat(Exact.compare(high.subtract(low), high.multiply(BigFraction.from(gap))))
        .as("%s is within %s of %s", Exact.text(low), gap, Exact.text(high))
        .isNotPositive();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(question.toString());
    if (instance instanceof Gnap gnap) {
      text.append("\nchildren:length in post-order:");
      for (int v = 0; v < gnap.tree().vertices(); v++) {
        text.append(' ')
            .append(gnap.tree().childCount(v))
            .append(':')
            .append(gnap.tree().lengths().text(v));
      }
    }
    Choices choices = instance.choices();
    for (int group = 0; group < choices.groups(); group++) {
      text.append('\n').append(choices.groupName(group)).append(" x").append(choices.count(group));
      for (int row = choices.first(group); row < choices.end(group); row++) {
        text.append(" (")
            .append(choices.costs().amount(choices.cost(row)))
            .append(", ")
            .append(choices.benefits().text(row))
            .append(')');
      }
    }
    return text.toString();
  }
}
