package org.gnap.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.generate.Budgets;
import org.gnap.io.Newick;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.Locks;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.problem.Tree;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples of trees against enumeration, whole and interrupted. */
class TreeSampleTest {
  private static final Solver EXACT = Solver.standard().withGap(0);

  private static Tree shuffledTree(Random random) {
    List<Object> parts =
        new ArrayList<>(
            IntStream.range(0, 5)
                .mapToObj(taxon -> "t" + taxon + ":" + random.nextInt(20))
                .toList());
    Collections.shuffle(parts, random);
    return Newick.parse("((%s,%s):3,(%s,(%s,%s):7):2);".formatted(parts.toArray()));
  }

  /** The mean value of the plan that gives each taxon the named project. */
  private static double meanValue(List<Gnap> sample, Map<String, String> plan) {
    return sample.stream()
        .mapToDouble(
            gnap -> {
              Locks locks = Locks.on(gnap);
              plan.forEach(locks::lock);
              return Case.allPlans(locks.apply()).get(0).value().doubleValue();
            })
        .average()
        .orElseThrow();
  }

  private static Map<String, String> byTaxon(List<Result.Choice> plan) {
    return plan.stream().collect(Collectors.toMap(Result.Choice::group, Result.Choice::name));
  }

  private static Map<String, String> byTaxon(Explanation why) {
    return byTaxon(why.rows().stream().map(Explanation.Row::choice).toList());
  }

