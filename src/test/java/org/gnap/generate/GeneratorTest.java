package org.gnap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Dominance;
import org.gnap.choice.Ranks;
import org.gnap.problem.SpecialCases;
import org.gnap.problem.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @Property(tries = 100, seed = "50")
  void treesHaveTheirShapeAndProjectsTheirLevels(@ForAll TreeShape shape, @ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = shape.draw(32, random);
    int varC = 2 + random.nextInt(9);
    int varW = 2 + random.nextInt(9);
    Choices choices = ProjectFamily.drawLevels(tree, varC, varW, 2, random).choices();
    assertThat(
            List.of(
                Ranks.ofCosts(choices).count(),
                Ranks.ofBenefits(choices).count(),
                Dominance.prune(choices).map(Arrangement::choices).orElse(choices).rows()))
        .containsExactly(varC, varW, 64);
    assertThat(SpecialCases.isUltrametric(tree)).isEqualTo(shape == TreeShape.YULE);
    Map<TreeShape, Integer> heights =
        Map.of(TreeShape.STAR, 1, TreeShape.BALANCED, 5, TreeShape.CATERPILLAR, 31);
    assertThat(tree.height())
        .isBetween(heights.getOrDefault(shape, 5), heights.getOrDefault(shape, 30));
  }

  @ParameterizedTest
  @EnumSource(MckpFamily.class)
  void pisingersFamiliesFollowTheirDefinitions(MckpFamily family) {
    Choices items = family.draw(50, 10, 1000, new Random(1)).choices();
    assertThat(items.rows()).isEqualTo(500);
    for (int row = 0; row < items.rows(); row++) {
      long cost = items.costs().amount(items.cost(row)).longValueExact();
      long value = items.benefits().decimal(row).longValueExact();
      int level = Integer.parseInt(items.rowName(row).replaceAll("\\D", ""));
      switch (family) {
        case SUBSET_SUM -> assertThat(value).isEqualTo(cost);
        case WEAKLY_CORRELATED -> assertThat(value).isPositive().isCloseTo(cost, within(10L));
        case STRONGLY_CORRELATED ->
            assertThat(value)
                .isEqualTo(cost + 10L * (level + 1))
                .isLessThanOrEqualTo(210L * (level + 1));
        case UNCORRELATED, ZIG_ZAG ->
            assertThat(List.of(cost, value)).allMatch(number -> number >= 1 && number <= 1000);
      }
    }
    assertThat(Dominance.prune(items).map(Arrangement::choices).orElse(items).rows() > 450)
        .isEqualTo(family != MckpFamily.UNCORRELATED);
  }
}
