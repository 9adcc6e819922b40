package org.gnap.reduction.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.choice.Actions;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Multiples;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.SideRows;
import org.gnap.reduction.Total;
import org.gnap.reduction.tree.CladeTree;
import org.gnap.reduction.tree.GnapToPiecewiseIlp;
import org.gnap.reduction.tree.OpenClade;
import org.gnap.reduction.tree.OpenTree;
import org.gnap.reduction.tree.Precision;
import org.gnap.reduction.tree.TangentRows;
import org.gnap.search.Limits;

/**
 * The instance as it was given, for users who add rows of their own. Every other formulation leaves
 * out dominated plans, and a new row may rule out the plan that dominates one. Here each allowed
 * plan is a solution, and nothing is merged or folded.
 *
 * <p>The integer x[g,j] counts the copies of group g that take row j, which for a taxon is 0 or 1.
 * The binary a[k] is 1 exactly if the plan pays for action k. On a tree, every inner vertex has
 * {@link TangentRows}, as in {@link GnapToPiecewiseIlp}.
 */
public final class AllRowsIlp extends Formulation {
  private final Choices unlocked;
  private final double tolerance;
  private final SideRows sides = new SideRows(this, true);

  /** Indexed by row. */
  private final List<Variable> x = new ArrayList<>();

  /** The a[k] of the actions that are locked in. */
  private final List<Variable> alwaysPaid = new ArrayList<>();

  private Optional<TangentRows> tangentRows = Optional.empty();

  /**
   * @param tolerance how far the model of a tree may overvalue a plan, as a share of its length
   */
  public AllRowsIlp(Instance instance, Question question, double tolerance, Limits limits) {
    super(instance, question, limits);
    unlocked = instance.unlocked().choices();
    this.tolerance = tolerance;
    for (int group = 0; group < choices.groups(); group++) {
      oneRowPerCopy(group);
      noneRuledOut(group);
    }
    Optional<Total> additiveValue = instance.valueFunction().wholeValues().map(this::sum);
    pose(additiveValue.orElseGet(() -> diversity((Gnap) instance, question)), sides);
    actionsWithNoChoice();
  }

  /** The sum over j of x[g,j] is the number of the group's copies. */
  private void oneRowPerCopy(int group) {
    for (int row = choices.first(group); row < choices.end(group); row++) {
      x.add(rowColumn("x" + group + "_" + (row - choices.first(group)), choices, group, row, ""));
    }
    List<Variable> columns = List.copyOf(columnsOf(group));
    model.add(
        instance.terms().group(),
        Expression.sum(columns),
        LinearModel.Sense.EQUAL,
        choices.count(group));
    sides.addRows(columns, group, choices.rowsOf(group));
  }

  private List<Variable> columnsOf(int group) {
    return x.subList(choices.first(group), choices.end(group));
  }

  private Variable rowColumn(String name, Choices from, int group, int row, String remark) {
    long copies = from.count(group);
    String text =
        copies == 1 ? "1 if this is chosen" : "how many of the class's copies take this item";
    Variable column = model.addInteger(name, 0, copies, false);
    return describe(column, from.groupName(group), from.rowName(row), text + remark);
  }

  /** The rows that the floor or a lock rules out have columns too, which sum to 0. */
  private void noneRuledOut(int group) {
    List<Variable> ruledOut =
        choices
            .rowsOf(group)
            .filter(row -> instance.floors().isMissed(choices, group, row))
            .mapToObj(x::get)
            .collect(Collectors.toCollection(ArrayList::new));
    if (unlocked.size(group) > choices.size(group)) {
      Set<String> left =
          choices.rowsOf(group).mapToObj(choices::rowName).collect(Collectors.toSet());
      for (int row = unlocked.first(group); row < unlocked.end(group); row++) {
        if (!left.contains(unlocked.rowName(row))) {
          String name = "out" + group + "_" + (row - unlocked.first(group));
          ruledOut.add(rowColumn(name, unlocked, group, row, "; a lock holds it at 0"));
        }
      }
    }
    if (!ruledOut.isEmpty()) {
      model.add("barred", Expression.sum(ruledOut), LinearModel.Sense.EQUAL, 0);
    }
  }

  /** V is the sum of x[g,j] times the row's value. */
  private Total sum(Multiples values) {
    Expression terms = Expression.whole();
    IntStream.range(0, x.size()).forEach(row -> terms.plus(values.get(row), x.get(row)));
    return new Total.Whole(terms, 0, values);
  }

  private Total diversity(Gnap gnap, Question question) {
    Precision precision = Precision.of(tolerance);
    CladeTree taxa = CladeTree.ofTaxa(gnap, question, OpenRows.all(choices), limits);
    OpenTree tree = new OpenTree(taxa, precision.negligible());
    TangentRows above = new TangentRows(this, precision, tree);
    for (OpenClade clade : tree.clades) {
      if (clade.part.isBlock()) {
        above.addBlock(clade, columnsOf(clade.part.firstTaxon()));
      } else {
        above.addVertex(clade);
      }
    }
    tangentRows = Optional.of(above);
    return above.value();
  }

  /** a[k] is 1 for an action that is locked in, and 0 for one that no project needs. */
  private void actionsWithNoChoice() {
    Actions actions = choices.details().actions();
    BitSet lockedIn = actions.lockedIn();
    int[] open = sides.actions();
    for (int action = 0; action < actions.count(); action++) {
      if (Arrays.binarySearch(open, action) < 0) {
        Variable paid = sides.actionColumn(action);
        long side = lockedIn.get(action) ? 1 : 0;
        model.add("action", Expression.whole().plus(1, paid), LinearModel.Sense.EQUAL, side);
        if (lockedIn.get(action)) {
          alwaysPaid.add(paid);
        }
      }
    }
  }

  @Override
  public String title() {
    return instance instanceof Gnap
        ? "GNAP with a column for every project and action"
        : "MCKP with a column for every item";
  }

  @Override
  public List<String> caveats() {
    return instance instanceof Gnap gnap ? TangentRows.caveats(gnap.tree(), tolerance) : List.of();
  }

  @Override
  public Plan decode(double[] solution) {
    return Plan.ofCounts(x.stream().mapToLong(column -> (long) solution[column.index()]).toArray());
  }

  @Override
  public void encode(Plan plan, double[] point) {
    IntStream.range(0, plan.size())
        .forEach(entry -> point[x.get(plan.row(entry)).index()] = (double) plan.count(entry));
    alwaysPaid.forEach(paid -> point[paid.index()] = 1);
    tangentRows.ifPresent(above -> above.complete(point));
  }
}
