package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Question;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.binary.AllRowsIlp;

/**
 * GNAP on any tree by clade patterns: a Dantzig-Wolfe reformulation of {@link GnapToPiecewiseIlp}.
 * Tangents overvalue a clade whose taxa are funded in part, and most where it is small. So each
 * small clade has a binary for each of its undominated patterns, and only the vertices above keep
 * tangents. See Vanderbeck and Wolsey, "Reformulation and decomposition of integer programs", in 50
 * Years of Integer Programming (2010).
 */
public final class GnapToCladeIlp extends TreeFormulation {
  /**
   * A comment in exported files, which must keep their bytes. Its advice is unsound: only {@link
   * AllRowsIlp} is safe for added rows.
   */
  public static final String OLD_ADVICE =
      "Leaves out plans that others beat for no more money. To add rows of your own, export the formulation tangents.";

  /** The x[t,j] that are no pattern's binary, by row. */
  private final Map<Integer, Variable> linked = new HashMap<>();

  /** {@code clades} comes from {@link CladeTree#merged}. */
  public GnapToCladeIlp(CladeTree clades, Question question, Precision precision) {
    super(clades, question, precision, true);
  }

  /**
   * Gives each open row of a taxon with a choice its x[t,j], by which people read a solution. A
   * solver has no need of them.
   */
  public GnapToCladeIlp withProjectColumns(OpenRows open) {
    Map<Integer, List<Variable>> takers = new HashMap<>();
    Map<Integer, Variable> own = new HashMap<>();
    for (BlockColumns block : blocks) {
      for (int pattern = 0; pattern < block.rows.length; pattern++) {
        for (int row : block.rows[pattern]) {
          takers.computeIfAbsent(row, each -> new ArrayList<>()).add(block.binaries.get(pattern));
        }
        if (block.taxa.length == 1) {
          own.put(block.rows[pattern][0], block.binaries.get(pattern));
        }
      }
    }
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      int[] rows = open.of(taxon);
      if (rows.length > 1 && !Arrays.stream(rows).allMatch(own::containsKey)) {
        Expression chosen = Expression.whole();
        for (int row : rows) {
          if (!own.containsKey(row)) {
            linked.put(row, projectColumn(taxon, row));
          }
          Variable x = Objects.requireNonNull(own.getOrDefault(row, linked.get(row)));
          chosen.plus(1, x);
          if (row != firstRows[taxon] && !own.containsKey(row)) {
            link(x, takers.getOrDefault(row, List.of()));
          }
        }
        model.add("taxon", chosen, LinearModel.Sense.EQUAL, 1);
      }
    }
    return this;
  }

  /** x[t,j] is the sum of the binaries of the patterns that give taxon t its project j. */
  private void link(Variable x, List<Variable> patterns) {
    model.add(
        "link", Expression.whole().plus(1, x).plusEach(-1, patterns), LinearModel.Sense.EQUAL, 0);
  }

  @Override
  public void encode(Plan plan, double[] point) {
    super.encode(plan, point);
    linked.forEach((row, x) -> point[x.index()] = plan.row(choices.groupOf(row)) == row ? 1 : 0);
  }

  @Override
  public String title() {
    return "GNAP by clade patterns";
  }

  @Override
  public List<String> caveats() {
    return Stream.concat(super.caveats().stream(), Stream.of(OLD_ADVICE)).toList();
  }
}
