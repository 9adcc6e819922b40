package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gnap.choice.Plan;
import org.gnap.frontier.Frontier;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.hardness.Reduction;
import org.gnap.ilp.Ilp;
import org.gnap.ilp.Modelling;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.problem.Undominated;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.Models;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the first method of auto hands over to the ILP. */
class AutoTest {
  /** The budget's price buys a, worth 2. The optimum saves c, worth 10. */
  private static final Gnap TRAP = Cases.trap("((a:2,b:10):0,c:10);");

  private static final Plan SAVES_B = Plan.of(new int[] {0, 3, 4});
  private static final Question BEST = Question.maximise(BigDecimal.TEN);

  private record Fake(Assessment assessment, Consumer<Search> run) implements Algorithm<Instance> {
    @Override
    public Assessment assess(Instance instance, Question question) {
      return assessment;
    }

    @Override
    public void solve(Instance instance, Search search) {
      run.accept(search);
    }
  }

  private static Fake stallsAt(Plan plan) {
    return new Fake(
        Assessment.APPLIES,
        search -> {
          search.offer(plan);
          if (!search.isSettled()) {
            throw new Stopped("it stalled");
          }
        });
  }

  /** A back end that shows each request to the listener, and finds nothing. */
  private static Backend idler(Consumer<Backend.Request> listener) {
    return new Backend() {
      @Override
      public String name() {
        return "The idler";
      }

      @Override
      public Outcome solve(Request request) {
        listener.accept(request);
        return new Outcome(Ending.STOPPED, Optional.empty());
      }
    };
  }

  private static Ilp ilp(boolean presolve, Backend backend) {
    return new Ilp(Models.modelling(presolve, Modelling.Style.CLADES), Optional.of(backend));
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 300, seed = "21")
  void theIlpFinishesFromAnyPlan(@ForAll("cases") Case example, @ForAll long seed) {
    List<Case.Priced> plans = Case.allPlans(Undominated.of(example.instance()));
    Plan plan = plans.get(new Random(seed).nextInt(plans.size())).plan();
    example.check(frontierThenIlp(stallsAt(plan), ilp(true, new CpSat())), 1e-9);
  }

