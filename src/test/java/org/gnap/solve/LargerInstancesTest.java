package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.generate.Budgets;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Tree;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.api.Test;

/**
 * The frontier method against the paper's exact algorithms, on instances large enough for its cuts,
 * narrowed price searches, bundles and extra bounds to come into play.
 */
@LongRunning
class LargerInstancesTest {
  @Property(tries = 60, seed = "10")
  void pisingersFamilies(@ForAll MckpFamily family, @ForAll long seed) {
    Random random = new Random(seed);
    agree(
        family.draw(20 + random.nextInt(150), 2 + random.nextInt(12), 300, random),
        Method.DP_BUDGET,
        random);
  }

  @Property(tries = 150, seed = "11")
  void classesWithCounts(@ForAll long seed) {
    Random random = new Random(seed);
    agree(
        MckpFamily.drawTyped(
            100 + random.nextInt(500), 1 + random.nextInt(5), 4, 4, 8 + random.nextInt(50), random),
        Method.DP_BUDGET,
        random);
  }

  @Property(tries = 25, seed = "12")
  void fewLevels(@ForAll TreeShape shape, @ForAll long seed) {
    Random random = new Random(seed);
    agree(
        ProjectFamily.FEW.draw(shape.draw(40 + random.nextInt(40), random), random),
        Method.TREE_DP_BUDGET,
        random);
  }

  @Property(tries = 25, seed = "13")
  void randomLevels(@ForAll TreeShape shape, @ForAll long seed) {
    Random random = new Random(seed);
    agree(
        ProjectFamily.drawLevels(shape.draw(16, random), 3, 3, 2, random),
        Method.TREE_DP_COUNTS,
        random);
  }

  @Property(tries = 6, seed = "14")
  void sureSurvival(@ForAll TreeShape shape, @ForAll long seed) {
    Random random = new Random(seed);
    agree(ProjectFamily.SURE.draw(shape.draw(510, random), random), Method.SURE_DP_BUDGET, random);
  }

  @Test
  void theTreeTheoremsManageTheirSizes() {
    Map.of(Method.TREE_DP_BUDGET, 200, Method.TREE_DP_COUNTS, 100)
        .forEach(
            (method, taxa) -> {
              Random random = new Random(1);
              Gnap gnap = ProjectFamily.FEW.draw(TreeShape.YULE.draw(taxa, random), random);
              Question question = Question.maximise(Budgets.atShare(gnap, 0.3));
              assertThat(Solver.standard().withMethod(method).solve(gnap, question).value())
                  .isEqualTo(Solver.standard().withGap(0).solve(gnap, question).value());
            });
  }

  /** Greedy is exact here at a size where the price search starts from a sample. */
  @Test
  void aLargeTreeWithUnitCosts() {
    Random random = new Random(2);
    Tree tree = TreeShape.RAGGED.draw(60_000, random);
    Projects.Builder projects = Projects.builder();
    IntStream.range(0, tree.taxa())
        .forEach(
            taxon ->
                projects.add(tree.name(taxon), "none", 0, 0).add(tree.name(taxon), "save", 1, 1));
    Gnap gnap = Gnap.of(tree, projects.build());
    Result best = Solver.standard().withMethod(Method.GREEDY).maximise(gnap, 9000);
    Result found = Solver.standard().maximise(gnap, 9000);
    assertThat(found.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(best.value()).isBetween(found.value(), found.bound());
    assertThat(Solver.standard().solve(gnap, Question.minimise(best.value())).cost())
        .isEqualTo("9000");
  }

  @Test
  void aMillionDeepCaterpillarNeedsNoRecursion() throws IOException {
    Random random = new Random(1);
    StringBuilder newick = new StringBuilder();
    Newick.write(TreeShape.CATERPILLAR.draw(1_000_000, random), newick);
    Gnap gnap = ProjectFamily.SURE.draw(Newick.parse(newick.toString()), random);
    assertThat(gnap.tree().height()).isEqualTo(999_999);
    assertThat(
            Solver.standard().solve(gnap, Question.maximise(Budgets.atShare(gnap, 0.3))).status())
        .isEqualTo(Result.Status.OPTIMAL);
  }

  /** Asks all three questions, with the target exactly at the optimum and just above it. */
  private static void agree(Instance instance, Method reference, Random random) {
    BigFraction budget = Exact.of(Budgets.atShare(instance, 0.9 * random.nextDouble()));
    Solver exact = Solver.standard().withMethod(reference);
    Result best = exact.solve(instance, Question.of(budget, null));
    BigFraction optimum = instance.valueFunction().exactValue(best.chosenRows());
    BigFraction above = optimum.multiply(BigFraction.of(1, 10).pow(18).add(1));
    Solver frontier = Solver.standard().withMethod(Method.FRONTIER);
    Result found = frontier.solve(instance, Question.of(budget, null));
    assertThat(found.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(found.bound()).isGreaterThanOrEqualTo(best.value());
    assertThat(frontier.withGap(0).solve(instance, Question.of(budget, null)).value())
        .isEqualTo(best.value());
    assertThat(frontier.solve(instance, Question.of(budget, optimum)).answer())
        .contains(Result.Answer.YES);
    assertThat(frontier.solve(instance, Question.of(budget, above)).answer())
        .contains(Result.Answer.NO);
    // The exact methods prefer the cheapest of equal plans.
    Result cheapest = frontier.solve(instance, Question.of(null, optimum));
    assertThat(cheapest.cost()).isEqualTo(best.cost()).isEqualTo(cheapest.bound());
  }
}
