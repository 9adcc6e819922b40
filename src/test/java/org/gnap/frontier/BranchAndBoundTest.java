package org.gnap.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.frontier.branching.Split;
import org.gnap.frontier.forest.Forests;
import org.gnap.frontier.forest.Goal;
import org.gnap.frontier.forest.GreedyCompletion;
import org.gnap.frontier.forest.SearchGoal;
import org.gnap.frontier.forest.Subproblem;
import org.gnap.frontier.rounds.BudgetRounds;
import org.gnap.frontier.rounds.Effort;
import org.gnap.frontier.rounds.SlackRounds;
import org.gnap.generate.Budgets;
import org.gnap.problem.Gnap;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.api.Test;

/** What follows a stalled round. With next to no effort, even small cases stall. */
class BranchAndBoundTest {
  private static final Effort MIN_EFFORT = new Effort(1, 0, Long.MAX_VALUE);

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.oneOf(Cases.all(), Cases.of(Cases::contested), Cases.of(Cases::tied));
  }

  @Provide
  Arbitrary<Case> trees() {
    return Arbitraries.oneOf(
        Cases.of(Cases::gnap), Cases.of(Cases::contested), Cases.of(Cases::tied));
  }

  @Provide
  Arbitrary<Case> knapsacks() {
    return Cases.of(
        random -> Mckp.of(Cases.choices(7, 1, Cases.costs(random), Cases.costs(random), random)));
  }

  @Property(tries = 500, seed = "41")
  @LongRunning
  void matchesEnumeration(@ForAll("cases") Case example) {
    example.check(new Frontier(MIN_EFFORT), 0);
    example.check(new Frontier(MIN_EFFORT), 0.01);
    Result result = example.check(new Frontier(MIN_EFFORT), 1e-9);
    Statistics.collect(result.size().getOrDefault("levels", 0L) > 0);
    Statistics.coverage(branched -> branched.check(true).count(cases -> cases > 30));
  }

  /** Doubles need not close an MCKP's gap, but their bound must be true. */
  @Property(tries = 150, seed = "42")
  void singleClassesAreAForestOfLoneTaxa(@ForAll("knapsacks") Case example) {
    Mckp mckp = Undominated.of((Mckp) example.instance());
    Search search = new Search(mckp, example.question(), Limits.none(), 0);
    if (Start.offerTo(search)) {
      new ForestSearch(search, Forests.of(mckp, Compatibility.NONE), MIN_EFFORT).run();
    }
    new Case(mckp, example.question()).checkHonest(search.result(), 0);
  }

  /** With fewer classes the core would not stall, nor build a table of remainders. */
  @Property(tries = 60, seed = "47")
  @LongRunning
  void largerKnapsacksMatchTheTableByBudget(@ForAll long seed) {
    Random random = new Random(seed);
    ChoicesBuilder rows = new ChoicesBuilder();
    int spread = 5 + random.nextInt(60);
    for (int k = 60 + random.nextInt(60); k > 0; k--) {
      for (int level = 0; level < 3; level++) {
        long cost = level == 0 ? 0 : 400L * level + random.nextInt(spread);
        rows.add(
            "c" + k,
            "i" + level,
            BigFraction.of(cost),
            BigFraction.of(1000 * cost + random.nextInt(300)),
            1);
      }
    }
    Mckp mckp = Mckp.of(rows.build());
    Question question = Question.maximise(Budgets.atShare(mckp, random.nextDouble() / 4));
    Plan optimum =
        Solver.standard().withMethod(Method.DP_BUDGET).solve(mckp, question).chosenRows();

    Result result =
        new Case(mckp, question, Optional.of(Case.priced(mckp, optimum)))
            .check(new Frontier(MIN_EFFORT), 0);

    Statistics.collect(result.size().containsKey("levels"));
    Statistics.coverage(branched -> branched.check(true).count(cases -> cases > 3));
  }

  @Property(tries = 450, seed = "43")
  @LongRunning
  void aSplitKeepsTheOptimumBelowTheBoundOfOneSide(@ForAll("trees") Case drawn) {
    Assume.that(drawn.question().kind() == Question.Kind.MAXIMISE && drawn.optimum().isPresent());
    Gnap gnap = Undominated.of((Gnap) drawn.instance());
    Search search = new Search(gnap, drawn.question(), Limits.none(), 0);
    Start.offerTo(search);
    Goal goal = new SearchGoal(search);
    Subproblem whole =
        Subproblem.of(goal, Forests.of(gnap, Compatibility.NONE), (leaf, option) -> true)
            .orElseThrow();
    BudgetRounds rounds = BudgetRounds.priced(whole);

    Optional<Split> split = Split.of(whole, rounds, whole.bound());

    if (split.isPresent()) {
      double highest =
          split.get().sides().stream().mapToDouble(side -> side.goal.bound()).max().orElseThrow();
      assertThat(highest)
          .isGreaterThanOrEqualTo(drawn.optimum().orElseThrow().value().doubleValue());
    }
    for (BudgetRounds side : split.map(Split::sides).orElse(List.of())) {
      assertThat(side.priced.forest.total(side.priced.forest.optionCost, richest(gnap)))
          .isBetween(0L, 1L << 62);
    }
    Statistics.collect(split.map(made -> made.isExact() ? "taxon" : "count").orElse("none"));
    Statistics.coverage(
        kinds -> {
          kinds.check("taxon").count(cases -> cases > 15);
          kinds.check("count").count(cases -> cases > 20);
        });
  }

  @Test
  void theFirstPlanSpendsTheBudgetThoughAllTaxaTieAtThePrice() {
    Gnap gnap = Cases.twins(200);
    Search search = new Search(gnap, Question.maximise(BigDecimal.valueOf(150)), Limits.none(), 0);
    Start.offerTo(search);
    SlackRounds rounds = SlackRounds.of(Forests.of(gnap, Compatibility.NONE), search);
    rounds.findPrice();
    assertThat(search.bestCost()).isZero();

    GreedyCompletion.offer(rounds.priced);

    assertThat(search.bestCost()).isEqualTo(150);
  }

  @Test
  void aSearchStallsOnlyOnceTheGapHasStoppedClosing() {
    Search search =
        new Search(Cases.twins(200), Question.maximise(BigDecimal.TEN), Limits.none(), 0);
    Start.offerTo(search);
    StallDetector stalls = new StallDetector(search, 100);
    for (double gap = 64; gap >= 8; gap /= 2) {
      search.boundValue(search.bestValue() + gap);
      search.limits().spend(1000);
      assertThat(Stopped.finishes(stalls::check)).isTrue();
    }
    search.boundValue(search.bestValue() + 7.9);
    search.limits().spend(101);
    assertThat(Stopped.finishes(stalls::check)).isFalse();
  }

  private static int[] richest(Gnap gnap) {
    return IntStream.range(0, gnap.choices().groups()).map(gnap.choices()::best).toArray();
  }
}
