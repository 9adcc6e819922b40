package org.gnap.generate;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gnap.problem.Projects;
import org.gnap.problem.Tree;

/**
 * The projects of a {@link ProgrammeFamily}, as they are drawn. Survivals are in thousandths, and
 * costs are log-normal.
 */
final class Draft {
  static final int YEARS = 5;

  private static final int THREATS = 20;
  private static final int COMBINATIONS = 10;
  private static final int[] BASELINES = {30, 200, 500, 700, 900};
  private static final int SAFEST = 990;

  final Projects.Builder projects = Projects.builder();

  /** The regions that some taxon is in, and how many taxa each group has. */
  final SortedSet<String> regions = new TreeSet<>();

  final SortedMap<String, Integer> groups = new TreeMap<>();

  /** What all actions and each taxon's dearest project cost together. */
  long total;

  private final Tree tree;
  private final Random random;

  Draft(Tree tree, Random random) {
    this.tree = tree;
    this.random = random;
  }

  private long cost(double median) {
    return 1 + (long) (median * StrictMath.exp(random.nextGaussian()));
  }

  private void actions(int count, double median) {
    for (int action = 0; action < count; action++) {
      long cost = cost(median);
      projects.action("a" + action, BigDecimal.valueOf(cost));
      total += cost;
    }
  }

  private Projects.Builder add(int taxon, int level, long cost, long survival) {
    return projects.add(
        tree.name(taxon), "p" + level, BigDecimal.valueOf(cost), BigDecimal.valueOf(survival, 3));
  }

  private static String[] names(Collection<Integer> actions) {
    return actions.stream().map(action -> "a" + action).toArray(String[]::new);
  }

  private int baseline() {
    return BASELINES[random.nextInt(BASELINES.length)];
  }

  /** A baseline, and from one to so many survivals above it, in rising order. */
  private long[] survivals(int most) {
    int baseline = baseline();
    return LongStream.concat(
            LongStream.of(baseline),
            LongStream.of(
                Menu.sample(
                    1 + random.nextInt(most), baseline + (SAFEST - baseline) / 10, SAFEST, random)))
        .toArray();
  }

  /** 0, and then so many costs in rising order. */
  private long[] costs(int count, double median) {
    long[] costs =
        Menu.withFree(LongStream.generate(() -> cost(median)).limit(count).sorted().toArray());
    total += costs[count];
    return costs;
  }

  void recovery() {
    int count = Math.max(2, tree.taxa() / 4);
    actions(count, 160_000);
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      long[] survivals = survivals(2);
      long[] costs = costs(survivals.length - 1, 90_000);
      Set<Integer> needs = new TreeSet<>();
      for (int level = 0; level < costs.length; level++) {
        for (int more = level == 0 ? 0 : random.nextInt(3); more > 0; more--) {
          // Zipf's law, less its steepest part.
          needs.add((int) (5 * StrictMath.pow(1 + count / 5.0, random.nextDouble())) - 5);
        }
        add(taxon, level, costs[level], survivals[level]).needs(names(needs));
      }
    }
  }

  private List<Integer> threats(int count) {
    return LongStream.of(Menu.sample(count, 0, THREATS - 1, random))
        .mapToObj(threat -> (int) threat)
        .toList();
  }

  void threats() {
    actions(THREATS, 1_200_000);
    List<List<Integer>> strategies =
        Stream.concat(
                IntStream.range(0, THREATS).mapToObj(List::of),
                Stream.generate(() -> threats(2 + random.nextInt(3))).limit(COMBINATIONS))
            .toList();
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      int baseline = baseline();
      double[] relief = new double[THREATS];
      threats(1 + random.nextInt(5))
          .forEach(threat -> relief[threat] = 0.05 + 0.55 * random.nextDouble());
      add(taxon, 0, 0, baseline);
      for (int i = 0; i < strategies.size(); i++) {
        double riskLeft =
            strategies.get(i).stream()
                .mapToDouble(threat -> 1 - relief[threat])
                .reduce(1, (a, b) -> a * b);
        if (riskLeft < 1) {
          add(taxon, i + 1, 0, Math.round(1000 - (1000 - baseline) * riskLeft))
              .needs(names(strategies.get(i)));
        }
      }
    }
  }

  void sites() {
    int count = Math.max(4, tree.taxa() / 3);
    actions(count, 160_000);
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      int baseline = baseline();
      int home = random.nextInt(count);
      add(taxon, 0, 0, baseline);
      int[] range =
          IntStream.generate(() -> Math.floorMod(home + (int) (5 * random.nextGaussian()), count))
              .limit(1 + random.nextInt(5))
              .distinct()
              .toArray();
      for (int site : range) {
        add(
                taxon,
                site + 1,
                0,
                Menu.uniform(baseline + 3L * (SAFEST - baseline) / 10, SAFEST, random))
            .needs("a" + site);
      }
    }
  }

  void years() {
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      long[] survivals = survivals(3);
      long[] costs = costs(survivals.length - 1, 60_000);
      for (int level = 0; level < costs.length; level++) {
        add(taxon, level, costs[level], survivals[level]);
        // The cost is cut into years at random points.
        long cost = costs[level];
        long[] cuts =
            LongStream.concat(
                    LongStream.of(0, cost),
                    LongStream.generate(() -> Menu.uniform(0, cost, random)).limit(YEARS - 1))
                .sorted()
                .toArray();
        for (int year = 1; year <= YEARS; year++) {
          projects.column("year" + year, Long.toString(cuts[year] - cuts[year - 1]));
        }
      }
    }
  }

  /** Low regions have most taxa, and late groups the dearest projects. */
  void regions() {
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      String region = "r" + (int) (10 * StrictMath.pow(random.nextDouble(), 2));
      String group = "g" + 5L * taxon / tree.taxa();
      regions.add(region);
      groups.merge(group, 1, Integer::sum);
      long[] survivals = survivals(3);
      long[] costs =
          costs(survivals.length - 1, 22_000 * StrictMath.exp(2.0 * taxon / tree.taxa()));
      for (int level = 0; level < costs.length; level++) {
        add(taxon, level, costs[level], survivals[level])
            .column("region", region)
            .column("group", group);
      }
    }
  }
}
