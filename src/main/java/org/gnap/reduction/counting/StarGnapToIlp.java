package org.gnap.reduction.counting;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.reduction.CostCounts;
import org.gnap.reduction.Count;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.Total;
import org.gnap.search.Limits;

/**
 * Star-GNAP by type counting (Theorem 6).
 *
 * <p>The integer Y[T,i] counts the taxa of type T that get project i or a better one, and f_T(k) is
 * the total length of the type's k longest edges. The paper's equation for g is not linear, so the
 * value is summed by parts: it is the sum of (w[T,i] - w[T,i-1]) * f_T(Y[T,i]), with w the
 * survival. Those coefficients are positive and f_T is concave, so a variable h below each affine
 * piece of f_T stands for it exactly.
 */
public final class StarGnapToIlp extends Formulation {
  /** The bits of resolution for h when the lengths have no common unit that is coarse enough. */
  private static final int H_BITS = 44;

  /**
   * The variables Y[T,i] and h[T,i] of one project, from the type's second project up.
   *
   * @param taxa the type's taxa, longest edge first
   * @param index the project's place among the type's, from 0
   * @param h f_T(Y) less f_T at Y's lower limit; empty if Y is fixed or f_T is linear between Y's
   *     limits
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Level(int[] taxa, int index, Count y, Optional<Variable> h) {
    int least() {
      return (int) y.min();
    }

    int most() {
      return (int) y.max();
    }
  }

  private final Gnap gnap;
  private final CostCounts costs = new CostCounts(this, true);
  private final double lengthUnit;

  /** Each type's taxa, longest edge first. */
  private final List<int[]> members = new ArrayList<>();

  private final List<List<Level>> levels = new ArrayList<>();

  /** The caller guarantees that the taxa of a type have the same costs and survivals. */
  public StarGnapToIlp(Gnap gnap, Question question, Types types, OpenRows open, Limits limits) {
    super(gnap, question, limits);
    this.gnap = gnap;
    Rationals lengths = gnap.tree().lengths();
    lengthUnit = commonUnit(lengths);
    for (int type = 0; type < types.count(); type++) {
      int[] taxa =
          IndirectSort.mergesort(
              types.members(type),
              (a, b) -> lengths.compare(gnap.tree().tipOf(b), gnap.tree().tipOf(a)));
      List<Count.Range> ranges = open.takingAtLeast(taxa);
      List<Level> ofType = new ArrayList<>();
      for (int index = 1; index < ranges.size(); index++) {
        Level level = variables(type, taxa, index, ranges.get(index));
        level.h().ifPresent(h -> belowAffinePieces(level, h));
        if (index > 1) {
          nested(ofType.get(index - 2).y(), level.y());
        }
        ofType.add(level);
      }
      members.add(taxa);
      levels.add(ofType);
    }
    cost();
    pose(value(), costs);
  }

  /** Returns the common unit of the numbers, or 0 if they have none. */
  private static double commonUnit(Rationals numbers) {
    return numbers.multiples().map(multiples -> multiples.unit().doubleValue()).orElse(0.0);
  }

  private Level variables(int type, int[] taxa, int index, Count.Range range) {
    int row = choices.first(taxa[0]) + index;
    Count y =
        count(
            () -> "y" + type + "_" + index,
            range,
            groupNames(taxa),
            row,
            () ->
                "how many of the "
                    + taxa.length
                    + " taxa with this taxon's costs and survivals get this project or a better one; longest edges first");
    int least = (int) y.min();
    int most = (int) y.max();
    if (!y.isOpen() || length(taxa[least]) == length(taxa[most - 1])) {
      return new Level(taxa, index, y, Optional.empty());
    }
    String name = "h" + type + "_" + index;
    double upper = totalLength(taxa, least, most);
    Variable h =
        describe(
            upper < lengthUnit * (1L << H_BITS)
                ? model.addMultiple(name, upper, lengthUnit)
                : model.addReal(name, upper, H_BITS),
            groupNames(taxa),
            choices.rowName(row),
            "the total edge length of the taxa that "
                + y.open().name()
                + " counts"
                + (least == 0 ? "" : ", after the first " + least));
    return new Level(taxa, index, y, Optional.of(h));
  }

  /** For each distinct length, h is at most the line through f_T with that slope. */
  private void belowAffinePieces(Level level, Variable h) {
    Sum lengthBefore = Sum.create();
    for (int k = level.least(); k < level.most(); k++) {
      double length = length(level.taxa()[k]);
      if (k == level.least() || length != length(level.taxa()[k - 1])) {
        Expression piece = Expression.real(lengthUnit).plus(1, h).plus(-length, level.y().open());
        model.add(
            "piece",
            piece,
            LinearModel.Sense.AT_MOST,
            Sum.create().add(lengthBefore).addProduct(-length, k).getAsDouble());
      }
      lengthBefore.add(length);
    }
  }

