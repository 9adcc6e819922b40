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

  /** The share of the gap by which the plans outside the last window may beat the best. */
  private static final double OUTSIDE_SHARE = 0.99;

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
    sifting = new ResourceSifting(search, relaxed.lp());
    sifting.solve(this::prove);
  }

  @Override
  public Formulation whole() {
    return all.formulate();
  }

  @Override
  public Window nextWindow() {
    if (fixing == null) {
      fixing = sifting.slacks();
      entrySlacks = fixing.steps();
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
    Subset window = relaxed.within().apply(fixing.narrowing(slack, rewarding, keptPoint(fixing)));
    options = later;
    return new Window(
        window.formulate(),
        window::openRows,
        slack >= completeSlack
            ? Optional.empty()
            : Optional.of(bounds(Math.nextUp(sifting.bound() - slack))));
  }

  /**
   * The slack at which the plans outside are within the gap, unless a window has had that already.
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

  /**
   * The best plan as a point of the LP, or all 0 if too many of its options lie outside the window.
   */
  private double[] keptPoint(ResourceFixing slacks) {
    Formulation lp = relaxed.lp().formulation();
    if (search.hasPlan()) {
      double[] best = lp.encode(lp.nearest(search.best()));
      long outside =
          IntStream.range(0, best.length)
              .filter(variable -> best[variable] > 0 && slacks.least()[variable] > slack)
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
    double target = search.question().target().map(BigFraction::doubleValue).orElse(0.0);
    return Math.max(search.bestValue(), target) * (1 - error);
  }

  /** Every score is a multiple of this. It is 0 if no such number is known. */
  private double scoreUnit() {
    return search.minimisesCost() ? 1 : search.instance().valueFunction().unit().doubleValue();
  }

  /** A bound on the score, as one on cost or on value. The other of the two says nothing. */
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
