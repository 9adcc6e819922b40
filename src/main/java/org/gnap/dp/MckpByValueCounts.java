package org.gnap.dp;

import java.util.Comparator;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves MCKP in O(m^(var_d - 1) |N|) time (Proposition 5). The vector p counts the chosen items of
 * each value, which fixes the total value, and F[i, p] is the least cost with those counts. The
 * printed recurrence has a maximum where it means this minimum.
 */
public final class MckpByValueCounts implements Algorithm<Mckp> {
  @Override
  public Assessment assess(Mckp mckp, Question question) {
    return CountTable.assess(mckp.choices(), CountVectors.ofBenefits(mckp.choices()), "var_d");
  }

  @Override
  public void solve(Mckp mckp, Search search) {
    Steps.requireStartAndUndominated(search);
    Comparator<CountTable.PrefixPlan> byCost =
        Comparator.comparingLong(CountTable.PrefixPlan::cost);
    CountTable.solve(mckp, search, CountVectors.ofBenefits(mckp.choices()), byCost.reversed());
  }
}
