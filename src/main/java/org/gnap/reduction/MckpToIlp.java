package org.gnap.reduction;

import java.util.Arrays;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Multiples;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;

/**
 * MCKP by type counting (Theorem 1). The integer x[T,i] counts the classes of type T that take
 * their item i. The model's size depends on the number of types and not on the number of classes.
 */
public final class MckpToIlp extends Formulation {
  private final Multiples values;
  private final Types types;

  /** For the rows of each type's first class: its variable, or -1 if its count is fixed. */
  private final int[] variableOfRow;

  private final long[] fixedCount;
  private final Expression value = Expression.whole();
  private long fixedValue;

  /** The model of the plans that take each row at most as often as its limit says. */
  public MckpToIlp(Mckp mckp, Question question, long[] rowLimits) {
    super(mckp, question);
    values = mckp.values();
    types = Types.of(choices);
    variableOfRow = new int[choices.rows()];
    Arrays.fill(variableOfRow, -1);
    fixedCount = new long[choices.rows()];
    for (int type = 0; type < types.count(); type++) {
      oneItemPerClass(type, rowLimits);
    }
    ask(value, fixedValue, values, true);
  }

  /** The sum over i of x[T,i] is the number of classes of type T. */
  private void oneItemPerClass(int type, long[] rowLimits) {
    int sample = types.member(type, 0);
    int first = choices.first(sample);
    long[] most = new long[choices.end(sample) - first];
    long classes = 0;
    for (int member : types.members(type)) {
      classes += choices.count(member);
      for (int level = 0; level < most.length; level++) {
        most[level] += rowLimits[choices.first(member) + level];
      }
    }
    long spare =
        Arrays.stream(most)
            .reduce(-classes, (sum, each) -> Math.min(sum + each, Multiples.MAX_TOTAL));
    Expression taken = Expression.whole();
    for (int level = 0; level < most.length; level++) {
      int row = first + level;
      if (spare == 0) {
        fixedCount[row] = most[level];
        fixedValue += values.get(row) * most[level];
        spending.fixed(choices.cost(row), most[level]);
      } else if (most[level] > 0) {
        String text =
            "how many of the "
                + classes
                + " classes with this class's costs and values take this item";
        int x =
            add(
                Variable.integer(
                    "x" + type + "_" + level, Math.max(0, most[level] - spare), most[level]),
                choices.groupName(sample),
                choices.rowName(row),
                text);
        variableOfRow[row] = x;
        taken.plus(1, x);
        value.plus(values.get(row), x);
        spending.add(choices.cost(row), x);
      }
    }
    if (spare > 0) {
      model.add("type", taken, LinearModel.Sense.EQUAL, classes);
    }
  }

  @Override
  public String title() {
    return "MCKP by type counting";
  }

  @Override
  public Plan decode(double[] solution) {
    long[] taken = new long[choices.rows()];
    for (int type = 0; type < types.count(); type++) {
      int first = choices.first(types.member(type, 0));
      int level = choices.end(types.member(type, 0)) - first;
      long left = 0;
      for (int member : types.members(type)) {
        for (long missing = choices.count(member); missing > 0; ) {
          while (left == 0) {
            int row = first + --level;
            left = variableOfRow[row] < 0 ? fixedCount[row] : (long) solution[variableOfRow[row]];
          }
          long given = Math.min(missing, left);
          taken[choices.first(member) + level] += given;
          left -= given;
          missing -= given;
        }
      }
    }
    return Plan.ofCounts(taken);
  }

  @Override
  void encode(Plan plan, double[] point) {
    int[] shift = new int[choices.groups()];
    for (int type = 0; type < types.count(); type++) {
      for (int member : types.members(type)) {
        shift[member] = choices.first(member) - choices.first(types.member(type, 0));
      }
    }
    for (int entry = 0; entry < plan.size(); entry++) {
      int x = variableOfRow[plan.row(entry) - shift[choices.groupOf(plan.row(entry))]];
      if (x >= 0) {
        point[x] += (double) plan.count(entry);
      }
    }
  }
}