  @Property(tries = 60, seed = "33")
  void aSampleOfTreesMatchesEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Projects projects =
        Projects.of(Cases.choices(5, 1, Cases.costs(random), Cases.survivals(random), random));
    List<Gnap> sample =
        Stream.generate(() -> Gnap.of(shuffledTree(random), projects)).limit(5).toList();
    Question question = Question.maximise(Budgets.atShare(sample.get(0), 0.5));
    TreeSample found =
        TreeSample.solve(EXACT.withThreads(1 + random.nextInt(3)), sample::stream, question);
    assertThat(found.spread().get("mean"))
        .isCloseTo(
            sample.stream()
                .mapToDouble(
                    gnap -> new Case(gnap, question).optimum().orElseThrow().value().doubleValue())
                .average()
                .orElseThrow(),
            withinPercentage(1e-10));
    List<List<Result.Choice>> plans =
        sample.stream().map(gnap -> EXACT.solve(gnap, question).plan()).toList();
    assertThat(found.bestMean())
        .isCloseTo(
            plans.stream()
                .mapToDouble(plan -> meanValue(sample, byTaxon(plan)))
                .max()
                .orElseThrow(),
            withinPercentage(1e-10));
    Choices choices = sample.get(0).choices();
    for (int row = 0; row < choices.rows(); row++) {
      List<String> names = List.of(choices.groupName(choices.groupOf(row)), choices.rowName(row));
      assertThat((long) found.timesChosen(row))
          .isEqualTo(
              plans.stream()
                  .flatMap(List::stream)
                  .filter(choice -> List.of(choice.group(), choice.name()).equals(names))
                  .count());
    }
    checkMeans(sample, found.bestPlan());
    assertThat(found.notes()).isEmpty();
  }

  /** The plan's value and each row's gain must be means over the trees. */
  private static void checkMeans(List<Gnap> sample, Explanation why) {
    Map<String, String> plan = byTaxon(why);
    double mean = meanValue(sample, plan);
    assertThat(why.value().doubleValue()).isCloseTo(mean, withinPercentage(1e-10));
    Choices choices = why.instance().choices();
    for (FundedRow funding : why.fundedRows()) {
      Map<String, String> without = new HashMap<>(plan);
      without.put(
          choices.groupName(funding.group()), choices.rowName(choices.first(funding.group())));
      assertThat(why.rows().get(funding.entry()).gain().orElseThrow())
          .isCloseTo(mean - meanValue(sample, without), within(1e-10));
    }
  }

  @Test
  void anActionsGainIsAMeanToo() {
    Projects projects =
        Projects.builder()
            .action("fence", 1)
            .add("a", "none", 0, 0)
            .add("a", "fenced", 0, 1)
            .needs("fence")
            .add("b", "none", 0, 0)
            .add("b", "fenced", 0, 0.5)
            .needs("fence")
            .build();
    List<Gnap> sample =
        Stream.of("(a:1,b:2);", "(b:4,a:7);")
            .map(tree -> Gnap.of(Newick.parse(tree), projects))
            .toList();

    Explanation why =
        TreeSample.solve(EXACT, sample::stream, Question.maximise(BigDecimal.ONE)).bestPlan();

    assertThat(why.actions().get(0).gain()).isEqualTo((2 + 9) / 2.0);
    assertThat(why.totals().whole()).isEqualTo(7);
  }

  /** The trees are large enough that only a few can be read again after the cancellation. */
  @ParameterizedTest
  @ValueSource(strings = {"12 trees done", "3 of 15 trees have scored", "3 of 16 trees have given"})
  @LongRunning
  void aCancellationLeavesTrueFiguresAndSaysWhatTheyAreOf(String moment) {
    Gnap first = (Gnap) NaturalProjects.DOOMED.draw(NaturalTree.YULE, 10_000, 1);
    List<Gnap> sample = Samples.around(first, 16, new Random(1));
    Question question = Question.maximise(Budgets.atShare(first, 0.1));
    AtomicBoolean isCancelled = new AtomicBoolean();
    Solver solver =
        Solver.standard()
            .withThreads(1)
            .withCancellation(isCancelled::get)
            .withActivity(words -> isCancelled.compareAndSet(false, words.startsWith(moment)));

    TreeSample found = TreeSample.solve(solver, sample::stream, question);

    int solved = moment.startsWith("12") ? 12 : 16;
    Plan plan = found.bestPlan().chosenRows();
    IntToDoubleFunction meanOfFirst =
        trees ->
            sample.stream()
                .limit(trees)
                .mapToDouble(gnap -> gnap.valueFunction().value(plan))
                .average()
                .orElseThrow();
    assertThat(found.optima()).hasSize(solved);
    assertThat(found.bestMean())
        .isCloseTo(meanOfFirst.applyAsDouble(solved), withinPercentage(1e-10));
    assertThat(found.treesInGains()).isLessThan(solved);
    assertThat(found.bestPlan().value().doubleValue())
        .isCloseTo(meanOfFirst.applyAsDouble(found.treesInGains()), withinPercentage(1e-10));
    String notes = String.join(" ", found.notes());
    assertThat(notes).contains("means over only the first " + found.treesInGains());
    assertThat(notes.contains("figures are for the first 12 trees")).isEqualTo(solved == 12);
    assertThat(notes.contains("the best of only the first")).isEqualTo(!moment.endsWith("given"));
  }

  @Test
  void aSampleThatIsNotProvenClaimsOnlyItsBounds() {
    Gnap first = (Gnap) NaturalProjects.DOOMED.draw(NaturalTree.YULE, 10_000, 1);
    List<Gnap> sample = Samples.around(first, 2, new Random(1));

    TreeSample found =
        TreeSample.solve(
            Solver.standard().withTimeLimit(Duration.ZERO),
            sample::stream,
            Question.maximise(Budgets.atShare(first, 0.1)));

    assertThat(found.toString())
        .contains("No plan's mean is above", "Best found, mean")
        .doesNotContain("can beat", "Optimum");
  }

  private static Projects.Builder twoTaxa(double survival, String staff) {
    return Projects.builder()
        .add("a", "none", 0, 0)
        .add("a", "save", 1, survival)
        .column("staff", staff)
        .add("b", "keep", 1, 1);
  }

  private static Gnap onTree(Projects.Builder projects) {
    return Gnap.of(Newick.parse("(a:1,b:2);"), projects.build())
        .with(Rules.none().withConstraint("staff<=5"));
  }

  @Test
  void instancesThatDifferInMoreThanTheirTreesAreRefused() {
    Gnap gnap = onTree(twoTaxa(1, "1"));
    Map.of(
            "projects", onTree(twoTaxa(0.9, "1")),
            "locks", (Gnap) gnap.lock("a", "save"),
            "weights", onTree(twoTaxa(1, "1").weight("a", 2)),
            "rules", onTree(twoTaxa(1, "2")))
        .forEach(
            (what, other) ->
                assertThatThrownBy(
                        () ->
                            TreeSample.solve(
                                EXACT,
                                () -> Stream.of(gnap, other),
                                Question.maximise(BigDecimal.TEN)))
                    .hasMessageContaining("tree 2 does not have the same " + what));
  }

  @Test
  void aSampleThatIsEmptyChangesOrHasNoPlanIsRefused() {
    Gnap gnap = Gnap.of(Newick.parse("(a:1,b:2);"), twoTaxa(1, "1").build());
    Question question = Question.maximise(BigDecimal.TEN);
    assertThatThrownBy(() -> TreeSample.solve(EXACT, Stream::empty, question))
        .hasMessageContaining("no tree");
    Deque<Gnap> once = new ArrayDeque<>(List.of(gnap));
    assertThatThrownBy(
            () -> TreeSample.solve(EXACT, () -> Stream.ofNullable(once.poll()), question))
        .hasMessageContaining("other trees");
    once.addAll(List.of(gnap, Gnap.aligned(Newick.parse("(a:1,b:9);"), gnap.choices())));
    assertThatThrownBy(() -> TreeSample.solve(EXACT, () -> Stream.of(once.pop()), question))
        .hasMessageContaining("other trees");
    assertThatThrownBy(
            () ->
                TreeSample.solve(EXACT, () -> Stream.of(gnap), Question.maximise(BigDecimal.ZERO)))
        .isInstanceOf(InfeasibleException.class);
  }
}
