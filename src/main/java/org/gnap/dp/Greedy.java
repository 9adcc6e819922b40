package org.gnap.dp;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.SpecialCases;
import org.gnap.problem.Tree;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * The greedy algorithm for unit costs, which repeatedly funds the taxon that adds most diversity.
 * It is optimal for survival 0 or 1 on any tree (Section 1), and for any survival on an ultrametric
 * tree of height at most 2 (Section 5.2). In both cases the gain of each taxon at its turn is known
 * beforehand, so one sort gives the order.
 */
public final class Greedy implements Algorithm<Gnap> {
  @Override
  public Assessment assess(Gnap gnap, Question question) {
    if (!SpecialCases.hasUnitCosts(gnap)) {
      return Assessment.refuses(
          "it needs a tree with unit costs: one paid project a taxon at most, all at one cost, and survival 0 without it");
    }
    if (!SpecialCases.hasSureSurvival(gnap)
        && (gnap.tree().height() > 2 || !SpecialCases.isUltrametric(gnap.tree()))) {
      return Assessment.refuses(
          "it needs survival 0 or 1, or an ultrametric tree of height at most 2");
    }
    return Assessment.of(gnap.tree().vertices() * Math.log(gnap.tree().vertices()), 0, "");
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = gnap.choices();
    BigFraction[] gains =
        SpecialCases.hasSureSurvival(gnap)
            ? gainsOnLongestPaths(gnap, search.limits())
            : gainsWithinClades(gnap, search.limits());
    int[] order =
        IndirectSort.mergesort(
            IntStream.range(0, gains.length)
                .filter(taxon -> isFundable(choices, taxon) && gains[taxon].signum() > 0)
                .toArray(),
            (a, b) -> {
              search.limits().check();
              return Exact.compare(gains[b], gains[a]);
            });
    // Cost and value both rise with the number of funded taxa, so bisection finds that number.
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      boolean enough =
          search.minimisesCost()
              ? search.reachesTarget(fundFirst(choices, order, middle))
              : gnap.evaluator().cost(fundFirst(choices, order, middle + 1)) > search.budget();
      if (enough) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    search.settle(fundFirst(choices, order, low));
  }

  private static boolean isFundable(Choices choices, int taxon) {
    return choices.size(taxon) > 1;
  }

  private static Plan fundFirst(Choices choices, int[] order, int count) {
    int[] rows = IntStream.range(0, choices.groups()).map(choices::first).toArray();
    Arrays.stream(order, 0, count).forEach(taxon -> rows[taxon]++);
    return Plan.of(rows);
  }

  /**
   * Returns the gain of each taxon for survival 0 or 1. Each edge that the cheapest plan does not
   * save is credited to the farthest fundable taxon below it.
   */
  private static BigFraction[] gainsOnLongestPaths(Gnap gnap, Limits limits) {
    Tree tree = gnap.tree();
    double[] baselineSurvival = gnap.diversity().survival(gnap.choices().cheapestPlan());
    BigFraction[] gains = new BigFraction[tree.taxa()];
    Arrays.fill(gains, BigFraction.ZERO);
    int[] farthest = new int[tree.vertices()];
    Arrays.fill(farthest, -1);
    for (int v = 0; v < tree.root(); v++) {
      limits.check();
      int taxon =
          tree.isTip(v) && isFundable(gnap.choices(), tree.taxonAt(v))
              ? tree.taxonAt(v)
              : farthest[v];
      if (taxon >= 0 && baselineSurvival[v] == 0) {
        gains[taxon] = gains[taxon].add(tree.lengths().exact(v));
        int rival = farthest[tree.parent(v)];
        farthest[tree.parent(v)] =
            rival < 0 || Exact.compare(gains[taxon], gains[rival]) > 0 ? taxon : rival;
      }
    }
    return gains;
  }

  /**
   * Returns the gain of each taxon on an ultrametric tree of height at most 2. Sister taxa have
   * equal edges, so those of one clade are funded in falling order of survival.
   */
  private static BigFraction[] gainsWithinClades(Gnap gnap, Limits limits) {
    Tree tree = gnap.tree();
    Choices choices = gnap.choices();
    BigFraction[] lengthAtRisk = new BigFraction[tree.vertices()];
    Arrays.setAll(lengthAtRisk, tree.lengths()::exact);
    BigFraction[] gains = new BigFraction[tree.taxa()];
    int[] order =
        IndirectSort.mergesort(
            0,
            tree.taxa(),
            (a, b) ->
                isFundable(choices, a) != isFundable(choices, b)
                    ? Boolean.compare(isFundable(choices, a), isFundable(choices, b))
                    : choices.benefits().compare(choices.end(b) - 1, choices.end(a) - 1));
    for (int taxon : order) {
      limits.check();
      int tip = tree.tipOf(taxon);
      BigFraction survival = choices.benefits().exact(choices.end(taxon) - 1);
      gains[taxon] = survival.multiply(lengthAtRisk[tip].add(lengthAtRisk[tree.parent(tip)]));
      lengthAtRisk[tree.parent(tip)] =
          lengthAtRisk[tree.parent(tip)].multiply(BigFraction.ONE.subtract(survival));
    }
    return gains;
  }
}
