package org.gnap.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.hardness.PenaltySum;
import org.gnap.hardness.PenaltySumToUnitCost;
import org.gnap.hardness.Reduction;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;

/**
 * Small random cases with the awkward features built in: ties, zero costs and lengths, dominated
 * rows, single-project taxa, no free project, survival 0 and 1, unary and wide vertices, costs of 1
 * beside 1e12, and budgets and targets exactly at a plan's cost and value.
 */
public final class Cases {
  private static final long TRILLION = 1_000_000_000_000L;

  private Cases() {}

  /** MCKP, stars and trees, with all three questions. */
  public static Arbitrary<Case> all() {
    return of(Cases::instance);
  }

  /** Cases of the instances that the function draws. */
  public static Arbitrary<Case> of(Function<Random, ? extends Instance> draw) {
    return Arbitraries.randomValue(random -> withQuestion(draw.apply(random), random));
  }

  public static Instance instance(Random random) {
    return switch (random.nextInt(10)) {
      case 0, 1 -> mckp(random);
      case 2, 3 -> star(random);
      case 4 -> sure(random);
      case 5 -> unitCost(random);
      default -> gnap(random);
    };
  }

  /** Asks about the figures of a plan, often an optimal one, or about figures just beside them. */
  public static Case withQuestion(Instance instance, Random random) {
    List<Case.Priced> plans = Case.allPlans(instance);
    Case.Priced plan = plans.get(random.nextInt(plans.size()));
    if (random.nextBoolean()) {
      plan = new Case(instance, Question.of(plan.cost(), null), plans).optimum().orElseThrow();
    }
    BigFraction budget =
        switch (random.nextInt(4)) {
          case 0 -> plan.cost().subtract(1).abs();
          case 1 -> plan.cost().add(BigFraction.of(1, 2));
          default -> plan.cost();
        };
    BigFraction target =
        switch (random.nextInt(7)) {
          case 0 -> plan.value().multiply(BigFraction.of(9, 10));
          case 3 -> plan.value().divide(1_000_000);
          case 1 -> plan.value().add(BigFraction.of(1, 100));
          case 2 -> plan.value().multiply(BigFraction.of(1, 10).pow(20).add(1));
          default -> plan.value();
        };
    return new Case(
        instance,
        switch (random.nextInt(4)) {
          case 0 -> Question.of(null, target);
          case 1 -> Question.of(budget, target);
          default -> Question.of(budget, null);
        },
        plans);
  }

  public static Mckp mckp(Random random) {
    boolean counted = random.nextBoolean();
    int classes = 1 + random.nextInt(counted ? 3 : 6);
    return Mckp.of(choices(classes, counted ? 4 : 1, costs(random), costs(random), random));
  }

