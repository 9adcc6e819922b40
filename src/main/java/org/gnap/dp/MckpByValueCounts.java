package org.gnap.dp;

import java.util.Comparator;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;

/**
 * MCKP in O(m^(var_d - 1) |N|) time (Proposition 5). The vector p counts the chosen items of each
 * value, which fixes the total value, and F[i, p] is the least cost with those counts. The printed
 * recurrence has a maximum where it means this minimum.
 */
public final class MckpByValueCounts implements Algorithm {
  @Override
  public Assessment assess(Instance instance, Question question) {
    return CountTable.assess(
        instance.choices(), CountVectors.ofBenefits(instance.choices()), "var_d");
  }

  @Override
  public void solve(Search search) {
    CountTable.solve(
        search,
        CountVectors.ofBenefits(search.instance().choices()),
        Comparator.comparingLong(CountTable.Entry::cost).reversed());
  }
}
