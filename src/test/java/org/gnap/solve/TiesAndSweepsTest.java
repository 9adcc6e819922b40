package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Objective;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The cheapest of the best plans, and sweeps whose value never falls, against enumeration. */
class TiesAndSweepsTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  private static List<BigDecimal> budgets(Instance instance, Random random) {
    Choices choices = instance.choices();
    return random.longs(6, 0, choices.maxCost() + 2).mapToObj(choices.costs()::amount).toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "ILP"})
  @LongRunning
  void eachPointOfASweepIsTheCheapestOfItsValue(Method method) {
    Random random = new Random(400);
    Solver solver = Solver.standard().withMethod(method);
    int tied = 0;
    int saved = 0;
    for (int i = 0; i < (method == Method.AUTO ? CASES / 2 : CASES / 6); i++) {
      Programme example = Programmes.draw(random, 200);
      Instance instance = example.instance();
      List<BigDecimal> budgets = budgets(instance, random);
      List<Result> points = solver.sweep(instance, budgets);
      for (int place = 0; place < budgets.size(); place++) {
        Result point = points.get(place);
        example.atBudget(budgets.get(place)).check(point, 1e-5);
        if (example.checkThatItIsCheapest(point)) {
          Result alone = solver.solve(instance, point.question());
          example.checkThatItIsCheapest(alone);
          tied++;
          saved +=
              solver
                          .forValueAlone()
                          .solve(instance, point.question())
                          .cost()
                          .compareTo(alone.cost())
                      > 0
                  ? 1
                  : 0;
        }
      }
    }
    assertThat(tied).isGreaterThan(CASES / 10);
    assertThat(saved).as("the ties that the first stage alone breaks wrongly").isPositive();
  }

  /** Each pair of taxa has two sites that save both equally well, one for 3 and one for 2. */
  private static Gnap sites(int taxa, IntToDoubleFunction survival) {
    Projects.Builder projects = Projects.builder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      projects.action("site" + taxon / 2 + "_" + taxon % 2, taxon % 2 == 0 ? 3 : 2);
      projects.add("t" + taxon, "none", 0, 0.2);
      for (int site = 0; site < 2; site++) {
        projects
            .add("t" + taxon, "site" + site, 0, survival.applyAsDouble(taxon))
            .needs("site" + taxon / 2 + "_" + site);
      }
    }
    return Gnap.of(projects.build());
  }

  /** Whether a second stage follows a search that has closed its gap only to 5e-6. */
  private static boolean isDueWithAnOpenGap(Gnap gnap) {
    Search search = new Search(gnap, Question.maximise(), Limits.none(), 1e-5);
    search.offer(Solver.standard().maximise(gnap, 2).chosenRows());
    search.boundValue(search.bestValue() * (1 + 5e-6));
    return new TieBreak(search).isDue();
  }

  @Test
  void withAnOpenGapTiesAreBrokenOnlyIfTheInstanceIsSmallOrItsGainsAreCoarse() {
    assertThat(isDueWithAnOpenGap(sites(600, taxon -> 0.9))).isTrue();
    assertThat(isDueWithAnOpenGap(sites(60, taxon -> 0.9 + taxon / 1e6))).isTrue();
    assertThat(isDueWithAnOpenGap(sites(600, taxon -> 0.9 + taxon / 1e6))).isFalse();
  }

  @Test
  void aSecondStageThatIsStoppedLeavesTheValueProvenAndSaysSo() {
    AtomicBoolean isStopped = new AtomicBoolean();
    Result result =
        Solver.standard()
            .withActivity(words -> isStopped.set(true))
            .withCancellation(isStopped::get)
            .maximise(
                sites(6, taxon -> 0.9)
                    .with(Rules.none().withObjective(Objective.SECURED).withThreshold("0.8")),
                5);

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.value()).isEqualByComparingTo("4");
    assertThat(result.notes())
        .anyMatch(note -> note.contains("cheapest plan of that value did not finish"));
  }

  /** Each solve is stopped after its own random number of checks, as a time limit would do. */
  private static Solver hurried(Random random) {
    AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
    return Solver.standard()
        .withThreads(1)
        .withProgress(
            progress ->
                checksLeft.set(
                    progress.isFirst() ? random.nextInt(1 << random.nextInt(5)) : checksLeft.get()))
        .withCancellation(() -> checksLeft.decrementAndGet() < 0);
  }

  @Test
  void theValueNeverFallsThoughSolvesAreCutShort() {
    Random random = new Random(410);
    int takenOver = 0;
    int withNoPlanOfTheirOwn = 0;
    for (int i = 0; i < CASES; i++) {
      Programme example = i % 4 == 0 ? Programmes.plain(random, 200) : Programmes.draw(random, 200);
      Instance instance = example.instance();
      List<BigDecimal> budgets = budgets(instance, random).stream().sorted().toList();
      Solver solver = hurried(random);
      List<Result> cut =
          budgets.stream()
              .map(budget -> solver.solve(instance, Question.maximise(budget)))
              .toList();

      List<Result> points = new RisingValues(instance, solver.gap(instance)).of(cut);

      assertThat(points.stream().dropWhile(point -> !point.hasPlan()).map(Result::value))
          .isSorted();
      for (int place = 0; place < points.size(); place++) {
        Result point = points.get(place);
        example.atBudget(budgets.get(place)).checkWhatItClaims(point);
        if (point.status() == Result.Status.OPTIMAL) {
          example.check(point, 1e-5);
        }
        takenOver += point == cut.get(place) ? 0 : 1;
        withNoPlanOfTheirOwn += point.hasPlan() && !cut.get(place).hasPlan() ? 1 : 0;
      }
    }
    assertThat(takenOver).isGreaterThan(CASES / 10);
    assertThat(withNoPlanOfTheirOwn).isPositive();
  }

  @Test
  void aCancelledSweepStartsNoMoreSolvesAndStillRises() {
    AtomicInteger started = new AtomicInteger();
    Solver solver =
        Solver.standard()
            .withThreads(1)
            .withProgress(progress -> started.addAndGet(progress.isFirst() ? 1 : 0))
            .withCancellation(() -> started.get() > 3);

    List<Result> points =
        solver.sweep(
            sites(40, taxon -> 0.9), IntStream.range(0, 40).mapToObj(BigDecimal::valueOf).toList());

    assertThat(started).hasValue(4);
    assertThat(points).hasSize(40).extracting(Result::value).isSorted();
    assertThat(points.get(39).status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(points.get(39).value()).isGreaterThan(points.get(0).value());
  }

  @Test
  void aBudgetThatWasNeverStartedHasAtLeastTheCheapestPlan() {
    Mckp shed = Mckp.builder().add("shed", "keep", 0, 1).add("shed", "mend", 5, 9).build();
    AtomicBoolean isDone = new AtomicBoolean();
    Solver solver =
        Solver.standard()
            .withThreads(1)
            .withActivity(words -> isDone.set(words.startsWith("1 of")))
            .withCancellation(isDone::get);

    assertThat(solver.sweep(shed, List.of(BigDecimal.TEN, BigDecimal.ONE)))
        .extracting(point -> point.value().intValue())
        .containsExactly(9, 1);
  }

  @Test
  void aPlanThatBeatsAnotherBudgetsProofIsAFault() {
    Instance instance = sites(4, taxon -> 0.9);
    Result poor = Solver.standard().maximise(instance, 0);
    Result rich = Solver.standard().maximise(instance, 2);

    assertThatThrownBy(() -> new RisingValues(instance, 0).noWorseThan(poor, rich))
        .hasMessageContaining("contradicts");
  }
}
