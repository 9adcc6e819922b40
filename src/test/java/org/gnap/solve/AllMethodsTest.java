package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method that applies, on the same small cases, against plain enumeration. */
class AllMethodsTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000);
  private static final int PARTS = 4;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void allAgreeWithEnumeration(int part) {
    Map<String, Solver> entrants = new LinkedHashMap<>();
    Stream.of(Method.values())
        .forEach(method -> entrants.put(method.label(), Solver.standard().withMethod(method)));
    entrants.put(
        "ilp with no presolve", Solver.standard().withMethod(Method.ILP).withPresolve(false));
    Map<String, Integer> runs = new TreeMap<>();
    Random random = new Random(100 + part);
    for (int i = 0; i < CASES / PARTS; i++) {
      Case example = Cases.withQuestion(Cases.instance(random), random);
      entrants.forEach(
          (name, solver) -> {
            if (solver.assess(example.instance(), example.question()).work().orElse(0) < 3e6
                && solver.assess(example.instance(), example.question()).refusal().isEmpty()) {
              runs.merge(name, 1, Integer::sum);
              try {
                example.check(
                    solver.solve(example.instance(), example.question()),
                    Cases.defaultGap(example.instance(), name.startsWith("ilp")));
              } catch (AssertionError | RuntimeException wrong) {
                throw new AssertionError(name + " fails on " + example, wrong);
              }
            }
          });
    }
    assertThat(runs)
        .containsOnlyKeys(entrants.keySet())
        .allSatisfy((name, count) -> assertThat(count).as(name).isGreaterThan(CASES / PARTS / 20));
  }
}
