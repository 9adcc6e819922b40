package org.gnap.reduction;

import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;

/**
 * A value that is linear in groups of options, of which a plan takes one for each copy of each
 * group. No plan is truly worth more than the constant plus the gains of its options.
 *
 * @param first each group's first option, and last the number of options
 * @param cost each option's cost in units above the cheapest rows, rising within a group
 * @param count each group's copies
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LinearValue(int[] first, long[] cost, double[] gain, long[] count, double constant) {
  /** Returns the value of an MCKP or a star with no dominated rows, whose options are its rows. */
  public static LinearValue ofRows(Instance instance) {
    Choices choices = instance.choices();
    double[] worth = instance.valueFunction().worth(choices.cheapestPlan());
    int[] first = new int[choices.groups() + 1];
    long[] cost = new long[choices.rows()];
    double[] gain = new double[choices.rows()];
    long[] count = new long[choices.groups()];
    for (int group = 0; group < choices.groups(); group++) {
      first[group + 1] = choices.end(group);
      count[group] = choices.count(group);
      for (int row = first[group]; row < first[group + 1]; row++) {
        cost[row] = choices.cost(row) - choices.cost(first[group]);
        gain[row] = worth[group] * choices.benefits().get(row) * (1 + 8 * Exact.UNIT_ROUNDOFF);
      }
    }
    return new LinearValue(first, cost, gain, count, 0);
  }

  public int groups() {
    return count.length;
  }
}
