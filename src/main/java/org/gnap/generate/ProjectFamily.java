package org.gnap.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Arrangement;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.Names;

/** Random projects for the taxa of a tree. Every taxon has a free project. */
public enum ProjectFamily {
  /** Two to four projects, with costs below 1,000 and survivals in thousandths. */
  RANDOM,
  /** Like {@link #RANDOM}, with costs below ten million. */
  DOLLARS,
  /** Like {@link #RANDOM}, with survivals below 0.1, so that inner edges stay at risk. */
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
  private static final List<DrawnRows> FEW_TYPES =
      List.of(
          DrawnRows.freeOrPaid(200, 2, 900),
          DrawnRows.freeOrPaid(200, 5, 900),
          new DrawnRows(new long[] {0}, new long[] {900}));

  public Gnap draw(Tree tree, Random random) {
    // Only TYPED uses the types, but not drawing them would change the others' instances.
    long[] prices = DrawnRows.sample(5, 1000, 999_999, random);
    List<DrawnRows> types = new ArrayList<>();
    for (int type = 0; type < 30; type++) {
      int size = 2 + random.nextInt(3);
      long[] costs = DrawnRows.prepend(0, DrawnRows.sample(size - 1, prices, random));
      types.add(new DrawnRows(costs, DrawnRows.sample(size, TYPED_SURVIVALS, random)));
    }
    return onTree(
        tree,
        taxon ->
            switch (this) {
              case RANDOM -> randomRows(999, 1, 999, random);
              case DOLLARS -> randomRows(9_999_999, 1, 999, random);
              case FRAIL -> randomRows(999, 0, 99, random);
              case TYPED -> types.get(random.nextInt(types.size()));
              case SURE -> DrawnRows.freeOrPaid(0, 1 + random.nextInt(100), 1000);
              case UNIT -> DrawnRows.freeOrPaid(0, 1, 1 + random.nextInt(999));
              case FEW -> FEW_TYPES.get(random.nextInt(FEW_TYPES.size()));
            });
  }

  private static DrawnRows randomRows(
      long maxCost, long minSurvival, long maxSurvival, Random random) {
    int size = 2 + random.nextInt(3);
    return new DrawnRows(
        DrawnRows.prepend(0, DrawnRows.sample(size - 1, 1, maxCost, random)),
        DrawnRows.sample(size, minSurvival, maxSurvival, random));
  }

  /**
   * Draws {@code perTaxon} projects for each taxon, with exactly {@code varC} different costs and
   * {@code varW} different survivals in all.
   */
  public static Gnap drawLevels(Tree tree, int varC, int varW, int perTaxon, Random random) {
    if (perTaxon < 1 || perTaxon > Math.min(varC, varW) || varW > 999) {
      throw new InputException(
          "projects per taxon must be from 1 to the smaller of var_c and var_w, and var_w at most 999");
    }
    if (varC - 1 > (perTaxon - 1L) * tree.taxa() || varW > (long) perTaxon * tree.taxa()) {
      throw new InputException(
          "%s with %s projects each, one of them free, cannot have %s costs and %s survivals"
              .formatted(Names.count(tree.taxa(), "taxon", "taxa"), perTaxon, varC, varW));
    }
    long[] prices = DrawnRows.sample(varC - 1, 1, 4L * varC, random);
    long[] survivals = DrawnRows.sample(varW, 1, 999, random);
    return onTree(
        tree,
        taxon ->
            new DrawnRows(
                DrawnRows.prepend(0, pickLevels(taxon, perTaxon - 1, prices, random)),
                pickLevels(taxon, perTaxon, survivals, random)));
  }

  /** Picks {@code count} of the levels. The first taxa take them in turn, so that each occurs. */
  private static long[] pickLevels(int taxon, int count, long[] levels, Random random) {
    if ((long) taxon * count >= levels.length) {
      return DrawnRows.sample(count, levels, random);
    }
    return IntStream.range(taxon * count, (taxon + 1) * count)
        .mapToLong(i -> levels[i % levels.length])
        .sorted()
        .toArray();
  }

  private static Gnap onTree(Tree tree, IntFunction<DrawnRows> rowsOfTaxon) {
    String[] names = IntStream.range(0, tree.taxa()).mapToObj(tree::name).toArray(String[]::new);
    return Gnap.aligned(
        tree,
        DrawnRows.choices(names, Arrangement.once(names.length), "p", THOUSANDTHS, rowsOfTaxon));
  }
}
