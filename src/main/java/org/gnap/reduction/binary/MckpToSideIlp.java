package org.gnap.reduction.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.Count;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;
import org.gnap.reduction.Total;
import org.gnap.search.Limits;

/**
 * An MCKP with constraints (a multidimensional MCKP), or the objective of secured taxa with shared
 * actions. The integer x[c,i] counts the copies of class c that take item i. Classes are not
 * merged, since constraints can tell equal ones apart.
 */
public final class MckpToSideIlp extends Formulation implements SideLp {
  private final Mckp mckp;
  private final SideRows sides = new SideRows(this, false);

  /** Indexed by row. */
  private final List<Count> x = new ArrayList<>();

  /** The model charges for the given actions, needed or not. */
  public MckpToSideIlp(Mckp mckp, Question question, OpenRows open, BitSet paid, Limits limits) {
    super(mckp, question, limits);
    this.mckp = mckp;
    sides.pay(paid);
    for (int group = 0; group < choices.groups(); group++) {
      oneItemPerClass(group, open.of(group));
    }
    pose(value(), sides);
  }

  /** Returns the model whose LP relaxation is solved. */
  public static MckpToSideIlp relaxed(Mckp mckp, Question question, OpenRows open, Limits limits) {
    return new MckpToSideIlp(mckp, withOneGoal(question), open, new BitSet(), limits);
  }

  /** The sum over i of x[c,i] is the number of the class's copies. */
  private void oneItemPerClass(int group, int[] rows) {
    long copies = choices.count(group);
    String text =
        copies == 1 ? "1 if this is chosen" : "how many of the class's copies take this item";
    List<Variable> variables = new ArrayList<>();
    for (int row = choices.first(group); row < choices.end(group); row++) {
      long most = Arrays.binarySearch(rows, row) >= 0 ? copies : 0;
      String name = "x" + group + "_" + (row - choices.first(group));
      Count.Range range = new Count.Range(rows.length == 1 ? most : 0, most);
      x.add(count(() -> name, range, groupNames(group), row, () -> text));
      x.get(row).variable().ifPresent(variables::add);
    }
    if (!variables.isEmpty()) {
      model.add("class", Expression.sum(variables), LinearModel.Sense.EQUAL, copies);
    }
    sides.addRows(variables, group, Arrays.stream(rows));
  }

  /** V is the sum of x[c,i] times the item's value. */
  private Total value() {
    Expression terms = Expression.whole();
    for (int row = 0; row < x.size(); row++) {
      if (x.get(row).isOpen()) {
        terms.plus(mckp.values().get(row), x.get(row).open());
      }
    }
    return new Total.Whole(terms, fixedValue(), mckp.values());
  }

  private long fixedValue() {
    return IntStream.range(0, x.size())
        .mapToLong(row -> mckp.values().get(row) * x.get(row).min())
        .sum();
  }

  @Override
  public String title() {
    return choices.details().actions().count() > 0
        ? "secured taxa with shared actions"
        : "MCKP with constraints";
  }

  @Override
  public Plan decode(double[] solution) {
    return Plan.ofCounts(x.stream().mapToLong(count -> count.at(solution)).toArray());
  }

  @Override
  public void encode(Plan plan, double[] point) {
    IntStream.range(0, plan.size())
        .forEach(entry -> x.get(plan.row(entry)).addTo(point, plan.count(entry)));
  }

  /** Copies whose item is closed take the first open item of their class. */
  @Override
  public Plan nearest(Plan plan) {
    return plan.map(
        row ->
            x.get(row).max() > 0
                ? row
                : choices
                    .rowsOf(choices.groupOf(row))
                    .filter(next -> x.get(next).max() > 0)
                    .findFirst()
                    .orElseThrow());
  }

  /** Only a plan whose classes each take one item can be cut off alone. */
  @Override
  public boolean addNoGoodCut(Plan plan) {
    if (choices.isCounted()) {
      return false;
    }
    long[] taken = plan.countOfRow(x.size());
    Expression others = Expression.whole();
    IntStream.range(0, x.size())
        .filter(row -> taken[row] == 0 && x.get(row).isOpen())
        .forEach(row -> others.plus(1, x.get(row).open()));
    model.add("more", others, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }

  @Override
  public Formulation formulation() {
    return this;
  }

  @Override
  public Gains gains(double[] duals) {
    double unit = mckp.values().unit().doubleValue() * (1 + 8 * Exact.UNIT_ROUNDOFF);
    double[] gains = new double[model.variables().size()];
    IntStream.range(0, x.size())
        .filter(row -> x.get(row).isOpen())
        .forEach(row -> gains[x.get(row).open().index()] = unit * (double) mckp.values().get(row));
    return new Gains(gains, unit * (double) fixedValue(), unit);
  }

  @Override
  public boolean refineAt(double[] solution) {
    return false;
  }

  /** Returns the rows that the plans of {@code narrowing} may take. */
  public OpenRows within(Narrowing narrowing) {
    Predicate<Variable> isClosed =
        variable -> narrowing.slackOfVariable().applyAsDouble(variable.index()) > narrowing.slack();
    return new OpenRows(
        choices,
        x.stream()
            .mapToLong(count -> count.isOpen() && isClosed.test(count.open()) ? 0 : count.max())
            .toArray());
  }
}
