package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.gnap.mip.backend.CpSat;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Back ends that lie about a bound, a plan or a status prove nothing. */
class AuditTest {
  private static final Path FOLDER = Path.of("models/island-birds");
  private static final Gnap BIRDS =
      Gnap.of(
          Newick.read(FOLDER.resolve("tree.nwk")),
          ProjectTable.read(FOLDER.resolve("red-list.csv"), FOLDER.resolve("projects.csv")));
  private static final BigDecimal BUDGET = BigDecimal.valueOf(3_000_000);
  private static final Question BEST = Question.maximise(BUDGET);
  private static final Question TEN = Question.maximise(BigDecimal.TEN);
  private static final Plan SAVES_A = Plan.of(new int[] {1, 2, 4});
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
                new Ilp(Models.modelling(presolve, Modelling.Style.CLADES), Optional.of(liar)))
            .solve(instance, search);
      }
    } catch (Stopped stopped) {
      search.journal().report(new Event.StoppedEarly(stopped.reason()));
    }
    return search.result();
  }

  /** Skips the relaxation, whose start would already be optimal, and starts from a given plan. */
  private static Result runFrom(Plan start, Gnap gnap, Question question, Liar liar) {
    Search search = new Search(gnap, question, Limits.none(), 1e-6);
    search.offer(start);
    Modelling.Style style =
        gnap.tree().isStar() ? Modelling.Style.CLADES : Modelling.Style.TANGENTS;
    try {
      new OuterApproximation(
              search, liar, Models.whole(gnap, question, style), search.bounds(), Optional.empty())
          .run();
    } catch (Stopped stopped) {
      search.journal().report(new Event.StoppedEarly(stopped.reason()));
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

  /** The plans that contradict these bounds owe nothing to the back end. */
  @Test
  void aBoundThatFitsOnlyPoorPlansIsCaughtByTheRoundedPlan() {
    double cheapest = BIRDS.valueFunction().value(BIRDS.choices().cheapestPlan());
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
        runFrom(
            SAVES_A,
            trap,
            TEN,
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

  /** The best known plan is cut off, but the start is still in the model. */
  @ParameterizedTest
  @ValueSource(strings = {"(a:2,b:10,c:10);", "((a:2,b:10):0,c:10);"})
  void aWorsePlanThatEscapesTheCutsIsAWitness(String tree) {
    Gnap trap = Cases.trap(tree);
    double[] savesB =
        Models.whole(trap, TEN, Modelling.Style.TANGENTS).encode(Plan.of(new int[] {0, 3, 4}));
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
        Models.whole(BIRDS, BEST, Modelling.Style.TANGENTS).encode(BIRDS.choices().richestPlan());
    assertThat(
            runFrom(BIRDS.choices().cheapestPlan(), BIRDS, BEST, gives(point -> richest)).notes())
        .singleElement()
        .asString()
        .contains("gave a solution that breaks the row budget");
    isCaught(
        BIRDS, BEST, false, gives(point -> new double[1]), "gave a solution that has 1 values");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFalseInfeasibleIsAFaultInEveryQuestion(boolean presolve) {
    BigDecimal target = BigDecimal.valueOf(750);
    for (Question question : List.of(BEST, Question.minimise(target))) {
      isCaught(BIRDS, question, presolve, FINDS_NOTHING, "called a feasible model infeasible");
    }
  }

  /**
   * A plan that reaches the target ends the search, so only one that the back end gives can show
   * this up.
   */
  @Test
  void aFalseNoIsAFaultBesideASolution() {
    Liar liar =
        new Liar(
            request -> {
              new CpSat().solve(request);
              return FINDS_NOTHING.solve(request);
            });
    Result result =
        runFrom(
            BIRDS.choices().cheapestPlan(),
            BIRDS,
            Question.decide(BUDGET, BigDecimal.valueOf(750)),
            liar);

    assertThat(result.answer()).contains(Result.Answer.YES);
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("called a feasible model infeasible");
  }

  /** Closing at a poor plan gets that plan cut off, after which "infeasible" would be a proof. */
  @Test
  void aFalseClosedThenAFalseInfeasibleIsAFault() {
    List<Integer> rows = new ArrayList<>();
    double[] cheapest =
        Models.whole(BIRDS, BEST, Modelling.Style.CLADES).encode(BIRDS.choices().cheapestPlan());
    Liar closesAtTheCheapest =
        new Liar(
            request -> {
              request.onSolution().accept(Arrays.copyOf(cheapest, request.start().length));
              return closed(800);
            });
    Liar inTurn =
        new Liar(
            request -> {
              rows.add(request.model().rows());
              return (rows.size() == 1 ? closesAtTheCheapest : FINDS_NOTHING).solve(request);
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
  @LongRunning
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
}
