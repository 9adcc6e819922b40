package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.gnap.actions.ActionSearch;
import org.gnap.analysis.Explanation;
import org.gnap.problem.Instance;
import org.gnap.problem.Locks;
import org.gnap.problem.Result;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Steps;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every method against enumeration, on instances with shared actions, objectives, floors and
 * constraints.
 */
class ProgrammesTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void allAgreeWithEnumeration(int part) {
    Random random = new Random(300L + part);
    Map<String, Integer> runs = new TreeMap<>();
    for (int i = 0; i < CASES; i++) {
      Programme example = Programmes.draw(random, 400);
      Instance instance = example.instance();
      double gap = random.nextBoolean() ? 0 : 1e-5;
      runs.merge(example.isFeasible() ? "feasible" : "infeasible", 1, Integer::sum);
      for (Method method : Method.values()) {
        Solver solver = Solver.standard().withMethod(method).withGap(gap);
        Assessment assessment = solver.assess(instance, example.question());
        if (assessment.refusal().isEmpty() && assessment.work().orElse(0) < 3e6) {
          try {
            Result result = solver.solve(instance, example.question());
            example.check(result, gap);
            example.checkThatItIsCheapest(result);
            runs.merge(
                method == Method.AUTO ? "auto by " + result.method() : method.label(),
                result.hasPlan() ? 1 : 0,
                Integer::sum);
          } catch (AssertionError | RuntimeException wrong) {
            throw new AssertionError(
                method + " with gap " + gap + " fails on case " + i + ": " + example, wrong);
          }
        }
      }
    }
    for (String kind :
        List.of(
            "infeasible",
            "brute-force",
            "frontier",
            "ilp",
            "auto by frontier",
            "auto by action-search",
            "auto by ilp")) {
      assertThat(runs.get(kind)).as("%s in %s", kind, runs).isGreaterThan(CASES / 25);
    }
  }

  @Test
  void whatAnActionAddsIsWhatThePlanLosesWithoutIt() {
    Random random = new Random(320);
    long shared = 0;
    for (int i = 0; i < CASES; i++) {
      Programme example = Programmes.draw(random, 400);
      Result result =
          Solver.standard().solve(withLocks(example.instance(), random), example.question());
      shared +=
          result.hasPlan()
              ? example.checkGains(result, Explanation.of(Solver.standard(), result).actions())
              : 0;
    }
    assertThat(shared).isGreaterThan(CASES / 10);
  }

  /** Locks or forbids a random project of about every third taxon that has a choice. */
  private static Instance withLocks(Instance instance, Random random) {
    Locks locks = Locks.on(instance);
    instance.rows().stream()
        .collect(Collectors.groupingBy(Result.Choice::group, TreeMap::new, Collectors.toList()))
        .forEach(
            (taxon, rows) -> {
              String name = rows.get(random.nextInt(rows.size())).name();
              switch (rows.size() > 1 ? random.nextInt(6) : -1) {
                case 0 -> locks.lock(taxon, name);
                case 1 -> locks.forbid(taxon, name);
                default -> {}
              }
            });
    return locks.apply();
  }

  @Test
  @LongRunning
  void aRunThatIsStoppedClaimsOnlyWhatIsTrue() {
    Random random = new Random(310);
    Map<Result.Status, Integer> statuses = new EnumMap<>(Result.Status.class);
    for (int i = 0; i < CASES; i++) {
      Programme example = Programmes.draw(random, 400);
      for (Method method : List.of(Method.AUTO, Method.ILP, Method.BRUTE_FORCE)) {
        AtomicInteger checksLeft = new AtomicInteger(random.nextInt(1 << random.nextInt(7)));
        Result result =
            Solver.standard()
                .withMethod(method)
                .withCancellation(() -> checksLeft.decrementAndGet() < 0)
                .solve(example.instance(), example.question());
        example.checkWhatItClaims(result);
        statuses.merge(result.status(), 1, Integer::sum);
        if (result.status() == Result.Status.UNKNOWN && !result.hasPlan()) {
          assertThat(result.notes())
              .anyMatch(note -> note.startsWith("No plan that meets every constraint was found"));
        }
      }
    }
    assertThat(statuses).containsOnlyKeys(Result.Status.values());
  }

  @Test
  @LongRunning
  void theIlpTakesOverFromASearchOverActionsThatStalls() {
    Random random = new Random(330);
    int handedOver = 0;
    Algorithm<Instance> ilp = Solver.standard().withMethod(Method.ILP).algorithm();
    for (int i = 0; i < CASES / 2; i++) {
      Programme example = Programmes.draw(random, 400);
      Algorithm<Instance> impatient =
          Steps.simplified(
              ilp,
              new Auto(
                  List.of(
                      Stage.limited(Auto.ACTION_SEARCH, 1, "nodes", ActionSearch::new),
                      Stage.unlimited(Auto.ILP, ilp))));
      Solver solver = Solver.standard().withGap(0);
      Result result = solver.solve(example.instance(), example.question(), impatient);
      example.check(result, 0);
      handedOver +=
          result.notes().stream().anyMatch(note -> note.startsWith("The ILP took over")) ? 1 : 0;
    }
    assertThat(handedOver).isGreaterThan(CASES / 50);
  }
}
