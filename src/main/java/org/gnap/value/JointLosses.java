package org.gnap.value;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gnap.choice.Plan;

/** The diversity that a plan loses if several taxa get other survivals together, in doubles. */
final class JointLosses implements ValueFunction.Increments {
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

  private final Topology tree;

  /** For each vertex, the chance under the plan that all taxa below it die out. */
  private final Risk[] risks;

  JointLosses(Diversity diversity, Plan plan) {
    tree = diversity.tree;
    risks = new Risk[tree.vertices()];
    Arrays.fill(risks, Risk.CERTAIN);
    for (int v = 0; v < tree.root(); v++) {
      risks[v] = tree.isTip(v) ? Risk.of(diversity.earning(plan.row(tree.taxonAt(v)))) : risks[v];
      risks[tree.parent(v)] = risks[tree.parent(v)].times(risks[v]);
    }
  }

  @Override
  public double loss(Map<Integer, Double> survivalOfTaxon) {
    NavigableMap<Integer, Risk> factors = new TreeMap<>();
    survivalOfTaxon.forEach(
        (taxon, survival) ->
            factors.put(tree.tipOf(taxon), Risk.of(survival).over(risks[tree.tipOf(taxon)])));
    double[] loss = {0};
    tree.multiplyUpwards(
        factors,
        Risk::times,
        (v, factor) -> {
          Risk after = risks[v].times(factor);
          boolean matters = !after.isNegligible() || !risks[v].isNegligible();
          loss[0] += matters ? tree.length(v) * risks[v].riseTo(after, factor) : 0;
          return matters;
        });
    return loss[0];
  }
}
