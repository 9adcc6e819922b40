package org.gnap.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gnap.io.Newick;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Tree;

/**
 * The menus of projects that people write, with illustrative figures. The tests and the benchmarks
 * share them.
 */
public enum NaturalProjects {
  /** A menu for each Red List category. */
  RED_LIST,
  /** The same with each taxon's own prices. */
  QUOTED,
  /** One project for all. */
  SAME,
  /** Three menus. */
  FEW,
  /** Any survivals and any price. */
  RANDOM,
  /** Survival 0 or 1. */
  ARK,
  /** Survival 0 without the project. */
  DOOMED,
  /** Survivals from 1e-4 to 0.05. */
  LOW,
  LOW_SAME,
  LOW_FEW,
  /** Survivals above 0.99. */
  HIGH,
  /** A flat price for each point of survival. */
  GAIN,
  /** The same and a fee. */
  GAIN_FEE,
  /** Cost in proportion to the taxon's own edge. */
  LENGTH,
  /** Cost in proportion to that edge times the gain in survival. */
  BENEFIT,
  /** Every fiftieth taxon has a project that costs as much as a tenth of all the others. */
  LUMPY,
  /** Prices from 100 to 1e8, to the cent. */
  CENTS,
  /** A hundred funding levels with diminishing returns. */
  CURVE,
  /** The same curve for every taxon. */
  SAME_CURVE,
  /** A hundred levels on an S-shaped curve. */
  SIGMOID,
  /** A hundred levels on a line. */
  LINEAR,
  /** One project for all, at prices within 5% of each other. */
  NEAR,
  /** One project for all, at any price. */
  PRICED,
  /** One price for all, with any survivals. */
  EQUAL;

  private static final int LEVELS = 100;

  /** Costs and survivals in turn, from least concern to critically endangered. */
  private static final double[][] CATEGORIES = {
    {0, .94},
    {0, .88, 2e4, .94},
    {0, .76, 15e4, .88, 6e5, .94},
    {0, .52, 4e5, .76, 15e5, .88},
    {0, .03, 9e5, .52, 35e5, .76}
  };

  /** The percentage of taxa up to each category. */
  private static final int[] UP_TO = {55, 63, 77, 91, 100};

  private static final double[][] FEW_MENUS = {
    {0, .1, 3, .5, 7, .9}, {0, .5, 2, .8}, {0, .3, 5, .95}
  };
  private static final double[][] LOW_MENUS = {
    {0, .001, 3, .02, 7, .05}, {0, .0001, 2, .01}, {0, .01, 5, .05}
  };

  /** Whether each taxon has a hundred levels. */
  public boolean hasLevels() {
    return compareTo(CURVE) >= 0 && compareTo(LINEAR) <= 0;
  }

