package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.carrotsearch.hppc.BufferAllocationException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.dp.BruteForce;
import org.gnap.dp.Greedy;
import org.gnap.dp.MckpByBudget;
import org.gnap.dp.MckpByCostCounts;
import org.gnap.dp.MckpByValue;
import org.gnap.dp.MckpByValueCounts;
import org.gnap.dp.SureByBudget;
import org.gnap.dp.SureByValue;
import org.gnap.dp.TreeByBudget;
import org.gnap.dp.TreeByCounts;
import org.gnap.frontier.Frontier;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.ilp.Modelling;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 1500, seed = "20")
  void aRunStoppedAtAnyPointClaimsNothingFalse(
      @ForAll("cases") Case example, @ForAll Method method, @ForAll long seed) {
    AtomicInteger checksLeft = new AtomicInteger(new Random(seed).nextInt(12));
    Solver solver =
        Solver.standard()
            .withMethod(method)
            .withCancellation(() -> checksLeft.decrementAndGet() < 0);
    Assessment assessment = solver.assess(example.instance(), example.question());
    if (assessment.refusal().isEmpty() && assessment.work().orElse(0) < 1e6) {
      example.checkHonest(
          solver.solve(example.instance(), example.question()),
          Cases.defaultGap(example.instance(), method == Method.ILP));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "DP_VALUE_COUNTS")
  void everyMethodObeysTheTimeLimit(Method method) {
    ChoicesBuilder projects = new ChoicesBuilder();
    Tree.Builder star = new Tree.Builder();
    for (int taxon = 0; taxon < 12; taxon++) {
      star.tip("t" + taxon, BigFraction.of(1 + taxon));
      projects
          .add("t" + taxon, "none", BigFraction.ZERO, BigFraction.ZERO, 1)
          .add(
              "t" + taxon,
              "save",
              BigFraction.of(method == Method.GREEDY ? 3 : 3 + taxon % 3),
              BigFraction.ONE,
              1);
    }
    Result result =
        Solver.standard()
            .withMethod(method)
            .withTimeLimit(Duration.ZERO)
            .maximise(Gnap.aligned(star.root(12), projects.build()), 17);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.notes()).contains("Stopped early: the time limit was reached.");
  }

  @ParameterizedTest
  @EnumSource(
      value = Method.class,
      names = {"AUTO", "ILP"})
  void tiesAreBrokenTheSameWayEveryTime(Method method) {
    Random random = new Random(3);
    Gnap gnap = ProjectFamily.FEW.draw(TreeShape.BALANCED.draw(300, random), random);
    Solver solver = Solver.standard().withMethod(method);
    Plan first = solver.maximise(gnap, 201).chosenRows();
    assertThat(solver.sweep(gnap, Collections.nCopies(4, BigDecimal.valueOf(201))))
        .extracting(Result::chosenRows)
        .containsOnly(first);
  }

  @Test
  void aRefusalBlamesAParameterAndNamesAMethodThatWorks() {
    Random random = new Random(1);
    Gnap gnap = ProjectFamily.RANDOM.draw(TreeShape.YULE.draw(200, random), random);
    assertThatThrownBy(
            () -> Solver.standard().withMethod(Method.TREE_DP_BUDGET).maximise(gnap, 1000))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("var_w is", "frontier");
  }

  /**
   * A method either solves the instance or says beforehand why not, and whom it names does solve
   * it.
   */
  @Property(tries = 500, seed = "22")
  void aMethodRefusesJustWhatItSaysItCannotTake(
      @ForAll("cases") Case example, @ForAll Method method) {
    Solver solver = Solver.standard().withMethod(method);
    Assessment assessment = solver.assess(example.instance(), example.question());
    if (assessment.refusal().isPresent() && example.optimum().isPresent()) {
      assertThatThrownBy(() -> solver.solve(example.instance(), example.question()))
          .hasMessageContaining(assessment.refusal().get())
          .hasMessageEndingWith("The method frontier can");
      example.check(
          solver.withMethod(Method.FRONTIER).solve(example.instance(), example.question()), 1e-9);
    } else if (assessment.work().orElse(0) < 1e6) {
      example.check(solver.solve(example.instance(), example.question()), 1e-6);
    }
  }

  private static <I extends Instance> void refusesWithoutItsSteps(
      Algorithm<? super I> algorithm, I dominated) {
    Question question = Question.maximise(BigDecimal.TEN);
    Search started = new Search(dominated, question, Limits.none(), 0);
    Start.offerTo(started);
    assertThatThrownBy(() -> algorithm.solve(dominated, started)).hasMessageContaining("dominated");
    I pruned = Undominated.of(dominated);
    assertThatThrownBy(
            () -> algorithm.solve(pruned, new Search(pruned, question, Limits.none(), 0)))
        .hasMessageContaining("needs a plan");
  }

  @Test
  void anAlgorithmWhoseStepsAreLeftOutRefusesToRun() {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .add("a", "none", 0, 0)
                .add("a", "good", 1, 1)
                .add("a", "bad", 2, 0)
                .build());
    Mckp mckp = gnap.asMckp().orElseThrow();
    Stream.<Algorithm<? super Gnap>>of(
            new Frontier(),
            new BruteForce(),
            new Greedy(),
            new SureByBudget(),
            new SureByValue(),
            new TreeByBudget(),
            new TreeByCounts())
        .forEach(algorithm -> refusesWithoutItsSteps(algorithm, gnap));
    Stream.<Algorithm<Mckp>>of(
            new MckpByBudget(), new MckpByValue(), new MckpByCostCounts(), new MckpByValueCounts())
        .forEach(algorithm -> refusesWithoutItsSteps(algorithm, mckp));
    assertThatThrownBy(
            () ->
                new Modelling(false, Modelling.Style.CLADES, 1)
                    .formulate(
                        mckp,
                        Question.maximise(BigDecimal.TEN),
                        OpenRows.affordable(mckp.choices(), Question.maximise(BigDecimal.TEN)),
                        Limits.none()))
        .hasMessageContaining("dominated");
  }

  private record Fake(Runnable onAssess, Consumer<Search> onSolve) implements Algorithm<Instance> {
    @Override
    public Assessment assess(Instance instance, Question question) {
      onAssess.run();
      return Assessment.APPLIES;
    }

    @Override
    public void solve(Instance instance, Search search) {
      onSolve.accept(search);
    }
  }

  @Property(tries = 300, seed = "24")
  void aStepPassesOnThePlanAndTheBoundSoFar(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Cases.instance(random);
    List<Case.Priced> plans = Case.allPlans(instance);
    Case.Priced given = plans.get(random.nextInt(plans.size()));
    Case example = new Case(instance, Question.of(given.cost(), null));
    BigFraction bound = example.optimum().orElseThrow().value();
    Search search = new Search(instance, example.question(), Limits.none(), 0);
    search.offer(given.plan());
    search.boundValue(bound);
    List<Search> inner = new ArrayList<>();
    Steps.undominated(new Fake(() -> {}, inner::add)).solve(instance, search);
    Case.Priced passed = Case.priced(inner.get(0).instance(), inner.get(0).best());
    assertThat(
            List.of(
                Exact.compare(given.value(), passed.value()),
                Exact.compare(passed.cost(), given.cost()),
                Exact.compare(inner.get(0).bounds().value(), bound)))
        .allMatch(order -> order <= 0);
    example.checkHonest(search.result(), 0);
  }

  @Test
  void aHeapThatFillsInAnyStepStillLeavesAPlan() {
    Mckp mckp = Mckp.builder().add("a", "none", 0, 0).add("a", "some", 1, 2).build();
    Solver solver = Solver.standard();
    for (Fake full :
        List.of(
            new Fake(
                () -> {
                  throw new OutOfMemoryError();
                },
                search -> {}),
            new Fake(
                () -> {},
                search -> {
                  throw new BufferAllocationException("no room");
                }))) {
      Result result = solver.solve(mckp, Question.maximise(BigDecimal.TEN), full);
      assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
      assertThat(result.notes()).singleElement().asString().contains("out of memory");
    }
  }

  @Property(tries = 400, seed = "23")
  void progressEnclosesTheOptimumAndEndsAtTheResult(
      @ForAll("cases") Case example, @ForAll boolean isIlp) {
    List<Progress> heard = new ArrayList<>();
    Result result =
        Solver.standard()
            .withMethod(isIlp ? Method.ILP : Method.AUTO)
            .withProgress(heard::add)
            .solve(example.instance(), example.question());
    assertThat(heard.stream().filter(Progress::isFirst))
        .isEqualTo(heard.stream().limit(1).toList());
    assertThat(heard.isEmpty()).isEqualTo(example.optimum().isEmpty());
    boolean onCost = example.question().kind() == Question.Kind.MINIMISE;
    for (Progress progress : heard) {
      double optimum =
          (onCost
                  ? example.optimum().orElseThrow().cost()
                  : example.optimum().orElseThrow().value())
              .doubleValue();
      double best = progress.best().orElseThrow();
      assertThat(optimum)
          .isBetween(
              (onCost ? progress.bound() : best) * (1 - 1e-12),
              (onCost ? best : progress.bound()) * (1 + 1e-12));
    }
    Comparator<Progress> byBest =
        Comparator.comparingDouble(progress -> (onCost ? -1 : 1) * progress.best().orElseThrow());
    assertThat(heard)
        .isSortedAccordingTo(byBest)
        .isSortedAccordingTo(
            Comparator.comparingDouble(progress -> (onCost ? 1 : -1) * progress.bound()));
    assertThat(heard)
        .extracting(progress -> List.of(progress.best(), progress.bound()))
        .doesNotHaveDuplicates();
    if (result.hasPlan()) {
      assertThat(heard.get(heard.size() - 1).bound())
          .isCloseTo(result.bound().doubleValue(), withinPercentage(1e-10));
      assertThat(heard.get(heard.size() - 1).best().orElseThrow())
          .isCloseTo(
              (onCost ? result.cost() : result.value()).doubleValue(), withinPercentage(1e-10));
    }
  }

  /** The second call comes from inside CP-SAT. */
  @Test
  void whatAListenerThrowsStopsTheSolveAndIsThrown() {
    Random random = new Random(1);
    Gnap gnap = ProjectFamily.RANDOM.draw(TreeShape.YULE.draw(25, random), random);
    List<Progress> heard = new ArrayList<>();
    Solver solver =
        Solver.standard()
            .withMethod(Method.ILP)
            .withPresolve(false)
            .withProgress(
                progress -> {
                  heard.add(progress);
                  if (!progress.isFirst()) {
                    throw new UnsupportedOperationException("enough");
                  }
                });
    assertThatThrownBy(() -> solver.solve(gnap, Question.maximise(Budgets.atShare(gnap, 0.3))))
        .hasMessage("enough");
    assertThat(heard).hasSize(2);
  }

  @Test
  void bruteForceTakesManyTaxaIfTheBudgetIsSmall() {
    Random random = new Random(1);
    Gnap gnap = ProjectFamily.UNIT.draw(TreeShape.YULE.draw(150, random), random);
    assertThat(Solver.standard().withMethod(Method.BRUTE_FORCE).maximise(gnap, 2).value())
        .isEqualTo(Solver.standard().withGap(0).maximise(gnap, 2).value());
  }

  @Test
  void propositionEightFindsAPlanThatSavesOnlyTheLastChild() {
    Projects projects =
        Projects.builder()
            .add("a", "none", 0, 0)
            .add("a", "save", 100, 1)
            .add("b", "none", 0, 0)
            .add("b", "save", 1, 1)
            .build();
    Result result =
        Solver.standard()
            .withMethod(Method.SURE_DP_VALUE)
            .solve(
                Gnap.of(Newick.parse("(a:1,b:5);"), projects),
                Question.minimise(BigDecimal.valueOf(5)));
    assertThat(result.cost()).isEqualTo(BigDecimal.ONE);
  }

  @Test
  void plansThatDoublesCannotTellApartAreJudgedExactly() {
    Projects projects =
        Projects.builder()
            .add("a", "none", 0, 0)
            .add("a", "save", 1, 0.5)
            .add("b", "none", 0, 0)
            .add("b", "save", 1, 0.5)
            .build();
    Gnap gnap = Gnap.of(Newick.parse("((a:1,b:1.000000000000000000002):1);"), projects);
    for (Method method :
        List.of(Method.FRONTIER, Method.ILP, Method.BRUTE_FORCE, Method.TREE_DP_BUDGET)) {
      Solver solver = Solver.standard().withMethod(method);
      assertThat(
              solver
                  .solve(
                      gnap,
                      Question.decide(BigDecimal.ONE, new BigDecimal("1.000000000000000000001")))
                  .answer())
          .contains(Result.Answer.YES);
      assertThat(
              solver
                  .solve(
                      gnap,
                      Question.decide(BigDecimal.ONE, new BigDecimal("1.000000000000000000002")))
                  .answer())
          .contains(Result.Answer.NO);
    }
  }
}
