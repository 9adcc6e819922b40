package org.gnap.reduction;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Multiples;
import org.gnap.problem.Undominated;
import org.jspecify.annotations.Nullable;

/**
 * The cost C of a plain instance. If there are few different costs, C is the sum of c N[c], where
 * the integer N[c] counts the chosen rows of cost c. Once the counts are whole the rest is a
 * transportation problem, so a solver that branches on them needs far fewer nodes.
 */
public final class CostCounts implements CostModel {
  private static final int MAX_COSTS = 64;

  /** The chosen rows of one cost: a constant, plus and minus some variables. */
  private static final class CostTally {
    final List<Variable> added = new ArrayList<>();
    final List<Variable> subtracted = new ArrayList<>();

    /** The range of the sum of {@code added} less {@code subtracted}. */
    long min;

    long max;
    @Nullable Variable count;
  }

  private final Formulation formulation;
  private final boolean usesCounts;
  private final Map<Long, CostTally> tallies = new TreeMap<>();
  private final Expression direct = Expression.whole();
  private final LongLongHashMap fixedCounts = new LongLongHashMap();
  private int tallied;
  private long constant;

  /** The instance must have no dominated rows. Without {@code usesCounts}, there is no N[c]. */
  public CostCounts(Formulation formulation, boolean usesCounts) {
    Undominated.require(formulation.instance);
    this.formulation = formulation;
    this.usesCounts = usesCounts;
  }

  /** Charges for {@code count} rows of this cost. */
  public void add(long cost, Count count) {
    charge(cost, count, 1);
  }

  /** Refunds {@code count} rows of this cost. */
  public void subtract(long cost, Count count) {
    charge(cost, count, -1);
  }

  private void charge(long cost, Count count, int sign) {
    if (!count.isOpen()) {
      constant += sign * cost * count.min();
      fixedCounts.addTo(cost, sign * count.min());
    } else if (cost > 0) {
      direct.plus(sign * cost, count.open());
      CostTally tally = tally(cost);
      if (tally != null) {
        tallied++;
        (sign > 0 ? tally.added : tally.subtracted).add(count.open());
        tally.min += sign > 0 ? count.min() : -count.max();
        tally.max += sign > 0 ? count.max() : -count.min();
      }
    }
  }

  /** Charges for {@code rows[i]} if binary i is 1. Exactly one of the binaries is. */
  public void addOneOf(List<Variable> binaries, int[][] rows) {
    IntHashSet seen = new IntHashSet();
    for (int i = 0; i < rows.length; i++) {
      Variable binary = binaries.get(i);
      for (int row : rows[i]) {
        long cost = formulation.choices.cost(row);
        if (cost > 0 && seen.add(row)) {
          add(cost, Count.of(binary));
        } else if (cost > 0) {
          direct.plus(cost, binary);
          Optional.ofNullable(tally(cost)).ifPresent(tally -> tally.added.add(binary));
        }
      }
    }
  }

  /** Returns the cost's tally, or null once it is clear that the model will have no counts. */
  private @Nullable CostTally tally(long cost) {
    return usesCounts && tallies.size() <= MAX_COSTS
        ? tallies.computeIfAbsent(cost, each -> new CostTally())
        : null;
  }

  @Override
  public void requireWithinBudget() {
    total().requireAtMost(formulation.model, formulation.question.budgetIn(formulation.choices));
  }

  @Override
  public void minimise() {
    total().minimise(formulation.model);
  }

  /** Returns C, and first adds the counts N[c] if each cost is used twice on average. */
  private Total.Whole total() {
    Multiples column = formulation.choices.costs();
    if (!usesCounts || tallies.size() > MAX_COSTS || 2 * tallies.size() > tallied) {
      return new Total.Whole(direct, constant, column);
    }
    Expression counted = Expression.whole();
    tallies.forEach(
        (cost, tally) -> {
          counted.plus((long) cost, countRows(cost, tally));
          constant -= cost * fixedCounts.get(cost);
        });
    return new Total.Whole(counted, constant, column);
  }

  /** N[c] is the number of chosen rows of cost c. */
  private Variable countRows(long cost, CostTally tally) {
    LinearModel model = formulation.model;
    long least = fixedCounts.get(cost) + tally.min;
    long most = fixedCounts.get(cost) + tally.max;
    Expression terms = Expression.whole().plusEach(-1, tally.added).plusEach(1, tally.subtracted);
    Variable count =
        model.addInteger("n" + model.variables().size(), Math.max(0, least), most, true);
    String amount = formulation.choices.costs().amount(cost).toPlainString();
    formulation.describe(count, "", "", "how many chosen rows cost " + amount);
    model.add("count", terms.plus(1, count), LinearModel.Sense.EQUAL, fixedCounts.get(cost));
    tally.count = count;
    return count;
  }

  @Override
  public void encode(double[] point) {
    tallies.forEach(
        (cost, tally) -> {
          if (tally.count != null) {
            point[tally.count.index()] =
                fixedCounts.get(cost) + sum(tally.added, point) - sum(tally.subtracted, point);
          }
        });
  }

  private static double sum(List<Variable> variables, double[] point) {
    return variables.stream().mapToDouble(variable -> point[variable.index()]).sum();
  }
}
