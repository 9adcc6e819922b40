package org.gnap.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;

/**
 * The value that a plan loses if some taxa get other projects, in time proportional to their paths
 * to the root.
 */
final class Setbacks {
  /** What a taxon is left with: its survival, and its {@link Evaluator#earning}. */
  record Fallback(double survival, double earning) {}

  private final Gnap gnap;

  private final Tree tree;
  private final Evaluator evaluator;
  private final Plan plan;
  private final double[] worth;
  private final Risk[] risks;

  /**
   * An extinction probability, as the number of its factors that are 0 and the logarithm of the
   * others.
   */
  private record Risk(int zeros, double logarithm) {
    static final Risk CERTAIN = new Risk(0, 0);

    static Risk of(double survival) {
      return survival >= 1 ? new Risk(1, 0) : new Risk(0, Math.log1p(-survival));
    }

    Risk times(Risk other) {
      return new Risk(zeros + other.zeros, logarithm + other.logarithm);
    }

    Risk over(Risk other) {
      return new Risk(zeros - other.zeros, logarithm - other.logarithm);
    }

    /** Below 1e-40, and so are those of all ancestors. */
    boolean isNegligible() {
      return zeros > 0 || logarithm < -92;
    }

    /**
     * The difference of the probabilities, which keeps its digits if the factor between them is
     * near 1.
     */
    double riseTo(Risk after, Risk factor) {
      return factor.zeros == 0 && Math.abs(factor.logarithm) < 1
          ? probability() * Math.expm1(factor.logarithm)
          : after.probability() - probability();
    }

    double probability() {
      return zeros > 0 ? 0 : Math.exp(logarithm);
    }
  }

  Setbacks(Gnap gnap, Plan plan) {

    this.gnap = gnap;
    this.plan = plan;
    tree = gnap.tree();
    evaluator = gnap.evaluator();
    worth = evaluator.worth(plan);
    risks = new Risk[tree.vertices()];
    Arrays.fill(risks, Risk.CERTAIN);
    for (int v = 0; v < tree.root(); v++) {
      risks[v] = tree.isTip(v) ? Risk.of(gnap.survival(plan.row(tree.taxonAt(v)))) : risks[v];
      risks[tree.parent(v)] = risks[tree.parent(v)].times(risks[v]);
    }
  }

  /** The value lost if these taxa take these rows of the instance. */
  double lossWithRows(Map<Integer, Integer> rowByTaxon) {
    Map<Integer, Fallback> byTaxon = new LinkedHashMap<>();
    rowByTaxon.forEach(
        (taxon, row) ->
            byTaxon.put(taxon, new Fallback(gnap.survival(row), evaluator.earning(row))));
    return loss(byTaxon);
  }

  /** The value lost if these taxa fall back together. */
  double loss(Map<Integer, Fallback> byTaxon) {
    if (byTaxon.size() == 1 || tree.isStar()) {
      return byTaxon.entrySet().stream()
          .mapToDouble(
              each ->
                  worth[each.getKey()]
                      * (evaluator.earning(plan.row(each.getKey())) - each.getValue().earning()))
          .sum();
    }
    // Children come before their parents.
    NavigableMap<Integer, Risk> factors = new TreeMap<>();
    byTaxon.forEach(
        (taxon, fallback) ->
            factors.put(
                tree.tipOf(taxon), Risk.of(fallback.survival()).over(risks[tree.tipOf(taxon)])));
    double loss = 0;
    while (!factors.isEmpty() && factors.firstKey() != tree.root()) {
      Map.Entry<Integer, Risk> next = factors.pollFirstEntry();
      int v = next.getKey();
      Risk after = risks[v].times(next.getValue());
      if (!after.isNegligible() || !risks[v].isNegligible()) {
        loss += tree.length(v) * risks[v].riseTo(after, next.getValue());
        factors.merge(tree.parent(v), next.getValue(), Risk::times);
      }
    }
    return loss;
  }
}
