package org.gnap.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.LockedRows;
import org.gnap.generate.Budgets;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedReplacementsTest {
  private static final Solver SOLVER = Solver.standard().withThreads(1);

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.oneOf(Cases.all(), Cases.of(Cases::contested), Cases.of(Cases::tied))
        .filter(
            example ->
                example.question().kind() == Question.Kind.MAXIMISE
                    && example.optimum().isPresent());
  }

  @Property(tries = 250, seed = "50")
  @LongRunning
  void lossesMatchEnumeration(@ForAll("cases") Case example) {
    Instance instance = example.instance();
    Result result = SOLVER.solve(instance, example.question());
    Explanation why = Explanation.of(SOLVER, result);
    Optional<SharedReplacements> shared =
        SharedReplacements.of(SOLVER, result, why.marginalPrice());
    List<Case.Priced> affordable =
        Case.allPlans(instance).stream()
            .filter(
                plan -> Exact.compare(plan.cost(), example.question().budget().orElseThrow()) <= 0)
            .toList();
    BigFraction best = example.optimum().orElseThrow().value();

    for (FundedRow funding : why.fundedRows()) {
      Optional<Replacement> replacement = shared.flatMap(work -> without(work, instance, funding));
      Statistics.collect(replacement.isPresent());
      if (replacement.isPresent()) {
        BigFraction without =
            affordable.stream()
                .filter(plan -> plan.plan().row(funding.entry()) != funding.row())
                .map(Case.Priced::value)
                .max(Exact::compare)
                .orElseThrow();
        assertThat(
                Exact.of(replacement.get().loss().orElseThrow())
                    .subtract(best.subtract(without))
                    .abs()
                    .doubleValue())
            .isLessThanOrEqualTo(SOLVER.gap(instance) * best.doubleValue());
      }
    }
    Statistics.coverage(isShared -> isShared.check(true).percentage(share -> share > 75));
  }

  /** Here the tree falls into many components, and is cut even though taxa are doomed. */
  @ParameterizedTest
  @CsvSource({
    "YULE,ARK",
    "YULE,DOOMED",
    "YULE,QUOTED",
    "TAXONOMY,FEW",
    "LADDER,RANDOM",
    "STAR,CENTS",
    "ITEMS,RED_LIST"
  })
  @LongRunning
  void lossesMatchSolvesFromScratch(NaturalTree shape, NaturalProjects menu) {
    Instance instance = menu.draw(shape, 300, 3);
    Result result = SOLVER.solve(instance, Question.maximise(Budgets.atShare(instance, 0.3)));
    Explanation why = Explanation.of(SOLVER, result);
    SharedReplacements shared =
        SharedReplacements.of(SOLVER, result, why.marginalPrice()).orElseThrow();
    List<Replacement> expected =
        Replacement.ofRows(SOLVER, result, why.fundedRows(), OptionalDouble.empty());

    assertThat(expected).hasSizeGreaterThan(50);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(
              without(shared, instance, why.fundedRows().get(i)).orElseThrow().loss().orElseThrow())
          .isCloseTo(
              expected.get(i).loss().orElseThrow(),
              within(result.value().multiply(BigDecimal.valueOf(SOLVER.gap(instance)))));
    }
  }

  @Test
  void aRowThatDoublesCannotTellFromTheCheapestStillHasItsCost() {
    Projects projects =
        Projects.builder()
            .add("a", "none", 0, 0.1)
            .add("a", "save", 5, 0.9)
            .add("a", "gild", 9, 0.8)
            .add("b", "none", 0, 0.5)
            .add("b", "save", BigDecimal.valueOf(7), new BigDecimal("0.500000000000000001"))
            .build();
    Gnap gnap = Gnap.of(Newick.parse("(a:1,b:1);"), projects);
    for (Question question :
        List.of(Question.maximise(BigDecimal.valueOf(12)), Question.maximise())) {
      Result result = SOLVER.withGap(0).solve(gnap, question);
      Explanation why = Explanation.of(SOLVER, result).withReplacements(SOLVER);

      assertThat(result.cost()).isEqualByComparingTo("12");
      assertThat(why.rows().get(0).replacementLoss().orElseThrow())
          .isCloseTo(new BigDecimal("0.1"), within(new BigDecimal("1e-12")));
    }
  }

  @Test
  void anotherMethodSharesNothing() {
    Result result = SOLVER.maximise(Cases.twins(3), 2);
    assertThat(SharedReplacements.of(SOLVER, result, OptionalDouble.of(1))).isPresent();
    assertThat(SharedReplacements.of(SOLVER.withMethod(Method.ILP), result, OptionalDouble.of(1)))
        .isEmpty();
  }

  @Test
  void anInterruptLeavesALossUnproven() {
    AtomicBoolean isCancelled = new AtomicBoolean();
    Solver solver = SOLVER.withCancellation(isCancelled::get);
    Result result = solver.maximise(Cases.twins(3), 2);
    Explanation why = Explanation.of(solver, result);
    SharedReplacements shared =
        SharedReplacements.of(solver, result, why.marginalPrice()).orElseThrow();

    isCancelled.set(true);

    assertThat(without(shared, result.instance(), why.fundedRows().get(0)))
        .contains(Replacement.UNPROVEN);
  }

  private static Optional<Replacement> without(
      SharedReplacements shared, Instance instance, FundedRow funding) {
    return shared.without(funding, new LockedRows(instance.choices()).forbid(funding.row()));
  }
}
