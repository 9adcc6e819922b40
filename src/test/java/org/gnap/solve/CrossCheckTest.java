package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The ILP against the frontier method, with which it shares no algorithm, on trees too large to
 * enumerate.
 */
@LongRunning
class CrossCheckTest {
  private static void agree(Solver ilp, Gnap gnap, Question question) {
    Result ours = ilp.withMethod(Method.ILP).withGap(1e-6).solve(gnap, question);
    Result theirs = Solver.standard().withMethod(Method.FRONTIER).solve(gnap, question);

    assertThat(ours.status()).as("%s", ours).isEqualTo(Result.Status.OPTIMAL);
    assertThat(
            Comparison.of(
                    List.of(
                        Comparison.run(Method.ILP, true, () -> ours),
                        Comparison.run(Method.FRONTIER, true, () -> theirs)))
                .disagreements())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ProjectFamily.class)
  void withPresolveOnAThousandTaxa(ProjectFamily family) {
    for (TreeShape shape : TreeShape.values()) {
      Random random = new Random(1);
      Gnap gnap = family.draw(shape.draw(1000, random), random);
      Question best = Question.maximise(Budgets.atShare(gnap, 0.3));
      agree(Solver.standard(), gnap, best);
      agree(
          Solver.standard(),
          gnap,
          Question.minimise(
              Solver.standard().solve(gnap, best).value().multiply(new BigDecimal("0.99"))));
    }
  }

  @ParameterizedTest
  @EnumSource(ProjectFamily.class)
  void withoutPresolveOnThreeHundred(ProjectFamily family) {
    for (Solver.IlpSolver backend : Solver.IlpSolver.values()) {
      Random random = new Random(2);
      Gnap gnap = family.draw(TreeShape.YULE.draw(300, random), random);
      agree(
          Solver.standard().withIlpSolver(backend).withPresolve(false),
          gnap,
          Question.maximise(Budgets.atShare(gnap, 0.3)));
    }
  }
}
