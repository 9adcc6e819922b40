package org.gnap.dp;

import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;

/**
 * GNAP in O(B^2 |X|^(2 (var_w - 1))) time (Theorem 4). A key is the amount k that is spent and the
 * vector b, which counts the chosen projects of each survival probability. The paper's k is a
 * limit; here it is the exact amount, so that only reachable states are stored.
 */
public final class TreeByBudget implements Algorithm {
  @Override
  public Assessment assess(Instance instance, Question question) {
    if (!(instance instanceof Gnap gnap)) {
      return Assessment.refuses("it needs a tree");
    }
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    long spare = Math.max(0, question.budgetIn(gnap.choices()) - gnap.choices().minCost());
    String blame = "the budget B spans " + spare + " cost units and var_w is " + b.dimensions();
    return CountVectors.refuseKeys((spare + 1.0) * b.range, blame)
        .orElseGet(
            () -> TreeTable.assess(gnap, taxa -> (spare + 1.0) * b.reachableBy(taxa), blame));
  }

  @Override
  public void solve(Search search) {
    Choices choices = search.instance().choices();
    CountVectors b = CountVectors.ofBenefits(choices);
    new TreeTable(
            search,
            row ->
                (choices.cost(row) - choices.cost(choices.first(choices.groupOf(row))))
                        * b.packedRange
                    + b.of(row))
        .solve();
  }
}
