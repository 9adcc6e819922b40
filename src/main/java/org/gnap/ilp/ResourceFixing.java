package org.gnap.ilp;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;

/**
 * How far below the bound of some {@link ResourcePricing} each choice keeps a plan. This is
 * reduced-cost fixing, with each action probed both ways.
 *
 * @param own by variable, an option's slack in its group. These add up over a plan
 * @param least by variable, the least slack of a plan that takes the option, with that of its
 *     actions
 * @param unpaid by the actions that have a variable, the least slack of a plan that does not pay
 *     for one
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
  double[] steps() {
    DoubleArrayList others = new DoubleArrayList(least.length);
    for (SideRows.Group group : sides.groups()) {
      int best = best(group);
      others.add(least, group.firstVariable(), best - group.firstVariable());
      others.add(least, best + 1, group.firstVariable() + group.size() - best - 1);
    }
    double[] steps = others.toArray();
    Arrays.sort(steps);
    return steps;
  }

  /**
   * The plans of at most so much slack.
   *
   * @param rewarding actions that must not be paid for unless they are needed
   * @param kept a point of the model that stays whatever its slack, or all 0
   */
  SideLp.Narrowing narrowing(double slack, BitSet rewarding, double[] kept) {
    double[] counted = new double[own.length];
    Arrays.setAll(
        counted,
        variable ->
            kept[variable] > 0
                ? 0
                : least[variable] <= slack ? own[variable] : Double.POSITIVE_INFINITY);
    sides.groups().stream()
        .mapToInt(this::best)
        .forEach(best -> counted[best] = Math.min(counted[best], slack));
    int[] actions = sides.actions();
    boolean keeps = Arrays.stream(kept).anyMatch(share -> share > 0);
    BitSet paid = new BitSet();
    for (int i = 0; i < actions.length; i++) {
      paid.set(
          actions[i],
          unpaid[i] > slack
              && !rewarding.get(actions[i])
              && (!keeps || kept[sides.variable(actions[i]).index()] > 0));
    }
    return new SideLp.Narrowing(variable -> counted[variable], slack, paid);
  }
}
