package org.gnap.hardness;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.hardness.Knapsack01.Item;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;

/** Reductions from Knapsack. Each item becomes a taxon or class that is left out or taken. */
public final class KnapsackReductions {
  private static final String TAKE = "take";

  private KnapsackReductions() {}

  /** Section 3.2, before Theorem 2: an MCKP with a class of two items for each item. */
  public static Reduction<List<Item>> toMckp(Knapsack01 source) {
    return reduction(source, Mckp.of(choices(source, Item::value)), source.target());
  }

  /** Proposition 2(a): a star whose lengths are the values, with survival 0 or 1. */
  public static Reduction<List<Item>> toSureStar(Knapsack01 source) {
    return reduction(
        source,
        Gnap.aligned(star(source, Item::value), choices(source, item -> BigFraction.ONE)),
        source.target());
  }

  /** Proposition 2(b): the same star with survival 0 or 1/D, and the target 1. */
  public static Reduction<List<Item>> toUnitTarget(Knapsack01 source) {
    BigFraction survival = Gadgets.survivalFor(BigFraction.ONE, source.target());
    return reduction(
        source,
        Gnap.aligned(star(source, Item::value), choices(source, item -> survival)),
        source.target().multiply(survival));
  }

  /**
   * Proposition 2(c): unit lengths, and the target 1. The length is multiplied into the survival,
   * where the paper prints a division.
   */
  public static Reduction<List<Item>> toUnitLengths(Knapsack01 source) {
    Choices choices = choices(source, item -> Gadgets.survivalFor(item.value(), source.target()));
    return reduction(
        source,
        Gnap.aligned(star(source, item -> BigFraction.ONE), choices),
        BigFraction.of(source.target().signum()));
  }

  private static Tree star(Knapsack01 source, Function<Item, BigFraction> length) {
    Tree.Builder star = new Tree.Builder();
    source.items().forEach(item -> star.tip(item.name(), length.apply(item)));
    return star.root(source.items().size());
  }

  private static Choices choices(Knapsack01 source, Function<Item, BigFraction> benefit) {
    ChoicesBuilder choices = new ChoicesBuilder();
    for (Item item : source.items()) {
      choices
          .add(item.name(), "leave", BigFraction.ZERO, BigFraction.ZERO, 1)
          .add(item.name(), TAKE, item.cost(), benefit.apply(item), 1);
    }
    return choices.build();
  }

  private static Reduction<List<Item>> reduction(
      Knapsack01 source, Instance instance, BigFraction target) {
    return new Reduction<>(
        instance,
        Question.of(source.budget(), target),
        plan ->
            IntStream.range(0, plan.size())
                .filter(i -> instance.choices().rowName(plan.row(i)).equals(TAKE))
                .mapToObj(source.items()::get)
                .toList());
  }
}
