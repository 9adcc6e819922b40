package org.gnap.solve;

import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Search;
import org.gnap.reduction.StarGnapToMckp;

/** Lets an algorithm for MCKP take stars too, through Proposition 7. */
final class OnStars implements Algorithm {
  private final Algorithm forMckp;

  OnStars(Algorithm forMckp) {
    this.forMckp = forMckp;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    if (!(instance instanceof Gnap gnap)) {
      return forMckp.assess(instance, question);
    }
    String reason =
        gnap.tree().isStar()
            ? "lengths times survivals have no common unit that fits 62 bits"
            : "it needs MCKP or a star, and the tree has height " + gnap.tree().height();
    return StarGnapToMckp.of(gnap)
        .map(reduction -> forMckp.assess(reduction.target(), question))
        .orElseGet(() -> Assessment.refuses(reason));
  }

  @Override
  public void solve(Search search) {
    if (search.instance() instanceof Gnap gnap) {
      StarGnapToMckp.of(gnap).orElseThrow().solve(search, forMckp);
    } else {
      forMckp.solve(search);
    }
  }
}
