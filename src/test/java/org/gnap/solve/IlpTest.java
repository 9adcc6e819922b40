package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.generate.Budgets;
import org.gnap.generate.MckpFamily;
import org.gnap.ilp.Ilp;
import org.gnap.ilp.Modelling;
import org.gnap.io.Newick;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Scip;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.counting.MckpToIlp;
import org.gnap.reduction.counting.StarGnapToIlp;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Steps;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Models;
import org.junit.jupiter.api.Test;

class IlpTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 400, seed = "4")
  @LongRunning
  void cpSatMatchesEnumeration(@ForAll("cases") Case example) {
    check(example, new CpSat());
  }

  @Property(tries = 400, seed = "5")
  @LongRunning
  void scipMatchesEnumeration(@ForAll("cases") Case example) {
    check(example, new Scip());
  }

  /** The model alone must then find a plan, or show that there is none. */
  @Property(tries = 300, seed = "7")
  void needsNoPlanToStartFrom(@ForAll("cases") Case example, @ForAll boolean presolve) {
    Search search = new Search(example.instance(), example.question(), Limits.none(), 0);
    assertThat(search.result().hasPlan()).isFalse();
    assertThat(search.result().status()).isEqualTo(Result.Status.UNKNOWN);
    Steps.undominated(
            new Ilp(Models.modelling(presolve, Modelling.Style.CLADES), Optional.of(new CpSat())))
        .solve(example.instance(), search);
    if (example.optimum().isEmpty() && example.question().kind() == Question.Kind.DECIDE) {
      // The model cannot tell whether the budget or the target is to blame.
      assertThat(search.result().answer()).contains(Result.Answer.NO);
      assertThat(search.result().status()).isEqualTo(Result.Status.UNKNOWN);
    } else {
      example.check(search.result(), 0);
    }
    String outcome = example.optimum().isPresent() ? "feasible" : "infeasible";
    Statistics.collect(outcome);
    Statistics.coverage(seen -> seen.check("infeasible").count(count -> count > 5));
  }

  /** Groups that are alike need not be merged, so any finer types give the same optimum. */
  @Property(tries = 300, seed = "8")
  void typesMayBeSplitFurther(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        Undominated.of(random.nextBoolean() ? (Instance) Cases.mckp(random) : Cases.star(random));
    Choices choices = instance.choices();
    Question question = Question.maximise(Budgets.atShare(instance, random.nextDouble()));
    Types coarse = Types.of(choices);
    int[] region = random.ints(choices.groups(), 0, 2).toArray();
    Types fine =
        Types.of(
            choices.groups(),
            coarse::typeOf,
            (a, b) -> coarse.typeOf(a) == coarse.typeOf(b) && region[a] == region[b]);
    OpenRows open = OpenRows.affordable(choices, question);
    Formulation formulation =
        instance instanceof Gnap star
            ? new StarGnapToIlp(star, question, fine, open, Limits.none())
            : new MckpToIlp((Mckp) instance, question, fine, open, Limits.none());
    List<Plan> plans = new ArrayList<>();
    new CpSat()
        .solve(
            new Backend.Request(
                formulation.model(),
                formulation.encode(choices.cheapestPlan()),
                0,
                0,
                false,
                Limits.none(),
                point -> plans.add(formulation.decode(point)),
                Optional.empty()));
    assertThat(Case.priced(instance, plans.get(plans.size() - 1)).value().doubleValue())
        .isCloseTo(
            new Case(instance, question).optimum().orElseThrow().value().doubleValue(),
            withinPercentage(1e-7));
    Statistics.collect(fine.count() > coarse.count());
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 30));
  }

  /** With its default parameters, CP-SAT calls wrong answers to some of these optimal. */
  @Property(tries = 300, seed = "6")
  void cpSatIsRightOnLargeCoefficients(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<BigFraction> large = () -> BigFraction.of(random.nextLong(10_000_000_000L));
    Case example = Cases.withQuestion(Mckp.of(Cases.choices(5, 1, large, large, random)), random);
    example.check(
        new Ilp(new Modelling(false, Modelling.Style.BINARY, 1), Optional.of(new CpSat())), 0);
  }

  @Test
  void valuesPastDoublePrecisionAreExact() {
    Mckp.Builder items = Mckp.builder();
    for (int k = 0; k < 3; k++) {
      items.add("class" + k, "out", 0, 0).add("class" + k, "in", 5, (1L << 58) + k);
    }
    for (Solver.IlpSolver backend : Solver.IlpSolver.values()) {
      Result result =
          Solver.standard()
              .withMethod(Method.ILP)
              .withIlpSolver(backend)
              .withPresolve(false)
              .maximise(items.build(), 10);
      assertThat(result.value())
          .isEqualTo(BigDecimal.valueOf((1L << 59) + 3))
          .isEqualTo(result.bound());
    }
  }

  /** SCIP's own presolve loses the optimum of both. */
  @Test
  void scipIsRightWhereTinyDifferencesMatter() {
    Solver scip =
        Solver.standard()
            .withMethod(Method.ILP)
            .withIlpSolver(Solver.IlpSolver.SCIP)
            .withPresolve(false);
    Mckp.Builder items = Mckp.builder();
    long tera = 1_000_000_000_000L;
    long[][] rows = {
      {59, 1, 2},
      {59, 2, tera + 2},
      {47, 2, 1},
      {47, 3, tera + 1},
      {5, 0, 2 * tera + 2},
      {35, 0, tera},
      {35, 2, tera + 3}
    };
    for (long[] row : rows) {
      items.add(
          "times " + row[0],
          "at " + row[1],
          BigDecimal.valueOf(row[1]),
          BigDecimal.valueOf(row[2]),
          row[0]);
    }
    assertThat(
            scip.solve(items.build(), Question.minimise(BigDecimal.valueOf(144 * tera + 175)))
                .cost())
        .isEqualTo("252");
    Projects projects =
        Projects.builder()
            .add("a", "low", 1000007, 0.5)
            .add("a", "high", 1000010, 0.50000008)
            .add("b", "none", 0, 0.5)
            .add("b", "high", 1000015, 0.50000007)
            .add("c", "none", 0, 0.5)
            .add("c", "low", 1000004, 0.500000000005)
            .add("c", "high", 1000016, 0.50000003)
            .add("d", "none", 0, 0.5)
            .add("d", "low", 1000008, 0.500000000002)
            .build();
    Case tree =
        new Case(
            Gnap.of(Newick.parse("((a:1e9,b:1e9):1e9,c:1000000001,d:1000000004);"), projects),
            Question.maximise(BigDecimal.valueOf(2_000_025)));
    tree.check(scip.solve(tree.instance(), tree.question()), 1e-6);
  }

  @Test
  void modelSizeDoesNotDependOnCounts() {
    Function<Long, Integer> variables =
        classes -> {
          Mckp mckp = MckpFamily.drawTyped(classes, 10, 5, 5, 1000, new Random(1));
          return Models.whole(
                  mckp, Question.maximise(Budgets.atShare(mckp, 0.5)), Modelling.Style.CLADES)
              .model()
              .variables()
              .size();
        };
    assertThat(variables.apply(1_000_000_000L)).isEqualTo(variables.apply(1000L)).isLessThan(60);
  }

  private static void check(Case example, Backend backend) {
    double gap = Cases.defaultGap(example.instance(), true);
    example.check(
        new Ilp(Models.modelling(false, Modelling.Style.CLADES), Optional.of(backend)), gap);
    example.check(new Ilp(Models.modelling(true, Modelling.Style.CLADES), Optional.of(backend)), 0);
    example.check(
        new Ilp(new Modelling(false, Modelling.Style.BINARY, 0.01), Optional.of(backend)), gap);
    example.check(
        new Ilp(Models.modelling(true, Modelling.Style.TANGENTS), Optional.of(backend)), 0);
    example.check(
        new Ilp(Models.modelling(false, Modelling.Style.TANGENTS), Optional.of(backend)), gap);
  }
}
