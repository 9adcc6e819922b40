package org.gnap.dp;

import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;

/**
 * GNAP in O(|X|^(2 (var_c + var_w - 1))) time (Theorem 3). A key is the pair of vectors a and b,
 * which count the chosen projects of each cost and of each survival probability.
 */
public final class TreeByCounts implements Algorithm {
  @Override
  public Assessment assess(Instance instance, Question question) {
    if (!(instance instanceof Gnap gnap)) {
      return Assessment.refuses("it needs a tree");
    }
    CountVectors a = CountVectors.ofCosts(gnap.choices());
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    String blame = "var_c is " + a.dimensions() + " and var_w is " + b.dimensions();
    return CountVectors.refuseKeys(a.range * b.range, blame)
        .orElseGet(
            () -> TreeTable.assess(gnap, taxa -> a.reachableBy(taxa) * b.reachableBy(taxa), blame));
  }

  @Override
  public void solve(Search search) {
    CountVectors a = CountVectors.ofCosts(search.instance().choices());
    CountVectors b = CountVectors.ofBenefits(search.instance().choices());
    new TreeTable(search, row -> a.of(row) * b.packedRange + b.of(row)).solve();
  }
}
