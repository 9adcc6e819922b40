package org.gnap.ilp;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;

/**
 * Reduced-cost fixing, with each action probed both ways. A choice's slack is how far it keeps a
 * plan below the bound of a {@link ResourcePricing}.
 *
 * @param own by variable, an option's slack within its group. A plan's slack is at least their sum
 * @param least by variable, the least slack of a plan that takes the option and pays for its
 *     actions
 * @param unpaid for each action with a variable, the least slack of a plan without that action
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ResourceFixing(SideRows sides, double[] own, double[] least, double[] unpaid) {
  /** The group's variable of least slack. */
  int best(SideRows.Group group) {
    int best = group.firstVariable();
    for (int variable = best + 1; variable < group.firstVariable() + group.size(); variable++) {
      best = least[variable] < least[best] ? variable : best;
    }
    return best;
  }

  static IntStream variables(SideRows.Group group) {
    return IntStream.range(group.firstVariable(), group.firstVariable() + group.size());
  }

  /** The slacks at which each option joins its group's best, in rising order. */
  double[] entrySlacks() {
    DoubleArrayList others = new DoubleArrayList(least.length);
    for (SideRows.Group group : sides.groups()) {
      int best = best(group);
      others.add(least, group.firstVariable(), best - group.firstVariable());
      others.add(least, best + 1, group.firstVariable() + group.size() - best - 1);
    }
    double[] sorted = others.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /**
   * Narrows the model to the plans whose slack is at most {@code slack}.
   *
   * @param rewarding actions that must not be paid for unless they are needed
   * @param kept a point of the model that stays whatever its slack, or all 0
   */
  SideLp.Narrowing narrowing(double slack, BitSet rewarding, double[] kept) {
    double[] counted = new double[own.length];
    for (int variable = 0; variable < counted.length; variable++) {
      double admitted = least[variable] <= slack ? own[variable] : Double.POSITIVE_INFINITY;
      counted[variable] = kept[variable] > 0 ? 0 : admitted;
    }
    for (SideRows.Group group : sides.groups()) {
      int best = best(group);
      counted[best] = Math.min(counted[best], slack);
    }
    int[] actions = sides.actions();
    boolean keeps = Arrays.stream(kept).anyMatch(share -> share > 0);
    BitSet paid = new BitSet();
    for (int i = 0; i < actions.length; i++) {
      boolean keptPays = !keeps || kept[sides.variable(actions[i]).index()] > 0;
      paid.set(actions[i], unpaid[i] > slack && !rewarding.get(actions[i]) && keptPays);
    }
    return new SideLp.Narrowing(variable -> counted[variable], slack, paid);
  }
}
