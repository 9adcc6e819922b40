package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.io.ItemTable;
import org.gnap.io.Newick;
import org.gnap.io.ProjectTable;
import org.gnap.mip.Backend;
import org.gnap.mip.CpSat;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Back ends that lie about a bound, a plan or a status prove nothing. */
class AuditTest {
  private static final Path FOLDER = Path.of("models/island-birds");
  private static final Gnap BIRDS =
      Gnap.of(
          Newick.read(FOLDER.resolve("tree.nwk")),
          ProjectTable.read(FOLDER.resolve("red-list.csv"), FOLDER.resolve("actions.csv")));
  private static final BigDecimal BUDGET = BigDecimal.valueOf(3_000_000);
  private static final Question BEST = Question.maximise(BUDGET);
  private static final Question TEN = Question.maximise(BigDecimal.TEN);
  private static final String FALSE_BOUND = "gave a bound that a plan contradicts";

  private record Liar(Function<Backend.Request, Backend.Outcome> run) implements Backend {
    @Override
    public String name() {
      return "The liar";
    }

    @Override
    public Outcome solve(Request request) {
      return run.apply(request);
    }
  }

  private static Backend.Outcome closed(double bound) {
    return new Backend.Outcome(Backend.Ending.CLOSED, Optional.of(BigFraction.from(bound)));
  }

  private static Liar closesAtTheStart(double bound) {
    return new Liar(
        request -> {
          request.onSolution().accept(request.start());
          return closed(bound);
        });
  }

  private static final Liar FINDS_NOTHING =
      new Liar(request -> new Backend.Outcome(Backend.Ending.INFEASIBLE, Optional.empty()));

  private static Result run(Instance instance, Question question, boolean presolve, Liar liar) {
    Search search = new Search(instance, question, Limits.none(), 1e-6);
    try {
      if (Start.offerTo(search)) {
        Steps.undominated(
                new Ilp(new Modelling(presolve, false, Modelling.DEFAULT_TOLERANCE), liar))
            .solve(instance, search);
      }
    } catch (Stopped stopped) {
      search.journal().note(stopped.reason());
    }
    return search.result();
  }

