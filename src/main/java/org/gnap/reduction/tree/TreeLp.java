package org.gnap.reduction.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gnap.mip.Majorant;
import org.gnap.mip.Variable;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.LinearValue;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;

/**
 * A tree's model as its LP relaxation is solved. It starts with next to no tangents and gains them
 * where the LP's solutions lie: Kelley's cutting planes.
 */
public final class TreeLp extends TreeFormulation implements SideLp {
  private final int[] firstOptions;

  /** Each option's binary, or -1 if its block has no choice. */
  private final int[] columns;

  public TreeLp(CladeTree clades, Question question, double negligible) {
    super(clades, withOneGoal(question), new Precision(1, negligible), false);
    limits.check();
    firstOptions = clades.firstOptions();
    columns = new int[firstOptions[clades.blocks.size()]];
    Arrays.fill(columns, -1);
    Iterator<BlockColumns> open = blocks.iterator();
    for (int i = 0; i < clades.blocks.size(); i++) {
      if (clades.blocks.get(i).patterns().size() > 1) {
        int option = firstOptions[i];
        for (Variable binary : open.next().binaries) {
          columns[option++] = binary.index();
        }
      }
    }
  }

  @Override
  public String title() {
    return "the LP relaxation of GNAP";
  }

  /** The number of vertices with tangents. With none, the value is linear as it is. */
  public int curvedVertices() {
    return tangentRows.innerVertices();
  }

  /** Returns the columns of these options, and all the continuous columns. */
  public BitSet columns(BitSet options) {
    BitSet chosen = new BitSet();
    options.stream()
        .map(option -> columns[option])
        .filter(column -> column >= 0)
        .forEach(chosen::set);
    model.variables().stream()
        .filter(variable -> !variable.isInteger())
        .forEach(variable -> chosen.set(variable.index()));
    return chosen;
  }

  @Override
  public boolean refineAt(double[] solution) {
    double[] point =
        Arrays.stream(solution).map(share -> share > 0 ? Math.min(1, share) : 0).toArray();
    tangentRows.complete(point);
    return tangentRows.refine(point);
  }

  @Override
  public Formulation formulation() {
    return this;
  }

  @Override
  public Gains gains(double[] duals) {
    // If cost is minimised, dividing by the target's dual turns the duals into units of value.
    double perValue =
        targetRow().stream()
            .filter(row -> row < duals.length)
            .mapToDouble(row -> Math.abs(duals[row]))
            .findAny()
            .orElse(1);
    double[] multipliers = Arrays.stream(duals).map(dual -> dual / perValue).toArray();
    if (costModel() instanceof SideRows sides) {
      IntStream.range(0, sides.resources())
          .map(sides::row)
          .filter(row -> row >= 0 && row < duals.length)
          .forEach(row -> multipliers[row] = 0);
    }
    Majorant majorant = new Majorant(model, value.terms(), value.constant(), multipliers);
    double margin = 1 + 2 * rounding();
    return new Gains(
        IntStream.range(0, model.variables().size())
            .mapToDouble(column -> margin * majorant.coefficient(column))
            .toArray(),
        margin * majorant.constant(),
        1);
  }

  /** The {@link #gains} by option, for a plain instance. */
  public LinearValue linearise(double[] duals) {
    Gains gains = gains(duals);
    long[] count = new long[clades.blocks.size()];
    Arrays.fill(count, 1);
    return new LinearValue(
        firstOptions,
        clades.blocks.stream()
            .flatMap(block -> block.patterns().stream())
            .mapToLong(CladePattern::cost)
            .toArray(),
        Arrays.stream(columns)
            .mapToDouble(column -> column < 0 ? 0 : gains.ofVariable()[column])
            .toArray(),
        count,
        gains.constant());
  }

  /** Returns the tree of the plans of {@code narrowing}. Its blocks may then grow further. */
  public CladeTree within(Narrowing narrowing) {
    IntToDoubleFunction slackOfOption =
        option ->
            columns[option] < 0 ? 0 : narrowing.slackOfVariable().applyAsDouble(columns[option]);
    return clades.within(slackOfOption, narrowing.slack()).paying(narrowing.paid());
  }
}
