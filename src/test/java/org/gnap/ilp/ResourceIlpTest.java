package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.io.Newick;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Glop;
import org.gnap.mip.backend.Scip;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.problem.Simplified;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.binary.MckpToSideIlp;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.search.Stopped;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The ILP method with actions and constraints, on clades and windows small enough that its back end
 * has work to do.
 */
class ResourceIlpTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  private static Result solve(Programme example, Modelling modelling, Backend backend, double gap) {
    Search search = new Search(example.instance(), example.question(), Limits.none(), gap);
    try {
      if (Start.offerTo(search)) {
        Steps.simplified(
                Steps.undominated(new Ilp(modelling, Optional.of(backend))),
                new Ilp(modelling, instance -> backend, new Glop(), 1))
            .solve(search.instance(), search);
      }
    } catch (Stopped stopped) {
      search.journal().report(new Event.StoppedEarly(stopped.reason()));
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
  @LongRunning
  void agreesWithEnumeration(String backend, boolean presolve, Modelling.Style style) {
    Random random =
        new Random(backend.length() + 10L * style.name().length() + (presolve ? 1000 : 0));
    int modelled = 0;
    int stopped = 0;
    for (int i = 0; i < CASES; i++) {
      Programme example = Programmes.draw(random, 600);
      double gap = random.nextBoolean() ? 0 : 1e-5;
      Modelling modelling =
          new Modelling(presolve, style, Modelling.DEFAULT_TOLERANCE, 1 + random.nextInt(12));
      try {
        Result result =
            solve(example, modelling, backend.equals("scip") ? new Scip() : new CpSat(), gap);
        modelled += result.size().getOrDefault("variables", 0L) > 0 ? 1 : 0;
        if (result.notes().contains("SCIP gave up")) {
          stopped++;
          example.checkWhatItClaims(result);
        } else if (result.hasPlan()) {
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
    assertThat(stopped)
        .as("runs on which SCIP's arithmetic failed")
        .isLessThanOrEqualTo(CASES / 1000);
    assertThat(modelled).as("cases that reached the back end").isGreaterThan(CASES / 5);
  }

  /**
   * With duals of any size and sign, before and after balancing, no plan beats the bound less its
   * slack.
   */
  @Test
  @LongRunning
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
      SideLp lp =
          Subset.all(search, new Modelling(true, Modelling.Style.CLADES, 1e-4, 4)).relax().lp();
      double size = Math.pow(10, random.nextInt(8) - 6);
      ResourcePricing prices =
          new ResourcePricing(
              lp,
              random.doubles(lp.formulation().model().rows(), -size / 4, size).toArray(),
              search);
      prices.balance(random.nextInt(3));
      ResourceFixing slacks = prices.fixing(lp.formulation().model().variables().size());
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
                  : instance.valueFunction().value(plan);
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

  /** Taking both breaks the limit by one part in 1e15, which SCIP cannot see in a real row. */
  @Test
  void aPlanThatSlipsThroughATolerancePutsAnExactRowInTheModel() {
    Mckp mckp =
        Mckp.builder()
            .add("a", "no", 0, 0)
            .add("a", "yes", 1, 10)
            .column("mass", "1000000000000001")
            .add("b", "no", 0, 0)
            .add("b", "yes", 1, 9)
            .column("mass", "999999999999999")
            .add("c", "no", 0, 0)
            .add("c", "yes", 1, 8)
            .column("mass", "1000000000000003")
            .build()
            .with(Rules.none().withConstraint("mass<=1999999999999999"));
    Result result =
        Solver.standard()
            .withMethod(Method.ILP)
            .withIlpSolver(Solver.IlpSolver.SCIP)
            .withPresolve(false)
            .maximise(mckp, 3);
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.value().intValue()).isEqualTo(10);
    assertThat(result.size().get("rows"))
        .as("three classes, the budget, the limit and its twin")
        .isEqualTo(6);
  }

  @Test
  void aPlanThatOnlyRoundingAllowsIsRefused() {
    String tiny = "0".repeat(30) + "1";
    Gnap gnap =
        Gnap.of(
                Newick.parse("((a:3,b:2):1,c:1);"),
                Projects.builder()
                    .add("a", "no", 0, 0)
                    .add("a", "yes", 1, 1)
                    .column("mass", "1." + tiny)
                    .add("b", "no", 0, 0)
                    .add("b", "yes", 1, 1)
                    .column("mass", "1")
                    .add("c", "no", 0, 0)
                    .add("c", "yes", 1, 1)
                    .column("mass", "1")
                    .build())
            .with(Rules.none().withConstraint("mass<=2"));
    for (Solver.IlpSolver backend : Solver.IlpSolver.values()) {
      Result result = Solver.standard().withIlpSolver(backend).maximise(gnap, 3);
      assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(result.value()).isEqualByComparingTo("4");
    }
  }

  /** Thirty of a spreadsheet's two thirds are more than 20. */
  @ParameterizedTest
  @EnumSource(Solver.IlpSolver.class)
  void copiesOfAnAmountWithManyDigitsAreCountedExactly(Solver.IlpSolver backend) {
    BigDecimal one = BigDecimal.ONE;
    Mckp mckp =
        Mckp.builder()
            .add("a", "no", BigDecimal.ZERO, BigDecimal.ZERO, 1000)
            .add("a", "yes", one, BigDecimal.valueOf(9), 1000)
            .column("staff", "0.666666666666667")
            .add("b", "no", BigDecimal.ZERO, BigDecimal.ZERO, 1000)
            .add("b", "yes", one, one, 1000)
            .column("staff", "0.1")
            .build()
            .with(Rules.none().withConstraint("staff<=20"));
    assertThat(mckp.choices().details().constraints().get(0).isExact()).isFalse();
    Result result = Solver.standard().withIlpSolver(backend).solve(mckp, Question.maximise());
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.value()).isEqualByComparingTo("267");
  }

  /** One item's amount dwarfs the contradiction, so the first penalty does not show it. */
  @Test
  void theLpRefutesAContradictionOfAnySize() {
    Mckp.Builder items =
        Mckp.builder().add("big", "no", 0, 0).add("big", "yes", 1, 1).column("staff", "1000000");
    IntStream.range(0, 5)
        .forEach(
            i -> items.add("c" + i, "no", 0, 0).add("c" + i, "yes", 1, 1 + i).column("staff", "3"));
    Result result =
        Solver.standard()
            .maximise(
                items
                    .build()
                    .with(Rules.none().withConstraint("staff>=7").withConstraint("staff<=6")),
                5);
    assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
    assertThat(result.size()).containsEntry("variables", 0L);
  }

  /**
   * A window pays for what all its plans need, unless a constraint rewards that. A plan that is
   * charged so for nothing is no witness against a back end.
   */
  @ParameterizedTest
  @CsvSource({"cost<=1,1", "cost>=1,0"})
  void aWindowPaysForAnActionThatItsPlansCannotDoWithout(String constraint, int paid) {
    Instance instance =
        Gnap.of(
                Projects.builder()
                    .action("fence", 1)
                    .action("boat", 1)
                    .add("a", "no", 0, 0)
                    .add("a", "yes", 0, 1)
                    .needs("fence")
                    .add("a", "half", 0, 0.5)
                    .needs("boat")
                    .add("b", "no", 0, 0)
                    .add("b", "yes", 0, 1)
                    .needs("fence")
                    .add("b", "half", 0, 0.5)
                    .needs("boat")
                    .build())
            .with(Rules.none().withConstraint(constraint));
    Search search = new Search(instance, Question.maximise(BigDecimal.ONE), Limits.none(), 0);
    Subset whole = Subset.all(search, new Modelling(true, Modelling.Style.CLADES, 1e-4));
    SideLp lp = whole.relax().lp();
    int variables = lp.formulation().model().variables().size();
    SideLp.Narrowing narrowing =
        new ResourcePricing(lp, new double[0], search)
            .fixing(variables)
            .narrowing(0.75, instance.choices().details().rewarding(), new double[variables]);
    assertThat(narrowing.paid().cardinality()).isEqualTo(paid);
    MckpToSideIlp charged =
        new MckpToSideIlp(
            Mckp.of(instance.choices()),
            search.question(),
            whole.openRows(),
            narrowing.paid(),
            Limits.none());
    assertThat(charged.costModel().chargesTruly(instance.choices().cheapestPlan()))
        .isEqualTo(paid == 0);
    assertThat(charged.costModel().chargesTruly(instance.choices().richestPlan())).isTrue();
  }
}