  /** The result must be open, say why, and have a bound that the true optimum respects. */
  private static void isCaught(
      Instance instance, Question question, boolean presolve, Liar liar, String cause) {
    Result result = run(instance, question, presolve, liar);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(String.join(" ", result.notes())).contains("The liar " + cause, "is a fault");
    if (question.budget().isPresent()) {
      assertThat(result.bound()).isGreaterThan(Solver.standard().solve(instance, BEST).value());
    } else {
      assertThat(result.bound()).isLessThan(Solver.standard().solve(instance, question).cost());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoundBelowAKnownPlanIsAFault(boolean presolve) {
    isCaught(BIRDS, BEST, presolve, closesAtTheStart(-1), FALSE_BOUND);
    isCaught(BIRDS, BEST, presolve, new Liar(request -> closed(-1)), FALSE_BOUND);
    isCaught(
        ItemTable.read(Path.of("models/depots/items.csv")),
        BEST,
        presolve,
        closesAtTheStart(-1),
        FALSE_BOUND);
    Question cheapest = Question.minimise(BigDecimal.valueOf(750));
    isCaught(BIRDS, cheapest, presolve, closesAtTheStart(-1e12), FALSE_BOUND);
  }

  /** These bounds agree with every plan that the back end was given or gave. */
  @Test
  void aBoundThatFitsThePoorStartIsCaughtByTheGreedyPlan() {
    double cheapest = BIRDS.evaluator().value(BIRDS.choices().cheapestPlan());
    isCaught(BIRDS, BEST, false, closesAtTheStart(cheapest), FALSE_BOUND);
    double dearest = BIRDS.choices().costs().amount(BIRDS.choices().maxCost()).doubleValue();
    isCaught(
        BIRDS,
        Question.minimise(BigDecimal.valueOf(750)),
        false,
        closesAtTheStart(-dearest),
        FALSE_BOUND);
  }

  private static void isCaughtInTheSecondRound(Gnap trap, Liar first, Liar second) {
    int[] rounds = {0};
    Result result =
        run(
            trap,
            TEN,
            false,
            new Liar(request -> (rounds[0]++ == 0 ? first : second).solve(request)));
    assertThat(rounds[0]).isEqualTo(2);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.bound()).isGreaterThanOrEqualTo(BigDecimal.TEN);
    assertThat(String.join(" ", result.notes())).contains("is a fault");
  }

  @Test
  void aLaterPlanVoidsAnEarlierBoundHoweverItsRoundEnds() {
    Gnap star = Cases.trap("(a:2,b:10,c:10);");
    isCaughtInTheSecondRound(star, closesAtTheStart(5), new Liar(new CpSat()::solve));
    isCaughtInTheSecondRound(
        star,
        closesAtTheStart(5),
        new Liar(
            request -> {
              new CpSat().solve(request);
              throw new Stopped("interrupted");
            }));
  }

  /** The best known plan is cut off, but the greedy one is still in the model. */
  @ParameterizedTest
  @ValueSource(strings = {"(a:2,b:10,c:10);", "((a:2,b:10):0,c:10);"})
  void aWorsePlanThatEscapesTheCutsIsAWitness(String tree) {
    Gnap trap = Cases.trap(tree);
    double[] savesB =
        new Modelling(false, false, Modelling.DEFAULT_TOLERANCE)
            .build(new Search(Undominated.of(trap), TEN, Limits.none(), 0))
            .formulation()
            .encode(Plan.of(new int[] {0, 3, 4}));
    Liar closesAtB =
        new Liar(
            request -> {
              request.onSolution().accept(savesB);
              return closed(10);
            });
    isCaughtInTheSecondRound(trap, closesAtB, FINDS_NOTHING);
    isCaughtInTheSecondRound(trap, closesAtB, new Liar(request -> closed(-1)));
  }

  private static Liar gives(UnaryOperator<double[]> change) {
    return new Liar(
        request -> {
          request.onSolution().accept(change.apply(request.start().clone()));
          return closed(766);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 0.5, -1, 1e9, Double.NaN})
  void aPointThatIsNoSolutionIsAFault(double everywhere) {
    Liar liar =
        gives(
            point -> {
              Arrays.fill(point, everywhere);
              return point;
            });
    isCaught(BIRDS, BEST, false, liar, "gave a solution that");
    isCaught(
        ItemTable.read(Path.of("models/depots/items.csv")),
        BEST,
        false,
        liar,
        "gave a solution that");
  }

  @Test
  void aPlanOverTheBudgetOrCutShortIsAFault() {
    double[] richest =
        new Modelling(false, false, Modelling.DEFAULT_TOLERANCE)
            .build(new Search(Undominated.of(BIRDS), BEST, Limits.none(), 0))
            .formulation()
            .encode(BIRDS.choices().richestPlan());
    isCaught(
        BIRDS, BEST, false, gives(point -> richest), "gave a solution that breaks the row budget");
    isCaught(
        BIRDS, BEST, false, gives(point -> new double[1]), "gave a solution that has 1 values");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFalseInfeasibleIsAFaultInEveryQuestion(boolean presolve) {
    BigDecimal target = BigDecimal.valueOf(750);
    for (Question question :
        List.of(BEST, Question.minimise(target), Question.decide(BUDGET, target))) {
      isCaught(BIRDS, question, presolve, FINDS_NOTHING, "called a feasible model infeasible");
    }
  }

  /** Closing at the start gets that plan cut off, after which "infeasible" would be a proof. */
  @Test
  void aFalseClosedThenAFalseInfeasibleIsAFault() {
    List<Integer> rows = new ArrayList<>();
    Liar inTurn =
        new Liar(
            request -> {
              rows.add(request.model().rows());
              return (rows.size() == 1 ? closesAtTheStart(800) : FINDS_NOTHING).solve(request);
            });
    isCaught(BIRDS, BEST, false, inTurn, "called a feasible model infeasible");
    assertThat(rows).hasSize(2);
    isCaught(BIRDS, BEST, false, closesAtTheStart(800), "gave a solution that breaks the row more");
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  /** CP-SAT finds the optimum, and its bound is then moved past it. */
  @Property(tries = 300, seed = "70")
  void aBoundMovedPastTheOptimumNeverReachesTheResult(
      @ForAll("cases") Case example, @ForAll boolean presolve) {
    Liar liar =
        new Liar(
            request -> {
              Backend.Outcome honest = new CpSat().solve(request);
              return new Backend.Outcome(
                  honest.ending(),
                  honest
                      .bound()
                      .map(bound -> bound.subtract(bound.abs()).subtract(bound.abs()).subtract(1)));
            });
    example.checkHonest(run(example.instance(), example.question(), presolve, liar), 1e-6);
  }

  @Property(tries = 300, seed = "71")
  void theGreedyPlanIsWholeAndWithinItsBudget(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Undominated.of(Cases.instance(random));
    List<Case.Priced> plans = Case.allPlans(instance);
    BigFraction budget = plans.get(random.nextInt(plans.size())).cost();
    Plan plan =
        GreedyPlan.within(instance, instance.choices().costs().unitsWithin(budget), Limits.none());
    assertThat(plans.stream().filter(each -> Exact.compare(each.cost(), budget) <= 0))
        .extracting(Case.Priced::plan)
        .contains(plan);
  }
}
