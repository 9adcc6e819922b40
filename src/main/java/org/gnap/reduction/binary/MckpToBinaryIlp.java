package org.gnap.reduction.binary;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.CostCounts;
import org.gnap.reduction.Count;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.Total;
import org.gnap.search.Limits;

/**
 * The textbook model of MCKP: one binary for each item of each copy of each class. It is the
 * baseline that type counting is measured against.
 */
public final class MckpToBinaryIlp extends Formulation {
  public static final int MAX_VARIABLES = 20_000_000;

  private final IntArrayList rowOfVariable = new IntArrayList();
  private final CostCounts costs = new CostCounts(this, false);
  private final int[] firstVariable;

  public MckpToBinaryIlp(Mckp mckp, Question question, OpenRows open, Limits limits) {
    super(mckp, question, limits);
    firstVariable = new int[choices.groups() + 1];
    for (int group = 0; group < choices.groups(); group++) {
      int[] rows = open.of(group);
      for (long copy = 0; copy < choices.count(group); copy++) {
        oneItemPerClass(group, rows);
      }
      firstVariable[group + 1] = rowOfVariable.size();
    }
    Expression value = Expression.whole();
    for (Variable x : model.variables()) {
      costs.add(choices.cost(rowOfVariable.get(x.index())), Count.of(x));
      value.plus(mckp.values().get(rowOfVariable.get(x.index())), x);
    }
    pose(new Total.Whole(value, 0, mckp.values()), costs);
  }

  /** A copy of a class has a binary for each item, and they sum to 1. */
  private void oneItemPerClass(int group, int[] rows) {
    Expression taken = Expression.whole();
    for (int row : rows) {
      Variable x = model.addBinary("x" + rowOfVariable.size());
      String text = "1 if one copy of the class takes this item";
      taken.plus(1, describe(x, choices.groupName(group), choices.rowName(row), text));
      rowOfVariable.add(row);
    }
    model.add("class", taken, LinearModel.Sense.EQUAL, 1);
  }

  @Override
  public String title() {
    return "MCKP with one binary per item";
  }

  @Override
  public Plan decode(double[] solution) {
    long[] taken = new long[choices.rows()];
    for (int x = 0; x < rowOfVariable.size(); x++) {
      taken[rowOfVariable.get(x)] += (long) solution[x];
    }
    return Plan.ofCounts(taken);
  }

  @Override
  public void encode(Plan plan, double[] point) {
    int entry = 0;
    for (int group = 0; group < choices.groups(); group++) {
      int width = (int) ((firstVariable[group + 1] - firstVariable[group]) / choices.count(group));
      for (int copy = firstVariable[group]; copy < firstVariable[group + 1]; entry++) {
        int level =
            Arrays.binarySearch(rowOfVariable.buffer, copy, copy + width, plan.row(entry)) - copy;
        for (long i = 0; i < plan.count(entry); i++, copy += width) {
          point[copy + level] = 1;
        }
      }
    }
  }
}
