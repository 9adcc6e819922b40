package org.gnap.dp;

import java.util.Comparator;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves MCKP in O(m^(var_c - 1) |N|) time (Proposition 4). The vector p counts the chosen items of
 * each cost, which fixes the total cost, and F[i, p] is the greatest value with those counts.
 */
public final class MckpByCostCounts implements Algorithm<Mckp> {
  @Override
  public Assessment assess(Mckp mckp, Question question) {
    return CountTable.assess(mckp.choices(), CountVectors.ofCosts(mckp.choices()), "var_c");
  }

  @Override
  public void solve(Mckp mckp, Search search) {
    Steps.requireStartAndUndominated(search);
    CountVectors vectors = CountVectors.ofCosts(mckp.choices());
    CountTable.solve(mckp, search, vectors, Comparator.comparingLong(CountTable.PrefixPlan::value));
  }
}
