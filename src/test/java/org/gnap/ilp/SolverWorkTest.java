package org.gnap.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.io.Newick;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Glop;
import org.gnap.mip.backend.Scip;
import org.gnap.problem.Gnap;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The back ends against enumeration, on cases in which they have work to do. Clades are kept to a
 * few patterns, so that patterns and tangents meet in small trees, and the first window to one
 * option. Each test prints how much work that was.
 */
@LongRunning
class SolverWorkTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  /** A back end that notes what it is given, and whether it betters the search's plan. */
  private static final class Watched implements Backend {
    private final Backend backend;
    private final Search search;
    private final Set<String> seen = new HashSet<>();

    Watched(Backend backend, Search search) {
      this.backend = backend;
      this.search = search;
    }

    @Override
    public String name() {
      return backend.name();
    }

    @Override
    public int levels(LinearModel model) {
      return backend.levels(model);
    }

    @Override
    public Outcome solve(Request request) {
      Set<Character> letters =
          request.model().variables().stream()
              .map(each -> each.name().charAt(0))
              .collect(Collectors.toSet());
      double value = search.bestValue();
      long cost = search.bestCost();
      Outcome outcome = backend.solve(request);
      note("had a partial window", request.isBrief());
      note(
          "had an empty partial window",
          request.isBrief() && outcome.ending() == Ending.INFEASIBLE);
      note("had variables", !letters.isEmpty());
      note("had patterns and tangents", letters.containsAll(Set.of('p', 's')));
      note(
          "improved the start",
          search.minimisesCost() ? search.bestCost() < cost : search.bestValue() > value);
      return outcome;
    }

    private void note(String what, boolean happened) {
      if (happened) {
        seen.add(what);
      }
    }
  }

  private interface Route {
    void solve(Search search, Modelling modelling, Backend backend);
  }

  /** How many of the cases showed each kind of work, in percent. */
  private static Map<String, Integer> work(
      String title, Backend backend, boolean presolve, Route route) {
    Map<String, Integer> counts = new TreeMap<>();
    Random random = new Random(title.hashCode());
    for (int i = 0; i < CASES; i++) {
      Case example =
          Cases.withQuestion(
              Undominated.of(i % 4 == 0 ? Cases.gnap(random) : Cases.contested(random)), random);
      double gap = random.nextBoolean() ? 0 : 1e-6;
      int mostPatterns = 2 + random.nextInt(6);
      Search search = new Search(example.instance(), example.question(), Limits.none(), gap);
      Watched watched = new Watched(backend, search);
      try {
        if (Start.offerTo(search)) {
          route.solve(
              search,
              new Modelling(
                  presolve, Modelling.Style.CLADES, Modelling.DEFAULT_TOLERANCE, mostPatterns),
              watched);
        }
        example.check(search.result(), gap);
      } catch (AssertionError | RuntimeException wrong) {
        throw new AssertionError(
            "K = " + mostPatterns + " and gap " + gap + " fail on " + example, wrong);
      }
      watched.seen.forEach(what -> counts.merge(what, 1, Integer::sum));
    }
    System.out.println(title + ", of " + CASES + " cases: " + counts);
    counts.replaceAll((what, count) -> 100 * count / CASES);
    return counts;
  }

  static Stream<Arguments> settings() {
    return Stream.of(new CpSat(), new Scip())
        .flatMap(backend -> Stream.of(Arguments.of(backend, true), Arguments.of(backend, false)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void fromTheRoundedLp(Backend backend, boolean presolve) {
    Map<String, Integer> percent =
        work(
            backend.name() + (presolve ? " with" : " without") + " presolve",
            backend,
            presolve,
            (search, modelling, watched) ->
                new Ilp(modelling, instance -> watched, new Glop(), 1)
                    .solve(search.instance(), search));

    assertThat(percent.get("had variables")).isGreaterThan(40);
    assertThat(percent.get("had patterns and tangents")).isGreaterThan(15);
    assertThat(percent.get("improved the start")).isGreaterThan(10);
    if (presolve) {
      assertThat(percent.get("had a partial window")).isGreaterThan(15);
      assertThat(percent).containsKey("had an empty partial window");
    }
  }

  static Stream<Backend> backends() {
    return Stream.of(new CpSat(), new Scip());
  }

  /** This is the model that is exported, with no help from the LP or a heuristic. */
  @ParameterizedTest
  @MethodSource("backends")
  void fromTheCheapestOrRichestPlan(Backend backend) {
    Map<String, Integer> percent =
        work(
            backend.name() + " alone",
            backend,
            false,
            (search, modelling, watched) -> {
              OpenRows open = OpenRows.affordable(search.instance().choices(), search.question());
              new OuterApproximation(
                      search,
                      watched,
                      modelling.formulate(
                          search.instance(), search.question(), open, Limits.none()),
                      search.bounds(),
                      Optional.empty())
                  .run();
            });

    assertThat(percent.get("had variables")).isGreaterThan(80);
    assertThat(percent.get("had patterns and tangents")).isGreaterThan(35);
    assertThat(percent.get("improved the start")).isGreaterThan(70);
  }

  /** Each menu is costs and survivals in turn, the latter in billionths. */
  private static Gnap frail(String tree, long[]... menus) {
    Projects.Builder projects = Projects.builder();
    for (int taxon = 0; taxon < menus.length; taxon++) {
      for (int i = 0; i < menus[taxon].length; i += 2) {
        projects.add(
            "t" + taxon,
            "p" + i,
            BigDecimal.valueOf(menus[taxon][i]),
            BigDecimal.valueOf(menus[taxon][i + 1], 9));
      }
    }
    return Gnap.of(Newick.parse(tree), projects.build());
  }

  private static void checkScipAlone(Gnap gnap, Question question) {
    Search search = new Search(gnap, question, Limits.none(), 0);
    Start.offerTo(search);
    new OuterApproximation(
            search,
            new Scip(),
            Models.whole(gnap, question, Modelling.Style.TANGENTS),
            search.bounds(),
            Optional.empty())
        .run();
    new Case(gnap, question).check(search.result(), 0);
  }

  /**
   * With such survivals a vertex's rows differ by about SCIP's tolerance. Unless they have room, it
   * loses the optimum.
   */
  @Test
  void scipIsRightWhereCurvesAreAllButStraight() {
    long[] wide = {0, 28, 140, 34, 195, 78};
    long[] dear = {17, 14, 31, 30, 191, 78};
    checkScipAlone(
        frail(
            "((((t0:25.48724,t1:3.494299,(t2:90.017584):88.913908):25.292305,(t3:21.408784,t4:21.363761):66.853093):56.096827,t5:55.085698,t6:14.308315):52.813223);",
            new long[] {0, 61, 182, 91},
            new long[] {0, 54, 141, 58, 312, 64},
            new long[] {0, 12, 342, 14},
            wide,
            wide,
            dear,
            dear),
        Question.minimise(
            new BigDecimal(
                "0.0000369778617997809164359516994010002914611383641194541674668591812992")));
  }

  @Test
  void scipsBoundAllowsForObjectivesThatItTakesForEqual() {
    long[] fixed = {0, 37};
    long[] open = {0, 57, 8, 74};
    checkScipAlone(
        frail(
            "((((t0:69,((t1:1000000001):17):1e9,t2:81):1000000002,t3:1e9):47,t4:57):1000000001,t5:1000000001,t6:1e9);",
            fixed,
            fixed,
            fixed,
            fixed,
            fixed,
            open,
            open),
        Question.maximise(BigDecimal.valueOf(8)));
  }
}
