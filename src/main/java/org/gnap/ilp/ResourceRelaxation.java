package org.gnap.ilp;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation of an instance with shared actions or constraints, which {@link ResourceSifting}
 * solves. Its bounds are on a plan's <i>score</i>: its value, or with a target alone, minus its
 * cost in units.
 */
final class ResourceRelaxation implements Relaxation {
  /** Each window admits this many times the options of the last. */
  private static final int GROWTH = 2;

  private final Search search;
  private final Subset all;
  private final Subset.Relaxed relaxed;
  private final ResourceSifting sifting;
  private @Nullable ResourceFixing fixing;

  /** The slacks at which options enter a window, in rising order. */
  private double[] entrySlacks = {};

  /** The options that the next window is to admit, besides each group's best. */
  private long options;

  /** The greatest slack of a plan in the last window. */
  private double slack = -1;

  ResourceRelaxation(Search search, Modelling modelling, int firstWindow) {
    this.search = search;
    options = firstWindow;
    ResourceGreedy.offer(search, search.instance().choices().cheapestPlan(), new double[0]);
    search.limits().check();
    all = Subset.all(search, modelling);
    relaxed = all.relax();
    sifting = new ResourceSifting(search, relaxed.lp(), this::prove);
    sifting.solve();
  }

  @Override
  public Formulation whole() {
    return all.formulate();
  }

  @Override
  public Window nextWindow() {
    if (fixing == null) {
      fixing = sifting.fixing();
      entrySlacks = fixing.entrySlacks();
    }
    double completeSlack = Math.max(0, sifting.bound() - leastUsefulScore());
    double finalSlack = slackToSettle(completeSlack);
    // A window of nearly the final one's size is not worth a solve of its own.
    long later = options * GROWTH;
    slack =
        later < entrySlacks.length && entrySlacks[(int) later] < finalSlack
            ? entrySlacks[(int) options]
            : finalSlack;
    BitSet rewarding = search.instance().choices().details().rewarding();
    Subset window =
        relaxed.within().apply(fixing.narrowing(slack, rewarding, keptPoint(fixing.least())));
    options = later;
    return new Window(
        window.formulate(),
        window::openRows,
        slack >= completeSlack
            ? Optional.empty()
            : Optional.of(bounds(Math.nextUp(sifting.bound() - slack))));
  }

  /**
   * The slack that leaves every plan outside within the gap. If the last window already had that
   * slack, returns {@code completeSlack}.
   */
  private double slackToSettle(double completeSlack) {
    if (!search.hasPlan() || search.question().kind() == Question.Kind.DECIDE) {
      return completeSlack;
    }
    double enough =
        completeSlack
            - OUTSIDE_SHARE * search.gap() * Math.abs(leastUsefulScore())
            - (search.gap() > 0 ? 0 : OUTSIDE_SHARE * scoreUnit());
    return enough > slack ? enough : completeSlack;
  }

  /** The best plan as a point of the LP, or all 0 if too much of it lies outside the window. */
  private double[] keptPoint(double[] leastSlacks) {
    Formulation lp = relaxed.lp().formulation();
    if (search.hasPlan()) {
      double[] best = lp.encode(lp.nearest(search.best()));
      long outside =
          IntStream.range(0, best.length)
              .filter(variable -> best[variable] > 0 && leastSlacks[variable] > slack)
              .count();
      if (outside <= options) {
        return best;
      }
    }
    return new double[lp.model().variables().size()];
  }

  /** No plan with a lower score reaches the target and is as good as the best. */
  private double leastUsefulScore() {
    double error = 2 * search.instance().valueFunction().relativeError() + 8 * Exact.UNIT_ROUNDOFF;
    if (search.minimisesCost()) {
      return -(double) (search.hasPlan() ? search.bestCost() : search.budget()) * (1 + error);
    }
    return Math.max(search.bestValue(), search.target()) * (1 - error);
  }

  /** A number of which every score is a multiple, or 0 if none is known. */
  private double scoreUnit() {
    return search.minimisesCost() ? 1 : search.instance().valueFunction().unit().doubleValue();
  }

  /** Turns a bound on the score into one on cost or on value. The other bound is trivial. */
  private Search.Bounds bounds(double score) {
    if (search.minimisesCost()) {
      return new Search.Bounds(
          search.bounds().value(), (long) Math.max(0, Math.min(0x1p62, Math.ceil(-score))));
    }
    return new Search.Bounds(
        search.instance().valueFunction().roundDown(BigFraction.from(Math.max(0, score))), 0);
  }

  private void prove(double scoreBound) {
    Search.Bounds bounds = bounds(scoreBound);
    if (search.minimisesCost() ? bounds.cost() > search.budget() : scoreBound < 0) {
      search.proveInfeasible();
    } else {
      search.boundValue(bounds.value());
      search.boundCost(bounds.cost());
    }
  }
}
