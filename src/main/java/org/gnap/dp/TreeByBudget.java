package org.gnap.dp;

import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * GNAP in O(B^2 |X|^(2 (var_w - 1))) time (Theorem 4). A key is the amount k that is spent and the
 * vector b, which counts the chosen projects of each survival probability. The paper's k is a
 * limit; here it is the exact amount, so that only reachable states are stored.
 */
public final class TreeByBudget implements Algorithm<Gnap> {
  @Override
  public Assessment assess(Gnap gnap, Question question) {
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    long spare = Math.max(0, question.budgetIn(gnap.choices()) - gnap.choices().minCost());
    String blame = "the budget B spans " + spare + " cost units and var_w is " + b.dimensions();
    return CountVectors.refuseKeys((spare + 1.0) * b.range, blame)
        .orElseGet(
            () -> TreeTable.assess(gnap, taxa -> (spare + 1.0) * b.reachableBy(taxa), blame));
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = gnap.choices();
    CountVectors b = CountVectors.ofBenefits(choices);
    new TreeTable(
            gnap,
            search,
            row ->
                (choices.cost(row) - choices.cost(choices.first(choices.groupOf(row))))
                        * b.packedRange
                    + b.of(row))
        .solve();
  }
}
