package org.gnap.dp;

import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves GNAP with survival 0 or 1 by the algorithm of Pardi and Goldman, in O(B^2 n) time
 * (Corollary 4). F[v][b] is the greatest diversity below v of a plan that saves at least one taxon
 * there and spends exactly b.
 */
public final class SureByBudget implements Algorithm<Gnap> {

  @Override
  public Assessment assess(Gnap gnap, Question question) {
    long spare = question.spareIn(gnap.choices());
    return SureInstance.assess(
        gnap,
        sure -> {
          Tree tree = sure.gnap().tree();
          return sure.assessTables(
              v -> tree.isTip(v) ? sure.extraCost(tree.taxonAt(v)) : 0,
              spare,
              "the budget B spans " + spare + " cost units");
        });
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    SureInstance sure = SureInstance.of(gnap);
    long spare = search.spare();
    SureTable root =
        sure.fill(
            search,
            spare,
            taxon ->
                sure.canSave(taxon) && sure.extraCost(taxon) <= spare
                    ? SureTable.leaf(taxon, sure.extraCost(taxon), 0)
                    : SureTable.leaf(taxon, 0, SureTable.NONE),
            (table, v) -> table.addToScores(sure.lengths().get(v)));
    sure.settle(search, root, b -> b, b -> root.scores[b]);
  }
}
