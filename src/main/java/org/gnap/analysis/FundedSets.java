package org.gnap.analysis;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Result;

/**
 * The rows and groups that one plan funds, and the actions that it pays for.
 *
 * @param count the number of funded taxa, or of classes with every copy counted
 */
record FundedSets(BitSet rows, BitSet groups, BitSet actions, long count) {
  private static FundedSets of(Result result) {
    Choices choices = result.instance().choices();
    Evaluator evaluator = result.instance().evaluator();
    Plan plan = result.chosenRows();
    BitSet rows = new BitSet();
    BitSet groups = new BitSet();
    long count = 0;
    for (int entry = 0; entry < plan.size(); entry++) {
      int group = choices.groupOf(plan, entry);
      if (evaluator.isFunded(group, plan.row(entry))) {
        rows.set(plan.row(entry));
        groups.set(group);
        count += plan.count(entry);
      }
    }
    return new FundedSets(rows, groups, choices.details().paid(plan), count);
  }

  /**
   * The sets of a sweep's plans. They are worked out as each plan is found, so that little is left
   * to do after Ctrl-C. It may serve several threads.
   */
  static final class Cache {
    /** By identity, since a plan's hash reads all its rows. */
    private final Map<Plan, FundedSets> known =
        Collections.synchronizedMap(new IdentityHashMap<>());

    void prepare(Result result) {
      if (result.hasPlan()) {
        known.put(result.chosenRows(), FundedSets.of(result));
      }
    }

    /** The result must have a plan. */
    FundedSets of(Result result) {
      return known.computeIfAbsent(result.chosenRows(), plan -> FundedSets.of(result));
    }
  }
}
