package org.gnap.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.testing.Nestings;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;

class PriorityListTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  @Test
  @LongRunning
  void eachStepIsTheBestThatKeepsTheOneBefore() {
    Random random = new Random(600);
    Map<String, Integer> seen = new TreeMap<>();
    for (int i = 0; i < CASES; i++) {
      Programme example = i % 3 == 0 ? Programmes.plain(random, 150) : Programmes.draw(random, 150);
      Instance instance = example.instance();
      List<BigDecimal> budgets = Nestings.budgets(example, random);
      double gap = random.nextBoolean() ? 0 : 1e-5;
      try {
        PriorityList list =
            PriorityList.of(
                Solver.standard().withGap(gap).withThreads(1 + i % 2), instance, budgets);
        Nestings.check(example, budgets, list, gap);
        boolean loses =
            list.steps().stream().anyMatch(step -> step.loss().orElseThrow().signum() > 0);
        Map.of(
                "a plain loss", loses && instance.isPlain(),
                "a loss with actions", loses && !instance.actions().isEmpty(),
                "copies", list.steps().size() > 1 && instance.choices().isCounted(),
                "locks",
                    list.steps().size() > 1 && instance.unlocked().choices() != instance.choices(),
                "a budget too small",
                    !list.steps().isEmpty()
                        && list.curve().points().stream().anyMatch(point -> !point.hasPlan()))
            .forEach((kind, happened) -> seen.merge(kind, happened ? 1 : 0, Integer::sum));
      } catch (AssertionError | RuntimeException wrong) {
        throw new AssertionError(budgets + ", gap " + gap + ", case " + i + ": " + example, wrong);
      }
    }
    assertThat(seen)
        .allSatisfy(
            (kind, times) ->
                assertThat(times).as("%s in %s", kind, seen).isGreaterThan(CASES / 100));
  }

  private static final Instance TRAPS_OR_FENCE =
      Gnap.of(
          Projects.builder()
              .action("traps", 3)
              .action("fence", 10)
              .add("kiwi", "none", 0, 0.1)
              .add("kiwi", "trapped", 0, 0.5)
              .needs("traps")
              .add("kiwi", "fenced", 0, 0.9)
              .needs("fence")
              .add("weta", "none", 0, 0.2)
              .add("weta", "trapped", 0, 0.4)
              .needs("traps")
              .add("weta", "fenced", 0, 0.9)
              .needs("fence")
              .build());

  private static List<BigDecimal> budgets(long... amounts) {
    return LongStream.of(amounts).mapToObj(BigDecimal::valueOf).toList();
  }

  @Test
  void anActionStaysPaidForOnceNothingNeedsIt() {
    PriorityList list = PriorityList.of(Solver.standard(), TRAPS_OR_FENCE, budgets(13, 3, 10));

    assertThat(
            list.steps().stream()
                .map(
                    step ->
                        step.result().value()
                            + " for "
                            + step.result().cost()
                            + " loses "
                            + step.loss().orElseThrow()))
        .containsExactly("0.9 for 3 loses 0", "0.9 for 3 loses 0.9", "1.8 for 13 loses 0");
    assertThat(list.steps().get(0).entering())
        .hasToString("+ traps; kiwi: none -> trapped; weta: none -> trapped");
  }

  @Test
  void aStepDoesNotPassForAFreeOptimum() {
    Solver solver = Solver.standard();
    Result step = PriorityList.of(solver, TRAPS_OR_FENCE, budgets(3, 10)).steps().get(1).result();

    Explanation why = Explanation.of(solver, step);

    assertThat(why.toString())
        .startsWith(
            "Optimal: no plan within the budget that keeps what the smaller budgets bought is");
    assertThatThrownBy(() -> why.withReplacements(solver)).hasMessageContaining("priority list");
    assertThatThrownBy(() -> Alternatives.of(solver, step, 2))
        .hasMessageContaining("priority list");
  }

  @Test
  void aCancellationKeepsTheFirstStepsAndATimeLimitKeepsThemNested() {
    Instance instance = NaturalProjects.QUOTED.draw(NaturalTree.YULE, 100, 1);
    Solver solver = Solver.standard().withThreads(1);
    List<BigDecimal> budgets = BudgetCurve.budgets(solver, instance, 6);
    AtomicInteger checks = new AtomicInteger();
    PriorityList whole =
        PriorityList.of(
            solver.withCancellation(() -> checks.incrementAndGet() < 0), instance, budgets);
    checks.set(checks.get() / 4);

    PriorityList cut =
        PriorityList.of(
            solver.withCancellation(() -> checks.decrementAndGet() < 0), instance, budgets);
    PriorityList hurried = PriorityList.of(solver.withTimeLimit(Duration.ZERO), instance, budgets);

    assertThat(cut.steps().size()).isBetween(2, 6);
    assertThat(cut.steps())
        .allMatch(
            step ->
                step.result().plan().equals(whole.steps().get(step.number() - 1).result().plan()));
    assertThat(cut.toString())
        .endsWith("Interrupted, so only " + cut.steps().size() + " of 7 budgets are shown.");
    assertThat(hurried.steps())
        .hasSize(7)
        .allMatch(
            step ->
                step.loss().orElseThrow().signum() >= 0
                    && step.entering().changes().stream()
                        .allMatch(
                            change ->
                                change.to().benefit().compareTo(change.from().benefit()) > 0));
    assertThat(hurried.toString()).contains("feasible, gap");
  }
}
