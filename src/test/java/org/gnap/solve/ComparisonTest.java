package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.gnap.choice.Plan;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Mckp ITEMS =
      Mckp.builder()
          .add("a", "out", 0, 0)
          .add("a", "in", 3, 5)
          .add("b", "out", 0, 0)
          .add("b", "in", 2, 4)
          .build();

  private static Comparison against(Question question, Consumer<Search> method) {
    return Comparison.of(
        List.of(
            Comparison.run(Method.FRONTIER, true, () -> Solver.standard().solve(ITEMS, question)),
            Comparison.run(
                Method.GREEDY,
                true,
                () -> {
                  Search search = new Search(ITEMS, question, Limits.none(), 0);
                  Start.offerTo(search);
                  method.accept(search);
                  return search.result();
                })));
  }

  @Test
  void catchesAWrongOptimum() {
    assertThat(
            against(
                    Question.maximise(BigDecimal.valueOf(3)),
                    search -> search.settle(Plan.of(new int[] {0, 3})))
                .disagreements())
        .containsExactly("frontier has a plan of value 5, above the bound 4 of greedy");
  }

  @Test
  void catchesAWrongBoundOfAnUnfinishedRun() {
    assertThat(
            against(Question.maximise(BigDecimal.valueOf(3)), search -> search.boundValue(4))
                .disagreements())
        .isNotEmpty();
    assertThat(
            against(Question.minimise(BigDecimal.valueOf(4)), search -> search.boundCost(3))
                .disagreements())
        .isNotEmpty();
  }

  @Test
  void catchesAWrongNo() {
    assertThat(
            against(Question.decide(BigDecimal.valueOf(3), BigDecimal.valueOf(5)), Search::refute)
                .disagreements())
        .isNotEmpty();
  }

  @Test
  void theGateCatchesAPlanOverBudgetAndABoundBelowAPlan() {
    Question question = Question.maximise(BigDecimal.valueOf(3));
    assertThat(
            against(question, search -> search.settle(Plan.of(new int[] {1, 3}))).disagreements())
        .singleElement()
        .asString()
        .contains("contradicts itself");
    assertThat(
            against(
                    question,
                    search -> {
                      search.offer(Plan.of(new int[] {1, 2}));
                      search.boundValue(4);
                    })
                .disagreements())
        .singleElement()
        .asString()
        .contains("contradicts itself");
  }

  @Test
  void anHonestUnfinishedRunAgrees() {
    assertThat(against(Question.maximise(BigDecimal.valueOf(3)), search -> {}).disagreements())
        .isEmpty();
  }

  @Test
  void aListenersExceptionIsNoDisagreement() {
    Solver solver =
        Solver.standard()
            .withProgress(
                progress -> {
                  throw new IllegalStateException("mine");
                });
    assertThatThrownBy(() -> Comparison.of(solver, ITEMS, Question.maximise(BigDecimal.ONE)))
        .hasMessage("mine");
    assertThat(
            Comparison.of(solver, ITEMS, Question.maximise(BigDecimal.ONE), List.of(Method.GREEDY))
                .toString())
        .endsWith("No method ran.");
  }
}
