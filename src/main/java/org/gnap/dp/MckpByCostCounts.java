package org.gnap.dp;

import java.util.Comparator;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;

/**
 * MCKP in O(m^(var_c - 1) |N|) time (Proposition 4). The vector p counts the chosen items of each
 * cost, which fixes the total cost, and F[i, p] is the most value with those counts.
 */
public final class MckpByCostCounts implements Algorithm {
  @Override
  public Assessment assess(Instance instance, Question question) {
    return CountTable.assess(instance.choices(), CountVectors.ofCosts(instance.choices()), "var_c");
  }

  @Override
  public void solve(Search search) {
    CountTable.solve(
        search,
        CountVectors.ofCosts(search.instance().choices()),
        Comparator.comparingLong(CountTable.Entry::value));
  }
}
