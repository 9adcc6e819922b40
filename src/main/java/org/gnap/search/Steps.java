package org.gnap.search;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Simplified;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;
import org.gnap.text.Names;

/** Wrappers that prepare an instance for an algorithm. Each method chooses its own. */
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
   * Gives the first algorithm a plain instance, or one that is plain once it is {@link Simplified},
   * and the second any other, simplified.
   */
  public static Algorithm<Instance> simplified(
      Algorithm<Instance> ifPlain, Algorithm<Instance> otherwise) {
    Algorithm<Instance> chosen = byKind(ifPlain, otherwise);
    Algorithm<Instance> either =
        new Step<>(
            chosen::assess,
            (instance, search) -> {
              if (Start.offerQuietlyTo(search)
                  && (instance.isPlain() || !settleWithRichest(search))) {
                chosen.solve(instance, search);
              }
            });
    return new Step<>(
        (instance, question) ->
            instance
                .simplified()
                .map(simple -> either.assess(simple.instance(), question))
                .orElse(Assessment.APPLIES),
        (instance, search) -> {
          if (instance.isPlain()) {
            ifPlain.solve(instance, search);
            return;
          }
          Simplified simple = instance.simplified().orElseThrow();
          search.delegate(
              simple.instance(),
              simple.forth(),
              plan -> Polish.of(simple.back().apply(plan), instance),
              either);
        });
  }

  /** Settles a search for the most value if the richest plan is allowed. */
  private static boolean settleWithRichest(Search search) {
    Plan richest = search.instance().choices().richestPlan();
    boolean isOptimal = !search.minimisesCost() && search.offer(richest);
    if (isOptimal) {
      search.settle(richest);
    }
    return isOptimal;
  }

  /** Takes what is plain once it is simplified, and refuses the rest. */
  public static Algorithm<Instance> plainOnly(Algorithm<Instance> algorithm) {
    return simplified(
        algorithm,
        new Step<>(
            (instance, question) -> Assessment.refuses(whyNotPlain(instance.choices().details())),
            (instance, search) -> {
              throw new IllegalStateException("a method was given an instance that it refused");
            }));
  }

  private static String whyNotPlain(Details details) {
    return details.constraints().isEmpty()
        ? "it knows no shared actions, and several taxa need "
            + Names.quote(details.actions().name(0))
        : "it knows only one budget, and there is the constraint "
            + Names.quote(details.constraints().get(0).statement().text());
  }

  /** Gives the first algorithm a plain instance and the second any other, as it is. */
  public static Algorithm<Instance> byKind(
      Algorithm<Instance> ifPlain, Algorithm<Instance> otherwise) {
    return new Step<>(
        (instance, question) ->
            (instance.isPlain() ? ifPlain : otherwise).assess(instance, question),
        (instance, search) -> (instance.isPlain() ? ifPlain : otherwise).solve(instance, search));
  }

  /** Throws unless the instance is plain and undominated, and the search has a plan. */
  public static void requireStartAndUndominated(Search search) {
    Undominated.require(search.instance());
    if (!search.instance().isPlain()) {
      throw new IllegalStateException(
          "a method that knows one budget was given actions or constraints");
    }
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