  /**
   * The ILP's own start is poorer, so a back end that does nothing shows which plan it was given.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIlpStartsFromTheFirstMethodsPlan(boolean presolve) {
    Random random = new Random(1);
    Gnap gnap = ProjectFamily.RANDOM.draw(TreeShape.YULE.draw(60, random), random);
    Question question = Question.maximise(Budgets.atShare(gnap, 0.3));
    Plan optimum = Solver.standard().solve(gnap, question).chosenRows();
    ToDoubleFunction<Plan> valueOfStart =
        handed -> {
          List<Double> values = new ArrayList<>();
          Backend idle =
              idler(
                  request -> {
                    values.add(request.model().objective().at(request.start()).doubleValue());
                    throw new Stopped("it has seen enough");
                  });
          run(frontierThenIlp(stallsAt(handed), ilp(presolve, idle)), gnap, question);
          return values.get(0);
        };
    double best = gnap.valueFunction().value(optimum);

    assertThat(valueOfStart.applyAsDouble(optimum)).isCloseTo(best, withinPercentage(1e-5));
    assertThat(valueOfStart.applyAsDouble(gnap.choices().cheapestPlan()))
        .isLessThan(best * (1 - 1e-5));
  }

  @Test
  void whatTheFirstMethodRefusesGoesToTheIlp() {
    Fake refuses = new Fake(Assessment.refuses("it has wings"), search -> fail("it was run"));
    Result result = run(frontierThenIlp(refuses, ilp(true, new CpSat())));
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.method()).isEqualTo("ilp");

    assertThat(frontierThenIlp(refuses, refuses).assess(TRAP, BEST).refusal())
        .contains("it has wings");
  }

  @Test
  void anIlpThatCannotRunDoesNotLoseThePlan() {

    Result result =
        run(
            frontierThenIlp(
                stallsAt(SAVES_B),
                new Fake(
                    Assessment.APPLIES,
                    search -> {
                      throw new InputException("its numbers are too large");
                    })));
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.chosenRows()).isEqualTo(SAVES_B);
    assertThat(result.notes()).last().asString().contains("too large");
  }

  @Test
  void aStalledFrontierHandsOverLongBeforeItWouldGiveUp() {
    Reduction<?> hard = Cases.penaltySum(60);
    Result result = Solver.standard().solve(hard.instance(), hard.question());

    assertThat(result.answer()).contains(Result.Answer.YES);
    assertThat(result.method()).isEqualTo("ilp");
    assertThat(result.notes()).contains("The ILP took over because the frontier stalled.");
  }

  @Test
  void theFrontierGoesOnIfTheIlpsTurnSettlesNothing() {
    List<Boolean> areBrief = new ArrayList<>();
    Backend idle = idler(request -> areBrief.add(request.isBrief()));
    Fake hasty =
        new Fake(
            Assessment.APPLIES,
            search -> {
              throw Stopped.stall();
            });
    Gnap gnap = (Gnap) NaturalProjects.NEAR.draw(NaturalTree.GENERA, 300, 1);
    Fake never = new Fake(Assessment.APPLIES, search -> fail("it was run"));

    Result result =
        run(
            stages(hasty, ilp(true, idle).brief(12), new Frontier(), never),
            gnap,
            Question.maximise(Budgets.atShare(gnap, 0.3)));

    assertThat(areBrief).containsExactly(true, true);
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.method()).isEqualTo("frontier");
    assertThat(result.notes())
        .last()
        .asString()
        .isEqualTo("The frontier method went on because The idler used up its turn.");
  }

  @Test
  void aHeuristicThatGoesFirstLeavesTheLaterStagesAsTheyAre() {
    List<String> turns = new ArrayList<>();
    Function<String, Fake> stalling =
        name ->
            new Fake(
                Assessment.APPLIES,
                search -> {
                  turns.add(name);
                  throw Stopped.stall();
                });
    List<Stage> stages =
        new ArrayList<>(
            stages(
                    stalling.apply("short"),
                    stalling.apply("brief"),
                    stalling.apply("long"),
                    ilp(true, new CpSat()))
                .stages());
    stages.add(0, Stage.unlimited("heuristic", stallsAt(SAVES_B)));

    assertThat(run(new Auto(stages)).status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(turns).containsExactly("short", "brief", "long");
  }

  /** The search for a conflict does not ask first whether any stage takes the instance. */
  @Test
  void anInstanceThatEveryStageRefusesStillGetsItsReason() {
    Mckp.Builder items = Mckp.builder();
    for (String name : List.of("a", "b", "c")) {
      items
          .add(name, "no", BigDecimal.ZERO, BigDecimal.ZERO, 1_000_000_000_000_000L)
          .column("r", "0");
      items
          .add(name, "yes", BigDecimal.ONE, BigDecimal.ONE, 1_000_000_000_000_000L)
          .column("r", "1");
    }
    Mckp huge = items.build().with(Rules.none().withConstraint("r<=5"));

    assertThat(Solver.standard().solve(huge, Question.minimise(new BigDecimal("9e15"))).notes())
        .singleElement()
        .asString()
        .startsWith("No plan meets the target");
  }

  @Test
  void aLimitDoesNotHideWhyAStageStopped() {
    Search search = new Search(TRAP, BEST, new Limits(0, () -> false), 0);
    Fake never = new Fake(Assessment.APPLIES, each -> fail("it was run"));

    assertThatThrownBy(() -> frontierThenIlp(stallsAt(SAVES_B), never).solve(TRAP, search))
        .hasMessage("it stalled");
  }

  /** A frontier method that runs out of memory would do so again with more effort. */
  @Test
  void theBriefTurnsAreOnlyForAStall() {
    Fake never = new Fake(Assessment.APPLIES, search -> fail("it was run"));

    Result result = run(stages(stallsAt(SAVES_B), never, never, ilp(true, new CpSat())));

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.notes()).first().isEqualTo("The ILP took over because it stalled.");
  }

  private static Auto frontierThenIlp(Algorithm<Instance> frontier, Algorithm<Instance> ilp) {
    return new Auto(
        List.of(Stage.unlimited(Auto.FRONTIER, frontier), Stage.unlimited(Auto.ILP, ilp)));
  }

  /** The stages of a plain instance, with other algorithms. */
  @SafeVarargs
  private static Auto stages(Algorithm<Instance>... algorithms) {
    List<Stage> real = Auto.forPlainInstances(ilp(true, new CpSat())).stages();
    return new Auto(
        IntStream.range(0, real.size())
            .mapToObj(
                i ->
                    new Stage(
                        real.get(i).name(),
                        algorithms[i],
                        Optional.empty(),
                        real.get(i).needsStall()))
            .toList());
  }

  private static Result run(Auto auto) {
    return run(auto, TRAP, BEST);
  }

  private static Result run(Auto auto, Gnap gnap, Question question) {
    Search search = new Search(gnap, question, Limits.none(), 1e-6);
    Start.offerTo(search);
    try {
      auto.solve(search.instance(), search);
    } catch (Stopped stopped) {
      search.journal().report(new Event.StoppedEarly(stopped.reason()));
    }
    return search.result();
  }
}
