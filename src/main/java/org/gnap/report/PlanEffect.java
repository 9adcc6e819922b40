package org.gnap.report;

import org.gnap.analysis.Explanation;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Objective;
import org.gnap.problem.Tree;

/**
 * The chance that each vertex of the phylogeny survives, before the plan and after it. Before it,
 * every taxon has its cheapest project, whatever the locks.
 */
final class PlanEffect {
  final Gnap gnap;
  final Tree tree;
  final Explanation explanation;
  private final double[] before;
  private final double[] after;

  PlanEffect(Gnap gnap, Explanation explanation) {
    this.gnap = gnap;
    this.explanation = explanation;
    tree = gnap.phylogeny();
    Choices all = gnap.unlocked().choices();
    before = Gnap.aligned(tree, all).diversity().survival(all.cheapestPlan());
    after = Gnap.aligned(tree, gnap.choices()).diversity().survival(explanation.chosenRows());
  }

  double before(int taxon) {
    return before[tree.tipOf(taxon)];
  }

  double after(int taxon) {
    return after[tree.tipOf(taxon)];
  }

  double riseOfVertex(int v) {
    return after[v] - before[v];
  }

  /** Returns the word for the quantity in which the plan's gains are measured. */
  static String valueNoun(Gnap gnap) {
    return gnap.measure() == Objective.DIVERSITY ? "diversity" : "value";
  }
}
