package org.gnap.reduction.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.number.Multiples;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.CostCounts;
import org.gnap.reduction.Count;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.Total;
import org.gnap.search.Limits;

/**
 * MCKP by type counting (Theorem 1). The integer x[T,i] counts the classes of type T that take
 * their item i. The model's size depends on the number of types and not on the number of classes.
 */
public final class MckpToIlp extends Formulation {
  private final Types types;
  private final CostCounts costs = new CostCounts(this, true);
  private final List<List<Count>> x = new ArrayList<>();

  /** The caller guarantees that the classes of a type have the same costs and values. */
  public MckpToIlp(Mckp mckp, Question question, Types types, OpenRows open, Limits limits) {
    super(mckp, question, limits);
    this.types = types;
    for (int type = 0; type < types.count(); type++) {
      long classes = Arrays.stream(types.members(type)).mapToLong(choices::count).sum();
      x.add(counts(type, classes, open));
      oneItemPerClass(x.get(type), classes);
    }
    cost();
    pose(value(mckp.values()), costs);
  }

  private List<Count> counts(int type, long classes, OpenRows open) {
    List<Count> counts = new ArrayList<>();
    List<String> members = groupNames(types.members(type));
    for (Count.Range range : open.takingExactly(types.members(type), classes)) {
      int item = counts.size();
      counts.add(
          count(
              () -> "x" + type + "_" + item,
              range,
              members,
              row(type, item),
              () ->
                  "how many of the "
                      + classes
                      + " classes with this class's costs and values take this item"));
    }
    return counts;
  }

  /** Requires that the sum over i of x[T,i] is m_T, the number of classes of type T. */
  private void oneItemPerClass(List<Count> counts, long classes) {
    if (counts.stream().anyMatch(Count::isOpen)) {
      Expression taken = Expression.whole();
      counts.forEach(count -> count.variable().ifPresent(variable -> taken.plus(1, variable)));
      model.add("type", taken, LinearModel.Sense.EQUAL, classes);
    }
  }

  /** C is the sum of x[T,i] times the item's cost. */
  private void cost() {
    for (int type = 0; type < types.count(); type++) {
      for (int item = 0; item < x.get(type).size(); item++) {
        costs.add(choices.cost(row(type, item)), x.get(type).get(item));
      }
    }
  }

  /** V is the sum of x[T,i] times the item's value. */
  private Total value(Multiples values) {
    Expression terms = Expression.whole();
    long constant = 0;
    for (int type = 0; type < types.count(); type++) {
      for (int item = 0; item < x.get(type).size(); item++) {
        Count count = x.get(type).get(item);
        if (count.isOpen()) {
          terms.plus(values.get(row(type, item)), count.open());
        } else {
          constant += values.get(row(type, item)) * count.min();
        }
      }
    }
    return new Total.Whole(terms, constant, values);
  }

  /** Returns the item's row in the type's first class. */
  private int row(int type, int item) {
    return choices.first(types.member(type, 0)) + item;
  }

  @Override
  public String title() {
    return "MCKP by type counting";
  }

  @Override
  public Plan decode(double[] solution) {
    long[] merged =
        x.stream().flatMap(List::stream).mapToLong(count -> count.at(solution)).toArray();
    return Plan.ofCounts(types.distribute(merged, choices::first, choices::count));
  }

  @Override
  public void encode(Plan plan, double[] point) {
    for (int entry = 0; entry < plan.size(); entry++) {
      int group = choices.groupOf(plan, entry);
      x.get(types.typeOf(group))
          .get(plan.row(entry) - choices.first(group))
          .addTo(point, plan.count(entry));
    }
  }
}
