package org.gnap.actions;

import org.gnap.choice.Details;
import org.gnap.choice.SideConstraint;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.text.Names;

/**
 * The stage of auto that results call action-search: branch and bound on what is bought, with each
 * taxon taking the best project that this unlocks. Few actions over many taxa make a large linear
 * model with a weak LP, but a small tree of this kind.
 *
 * <p>The value is submodular in the projects, so marginal gains bound it: see Nemhauser, Wolsey and
 * Fisher, "An analysis of approximations for maximizing submodular set functions I", Mathematical
 * Programming 14 (1978). Time: O(rows) a node, and at most 2^w nodes for the {@link Bundles#width
 * width} w. The instance must be simplified.
 */
public record ActionSearch(long maxNodes) implements Algorithm<Instance> {
  /** Above this {@link Bundles#width}, the search seldom ends. */
  private static final int MAX_WIDTH = 64;

  @Override
  public Assessment assess(Instance instance, Question question) {
    Details details = instance.choices().details();
    if (details.actions().count() == 0) {
      return Assessment.refuses("it needs actions that taxa share");
    } else if (!details.rewarding().isEmpty()) {
      return Assessment.refuses(
          "a constraint rewards the action "
              + Names.quote(details.actions().name(details.rewarding().nextSetBit(0))));
    } else if (!details.constraints().stream().allMatch(SideConstraint::isExact)) {
      return Assessment.refuses("a constraint sums numbers with too many digits");
    }
    return Bundles.isWider(instance.choices(), MAX_WIDTH)
        ? Assessment.refuses(
            "there are more than "
                + MAX_WIDTH
                + " actions and projects with a cost of their own, in more than "
                + MAX_WIDTH
                + " combinations")
        : Assessment.APPLIES;
  }

  @Override
  public void solve(Instance instance, Search search) {
    new PurchaseBranching(search, new Bundles(instance.choices(), search.limits()), maxNodes).run();
  }
}
