package org.gnap.reduction;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/**
 * A model's cost. If there are few different costs, it is written on an integer N[c] that counts
 * the chosen rows of cost c. Once those are whole the rest is a transportation problem, so a solver
 * that branches on them needs far fewer nodes.
 */
final class Spending {
  private static final int MOST_COUNTED = 64;

  /** The chosen rows of one cost: a constant, plus and minus some variables. */
  private static final class Tally {
    long constant;
    final IntArrayList added = new IntArrayList();
    final IntArrayList subtracted = new IntArrayList();
    int variable = -1;
  }

  private final Formulation formulation;
  private final Map<Long, Tally> tallies = new TreeMap<>();
  private final Expression direct = Expression.whole();
  private final LongLongHashMap fixedCounts = new LongLongHashMap();
  private int tallied;
  private long constant;

  Spending(Formulation formulation) {
    this.formulation = formulation;
  }

  /** So many rows of this cost are chosen whatever the variables are. */
  void fixed(long cost, long count) {
    constant += cost * count;
    fixedCounts.addTo(cost, count);
  }

  /** The variable counts rows of this cost. */
  void add(long cost, int variable) {
    direct.plus(cost, variable);
    tally(cost).added.add(variable);
  }

  /** The variable counts rows of this cost that are given up. */
  void subtract(long cost, int variable) {
    direct.plus(-cost, variable);
    tally(cost).subtracted.add(variable);
  }

  private Tally tally(long cost) {
    if (cost == 0) {
      return new Tally();
    }
    tallied++;
    return tallies.computeIfAbsent(cost, each -> new Tally());
  }

  /** The cost in units, less {@link #constant}. */
  Expression finish(boolean countCosts) {
    if (!countCosts || tallies.size() > MOST_COUNTED || 2 * tallies.size() > tallied) {
      return direct;
    }
    Expression counted = Expression.whole();
    tallies.forEach(
        (cost, tally) -> {
          tally.constant = fixedCounts.get(cost);
          counted.plus((long) cost, countVariable(cost, tally));
          constant -= cost * tally.constant;
        });
    return counted;
  }

  private int countVariable(long cost, Tally tally) {
    List<Variable> variables = formulation.model.variables();
    long least = tally.constant;
    long most = tally.constant;
    Expression terms = Expression.whole();
    for (int variable : tally.added.toArray()) {
      least += (long) variables.get(variable).lower();
      most += (long) variables.get(variable).upper();
      terms.plus(-1, variable);
    }
    for (int variable : tally.subtracted.toArray()) {
      least -= (long) variables.get(variable).upper();
      most -= (long) variables.get(variable).lower();
      terms.plus(1, variable);
    }
    String text =
        "how many chosen rows cost " + formulation.choices.costs().amount(cost).toPlainString();
    tally.variable =
        formulation.add(
            Variable.integer("n" + variables.size(), Math.max(0, least), most).first(),
            "",
            "",
            text);
    formulation.model.add(
        "count", terms.plus(1, tally.variable), LinearModel.Sense.EQUAL, tally.constant);
    return tally.variable;
  }

  long constant() {
    return constant;
  }

  /** Fills in the counts, given the other variables. */
  void encode(double[] point) {
    for (Tally tally : tallies.values()) {
      if (tally.variable >= 0) {
        point[tally.variable] =
            tally.constant
                + Arrays.stream(tally.added.toArray()).mapToDouble(j -> point[j]).sum()
                - Arrays.stream(tally.subtracted.toArray()).mapToDouble(j -> point[j]).sum();
      }
    }
  }
}