  public static Gnap star(Random random) {
    int taxa = 1 + random.nextInt(6);
    Supplier<BigFraction> length = lengths(random);
    Tree.Builder tree = new Tree.Builder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      tree.tip("t" + taxon, length.get());
    }
    return Gnap.aligned(
        tree.root(taxa), choices(taxa, 1, costs(random), survivals(random), random));
  }

  public static Gnap gnap(Random random) {
    int taxa = 2 + random.nextInt(6);
    return Gnap.aligned(
        tree(taxa, lengths(random), random),
        choices(taxa, 1, costs(random), survivals(random), random));
  }

  /**
   * A tree on which heuristics often fail: like edges, and projects that cost about what they gain.
   */
  public static Gnap contested(Random random) {
    int taxa = 6 + random.nextInt(3);
    ChoicesBuilder projects = new ChoicesBuilder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      int cost = 0;
      int percent = random.nextInt(10);
      for (int row = random.nextInt(3) == 0 ? 3 : 2; row > 0; row--) {
        projects.add("t" + taxon, "p" + row, BigFraction.of(cost), BigFraction.of(percent, 100), 1);
        int step = 5 + random.nextInt(40);
        percent += step;
        cost += 10 * step + random.nextInt(40);
      }
    }
    return Gnap.aligned(
        tree(taxa, () -> BigFraction.of(8 + random.nextInt(3)), random), projects.build());
  }

  /** Unit edges, a few survivals, and costs that are all near a multiple of one price. */
  public static Gnap tied(Random random) {
    int taxa = 5 + random.nextInt(5);
    long price = List.of(100L, 100L, TRILLION, 250_000 * TRILLION).get(random.nextInt(4));
    int spread = 1 + random.nextInt(12);
    ChoicesBuilder projects = new ChoicesBuilder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      projects.add("t" + taxon, "p0", BigFraction.ZERO, BigFraction.of(1, 5), 1);
      for (int level = random.nextInt(5) == 0 ? 2 : 1; level > 0; level--) {
        projects.add(
            "t" + taxon,
            "p" + level,
            BigFraction.of(level * price + random.nextInt(spread)),
            BigFraction.of(2 + 3 * level, 10),
            1);
      }
    }
    return Gnap.aligned(tree(taxa, () -> BigFraction.ONE, random), projects.build());
  }

  /** So many pairs of sisters under the root, all alike, with one project each that costs 1. */
  public static Gnap twins(int pairs) {
    Tree.Builder tree = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    for (int taxon = 0; taxon < 2 * pairs; taxon++) {
      tree.tip("t" + taxon, BigFraction.ONE);
      projects.add("t" + taxon, "none", BigFraction.ZERO, BigFraction.of(1, 5), 1);
      projects.add("t" + taxon, "save", BigFraction.ONE, BigFraction.of(9, 10), 1);
      if (taxon % 2 == 1) {
        tree.clade(2, BigFraction.ONE);
      }
    }
    return Gnap.aligned(tree.root(pairs), projects.build());
  }

  /** So many levels on a smooth curve, some of which end in certain survival. */
  public static Gnap curves(int taxa, int levels, Random random) {
    ChoicesBuilder rows = new ChoicesBuilder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      long most = random.nextInt(4) == 0 ? 100 : 30L + random.nextInt(70);
      long step = 5L + random.nextInt(3);
      for (long level = 0; level <= levels; level++) {
        rows.add(
            "t" + taxon,
            "p" + level,
            BigFraction.of(level * step),
            BigFraction.of(most * level * (2L * levels - level), 100L * levels * levels),
            1);
      }
    }
    return Gnap.aligned(
        tree(taxa, () -> BigFraction.of(1 + random.nextInt(random.nextBoolean() ? 2 : 40)), random),
        rows.build());
  }

  /**
   * Theorem 7's tree for tuples with a = 1 + ln b, on which every subset is the best at some worth.
   */
  public static Reduction<?> penaltySum(int size) {
    Random random = new Random(1);
    List<PenaltySum.Tuple> tuples = new ArrayList<>();
    double product = 1;
    for (int i = 0; i < size; i++) {
      int b = 800_000 + random.nextInt(190_000);
      product *= b / 1e6;
      tuples.add(
          new PenaltySum.Tuple(
              "t" + i,
              BigFraction.of(Math.round(1e6 + 1e6 * StrictMath.log(b / 1e6)), 1_000_000L),
              BigFraction.of(b, 1_000_000)));
    }
    double penalty = Math.rint(1 / Math.sqrt(product));
    return PenaltySumToUnitCost.of(
        new PenaltySum(
            tuples,
            size / 2,
            BigFraction.from(penalty),
            BigFraction.of((long) (1000 * (size / 2.0 - StrictMath.log(penalty) - 1)), 1000L)));
  }

  /** Survival 0 or 1. */
  public static Gnap sure(Random random) {
    int taxa = 1 + random.nextInt(7);
    return Gnap.aligned(
        tree(taxa, lengths(random), random),
        choices(taxa, 1, costs(random), () -> BigFraction.of(random.nextInt(2)), random));
  }

  /** The greedy cases: survival 0 or 1 on any tree, or any survival on a flat ultrametric tree. */
  public static Gnap unitCost(Random random) {
    int taxa = 1 + random.nextInt(8);
    boolean sure = random.nextBoolean();
    Supplier<BigFraction> survival = sure ? () -> BigFraction.ONE : survivals(random);
    BigFraction price = BigFraction.of(1 + random.nextInt(3));
    ChoicesBuilder projects = new ChoicesBuilder();
    Tree.Builder flat = new Tree.Builder();
    int clades = 0;
    for (int taxon = 0; taxon < taxa; clades++) {
      int size = 1 + random.nextInt(taxa - taxon);
      int stem = random.nextInt(10);
      for (int last = taxon + size; taxon < last; taxon++) {
        flat.tip("t" + taxon, BigFraction.of(9 - stem));
        boolean isOpen = random.nextInt(6) > 0;
        projects.add(
            "t" + taxon, "none", BigFraction.ZERO, isOpen ? BigFraction.ZERO : survival.get(), 1);
        if (isOpen) {
          projects.add("t" + taxon, "save", price, survival.get(), 1);
        }
      }
      flat.clade(size, BigFraction.of(stem));
    }
    return Gnap.aligned(
        sure ? tree(taxa, lengths(random), random) : flat.root(clades), projects.build());
  }

  /** The gap that the interface promises by default. */
  public static double defaultGap(Instance instance, boolean isIlp) {
    if (instance instanceof Gnap gnap) {
      return isIlp && !gnap.tree().isStar() ? 1e-6 : 1e-9;
    }
    return 0;
  }

  /** A tree of any shape on the taxa t0, t1 and so on. */
  public static Tree tree(int taxa, Supplier<BigFraction> length, Random random) {
    Tree.Builder tree = new Tree.Builder();
    int open = 0;
    for (int taxon = 0; taxon < taxa; taxon++) {
      tree.tip("t" + taxon, length.get());
      open++;
      while (random.nextInt(5) < (open > 1 ? 3 : 1)) {
        int children = random.nextBoolean() ? Math.min(2, open) : 1 + random.nextInt(open);
        tree.clade(children, length.get());
        open -= children - 1;
      }
    }
    return tree.root(open);
  }

  /** Groups t0, t1 and so on. Some repeat the one before, so that types occur. */
  public static Choices choices(
      int groups,
      int maxCount,
      Supplier<BigFraction> cost,
      Supplier<BigFraction> benefit,
      Random random) {
    ChoicesBuilder choices = new ChoicesBuilder();
    List<BigFraction> costs = List.of();
    List<BigFraction> benefits = List.of();
    for (int group = 0; group < groups; group++) {
      if (group == 0 || random.nextInt(3) > 0) {
        int rows = random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(groups > 4 ? 2 : 3);
        costs = new ArrayList<>(Stream.generate(cost).limit(rows).toList());
        benefits = new ArrayList<>(Stream.generate(benefit).limit(rows).toList());
        if (random.nextInt(4) > 0) {
          costs.set(0, BigFraction.ZERO);
        }
        if (random.nextInt(4) > 0) {
          costs.sort(Exact::compare);
          benefits.sort(Exact::compare);
        }
      }
      int count = 1 + random.nextInt(maxCount);
      for (int row = 0; row < costs.size(); row++) {
        choices.add("t" + group, "p" + row, costs.get(row), benefits.get(row), count);
      }
    }
    return choices.build();
  }

  public static Supplier<BigFraction> costs(Random random) {
    return switch (random.nextInt(7)) {
      case 0 ->
          () ->
              BigFraction.of(
                  random.nextBoolean() ? 1 + random.nextInt(2) : TRILLION + random.nextInt(3));
      case 1 -> () -> BigFraction.of(random.nextInt(400), 100);
      case 2 -> () -> BigFraction.of(random.nextLong(10_000_000_000L));
      case 3 -> () -> BigFraction.of(random.nextInt(3));
      default -> () -> BigFraction.of(random.nextInt(12));
    };
  }

  public static Supplier<BigFraction> survivals(Random random) {
    return switch (random.nextInt(9)) {
      case 5 ->
          () ->
              BigFraction.of(random.nextInt(2), 2)
                  .add(
                      BigFraction.of(
                          random.nextInt(4), random.nextBoolean() ? 10_000_000 : TRILLION));
      case 0 -> () -> BigFraction.of(random.nextInt(2));
      case 1 -> () -> BigFraction.of(random.nextInt(4), 3);
      case 2 -> () -> BigFraction.of(random.nextInt(100), 1_000_000_000);
      case 3 -> () -> BigFraction.of(1_000_000 - random.nextInt(100), 1_000_000);
      case 4 -> () -> BigFraction.of(random.nextInt(1001), 1000);
      default -> () -> BigFraction.of(random.nextInt(11), 10);
    };
  }

  public static Supplier<BigFraction> lengths(Random random) {
    return switch (random.nextInt(6)) {
      case 3 ->
          () ->
              BigFraction.of(
                  random.nextBoolean() ? random.nextInt(100) : 1_000_000_000 + random.nextInt(3));
      case 0 -> () -> BigFraction.of(random.nextInt(2));
      case 1 -> () -> BigFraction.of(random.nextInt(100_000_000), 1_000_000);
      case 2 -> () -> BigFraction.of(random.nextInt(9), 7);
      default -> () -> BigFraction.of(random.nextInt(8));
    };
  }

  /** Greedy saves a, worth 2, and then has no room for b, worth 9, or c, worth 10. */
  public static Gnap trap(String tree) {
    Projects.Builder projects =
        Projects.builder().add("a", "save", 1, 1).add("b", "save", 10, 0.9).add("c", "save", 10, 1);
    List.of("a", "b", "c").forEach(taxon -> projects.add(taxon, "none", 0, 0));
    return Gnap.of(Newick.parse(tree), projects.build());
  }
}
