package org.gnap.generate;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Arrangement;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.Names;

/** Random projects for the taxa of a tree. Every taxon has a free one. */
public enum ProjectFamily {
  /** Two to four projects, with costs below 1,000 and survivals in thousandths. */
  RANDOM,
  /** As random, with costs below ten million. */
  DOLLARS,
  /** As random, with survivals below 0.1, so that inner edges stay at risk. */
  FRAIL,
  /** Thirty types over five prices and six survivals. */
  TYPED,
  /** Survival 0, or 1 at a cost of 1 to 100. */
  SURE,
  /** Survival 0, or a random one at a cost of 1. */
  UNIT,
  /** Three types, with three costs and two survivals. */
  FEW;

  private static final int THOUSANDTHS = 3;
  private static final long[] TYPED_SURVIVALS = {30, 200, 500, 700, 900, 990};
  private static final List<Menu> FEW_TYPES =
      List.of(Menu.of(0, 200, 2, 900), Menu.of(0, 200, 5, 900), Menu.of(0, 900));

  public Gnap draw(Tree tree, Random random) {
    long[] prices = Menu.sample(5, 1000, 999_999, random);
    List<Menu> types =
        IntStream.range(0, 30)
            .map(type -> 2 + random.nextInt(3))
            .mapToObj(
                size ->
                    new Menu(
                        Menu.withFree(Menu.sample(size - 1, prices, random)),
                        Menu.sample(size, TYPED_SURVIVALS, random)))
            .toList();
    return on(
        tree,
        taxon ->
            switch (this) {
              case RANDOM -> spread(999, 1, 999, random);
              case DOLLARS -> spread(9_999_999, 1, 999, random);
              case FRAIL -> spread(999, 0, 99, random);
              case TYPED -> types.get(random.nextInt(types.size()));
              case SURE -> Menu.of(0, 0, 1 + random.nextInt(100), 1000);
              case UNIT -> Menu.of(0, 0, 1, 1 + random.nextInt(999));
              case FEW -> FEW_TYPES.get(random.nextInt(FEW_TYPES.size()));
            });
  }

  private static Menu spread(long dearest, long low, long high, Random random) {
    int size = 2 + random.nextInt(3);
    return new Menu(
        Menu.withFree(Menu.sample(size - 1, 1, dearest, random)),
        Menu.sample(size, low, high, random));
  }

  /**
   * So many projects for each taxon, with exactly var_c different costs and var_w different
   * survivals. The first taxa use up the levels in turn, so that all of them occur.
   */
  public static Gnap drawLevels(Tree tree, int varC, int varW, int perTaxon, Random random) {
    if (perTaxon < 1 || perTaxon > Math.min(varC, varW) || varW > 999) {
      throw new InputException(
          "projects per taxon must be from 1 to the smaller of var_c and var_w, and var_w at most 999");
    }
    if (varC - 1 > (perTaxon - 1L) * tree.taxa() || varW > (long) perTaxon * tree.taxa()) {
      throw new InputException(
          Names.count(tree.taxa(), "taxon", "taxa")
              + " with "
              + perTaxon
              + " projects each, one of them free, cannot have "
              + varC
              + " costs and "
              + varW
              + " survivals");
    }
    long[] prices = Menu.sample(varC - 1, 1, 4L * varC, random);
    long[] survivals = Menu.sample(varW, 1, 999, random);
    return on(
        tree,
        taxon ->
            new Menu(
                Menu.withFree(levels(taxon, perTaxon - 1, prices, random)),
                levels(taxon, perTaxon, survivals, random)));
  }

  private static long[] levels(int taxon, int count, long[] all, Random random) {
    if ((long) taxon * count >= all.length) {
      return Menu.sample(count, all, random);
    }
    return IntStream.range(taxon * count, (taxon + 1) * count)
        .mapToLong(i -> all[i % all.length])
        .sorted()
        .toArray();
  }

  private static Gnap on(Tree tree, IntFunction<Menu> menuOfTaxon) {
    String[] names = IntStream.range(0, tree.taxa()).mapToObj(tree::name).toArray(String[]::new);
    return Gnap.aligned(
        tree, Menu.choices(names, Arrangement.once(names.length), "p", THOUSANDTHS, menuOfTaxon));
  }
}
