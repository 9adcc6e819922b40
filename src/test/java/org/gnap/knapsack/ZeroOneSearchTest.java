package org.gnap.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.frontier.Frontier;
import org.gnap.generate.Budgets;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;

class ZeroOneSearchTest {
  /** Items whose values follow their costs in one of the classic ways, at any scale. */
  private static Mckp knapsack(int items, int range, Random random) {
    int kind = random.nextInt(8);
    long scale = random.nextInt(4) == 0 ? 1_000_000_000_003L : 1;
    ChoicesBuilder rows = new ChoicesBuilder();
    for (int item = 0; item < items; item++) {
      int drawn = 1 + random.nextInt(range);
      int cost = kind == 0 ? drawn + range / 10 : kind == 1 ? 2 * drawn : drawn;
      int value =
          switch (kind) {
            case 0, 1 -> drawn;
            case 2 -> cost + range / 10;
            case 3 -> cost + range / 10 + random.nextInt(3);
            case 4 -> 3 * ((cost + 2) / 3);
            case 5 -> cost + (cost % 6 == 0 ? 3 : 2) * range / 10;
            case 6 -> Math.max(1, cost + random.nextInt(range / 5) - range / 10);
            default -> 1 + random.nextInt(range);
          };
      int base = random.nextInt(10) == 0 ? 3 : 0;
      rows.add("c" + item, "no", BigFraction.of(base), BigFraction.of(base), 1);
      rows.add(
          "c" + item,
          "yes",
          BigFraction.of(base + cost),
          BigFraction.of(base + scale * value + (scale > 1 ? random.nextInt(2) : 0)),
          1);
    }
    return Mckp.of(rows.build());
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.of(random -> knapsack(1 + random.nextInt(9), 30, random));
  }

  @Property(tries = 1000, seed = "44")
  void matchesEnumeration(@ForAll("cases") Case example) {
    example.check(new Frontier(), 0);
  }

  /** Only these sizes leave items outside the core, and need the price on their number. */
  @Property(tries = 600, seed = "45")
  @LongRunning
  void largerKnapsacksMatchTheTextbookTable(@ForAll long seed) {
    Random random = new Random(seed);
    Mckp mckp = knapsack(20 + random.nextInt(500), 30 + random.nextInt(300), random);
    Question question = Question.maximise(Budgets.atShare(mckp, random.nextDouble()));
    Search search = new Search(mckp, question, Limits.none(), 0);
    ZeroOneKnapsack knapsack = ZeroOneKnapsack.of(mckp, search).orElseThrow();
    ZeroOneKnapsack again = ZeroOneKnapsack.of(mckp, search).orElseThrow();
    long optimum = optimum(knapsack);

    boolean isProven = ZeroOneSearch.proves(knapsack);

    Plan plan = knapsack.bestPlan.orElseGet(mckp.choices()::cheapestPlan);
    long minValue = mckp.choices().cheapestPlan().total(mckp.values());
    assertThat(mckp.evaluator().breaches(question, plan)).isEmpty();
    assertThat(plan.total(mckp.values()) - minValue)
        .isEqualTo(knapsack.bestValue)
        .isBetween(isProven ? optimum : 0, optimum);
    assertThat(Solver.standard().solve(mckp, question).chosenRows().total(mckp.values()))
        .isEqualTo(minValue + optimum);
    Statistics.collect(!isProven ? "open" : closesAtThePriceOfCost(again) ? "cost" : "count");
    Statistics.coverage(
        ways ->
            List.of("open", "cost", "count")
                .forEach(way -> ways.check(way).count(cases -> cases > 15)));
  }

  private static boolean closesAtThePriceOfCost(ZeroOneKnapsack knapsack) {
    BreakItem relaxed = BreakItem.ofCapacity(knapsack);
    return SmallCore.proves(
        new BasePlan(knapsack, relaxed.merit(), 0, 0, relaxed.share()), ZeroOneSearch.EFFORT);
  }

  private static long optimum(ZeroOneKnapsack knapsack) {
    long[] best = new long[(int) knapsack.capacity + 1];
    for (int item = 0; item < knapsack.items; item++) {
      int cost = (int) knapsack.cost(item);
      long value = knapsack.value(item);
      for (int room = best.length - 1; room >= cost; room--) {
        best[room] = Math.max(best[room], best[room - cost] + value);
      }
    }
    return best[best.length - 1];
  }
}
