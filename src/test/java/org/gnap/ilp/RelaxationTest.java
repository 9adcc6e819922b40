package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.gnap.choice.Plan;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.mip.LpSolver;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Glop;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bound, the start and the windows that the LP gives, against enumeration. */
class RelaxationTest {
  private static final double[] ODD = {
    Double.NaN, Double.POSITIVE_INFINITY, -1, 0, 1e-300, 1e140, 1e300
  };

  @Provide
  Arbitrary<Case> cases() {
    return Cases.of(random -> Undominated.of(Cases.instance(random)));
  }

  @Provide
  Arbitrary<Case> trees() {
    return Cases.of(
        random ->
            Undominated.of(random.nextBoolean() ? Cases.gnap(random) : Cases.contested(random)));
  }

  private static Modelling modelling(int mostPatterns) {
    return new Modelling(true, Modelling.Style.CLADES, Modelling.DEFAULT_TOLERANCE, mostPatterns);
  }

  /** GLOP's answer, scaled at random or with odd numbers in it, or no answer. */
  private static LpSolver liar(Random random, int[] calls) {
    return (model, variables, limits) -> {
      calls[0]++;
      double blur = Math.pow(10, -9 * random.nextDouble());
      double odd = random.nextInt(3) == 0 ? random.nextDouble() : 0;
      UnaryOperator<double[]> spoil =
          numbers ->
              Arrays.stream(numbers)
                  .map(
                      each ->
                          random.nextDouble() < odd
                              ? ODD[random.nextInt(ODD.length)]
                              : each * (1 + blur * random.nextGaussian()))
                  .toArray();
      return new Glop()
          .solve(model, variables, limits)
          .filter(honest -> random.nextInt(10) > 0)
          .map(
              honest ->
                  new LpSolver.Solution(spoil.apply(honest.point()), spoil.apply(honest.duals())));
    };
  }

  @Property(tries = 600, seed = "90")
  @LongRunning
  void theAnswerIsRightWhateverTheLpSolverReturns(
      @ForAll("trees") Case example, @ForAll long seed) {
    Random random = new Random(seed);
    int[] calls = {0};

    example.check(
        new Ilp(
            modelling(1 + random.nextInt(4)),
            instance -> new CpSat(),
            liar(random, calls),
            1 + random.nextInt(4)),
        random.nextBoolean() ? 0 : 1e-6);

    Statistics.label("the LP solver was asked")
        .collect(calls[0] > 0)
        .coverage(seen -> seen.check(true).percentage(share -> share > 40));
  }

  /**
   * Each plan has one as good and no dearer in the window, or else respects the bound on those
   * outside.
   */
  @Property(tries = 1000, seed = "91")
  @LongRunning
  void aWindowLosesOnlyThePlansThatItBounds(@ForAll("cases") Case example, @ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = example.instance();
    Search search = new Search(instance, example.question(), Limits.none(), 0);
    if (!Start.offerTo(search)) {
      return;
    }
    Modelling modelling = modelling(1 + random.nextInt(6));
    BudgetRelaxation relaxation = BudgetRelaxation.solve(search, modelling, new Glop(), 32);
    example.checkHonest(search.result(), 0);

    BudgetFixing window =
        new BudgetFixing(
            relaxation.pricing(), random.nextInt(4), relaxation.options(search.best()));
    Formulation formulation = relaxation.within(window);
    long[] limits = window.maxCopies();
    List<Case.Priced> plans = Case.allPlans(instance);
    List<Case.Priced> inside =
        plans.stream()
            .filter(
                each ->
                    relaxation instanceof TreeRelaxation
                        ? formulation.nearest(each.plan()).equals(each.plan())
                        : IntStream.range(0, each.plan().size())
                            .allMatch(i -> each.plan().count(i) <= limits[each.plan().row(i)]))
            .toList();
    Case.Priced best = Case.priced(instance, search.best());
    List<Case.Priced> lost =
        plans.stream()
            .filter(
                plan -> instance.evaluator().breaches(example.question(), plan.plan()).isEmpty())
            .filter(plan -> inside.stream().noneMatch(plan::isMatchedBy))
            .toList();

    for (Case.Priced plan : lost) {
      if (search.minimisesCost()) {
        assertThat(instance.evaluator().cost(plan.plan()))
            .isGreaterThanOrEqualTo(
                window.isComplete ? search.bestCost() + 1 : window.outside.cost());
      } else if (window.isComplete) {
        assertThat(Exact.compare(plan.value(), best.value())).isNegative();
      } else {
        assertThat(Exact.compare(plan.value(), window.outside.value())).isNotPositive();
      }
    }
    Statistics.collect(lost.isEmpty() ? "lost none" : window.isComplete ? "complete" : "partial");
    Statistics.coverage(
        seen -> {
          seen.check("complete").count(count -> count > 100);
          seen.check("partial").count(count -> count > 30);
        });
  }

