package org.gnap.reduction;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;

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
  /** The resolution of h when the lengths have no common unit that is coarse enough. */
  private static final int BITS = 44;

  /** Y[T,i] between its limits. Its variables are -1 if it is fixed, or if f_T is linear there. */
  private record Level(int least, int most, int count, int lengthAbove) {}

  private final Gnap gnap;

  /** Each type's taxa, longest edge first, and its levels from the second project up. */
  private final List<int[]> members = new ArrayList<>();

  private final List<List<Level>> levels = new ArrayList<>();
  private final double lengthUnit;
  private final Expression value;
  private final Sum fixedValue = Sum.create();

  /** The model of the plans that keep every taxon between its least and best allowed project. */
  public StarGnapToIlp(Gnap gnap, Question question, long[] rowLimits) {
    super(gnap, question);
    this.gnap = gnap;
    Rationals lengths = gnap.tree().lengths();
    lengthUnit = unit(lengths);
    value = Expression.real(lengthUnit * unit(choices.benefits()));
    Types types = Types.of(choices);
    for (int type = 0; type < types.count(); type++) {
      members.add(
          IndirectSort.mergesort(
              types.members(type),
              (a, b) -> lengths.compare(gnap.tree().tipOf(b), gnap.tree().tipOf(a))));
      addType(type, rowLimits);
    }
    ask(value, fixedValue.getAsDouble(), true);
  }

  private static double unit(Rationals numbers) {
    return numbers.multiples().map(multiples -> multiples.unit().doubleValue()).orElse(0.0);
  }

  private void addType(int type, long[] rowLimits) {
    int[] taxa = members.get(type);
    int first = choices.first(taxa[0]);
    int projects = choices.end(taxa[0]) - first;
    int[] least = new int[projects];
    int[] most = new int[projects];
    for (int taxon : taxa) {
      boolean belowAllowed = false;
      int best = 0;
      for (int level = 0; level < projects; level++) {
        least[level] += belowAllowed ? 0 : 1;
        if (rowLimits[choices.first(taxon) + level] > 0) {
          belowAllowed = true;
          best = level;
        }
      }
      most[best]++;
    }
    for (int level = projects - 2; level >= 0; level--) {
      most[level] += most[level + 1];
    }
    fixedValue.addProduct(gnap.survival(first), totalLength(taxa, 0, taxa.length));
    spending.fixed(choices.cost(first), taxa.length);
    List<Level> ofType = new ArrayList<>();
    for (int level = 1; level < projects; level++) {
      ofType.add(addLevel(type, level, least[level], most[level]));
      if (level > 1) {
        nested(ofType.get(level - 2), ofType.get(level - 1));
      }
    }
    levels.add(ofType);
  }

  private Level addLevel(int type, int level, int least, int most) {
    int[] taxa = members.get(type);
    int row = choices.first(taxa[0]) + level;
    double gain = gnap.survival(row) - gnap.survival(row - 1);
    if (least == most) {
      fixedValue.addProduct(gain, totalLength(taxa, 0, least));
      spending.fixed(choices.cost(row), least);
      spending.fixed(choices.cost(row - 1), -least);
      return new Level(least, most, -1, -1);
    }
    String suffix = type + "_" + level;
    String name = choices.groupName(taxa[0]);
    int count =
        add(
            Variable.integer("y" + suffix, least, most),
            name,
            choices.rowName(row),
            "how many of the "
                + taxa.length
                + " taxa with this taxon's costs and survivals get this project or a better one; longest edges first");
    spending.add(choices.cost(row), count);
    spending.subtract(choices.cost(row - 1), count);
    fixedValue.addProduct(gain, totalLength(taxa, 0, least));
    if (length(taxa[least]) == length(taxa[most - 1])) {
      value.plus(gain * length(taxa[least]), count);
      fixedValue.addProduct(-gain * length(taxa[least]), least);
      return new Level(least, most, count, -1);
    }
    double range = totalLength(taxa, least, most);
    Variable variable =
        range < lengthUnit * (1L << BITS)
            ? Variable.multiple("h" + suffix, range, lengthUnit)
            : Variable.real("h" + suffix, range, BITS);
    int lengthAbove =
        add(
            variable,
            name,
            choices.rowName(row),
            "the total edge length of the taxa that y"
                + suffix
                + " counts"
                + (least == 0 ? "" : ", after the first " + least));
    value.plus(gain, lengthAbove);
    Level added = new Level(least, most, count, lengthAbove);
    affinePieces(taxa, added);
    return added;
  }

  /** For each distinct length, h is at most the line through f_T with that slope. */
  private void affinePieces(int[] taxa, Level level) {
    Sum before = Sum.create();
    for (int k = level.least(); k < level.most(); k++) {
      double length = length(taxa[k]);
      if (k == level.least() || length != length(taxa[k - 1])) {
        Expression piece =
            Expression.real(lengthUnit).plus(1, level.lengthAbove()).plus(-length, level.count());
        model.add(
            "piece",
            piece,
            LinearModel.Sense.AT_MOST,
            Sum.create().add(before).addProduct(-length, k).getAsDouble());
      }
      before.add(length);
    }
  }

  /** Y[T,i] is at least Y[T,i+1]. */
  private void nested(Level lower, Level upper) {
    if (upper.most() > lower.least()) {
      model.add(
          "nest",
          Expression.whole().plus(1, lower.count()).plus(-1, upper.count()),
          LinearModel.Sense.AT_LEAST,
          0);
    }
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
    for (int type = 0; type < members.size(); type++) {
      for (Level level : levels.get(type)) {
        int count = level.count() < 0 ? level.least() : (int) solution[level.count()];
        for (int k = 0; k < count; k++) {
          rows[members.get(type)[k]]++;
        }
      }
    }
    return Plan.of(rows);
  }

  @Override
  void encode(Plan plan, double[] point) {
    forEachOpenLevel(
        plan,
        (taxa, level, count) -> {
          point[level.count()] = count;
          if (level.lengthAbove() >= 0) {
            point[level.lengthAbove()] = totalLength(taxa, level.least(), count);
          }
        });
  }

  @Override
  public boolean requireMoreThan(Plan plan) {
    Expression anyRises = Expression.whole();
    forEachOpenLevel(
        plan,
        (taxa, level, count) -> {
          if (count < level.most()) {
            int rises =
                add(
                    Variable.integer("z" + model.variables().size(), 0, 1),
                    "",
                    "",
                    "1 if a count exceeds that of a plan that was cut off");
            model.add(
                "rise",
                Expression.whole().plus(1, level.count()).plus(level.least() - count - 1L, rises),
                LinearModel.Sense.AT_LEAST,
                level.least());
            anyRises.plus(1, rises);
          }
        });
    model.add("more", anyRises, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }

  @Override
  public boolean givesMoreThan(Plan plan, Plan other) {
    double[] counts = encode(other);
    boolean[] rises = {false};
    forEachOpenLevel(plan, (taxa, level, count) -> rises[0] |= count > counts[level.count()]);
    return rises[0];
  }

  private interface LevelVisitor {
    void visit(int[] taxa, Level level, int count);
  }

  private void forEachOpenLevel(Plan plan, LevelVisitor visitor) {
    for (int type = 0; type < members.size(); type++) {
      int[] taxa = members.get(type);
      for (int i = 0; i < levels.get(type).size(); i++) {
        int below = i;
        if (levels.get(type).get(i).count() >= 0) {
          visitor.visit(
              taxa,
              levels.get(type).get(i),
              (int)
                  Arrays.stream(taxa)
                      .filter(taxon -> plan.row(taxon) - choices.first(taxon) > below)
                      .count());
        }
      }
    }
  }
}