  public Instance draw(NaturalTree shape, int taxa, long seed) {
    Random random = new Random(seed);
    Tree tree = Newick.parse(shape.draw(taxa, random));
    Projects.Builder projects = Projects.builder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      double[] menu = menu(tree, taxon, random);
      for (int i = 0; i < menu.length; i += 2) {
        projects.add(
            tree.name(taxon),
            "p" + i / 2,
            decimal(menu[i], this == CENTS ? 2 : 0),
            decimal(menu[i + 1], 6));
      }
    }
    Gnap gnap = Gnap.of(tree, projects.build());
    return shape == NaturalTree.ITEMS ? gnap.asMckp().orElseThrow() : gnap;
  }

  private static BigDecimal decimal(double number, int places) {
    return BigDecimal.valueOf(Math.round(number * StrictMath.pow(10, places)), places);
  }

  /** Costs and survivals in turn. */
  private double[] menu(Tree tree, int taxon, Random random) {
    double length = tree.length(tree.tipOf(taxon));
    double without = between(1, 70, random) / 100;
    double with = between((int) Math.round(100 * without) + 1, 99, random) / 100;
    double price = price(random);
    return switch (this) {
      case RED_LIST -> category(random);
      case QUOTED -> quoted(category(random), random);
      case SAME -> row(0, .2, 1, .9);
      case FEW -> FEW_MENUS[random.nextInt(3)];
      case RANDOM -> row(0, without, price, with);
      case ARK -> row(0, 0, price, 1);
      case DOOMED -> row(0, 0, price, between(30, 95, random) / 100);
      case LOW ->
          sorted(3, () -> price(random), () -> 1e-4 * StrictMath.pow(500, random.nextDouble()));
      case LOW_SAME -> row(0, .001, 1, .05);
      case LOW_FEW -> LOW_MENUS[random.nextInt(3)];
      case HIGH ->
          row(0, between(9900, 9990, random) / 1e4, price, between(9991, 9999, random) / 1e4);
      case GAIN -> row(0, without, 1e6 * (with - without), with);
      case GAIN_FEE -> withFee(without - random.nextInt(10) / 1e3, with);
      case LENGTH -> row(0, .2, 1e4 * length + 1, .9);
      case BENEFIT -> row(0, without, 1e5 * length * (with - without) + 1, with);
      case LUMPY ->
          taxon % 50 == 0
              ? row(0, 0, 2e4 * tree.taxa() + price, .95)
              : row(0, without, price, with);
      case CENTS ->
          sorted(
              4,
              () -> StrictMath.pow(10, 2 + 6 * random.nextDouble()),
              () -> between(10, 990, random) / 1e3);
      case CURVE, SIGMOID, LINEAR ->
          levels(between(1, 50, random) / 100, between(60, 99, random) / 100, 5 * price + LEVELS);
      case SAME_CURVE -> levels(.1, .9, 1e6);
      case NEAR -> row(0, .2, between(95_000, 105_000, random), .9);
      case PRICED -> row(0, .2, price, .9);
      case EQUAL -> row(0, without, 1, with);
    };
  }

  private static double[] row(double... figures) {
    return figures;
  }

  private static double between(int least, int most, Random random) {
    return least + random.nextInt(most - least + 1);
  }

  private static double price(Random random) {
    return Math.ceil(StrictMath.exp(12 + random.nextGaussian()));
  }

  private static double[] category(Random random) {
    int percent = random.nextInt(100);
    return CATEGORIES[(int) Arrays.stream(UP_TO).filter(upTo -> upTo <= percent).count()];
  }

  private static double[] quoted(double[] menu, Random random) {
    return IntStream.range(0, menu.length)
        .mapToDouble(
            i -> i % 2 == 0 ? menu[i] * StrictMath.exp(0.7 * random.nextGaussian()) : menu[i])
        .toArray();
  }

  private static double[] withFee(double without, double with) {
    return row(0, without, 25_000 + 1e6 * (with - without), with);
  }

  private static double[] sorted(int rows, DoubleSupplier cost, DoubleSupplier survival) {
    double[] costs =
        DoubleStream.concat(DoubleStream.of(0), DoubleStream.generate(cost).limit(rows - 1))
            .sorted()
            .toArray();
    double[] survivals = DoubleStream.generate(survival).limit(rows).sorted().toArray();
    return IntStream.range(0, 2 * rows)
        .mapToDouble(i -> i % 2 == 0 ? costs[i / 2] : survivals[i / 2])
        .toArray();
  }

  private double[] levels(double least, double most, double fullCost) {
    double[] menu = new double[2 * LEVELS + 2];
    for (int level = 0; level <= LEVELS; level++) {
      double share = (double) level / LEVELS;
      double effect =
          this == LINEAR
              ? share
              : this == SIGMOID
                  ? 1 - 1 / (1 + 20 * share * share * share)
                  : -StrictMath.expm1(-3 * share);
      menu[2 * level] = share * fullCost;
      menu[2 * level + 1] = least + (most - least) * effect;
    }
    return menu;
  }
}
