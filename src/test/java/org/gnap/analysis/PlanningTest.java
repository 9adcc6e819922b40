package org.gnap.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.generate.Budgets;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.api.Test;

/** Sweeps, explanations and samples of trees, against enumeration. */
class PlanningTest {
  private static final Solver EXACT = Solver.standard().withGap(0);

  @Provide
  Arbitrary<Case> budgetCases() {
    return Cases.all()
        .filter(
            example ->
                example.question().kind() == Question.Kind.MAXIMISE
                    && example.optimum().isPresent());
  }

  @Property(tries = 150, seed = "30")
  void sweepsMatchEnumeration(@ForAll("budgetCases") Case example) {
    List<BigDecimal> budgets =
        Stream.of(0.0, 0.7, 0.2, 1.0)
            .map(share -> Budgets.atShare(example.instance(), share))
            .toList();
    List<Result> results = BudgetCurve.of(EXACT, example.instance(), budgets).points();
    for (int i = 0; i < budgets.size(); i++) {
      new Case(example.instance(), Question.maximise(budgets.get(i))).check(results.get(i), 0);
    }
  }

  @Property(tries = 300, seed = "31")
  @LongRunning
  void gainsAndReplacementLossesMatchEnumeration(@ForAll("budgetCases") Case example) {
    Instance instance = example.instance();
    Result result = EXACT.solve(instance, example.question());
    Explanation why = Explanation.of(EXACT, result).withReplacements(EXACT);
    BigFraction best = example.optimum().orElseThrow().value();
    double rounding = 1e-12 * best.doubleValue();
    List<Case.Priced> affordable =
        Case.allPlans(instance).stream()
            .filter(
                plan -> Exact.compare(plan.cost(), example.question().budget().orElseThrow()) <= 0)
            .toList();
    for (int i = 0; i < why.fundedRows().size(); i++) {
      FundedRow funding = why.fundedRows().get(i);
      long[] reverted = new long[instance.choices().rows()];
      IntStream.range(0, result.chosenRows().size())
          .forEach(
              entry -> reverted[result.chosenRows().row(entry)] = result.chosenRows().count(entry));
      reverted[funding.row()]--;
      reverted[instance.choices().first(funding.group())]++;
      assertThat(funding.gain())
          .isCloseTo(
              best.subtract(Case.priced(instance, Plan.ofCounts(reverted)).value()).doubleValue(),
              within(rounding));
      BigFraction without =
          affordable.stream()
              .filter(
                  plan ->
                      IntStream.range(0, plan.plan().size())
                          .noneMatch(entry -> plan.plan().row(entry) == funding.row()))
              .map(Case.Priced::value)
              .max(Exact::compare)
              .orElseThrow();
      assertThat(why.replacements().get(i).loss().orElseThrow().doubleValue())
          .isCloseTo(best.subtract(without).doubleValue(), within(rounding));
    }
  }

  /** The price minimises the bound: the greatest value less priced cost, plus the priced budget. */
  @Property(tries = 300, seed = "32")
  @LongRunning
  void theMarginalPriceGivesTheTightestBound(@ForAll("budgetCases") Case example) {
    Instance instance = example.instance();
    Choices choices = instance.choices();
    List<Case.Priced> plans = Case.allPlans(instance);
    BigFraction budget = choices.costs().unit().multiply(example.question().budgetIn(choices));
    DoubleUnaryOperator bound =
        price ->
            plans.stream()
                .mapToDouble(
                    plan ->
                        plan.value().doubleValue()
                            + price * budget.subtract(plan.cost()).doubleValue())
                .max()
                .orElseThrow();
    double price =
        Explanation.of(EXACT, EXACT.solve(instance, example.question()))
            .marginalPrice()
            .orElseThrow();
    // The price is a double, and its last bit weighs on plans as large as the richest.
    assertThat(
            bound.applyAsDouble(price)
                - 1e-11 * instance.valueFunction().value(choices.richestPlan()))
        .isLessThanOrEqualTo(
            Math.min(bound.applyAsDouble(price * 1.05), bound.applyAsDouble(price * 0.95)));
  }

  /**
   * Any plan may be checked, so dominated rows and plans that miss the question are among these.
   */
  @Property(tries = 400, seed = "34")
  void aPlanByNameIsJudgedAsByEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Case example = Cases.withQuestion(Cases.instance(random), random);
    Instance instance = example.instance();
    List<Case.Priced> plans = Case.allPlans(instance);
    Case.Priced plan = plans.get(random.nextInt(plans.size()));
    PlanCheck.Builder rows = PlanCheck.builder(instance);
    for (int entry = plan.plan().size() - 1; entry >= 0; entry--) {
      assertThat(rows.build().isValid()).isFalse();
      Result.Choice choice = Result.Choice.of(instance.choices(), plan.plan(), entry);
      rows.add(choice.group(), choice.name(), choice.count());
    }
    assertThat(Exact.of(rows.build().cost())).isEqualTo(plan.cost());
    boolean isDear =
        Exact.compare(plan.cost(), example.question().budget().orElse(plan.cost())) > 0;
    boolean isPoor =
        Exact.compare(plan.value(), example.question().target().orElse(plan.value())) < 0;
    String faults =
        String.join(
            " ",
            rows.build()
                .against(Question.maximise(BigDecimal.ZERO))
                .against(example.question())
                .faults());
    assertThat(List.of(faults.contains("over the budget"), faults.contains("short of the target")))
        .containsExactly(isDear, isPoor);
    assertThat(rows.add("t0", "no such").build().faults())
        .anyMatch(fault -> fault.contains("'no such'"));
  }

  /** The limit is for the solve and its explanation together. */
  @Test
  void thePriceGetsOnlyTheTimeThatTheSolveLeft() {
    Result result = Solver.standard().withMethod(Method.BRUTE_FORCE).maximise(Cases.twins(3), 2);
    Duration spent = Duration.ofNanos((long) (1e9 * result.seconds()));

    assertThat(Explanation.of(Solver.standard(), result).marginalPrice()).isPresent();
    assertThat(Explanation.of(Solver.standard().withTimeLimit(spent), result).marginalPrice())
        .isEmpty();
  }
}
