package org.gnap.reduction.tree;

import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;

/**
 * GNAP on any tree, with each taxon as a block: the binary x[t,j] gives taxon t its project j, and
 * every inner vertex has tangents.
 */
public final class GnapToPiecewiseIlp extends TreeFormulation {
  public GnapToPiecewiseIlp(
      Gnap gnap,
      Question question,
      OpenRows open,
      Precision precision,
      boolean countsCosts,
      Limits limits) {
    super(CladeTree.ofTaxa(gnap, question, open, limits), question, precision, countsCosts);
  }

  @Override
  public String title() {
    return clades.gnap.tree().isStar()
        ? "Star-GNAP with one binary per project"
        : "GNAP as a piecewise-linear relaxation";
  }
}