  @Property(tries = 400, seed = "71")
  void theHeuristicsKeepToTheQuestion(@ForAll("cases") Case example) {
    Instance instance = example.instance();
    Search search = new Search(instance, example.question(), Limits.none(), 0);
    if (!Start.offerTo(search)) {
      return;
    }
    Plan greedy = BudgetGreedy.complete(instance.choices().cheapestPlan(), search);
    Plan exchanged = PairExchange.improve(greedy, 1, search);
    Question asked =
        example
            .question()
            .budget()
            .map(budget -> Question.of(budget, null))
            .orElse(example.question());

    assertThat(instance.evaluator().breaches(asked, greedy)).isEmpty();
    assertThat(instance.evaluator().breaches(asked, exchanged))
        .doesNotContain(Evaluator.Breach.OVER_BUDGET);
  }

  @Test
  void anExchangeGivesUpOneProjectForABetterOne() {
    Search search =
        new Search(
            Cases.trap("(a:2,b:10,c:10);"), Question.maximise(BigDecimal.TEN), Limits.none(), 0);
    Plan greedy = BudgetGreedy.complete(search.instance().choices().cheapestPlan(), search);

    assertThat(search.instance().valueFunction().value(greedy)).isEqualTo(2);
    assertThat(search.instance().valueFunction().value(PairExchange.improve(greedy, 1, search)))
        .isEqualTo(10);
  }

  /** A back end that gives up at once leaves the rounded LP and its bound. */
  @ParameterizedTest
  @EnumSource(ProjectFamily.class)
  @LongRunning
  void theRelaxationAloneIsWithinAThousandth(ProjectFamily family) {
    for (TreeShape shape : TreeShape.values()) {
      Random random = new Random(3);
      Gnap gnap = Undominated.of(family.draw(shape.draw(600, random), random));
      Question question = Question.maximise(Budgets.atShare(gnap, 0.3));
      Search search = new Search(gnap, question, Limits.none(), 1e-6);
      Modelling modelling = Models.modelling(true, Modelling.Style.CLADES);
      BudgetRelaxation relaxation = BudgetRelaxation.solve(search, modelling, new Glop(), 32);

      assertThat(search.result().gap()).as("%s", shape).isLessThan(1e-3);
      assertThat(relaxation.pricing().looseness())
          .isGreaterThanOrEqualTo(Solver.standard().solve(gnap, question).value().doubleValue());
    }
  }

  /** GLOP's dual simplex fails on one of these. */
  @Test
  @LongRunning
  void theLpEndsOnLongMenusThatAreAllButInLine() {
    for (int seed = 55; seed < 65; seed++) {
      Random random = new Random(seed);
      Tree tree = TreeShape.YULE.draw(20, random);
      Projects.Builder projects = Projects.builder();
      for (int taxon = 0; taxon < tree.taxa(); taxon++) {
        int step = 500 + random.nextInt(3000);
        double start = random.nextDouble() / 2;
        for (int level = 0; level < 1000; level++) {
          double survival = start + (0.95 - start) * -Math.expm1(-level / 300.0);
          projects.add(
              tree.name(taxon),
              "p" + level,
              (double) level * step,
              Math.rint(1e6 * survival) / 1e6);
        }
      }
      Gnap gnap = Undominated.of(Gnap.of(tree, projects.build()));
      Search search =
          new Search(gnap, Question.maximise(Budgets.atShare(gnap, 0.05)), Limits.none(), 0);
      LpSolver sure =
          (model, variables, limits) ->
              Optional.of(new Glop().solve(model, variables, limits).orElseThrow());
      BudgetRelaxation.solve(search, modelling(128), sure, 32);

      assertThat(search.result().gap()).isLessThan(1e-4);
    }
  }
}
