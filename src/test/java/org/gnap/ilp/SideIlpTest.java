package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.mip.CpSat;
import org.gnap.mip.Scip;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Simplified;
import org.gnap.reduction.SideLp;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The ILP method with actions and constraints, on clades and windows small enough that its back end
 * has work to do.
 */
class SideIlpTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  private static Result solve(Programme example, Modelling modelling, Backend backend, double gap) {
    Search search = new Search(example.instance(), example.question(), Limits.none(), gap);
    if (Start.offerTo(search)) {
      Steps.simplified(
              Steps.undominated(new Ilp(modelling, backend)),
              new SideIlp(modelling, Optional.of(backend), 1))
          .solve(search.instance(), search);
    }
    return search.result();
  }

  @ParameterizedTest
  @CsvSource({
    "cp-sat,true,CLADES",
    "cp-sat,false,CLADES",
    "cp-sat,true,TANGENTS",
    "scip,true,CLADES",
    "scip,false,TANGENTS"
  })
  void agreesWithEnumeration(String backend, boolean presolve, Modelling.Style style) {
    Random random =
        new Random(backend.length() + 10L * style.name().length() + (presolve ? 1000 : 0));
    int modelled = 0;
    for (int i = 0; i < CASES; i++) {
      Programme example = Programmes.draw(random, 600);
      double gap = random.nextBoolean() ? 0 : 1e-5;
      Modelling modelling =
          new Modelling(presolve, style, Modelling.DEFAULT_TOLERANCE, 1 + random.nextInt(12));
      try {
        Result result =
            solve(example, modelling, backend.equals("scip") ? new Scip() : new CpSat(), gap);
        modelled += result.size().getOrDefault("variables", 0L) > 0 ? 1 : 0;
        if (result.hasPlan()) {
          example.check(result, gap);
        } else if (example.isFeasible()) {
          assertThat(result.answer()).contains(Result.Answer.NO);
          assertThat(example.optimum())
              .isLessThan(Exact.decimal(example.question().target().orElseThrow()));
        } else {
          assertThat(
                  result.status() == Result.Status.INFEASIBLE
                      || result.answer().equals(Optional.of(Result.Answer.NO)))
              .isTrue();
        }
      } catch (AssertionError | RuntimeException wrong) {
        throw new AssertionError(
            "case " + i + " with " + modelling + " and gap " + gap + ": " + example, wrong);
      }
    }
    assertThat(modelled).as("cases that reached the back end").isGreaterThan(CASES / 5);
  }

  /**
   * With duals of any size and sign, before and after balancing, no plan beats the bound less its
   * slack.
   */
  @Test
  void anyDualsGiveATrueBoundAndTrueSlacks() {
    Random random = new Random(7);
    int tight = 0;
    for (int i = 0; i < 2 * CASES; i++) {
      Programme example = Programmes.draw(random, 100);
      Instance instance =
          example
              .instance()
              .simplified()
              .map(Simplified::instance)
              .filter(each -> !each.isPlain())
              .orElse(null);
      if (instance == null || !example.isFeasible()) {
        continue;
      }
      Search search = new Search(instance, example.question(), Limits.none(), 0);
      SideLp lp = Region.whole(search, new Modelling(true, Modelling.Style.CLADES, 1e-4, 4)).lp();
      double size = Math.pow(10, random.nextInt(8) - 6);
      Prices prices =
          new Prices(
              lp,
              random.doubles(lp.formulation().model().rows(), -size / 4, size).toArray(),
              search);
      prices.balance(random.nextInt(3), Limits.none());
      Slacks slacks = prices.slacks(lp.formulation().model().variables().size());
      for (int trial = 0; trial < 30; trial++) {
        Plan plan = lp.formulation().nearest(anyPlan(instance.choices(), random));
        if (instance.evaluator().breaches(example.question(), plan).isEmpty()
            && instance.evaluator().cost(plan) <= search.budget()) {
          double[] point = lp.formulation().encode(plan);
          double slack =
              Math.max(
                  Math.max(
                      IntStream.range(0, point.length)
                          .filter(j -> point[j] > 0)
                          .mapToDouble(j -> slacks.own()[j])
                          .sum(),
                      IntStream.range(0, point.length)
                          .filter(j -> point[j] > 0)
                          .mapToDouble(j -> slacks.least()[j])
                          .max()
                          .orElse(0)),
                  IntStream.range(0, slacks.unpaid().length)
                      .filter(
                          j ->
                              point[lp.sideRows().variable(lp.sideRows().actions()[j]).index()]
                                  == 0)
                      .mapToDouble(j -> slacks.unpaid()[j])
                      .max()
                      .orElse(0));
          double score =
              search.minimisesCost()
                  ? (double) -instance.evaluator().cost(plan)
                  : instance.evaluator().value(plan);
          assertThat(score).as("%s", example).isLessThanOrEqualTo(prices.bound() - slack);
          tight += slack > 0 && score > prices.bound() - 1.5 * slack ? 1 : 0;
        }
      }
    }
    assertThat(tight)
        .as("plans that a slack half as large again would lose")
        .isGreaterThan(CASES / 5);
  }

  private static Plan anyPlan(Choices choices, Random random) {
    long[] taken = new long[choices.rows()];
    IntStream.range(0, choices.groups())
        .forEach(
            group ->
                taken[choices.first(group) + random.nextInt(choices.size(group))] =
                    choices.count(group));
    return Plan.ofCounts(taken);
  }
}
