package org.gnap.dp;

import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves GNAP in O(|X|^(2 (var_c + var_w - 1))) time (Theorem 3). A key is the pair of vectors a
 * and b, which count the chosen projects of each cost and of each survival probability.
 */
public final class TreeByCounts implements Algorithm<Gnap> {
  @Override
  public Assessment assess(Gnap gnap, Question question) {
    CountVectors a = CountVectors.ofCosts(gnap.choices());
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    String blame = "var_c is " + a.dimensions() + " and var_w is " + b.dimensions();
    return TableSizes.refuseUnpackable(a.range * b.range, blame)
        .orElseGet(
            () -> TreeTable.assess(gnap, taxa -> a.reachableBy(taxa) * b.reachableBy(taxa), blame));
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    CountVectors a = CountVectors.ofCosts(gnap.choices());
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    new TreeTable(gnap, search, row -> a.of(row) * b.packedRange + b.of(row)).solve();
  }
}
