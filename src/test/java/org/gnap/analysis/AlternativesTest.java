package org.gnap.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Details;
import org.gnap.generate.Budgets;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.gnap.testing.Rankings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The K best plans against enumeration, by each of the three searches. */
class AlternativesTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 8;

  private final Map<String, Integer> seen = new TreeMap<>();

  private void count(String kind, boolean happened) {
    seen.merge(kind, happened ? 1 : 0, Integer::sum);
  }

  private void countList(List<BigFraction> all, int wanted) {
    count("cut among ties", all.size() > wanted && all.get(wanted).equals(all.get(wanted - 1)));
    count("cut", all.size() > wanted);
    count("too few", all.size() < wanted);
  }

  private void assertAllSeen(int least) {
    assertThat(seen)
        .allSatisfy(
            (kind, times) -> assertThat(times).as("%s in %s", kind, seen).isGreaterThan(least));
  }

  private static Case plain(Random random) {
    while (true) {
      Instance instance =
          switch (random.nextInt(4)) {
            case 0 -> Cases.tied(random);
            case 1 -> Cases.contested(random);
            default -> Cases.instance(random);
          };
      if (random.nextInt(4) == 0) {
        Result.Choice row = instance.rows().get(random.nextInt(instance.rows().size()));
        instance = instance.lock(row.group(), row.name());
      }
      Case example = Cases.withQuestion(instance, random);
      if (example.question().kind() != Question.Kind.DECIDE && example.optimum().isPresent()) {
        return example;
      }
    }
  }

  @Test
  @LongRunning
  void plainInstancesAgreeWithEnumeration() {
    Random random = new Random(500);
    for (int i = 0; i < 2 * CASES; i++) {
      Case example = plain(random);
      int wanted = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
      double gap = List.of(0.0, 1e-9, 1e-9, 0.01).get(random.nextInt(4));
      Method method = i % 16 == 0 ? Method.ILP : i % 4 == 0 ? Method.BRUTE_FORCE : Method.AUTO;
      AtomicInteger reports = new AtomicInteger();
      Solver solver = Solver.standard().withMethod(method).withGap(gap);
      wanted = method == Method.ILP ? Math.min(wanted, 5) : wanted;
      try {
        Alternatives found =
            Alternatives.of(
                solver.withProgress(progress -> reports.incrementAndGet()),
                solver.withMethod(Method.AUTO).solve(example.instance(), example.question()),
                wanted);
        assertThat(
                found.isComplete()
                    || (method == Method.ILP && found.toString().contains("too large for CP-SAT")))
            .as("%s", found)
            .isTrue();
        example.check(found.best(), gap);
        countList(Rankings.check(example, found, wanted, gap), wanted);
        count("without another solve", found.plans().size() > 2 && reports.get() == 0);
        count("auto by solving again", method == Method.AUTO && reports.get() > 0);
        count("a target", found.plans().size() > 2 && example.question().target().isPresent());
        count("copies", found.plans().size() > 2 && example.instance().choices().isCounted());
        count(
            "locks",
            example.instance().unlocked().choices().rows() > example.instance().choices().rows());
      } catch (AssertionError | RuntimeException wrong) {
        throw new AssertionError(
            method + ", " + wanted + " plans, gap " + gap + ", case " + i + ": " + example, wrong);
      }
    }
    assertAllSeen(CASES / 50);
  }

  private static Programme programme(Random random) {
    while (true) {
      Programme example = Programmes.draw(random, 200);
      if (example.question().kind() != Question.Kind.DECIDE && example.isFeasible()) {
        return example;
      }
    }
  }

  @Test
  @LongRunning
  void programmesAgreeWithEnumeration() {
    Random random = new Random(510);
    for (int i = 0; i < CASES; i++) {
      Programme example = programme(random);
      Instance instance = example.instance();
      int wanted = 2 + random.nextInt(6);
      double gap = List.of(0.0, 0.0, 1e-5).get(random.nextInt(3));
      Solver solver =
          Solver.standard().withGap(gap).withMethod(i % 2 == 0 ? Method.AUTO : Method.BRUTE_FORCE);
      try {
        Alternatives found =
            Alternatives.of(solver, solver.solve(instance, example.question()), wanted);
        assertThat(found.isComplete()).as("%s", found).isTrue();
        example.check(found.best(), gap);
        countList(Rankings.check(example, found, wanted, gap), wanted);
        Details left = instance.simplified().orElseThrow().instance().choices().details();
        count(
            "other shared actions",
            left.actions().count() > 0
                && found.plans().stream().anyMatch(each -> !each.difference().added().isEmpty()));
        count("constraints", !left.constraints().isEmpty() && found.plans().size() > 2);
        count("a rewarded action", !left.rewarding().isEmpty());
        count("locked in", !instance.choices().details().actions().lockedIn().isEmpty());
      } catch (AssertionError | RuntimeException wrong) {
        throw new AssertionError(
            wanted + " plans, gap " + gap + ", case " + i + ": " + example, wrong);
      }
    }
    assertAllSeen(CASES / 50);
  }

  @Test
  void aLimitLeavesThoseThatAreProven() {
    Random random = new Random(520);
    for (int i = 0; i < CASES / 2; i++) {
      AtomicInteger checksLeft = new AtomicInteger(random.nextInt(1 << random.nextInt(8)));
      Solver solver =
          Solver.standard().withGap(0).withMethod(i % 4 == 0 ? Method.AUTO : Method.BRUTE_FORCE);
      Solver stopping = solver.withCancellation(() -> checksLeft.decrementAndGet() < 0);
      Alternatives found;
      if (i % 3 == 0) {
        Programme example = programme(random);
        found = Alternatives.of(stopping, solver.solve(example.instance(), example.question()), 8);
        example.check(found.best(), 0);
        // Stopped at once, the list is the result's own plan, which may have a dominated row.
        if (found.plans().size() > 1) {
          Rankings.check(example, found, 8, 0);
        }
      } else {
        Case example = plain(random);
        found = Alternatives.of(stopping, solver.solve(example.instance(), example.question()), 8);
        Rankings.check(example, found, 8, 0);
      }
      count("some are proven", !found.isComplete() && found.plans().size() > 1);
      if (!found.isComplete()) {
        assertThat(found.plans()).isNotEmpty();
        assertThat(found.notes())
            .singleElement()
            .asString()
            .startsWith("Only " + found.plans().size() + " of 8")
            .endsWith("interrupted.");
      }
    }
    assertAllSeen(CASES / 50);
  }

  @Test
  void noneIsProvenUnlessTheBestIs() {
    Solver stopped = Solver.standard().withTimeLimit(Duration.ZERO);
    Instance instance = NaturalProjects.QUOTED.draw(NaturalTree.YULE, 200, 1);
    Result result = stopped.solve(instance, Question.maximise(Budgets.atShare(instance, 0.3)));

    Alternatives found = Alternatives.of(stopped, result, 3);

    assertThat(found.plans()).isEmpty();
    assertThat(found.best()).isSameAs(result);
    assertThat(found.notes())
        .containsExactly(
            "Only 0 of 3 alternatives are proven: the search for the best plan did not finish.");
  }

  /** Too large to enumerate, so the two searches for plain instances are held to each other. */
  @ParameterizedTest
  @CsvSource({"YULE,QUOTED", "TAXONOMY,SAME", "GENERA,HIGH"})
  @LongRunning
  void bothSearchesAgreeOnLargerTrees(NaturalTree shape, NaturalProjects menu) {
    Instance instance = menu.draw(shape, 150, 3);
    Solver solver = Solver.standard().withGap(1e-11);
    Result result = solver.solve(instance, Question.maximise(Budgets.atShare(instance, 0.3071)));
    for (Question question :
        List.of(
            result.question(),
            Question.minimise(result.value().round(new MathContext(5, RoundingMode.FLOOR))))) {
      Result first = solver.solve(instance, question);
      List<Alternatives.Entry> quick = Alternatives.of(solver, first, 12).plans();
      // A method that cannot take a tree leaves each region to auto.
      List<Alternatives.Entry> slow =
          Alternatives.of(solver.withMethod(Method.DP_BUDGET), first, 12).plans();

      assertThat(quick)
          .hasSize(12)
          .zipSatisfy(
              slow,
              (one, other) -> {
                Function<Alternatives.Entry, BigDecimal> figure =
                    question.target().isPresent()
                        ? Alternatives.Entry::cost
                        : Alternatives.Entry::value;
                assertThat(figure.apply(one).doubleValue())
                    .isCloseTo(
                        figure.apply(other).doubleValue(),
                        within(1e-11 * figure.apply(one).doubleValue()));
              });
    }
  }

  private static Instance fenceAndTraps() {
    return Gnap.of(
        Projects.builder()
            .action("fence", 10)
            .action("traps", 3)
            .action("signs", 1)
            .add("kiwi", "none", 0, 0.1)
            .add("kiwi", "fenced", 0, 0.9)
            .needs("fence")
            .add("kiwi", "trapped", 0, 0.5)
            .needs("traps")
            .add("kiwi", "guarded", 2, 0.8)
            .add("kiwi", "signed", 0, 0.1)
            .needs("signs")
            .add("weta", "none", 0, 0.2)
            .add("weta", "fenced", 0, 0.9)
            .needs("fence")
            .add("weta", "trapped", 0, 0.4)
            .needs("traps")
            .add("weta", "signed", 0, 0.2)
            .needs("signs")
            .build());
  }

  /** With the fence, traps and a guard add nothing. Signs never do. */
  @Test
  void anUnusedActionOrADominatedRowMakesNone() {
    Solver solver = Solver.standard();

    Alternatives found = Alternatives.of(solver, solver.maximise(fenceAndTraps(), 100), 10);

    assertThat(found.plans().stream().map(each -> each.value() + " for " + each.cost()))
        .containsExactly("1.8 for 10", "1.2 for 5", "1 for 2", "0.9 for 3", "0.3 for 0");
    assertThat(found.plans().get(1).difference())
        .hasToString("+ traps, - fence; kiwi: fenced -> guarded; weta: fenced -> trapped");
    assertThat(found.actions())
        .containsExactly(
            new Alternatives.Frequency("", "fence", 1), new Alternatives.Frequency("", "traps", 2));
    assertThat(found.isComplete()).isTrue();
    assertThat(found.notes())
        .containsExactly(
            "Only 5 plans count as different. Any other has a dominated row or an unused action.");
  }

  /** The two rows of A differ only in the constraint, where y is the better. */
  @ParameterizedTest
  @CsvSource({"x,0,y,1", "y,1,x,0"})
  void theOrderOfTheRowsPlaysNoPart(String first, String use, String second, String otherUse) {
    Instance instance =
        Mckp.builder()
            .add("A", first, 0, 1)
            .column("r", use)
            .add("A", second, 0, 1)
            .column("r", otherUse)
            .add("B", "good", 0, 9)
            .column("r", "0")
            .add("B", "poor", 0, 1)
            .column("r", "1")
            .build()
            .with(Rules.none().withConstraint("r>=1"));
    Solver solver = Solver.standard();

    Alternatives found = Alternatives.of(solver, solver.maximise(instance, 0), 5);

    assertThat(found.plans()).hasSize(1);
    assertThat(found.best().plan()).map(Result.Choice::name).containsExactly("y", "good");
  }

  /**
   * At this gap a solve may stop at doing little. A plan that pays for more must not be lost to its
   * cut.
   */
  @Test
  void aPlanWithinTheGapGivesWayToABetterOne() {
    Instance instance = fenceAndTraps();
    Search search = new Search(instance, Question.maximise(BigDecimal.TEN), Limits.none(), 0.9);
    search.offer(instance.choices().cheapestPlan());

    Alternatives found = Alternatives.of(Solver.standard().withGap(0.9), search.result(), 5);

    assertThat(found.best().value()).isEqualByComparingTo("1.8");
    assertThat(found.best().gap()).isLessThan(1e-12);
    assertThat(found.plans()).hasSize(5);
  }

  @Test
  void theGateRefusesAPlanThatBreaksTheBudgetOrTheBound() {
    Instance instance = fenceAndTraps();
    Result result = Solver.standard().maximise(instance, 5);
    Search falselyProven =
        new Search(instance, Question.maximise(BigDecimal.TEN), Limits.none(), 0);
    falselyProven.settle(result.chosenRows());

    for (Result each : List.of(result, falselyProven.result())) {
      assertThatThrownBy(() -> each.withPlan(instance.choices().richestPlan()))
          .isInstanceOf(IllegalStateException.class);
    }
    assertThatThrownBy(() -> Alternatives.of(Solver.standard(), falselyProven.result(), 3))
        .isInstanceOf(IllegalStateException.class);
  }
}
