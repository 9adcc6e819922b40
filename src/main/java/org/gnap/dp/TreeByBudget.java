package org.gnap.dp;

import java.util.function.IntToLongFunction;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves GNAP in O(B^2 |X|^(2 (var_w - 1))) time (Theorem 4). A key is the amount k that is spent
 * and the vector b, which counts the chosen projects of each survival probability. The paper's k is
 * a limit; here it is the exact amount, so that only reachable states are stored.
 */
public final class TreeByBudget implements Algorithm<Gnap> {
  @Override
  public Assessment assess(Gnap gnap, Question question) {
    CountVectors b = CountVectors.ofBenefits(gnap.choices());
    long spare = question.spareIn(gnap.choices());
    String blame = "the budget B spans " + spare + " cost units and var_w is " + b.dimensions();
    return TableSizes.refuseUnpackable((spare + 1.0) * b.range, blame)
        .orElseGet(
            () -> TreeTable.assess(gnap, taxa -> (spare + 1.0) * b.reachableBy(taxa), blame));
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    Choices choices = gnap.choices();
    CountVectors b = CountVectors.ofBenefits(choices);
    IntToLongFunction extraCost =
        row -> choices.cost(row) - choices.cost(choices.first(choices.groupOf(row)));
    new TreeTable(gnap, search, row -> extraCost.applyAsLong(row) * b.packedRange + b.of(row))
        .solve();
  }
}
