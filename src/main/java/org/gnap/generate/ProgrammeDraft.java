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
 * Draws the actions and projects of one {@link ProgrammeFamily}, whose constants describe the
 * families. Survivals are in thousandths, and costs are log-normal.
 */
final class ProgrammeDraft {
  static final int YEARS = 5;

  private static final int THREATS = 20;
  private static final int COMBINATIONS = 10;
  private static final int[] BASELINES = {30, 200, 500, 700, 900};
  private static final int MAX_SURVIVAL = 990;

  final Projects.Builder projects = Projects.builder();
  final SortedSet<String> regions = new TreeSet<>();
  final SortedMap<String, Integer> taxaPerGroup = new TreeMap<>();

  /** The sum of the costs of all actions and of each taxon's dearest project. */
  long totalCost;

  private final Tree tree;
  private final Random random;

  ProgrammeDraft(Tree tree, Random random) {
    this.tree = tree;
    this.random = random;
  }

  private long drawCost(double median) {
    return 1 + (long) (median * StrictMath.exp(random.nextGaussian()));
  }

  private void addActions(int count, double median) {
    for (int action = 0; action < count; action++) {
      long cost = drawCost(median);
      projects.action("a" + action, BigDecimal.valueOf(cost));
      totalCost += cost;
    }
  }

  private Projects.Builder addProject(int taxon, int level, long cost, long survival) {
    return projects.add(
        tree.name(taxon), "p" + level, BigDecimal.valueOf(cost), BigDecimal.valueOf(survival, 3));
  }

  private static String[] actionNames(Collection<Integer> actions) {
    return actions.stream().map(action -> "a" + action).toArray(String[]::new);
  }

  private int drawBaseline() {
    return BASELINES[random.nextInt(BASELINES.length)];
  }

  /** Draws a baseline and then from 1 to {@code maxPaid} higher survivals, in rising order. */
  private long[] drawSurvivals(int maxPaid) {
    int baseline = drawBaseline();
    int paid = 1 + random.nextInt(maxPaid);
    return DrawnRows.prepend(
        baseline,
        DrawnRows.sample(paid, baseline + (MAX_SURVIVAL - baseline) / 10, MAX_SURVIVAL, random));
  }

  /** Returns 0 and then {@code count} random rising costs, and adds the last to the total. */
  private long[] drawCosts(int count, double median) {
    long[] costs =
        DrawnRows.prepend(
            0, LongStream.generate(() -> drawCost(median)).limit(count).sorted().toArray());
    totalCost += costs[count];
    return costs;
  }

  void recovery() {
    int count = Math.max(2, tree.taxa() / 4);
    addActions(count, 160_000);
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      long[] survivals = drawSurvivals(2);
      long[] costs = drawCosts(survivals.length - 1, 90_000);
      Set<Integer> needs = new TreeSet<>();
      for (int level = 0; level < costs.length; level++) {
        for (int more = level == 0 ? 0 : random.nextInt(3); more > 0; more--) {
          // Zipf's law, less its steepest part.
          needs.add((int) (5 * StrictMath.pow(1 + count / 5.0, random.nextDouble())) - 5);
        }
        addProject(taxon, level, costs[level], survivals[level]).needs(actionNames(needs));
      }
    }
  }

  private List<Integer> sampleThreats(int count) {
    return LongStream.of(DrawnRows.sample(count, 0, THREATS - 1, random))
        .mapToObj(threat -> (int) threat)
        .toList();
  }

  void threats() {
    addActions(THREATS, 1_200_000);
    List<List<Integer>> strategies =
        Stream.concat(
                IntStream.range(0, THREATS).mapToObj(List::of),
                Stream.generate(() -> sampleThreats(2 + random.nextInt(3))).limit(COMBINATIONS))
            .toList();
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      int baseline = drawBaseline();
      double[] riskRemoved = new double[THREATS];
      sampleThreats(1 + random.nextInt(5))
          .forEach(threat -> riskRemoved[threat] = 0.05 + 0.55 * random.nextDouble());
      addProject(taxon, 0, 0, baseline);
      for (int i = 0; i < strategies.size(); i++) {
        double riskLeft =
            strategies.get(i).stream()
                .mapToDouble(threat -> 1 - riskRemoved[threat])
                .reduce(1, (a, b) -> a * b);
        if (riskLeft < 1) {
          addProject(taxon, i + 1, 0, Math.round(1000 - (1000 - baseline) * riskLeft))
              .needs(actionNames(strategies.get(i)));
        }
      }
    }
  }

  void sites() {
    int count = Math.max(4, tree.taxa() / 3);
    addActions(count, 160_000);
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      int baseline = drawBaseline();
      int home = random.nextInt(count);
      addProject(taxon, 0, 0, baseline);
      int[] range =
          IntStream.generate(() -> Math.floorMod(home + (int) (5 * random.nextGaussian()), count))
              .limit(1 + random.nextInt(5))
              .distinct()
              .toArray();
      for (int site : range) {
        long survival =
            DrawnRows.uniform(baseline + 3L * (MAX_SURVIVAL - baseline) / 10, MAX_SURVIVAL, random);
        addProject(taxon, site + 1, 0, survival).needs("a" + site);
      }
    }
  }

  void years() {
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      long[] survivals = drawSurvivals(3);
      long[] costs = drawCosts(survivals.length - 1, 60_000);
      for (int level = 0; level < costs.length; level++) {
        addProject(taxon, level, costs[level], survivals[level]);
        // The cost is cut into years at random points.
        long cost = costs[level];
        long[] cuts =
            LongStream.concat(
                    LongStream.of(0, cost),
                    LongStream.generate(() -> DrawnRows.uniform(0, cost, random)).limit(YEARS - 1))
                .sorted()
                .toArray();
        for (int year = 1; year <= YEARS; year++) {
          projects.column("year" + year, Long.toString(cuts[year] - cuts[year - 1]));
        }
      }
    }
  }

  /** The first regions have the most taxa, and the last groups the dearest projects. */
  void regions() {
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      String region = "r" + (int) (10 * StrictMath.pow(random.nextDouble(), 2));
      String group = "g" + 5L * taxon / tree.taxa();
      regions.add(region);
      taxaPerGroup.merge(group, 1, Integer::sum);
      long[] survivals = drawSurvivals(3);
      long[] costs =
          drawCosts(survivals.length - 1, 22_000 * StrictMath.exp(2.0 * taxon / tree.taxa()));
      for (int level = 0; level < costs.length; level++) {
        addProject(taxon, level, costs[level], survivals[level])
            .column("region", region)
            .column("group", group);
      }
    }
  }
}
