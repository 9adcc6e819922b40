package org.gnap.report;

import org.gnap.analysis.Explanation;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Objective;
import org.gnap.problem.Tree;

/**
 * Each vertex's chance of survival in the phylogeny, without the plan and with it. Without it,
 * every taxon has its cheapest project, locks aside.
 */
final class Outcome {
  final Gnap gnap;
  final Tree tree;
  final Explanation why;
  private final double[] before;
  private final double[] after;

  Outcome(Gnap gnap, Explanation why) {
    this.gnap = gnap;
    this.why = why;
    tree = gnap.phylogeny();
    Choices all = gnap.unlocked().choices();
    before = Gnap.aligned(tree, all).diversity().survival(all.cheapestPlan());
    after = Gnap.aligned(tree, gnap.choices()).diversity().survival(why.chosenRows());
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

  /** What the plan's gains are gains of. */
  String valueNoun() {
    return gnap.measure() == Objective.DIVERSITY ? "diversity" : "value";
  }
}
