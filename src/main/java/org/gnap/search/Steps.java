package org.gnap.search;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;

/** Steps that a method chooses to put before its algorithm. None is taken unless it is chosen. */
public final class Steps {
  private record Step<I extends Instance>(
      BiFunction<I, Question, Assessment> assessor, BiConsumer<I, Search> solver)
      implements Algorithm<I> {
    @Override
    public Assessment assess(I instance, Question question) {
      return assessor.apply(instance, question);
    }

    @Override
    public void solve(I instance, Search search) {
      solver.accept(instance, search);
    }
  }

  private Steps() {}

  /** Removes dominated rows, so that cost and benefit rise strictly along each group. */
  public static <I extends Instance> Algorithm<I> undominated(Algorithm<? super I> algorithm) {
    return new Step<>(
        (instance, question) -> algorithm.assess(Undominated.of(instance), question),
        (instance, search) ->
            search.delegate(
                Undominated.of(instance),
                instance.undominated().forth(),
                instance.undominated().back(),
                algorithm));
  }

  /**
   * For an algorithm that would be wrong unless it has a plan from {@link Start} and no dominated
   * rows.
   */
  public static void requireStartAndUndominated(Search search) {
    Undominated.require(search.instance());
    if (!search.hasPlan()) {
      throw new IllegalStateException("a method that needs a plan to start from was given none");
    }
  }

  /** Takes trees, and refuses MCKP. */
  public static Algorithm<Instance> onTrees(Algorithm<? super Gnap> algorithm) {
    return new Step<>(
        (instance, question) ->
            instance instanceof Gnap gnap
                ? algorithm.assess(gnap, question)
                : Assessment.refuses("it needs a tree"),
        (instance, search) -> algorithm.solve((Gnap) instance, search));
  }

  /** Takes MCKP, and stars as the MCKP that they are. Refuses other trees. */
  public static Algorithm<Instance> onStars(Algorithm<? super Mckp> algorithm) {
    return new Step<>(
        (instance, question) ->
            instance
                .asMckp()
                .map(mckp -> algorithm.assess(mckp, question))
                .orElseGet(() -> whyNoMckp(((Gnap) instance).tree())),
        (instance, search) ->
            search.delegate(
                instance.asMckp().orElseThrow(), plan -> plan, plan -> plan, algorithm));
  }

  private static Assessment whyNoMckp(Tree tree) {
    return Assessment.refuses(
        tree.isStar()
            ? "lengths times survivals have no common unit that fits 62 bits"
            : "it needs MCKP or a star, and the tree has height " + tree.height());
  }

  /** Takes what the general algorithm takes, but gives MCKP and stars to a faster form of it. */
  public static Algorithm<Instance> withStarsAsMckp(
      Algorithm<Mckp> faster, Algorithm<Instance> general) {
    return new Step<>(
        general::assess,
        (instance, search) ->
            instance
                .asMckp()
                .ifPresentOrElse(
                    mckp -> search.delegate(mckp, plan -> plan, plan -> plan, faster),
                    () -> general.solve(instance, search)));
  }
}
