package org.gnap.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Parameters;
import org.gnap.choice.Plan;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.SpecialCases;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;

/** Each reduction keeps yes and no, and every plan that answers yes maps back to a solution. */
class HardnessTest {
  private static BigFraction sum(Stream<BigFraction> numbers) {
    return numbers.reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static <T> List<List<T>> subsets(List<T> things) {
    return IntStream.range(0, 1 << things.size())
        .mapToObj(
            mask ->
                IntStream.range(0, things.size())
                    .filter(i -> (mask >> i & 1) == 1)
                    .mapToObj(things::get)
                    .toList())
        .toList();
  }

  private static Predicate<Case.Priced> meets(Question question) {
    return plan ->
        Exact.compare(plan.cost(), question.budget().orElseThrow()) <= 0
            && Exact.compare(plan.value(), question.target().orElseThrow()) >= 0;
  }

  private static <S> void check(
      Reduction<S> reduction, List<S> candidates, Predicate<S> isSolution) {
    List<Case.Priced> witnesses =
        Case.allPlans(reduction.instance()).stream().filter(meets(reduction.question())).toList();
    assertThat(witnesses.isEmpty())
        .as("the answer is no")
        .isEqualTo(candidates.stream().noneMatch(isSolution));
    assertThat(witnesses.stream().map(plan -> reduction.back().apply(plan.plan())))
        .allMatch(isSolution);
  }

  private interface FromInstance<I> {
    Reduction<Plan> reduce(I instance, BigFraction budget, BigFraction target);
  }

  /** The target is the optimum at the budget, or just off it. */
  private static <I extends Instance> void check(
      I source, FromInstance<I> reduction, Random random) {
    List<Case.Priced> plans = Case.allPlans(source);
    BigFraction budget = plans.get(random.nextInt(plans.size())).cost();
    BigFraction target =
        near(new Case(source, Question.of(budget, null)).optimum().orElseThrow().value(), random);
    check(
        reduction.reduce(source, budget, target),
        plans.stream().map(Case.Priced::plan).toList(),
        plan ->
            source.choices().isComplete(plan)
                && meets(Question.of(budget, target)).test(Case.priced(source, plan)));
  }

  private static BigFraction near(BigFraction best, Random random) {
    return List.of(best, best.add(BigFraction.of(1, 1000)), best.add(1), best.divide(3))
        .get(random.nextInt(4));
  }

  @Property(tries = 200, seed = "40")
  void knapsack(@ForAll long seed) {
    Random random = new Random(seed);
    List<Knapsack01.Item> items =
        IntStream.rangeClosed(0, random.nextInt(5))
            .mapToObj(
                i ->
                    new Knapsack01.Item(
                        "i" + i,
                        BigFraction.of(random.nextInt(9)),
                        BigFraction.of(random.nextInt(30), 2)))
            .toList();
    BigFraction budget = BigFraction.of(random.nextInt(16));
    Predicate<List<Knapsack01.Item>> fits =
        set -> Exact.compare(sum(set.stream().map(Knapsack01.Item::cost)), budget) <= 0;
    Function<List<Knapsack01.Item>, BigFraction> value =
        set -> sum(set.stream().map(Knapsack01.Item::value));
    Knapsack01 source =
        new Knapsack01(
            items,
            budget,
            near(
                subsets(items).stream().filter(fits).map(value).max(Exact::compare).orElseThrow(),
                random));
    for (var reduction :
        List.of(
            KnapsackReductions.toMckp(source),
            KnapsackReductions.toSureStar(source),
            KnapsackReductions.toUnitTarget(source),
            KnapsackReductions.toUnitLengths(source))) {
      check(
          reduction,
          subsets(items),
          fits.and(set -> Exact.compare(value.apply(set), source.target()) >= 0));
    }
  }

  @Property(tries = 200, seed = "41")
  void subsetSum(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigFraction> numbers = random.ints(3, 0, 12).mapToObj(BigFraction::of).toList();
    SubsetSum source =
        new SubsetSum(numbers, 1 + random.nextInt(3), BigFraction.of(random.nextInt(22)));
    List<List<BigFraction>> multisets =
        subsets(
            Collections.nCopies(source.size(), numbers).stream().flatMap(List::stream).toList());
    check(
        SubsetSumToMckp.of(source),
        multisets,
        set ->
            set.size() == source.size()
                && numbers.containsAll(set)
                && sum(set.stream()).equals(source.sum()));
  }

  @Property(tries = 150, seed = "42")
  void mckpToStar(@ForAll long seed) {
    Random random = new Random(seed);
    check(
        Mckp.of(
            Cases.choices(
                1 + random.nextInt(3), 2, Cases.costs(random), Cases.costs(random), random)),
        MckpToStarGnap::of,
        random);
  }

  @Property(tries = 200, seed = "43")
  void starToMckpAndToBinaryTree(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap star = Cases.star(random);
    if (star.asMckp().isPresent()) {
      check(star, StarGnapToMckp::of, random);
    } else {
      assertThat(
              star.tree()
                      .lengths()
                      .commonDenominator()
                      .multiply(star.choices().benefits().commonDenominator())
                      .doubleValue()
                  * star.tree().totalLength())
          .as("only values past 62 bits are refused")
          .isGreaterThan(0x1p61);
    }
    check(star, StarToBinaryTree::of, random);
    assertThat(
            SpecialCases.isBinary(
                ((Gnap)
                        StarToBinaryTree.of(star, BigFraction.of(Long.MAX_VALUE), BigFraction.ONE)
                            .instance())
                    .tree()))
        .isTrue();
  }

  @Property(tries = 200, seed = "44")
  void penaltySumToUnitCostAndOnToUltrametric(@ForAll long seed) {
    Random random = new Random(seed);
    List<PenaltySum.Tuple> tuples =
        IntStream.rangeClosed(0, random.nextInt(4))
            .mapToObj(
                i ->
                    new PenaltySum.Tuple(
                        "t" + i,
                        BigFraction.of(1 + random.nextInt(12), 3),
                        BigFraction.of(1 + random.nextInt(7), 8)))
            .toList();
    int size = 1 + random.nextInt(tuples.size());
    BigFraction penalty = BigFraction.of(random.nextInt(9));
    Function<List<PenaltySum.Tuple>, BigFraction> value =
        set ->
            sum(set.stream().map(PenaltySum.Tuple::a))
                .subtract(
                    set.stream().map(PenaltySum.Tuple::b).reduce(penalty, BigFraction::multiply));
    BigFraction target =
        near(
            subsets(tuples).stream()
                .filter(set -> set.size() == size)
                .map(value)
                .max(Exact::compare)
                .orElseThrow(),
            random);
    Reduction<List<PenaltySum.Tuple>> unitCost =
        PenaltySumToUnitCost.of(new PenaltySum(tuples, size, penalty, target));
    check(
        unitCost,
        subsets(tuples),
        set -> set.size() == size && Exact.compare(value.apply(set), target) >= 0);
    check((Gnap) unitCost.instance(), UnitCostToUltrametric::of, random);
    Gnap ultrametric =
        (Gnap)
            UnitCostToUltrametric.of((Gnap) unitCost.instance(), BigFraction.ONE, BigFraction.ONE)
                .instance();
    assertThat(Parameters.specialCases(ultrametric)).contains("ultrametric", "unit-cost");
    assertThat(ultrametric.tree().height()).isLessThanOrEqualTo(3);
  }

  @Test
  void theFigureOfTheoremEight() throws IOException {
    Projects.Builder projects = Projects.builder();
    IntStream.rangeClosed(1, 5)
        .forEach(i -> projects.add("x" + i, "none", 0, 0).add("x" + i, "save", 1, 0.5));
    Gnap source = Gnap.of(Newick.parse("((x1:6,x2:6,x3:4,x4:2,x5:1):1);"), projects.build());
    StringBuilder newick = new StringBuilder();
    Newick.write(
        ((Gnap) UnitCostToUltrametric.of(source, BigFraction.ONE, BigFraction.ONE).instance())
            .tree(),
        newick);
    assertThat(newick)
        .hasToString(
            "((x1:42,x2:42,(x3:26,'x3*':26):16,(x4:10,'x4*':10):32,(x5:2,'x5*':2):40):3584);");
  }
}
