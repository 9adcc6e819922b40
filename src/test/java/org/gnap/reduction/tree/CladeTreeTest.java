package org.gnap.reduction.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.gnap.choice.Choices;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.io.Newick;
import org.gnap.problem.Gnap;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;

class CladeTreeTest {
  private static CladeTree merged(Gnap gnap, Question question, int mostPatterns) {
    return CladeTree.ofTaxa(
            gnap, question, OpenRows.affordable(gnap.choices(), question), Limits.none())
        .merged(new CladeTree.Growth(mostPatterns, 1e-7));
  }

  @Property(tries = 600, seed = "92")
  void theModelHoldsAPlanAsGoodAsEachAndValuesItTruly(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap gnap = Undominated.of(random.nextInt(4) == 0 ? Cases.sure(random) : Cases.gnap(random));
    List<Case.Priced> plans = Case.allPlans(gnap);
    Question question = Question.of(plans.get(random.nextInt(plans.size())).cost(), null);
    CladeTree clades = merged(gnap, question, 1 + random.nextInt(random.nextBoolean() ? 6 : 100));
    Formulation formulation =
        new GnapToCladeIlp(clades, question, Precision.of(1e-4))
            .withProjectColumns(OpenRows.affordable(gnap.choices(), question));
    List<Case.Priced> affordable =
        plans.stream()
            .filter(plan -> gnap.evaluator().breaches(question, plan.plan()).isEmpty())
            .toList();
    List<Case.Priced> held =
        affordable.stream()
            .filter(plan -> formulation.nearest(plan.plan()).equals(plan.plan()))
            .toList();

    assertThat(affordable).allMatch(plan -> held.stream().anyMatch(plan::isMatchedBy));
    for (Case.Priced plan : held) {
      double[] point = formulation.encode(plan.plan());
      double value = plan.value().doubleValue();
      assertThat(formulation.model().flaw(point)).isEmpty();
      assertThat(formulation.decode(point)).isEqualTo(plan.plan());
      assertThat(formulation.model().objective().at(point).doubleValue())
          .isBetween(
              value * (1 - formulation.rounding()), value + 1.1e-7 * gnap.tree().totalLength());
    }
    Statistics.label("plans were dropped")
        .collect(held.size() < affordable.size())
        .coverage(seen -> seen.check(true).count(count -> count > 100));
  }

  /** A pattern that replaces one of less slack must not be dropped for its own. */
  @Property(tries = 400, seed = "93")
  void joinsKeepAPlanAsGoodAsEachWithinTheSlack(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap gnap = Undominated.of(random.nextBoolean() ? Cases.gnap(random) : Cases.sure(random));
    Question any = Question.minimise(BigDecimal.ZERO);
    Choices choices = gnap.choices();
    int[] slack = random.ints(choices.rows(), 0, 3).toArray();
    IntStream.range(0, choices.groups())
        .forEach(taxon -> slack[choices.first(taxon) + random.nextInt(choices.size(taxon))] = 0);
    int most = 1 + random.nextInt(3);
    CladeTree clades =
        CladeTree.ofTaxa(gnap, any, OpenRows.affordable(choices, any), Limits.none())
            .within(row -> slack[row], most)
            .merged(new CladeTree.Growth(100, 1e-7));
    List<Case.Priced> plans = Case.allPlans(gnap);
    List<Case.Priced> held =
        plans.stream()
            .filter(each -> clades.plan(clades.options(each.plan())).equals(each.plan()))
            .toList();

    assertThat(plans)
        .filteredOn(
            each ->
                IntStream.range(0, choices.groups())
                        .map(taxon -> slack[each.plan().row(taxon)])
                        .sum()
                    <= most)
        .isNotEmpty()
        .allMatch(plan -> held.stream().anyMatch(plan::isMatchedBy));
  }

  /** Joins take time quadratic in their patterns. */
  @Test
  void aTaxonWithMoreThanTheMostPatternsJoinsNothing() {
    Projects.Builder projects =
        Projects.builder().add("b", "none", 0, 0.5).add("c", "none", 0, 0.5);
    IntStream.range(0, 9).forEach(level -> projects.add("a", "p" + level, level, level / 10.0));
    Gnap gnap = Gnap.of(Newick.parse("((a:1,b:1):1,c:1);"), projects.build());

    assertThat(merged(gnap, Question.maximise(BigDecimal.TEN), 8).blocks).hasSize(3);
    assertThat(merged(gnap, Question.maximise(BigDecimal.TEN), 9).blocks).hasSize(2);
  }

  private static int patternsOfCherry(String lengthOfB) {
    Projects.Builder projects = Projects.builder().add("c", "none", 0, 0);
    List.of("a", "b")
        .forEach(taxon -> projects.add(taxon, "none", 0, 0.1).add(taxon, "save", 1, 0.7));
    Gnap gnap = Gnap.of(Newick.parse("((a:0.3,b:" + lengthOfB + "):2,c:1);"), projects.build());
    return merged(gnap, Question.maximise(BigDecimal.TEN), 8).blocks.get(0).patterns().size();
  }

  @Test
  void anExactTieIsMergedAndOneWithinRoundingIsNot() {
    assertThat(patternsOfCherry("0.4")).isEqualTo(3);
    assertThat(patternsOfCherry("0.3")).isEqualTo(3);
    assertThat(patternsOfCherry("0.30000000000000000001")).isEqualTo(4);
  }

  @Test
  void aJoinStopsAtTheMostPatterns() {
    Random random = new Random(5);
    Gnap gnap = ProjectFamily.FRAIL.draw(TreeShape.YULE.draw(200, random), random);
    Question question = Question.maximise(Budgets.atShare(gnap, 0.3));

    assertThat(merged(gnap, question, 1).blocks).hasSize(200);
    assertThat(merged(gnap, question, 20).blocks)
        .hasSizeLessThan(100)
        .allMatch(block -> block.patterns().size() <= 20);
  }
}
