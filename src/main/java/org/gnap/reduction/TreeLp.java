package org.gnap.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gnap.mip.Majorant;
import org.gnap.mip.Variable;
import org.gnap.problem.Question;

/**
 * A tree's model as its LP relaxation is solved. It starts with next to no tangents and gains them
 * where the LP's solutions lie: Kelley's cutting planes.
 */
public final class TreeLp extends TreeFormulation {
  private final int[] firstOptions;

  /** Each option's binary, or -1 if its block has no choice. */
  private final int[] columns;

  /** The target's row, if cost is the objective. */
  private final OptionalInt targetRow;

  /** A target beside a budget is left out, so that the LP has a solution whenever a plan fits. */
  public TreeLp(CladeTree clades, Question question, double negligible) {
    super(
        clades,
        question.budget().map(budget -> Question.of(budget, null)).orElse(question),
        new Precision(1, negligible),
        false);
    targetRow =
        question.budget().isEmpty() ? OptionalInt.of(model.rows() - 1) : OptionalInt.empty();
    firstOptions = clades.firstOptions();
    columns =
        clades.blocks.stream()
            .flatMapToInt(block -> IntStream.range(0, block.patterns().size()).map(pattern -> -1))
            .toArray();
    Iterator<Block> open = blocks.iterator();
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
    return curves.size();
  }

  /** The columns of these options, and all the continuous ones. */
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

  /** Adds tangents at a solution of the LP, and returns false if it needs none. */
  public boolean refineAt(double[] solution) {
    double[] point =
        Arrays.stream(solution).map(share -> share > 0 ? Math.min(1, share) : 0).toArray();
    curves.complete(point);
    return curves.refine(point);
  }

  /**
   * The value with each curve replaced by the mix of its rows that the duals give. Any duals give a
   * true one.
   */
  public LinearValue linearise(double[] duals) {
    // If cost is the objective, the duals count in cost, and the target's is that of a unit of
    // value.
    double perValue =
        targetRow.stream()
            .filter(row -> row < duals.length)
            .mapToDouble(row -> Math.abs(duals[row]))
            .findAny()
            .orElse(1);
    Majorant majorant =
        new Majorant(
            model,
            value.terms(),
            value.constant(),
            Arrays.stream(duals).map(dual -> dual / perValue).toArray());
    double margin = 1 + 2 * rounding();
    long[] count = new long[clades.blocks.size()];
    Arrays.fill(count, 1);
    return new LinearValue(
        firstOptions,
        clades.blocks.stream()
            .flatMap(block -> block.patterns().stream())
            .mapToLong(Pattern::cost)
            .toArray(),
        Arrays.stream(columns)
            .mapToDouble(column -> column < 0 ? 0 : margin * majorant.coefficient(column))
            .toArray(),
        count,
        margin * majorant.constant());
  }
}