  /** Y[T,i] is at least Y[T,i+1]. */
  private void nested(Count y, Count nextY) {
    if (nextY.max() > y.min()) {
      model.add(
          "nest",
          Expression.whole().plus(1, y.open()).plus(-1, nextY.open()),
          LinearModel.Sense.AT_LEAST,
          0);
    }
  }

  /** C is the sum of c[T,i] * (Y[T,i] - Y[T,i+1]). */
  private void cost() {
    for (int type = 0; type < members.size(); type++) {
      int first = choices.first(members.get(type)[0]);
      costs.add(choices.cost(first), Count.fixed(members.get(type).length));
      for (Level level : levels.get(type)) {
        costs.add(choices.cost(first + level.index()), level.y());
        costs.subtract(choices.cost(first + level.index() - 1), level.y());
      }
    }
  }

  /** V is the sum of (w[T,i] - w[T,i-1]) * f_T(Y[T,i]), where h counts from Y's lower limit. */
  private Total value() {
    Expression terms = Expression.real(lengthUnit * commonUnit(choices.benefits()));
    Sum constant = Sum.create();
    for (int type = 0; type < members.size(); type++) {
      int[] taxa = members.get(type);
      int first = choices.first(taxa[0]);
      constant.addProduct(gnap.survival(first), totalLength(taxa, 0, taxa.length));
      for (Level level : levels.get(type)) {
        double gain =
            gnap.survival(first + level.index()) - gnap.survival(first + level.index() - 1);
        constant.addProduct(gain, totalLength(taxa, 0, level.least()));
        if (level.h().isPresent()) {
          terms.plus(gain, level.h().get());
        } else if (level.y().isOpen()) {
          terms.plus(gain * length(taxa[level.least()]), level.y().open());
          constant.addProduct(-gain * length(taxa[level.least()]), level.least());
        }
      }
    }
    return new Total.Real(terms, constant.getAsDouble(), rounding());
  }

  private double length(int taxon) {
    return gnap.tree().length(gnap.tree().tipOf(taxon));
  }

  private double totalLength(int[] taxa, int from, int to) {
    Sum total = Sum.create();
    for (int k = from; k < to; k++) {
      total.add(length(taxa[k]));
    }
    return total.getAsDouble();
  }

  @Override
  public String title() {
    return "Star-GNAP by type counting";
  }

  @Override
  public Plan decode(double[] solution) {
    int[] rows = new int[choices.groups()];
    Arrays.setAll(rows, choices::first);
    for (List<Level> ofType : levels) {
      for (Level level : ofType) {
        Arrays.stream(level.taxa(), 0, (int) level.y().at(solution))
            .forEach(taxon -> rows[taxon]++);
      }
    }
    return Plan.of(rows);
  }

  private List<Level> openLevels() {
    return levels.stream().flatMap(List::stream).filter(level -> level.y().isOpen()).toList();
  }

  /** Returns the value of the level's Y in a plan. */
  private int y(Level level, Plan plan) {
    return (int)
        Arrays.stream(level.taxa())
            .filter(taxon -> plan.row(taxon) - choices.first(taxon) >= level.index())
            .count();
  }

  @Override
  public void encode(Plan plan, double[] point) {
    for (Level level : openLevels()) {
      int y = y(level, plan);
      level.y().addTo(point, y);
      level.h().ifPresent(h -> point[h.index()] = totalLength(level.taxa(), level.least(), y));
    }
  }

  @Override
  public boolean addNoGoodCut(Plan plan) {
    Expression anyRises = Expression.whole();
    for (Level level : openLevels()) {
      int y = y(level, plan);
      if (y < level.most()) {
        Variable rises =
            describe(
                model.addBinary("z" + model.variables().size()),
                "",
                "",
                "1 if a count exceeds that of a plan that was cut off");
        model.add(
            "rise",
            Expression.whole().plus(1, level.y().open()).plus(level.least() - y - 1L, rises),
            LinearModel.Sense.AT_LEAST,
            level.least());
        anyRises.plus(1, rises);
      }
    }
    model.add("more", anyRises, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }

  @Override
  public boolean satisfiesNoGoodCut(Plan plan, Plan other) {
    return openLevels().stream().anyMatch(level -> y(level, plan) > y(level, other));
  }
}
