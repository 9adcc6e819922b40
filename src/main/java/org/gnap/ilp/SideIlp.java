package org.gnap.ilp;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.SideConstraint;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Scip;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;

/**
 * The ILP method on an instance with shared actions or constraints, which must be simplified. As
 * {@link Ilp} does, it solves the LP relaxation and then, with presolve, ever wider windows of the
 * plans near it. It needs no plan to start from.
 */
public final class SideIlp implements Algorithm<Instance> {
  private static final int FIRST_WINDOW = 32;
  private static final int GROWTH = 2;
  private static final long SMALL = 1 << 20;

  /** The share of the gap by which the plans outside the last window may beat the best. */
  private static final double OUTSIDE_SHARE = 0.99;

  private final Modelling modelling;
  private final Optional<Backend> backend;
  private final int firstWindow;

  /** With no back end, it chooses one for each instance. */
  public SideIlp(Modelling modelling, Optional<Backend> backend) {
    this(modelling, backend, FIRST_WINDOW);
  }

  SideIlp(Modelling modelling, Optional<Backend> backend, int firstWindow) {
    this.modelling = modelling;
    this.backend = backend;
    this.firstWindow = firstWindow;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Instance instance, Search search) {
    BackendWork work =
        new BackendWork(
            search, backend.orElseGet(() -> suitsScip(instance) ? new Scip() : new CpSat()));
    Repair.offer(search, instance.choices().cheapestPlan(), new double[0]);
    search.limits().check();
    Region whole = Region.whole(search, modelling);
    SideRelaxation relaxation = new SideRelaxation(search, whole.lp());
    relaxation.solve(score -> prove(search, score));
    work.trustBounds();
    try {
      if (modelling.presolve()) {
        solveWindows(search, whole, relaxation, work);
      } else if (!search.isSettled()) {
        work.solve(whole.formulate(), Optional.empty());
      }
    } finally {
      work.describe();
    }
  }

  /**
   * SCIP is many times faster on a multidimensional knapsack, and on small whole numbers its
   * tolerances hide nothing.
   */
  private static boolean suitsScip(Instance instance) {
    Choices choices = instance.choices();
    List<SideConstraint> constraints = choices.details().constraints();
    return instance instanceof Mckp mckp
        && constraints.size() > 1
        && instance.actions().isEmpty()
        && choices.groupCopies() < SMALL
        && IntStream.range(0, choices.rows())
            .allMatch(
                row ->
                    choices.cost(row) < SMALL
                        && mckp.values().get(row) < SMALL
                        && constraints.stream()
                            .allMatch(
                                each -> each.isExact() && Math.abs(each.rowUnits(row)) < SMALL));
  }

  private void solveWindows(
      Search search, Region whole, SideRelaxation relaxation, BackendWork work) {
    Slacks slacks = relaxation.slacks();
    double[] steps = slacks.steps();
    Formulation lp = whole.lp().formulation();
    BitSet rewarding = search.instance().choices().details().rewarding();
    double slack = -1;
    for (long options = firstWindow; !search.isSettled(); options *= GROWTH) {
      search.limits().check();
      double complete = Math.max(0, relaxation.bound() - leastUseful(search));
      double enough =
          search.hasPlan() && search.question().kind() != Question.Kind.DECIDE
              ? complete
                  - OUTSIDE_SHARE * search.gap() * Math.abs(leastUseful(search))
                  - step(search)
              : complete;
      double last = enough > slack ? enough : complete;
      // A window of nearly the last one's size is not worth a solve of its own.
      slack =
          options * GROWTH < steps.length && steps[(int) (options * GROWTH)] < last
              ? steps[(int) options]
              : last;
      boolean isComplete = slack >= complete;
      double[] kept = new double[lp.model().variables().size()];
      if (search.hasPlan()) {
        double[] best = lp.encode(lp.nearest(search.best()));
        double window = slack;
        long outside =
            IntStream.range(0, best.length)
                .filter(variable -> best[variable] > 0 && slacks.least()[variable] > window)
                .count();
        kept = outside <= options ? best : kept;
      }
      Region window = whole.within(slacks.narrowing(slack, rewarding, kept));
      work.noteWindow(window::openRows);
      work.solve(
          window.formulate(),
          isComplete
              ? Optional.empty()
              : Optional.of(bounds(search, Math.nextUp(relaxation.bound() - slack))));
    }
  }

  /** No plan with a lower score reaches the target and is as good as the best. */
  private static double leastUseful(Search search) {
    double doubt = 2 * search.instance().evaluator().relativeError() + 8 * Exact.ROUNDING;
    if (search.minimisesCost()) {
      return -(double) (search.hasPlan() ? search.bestCost() : search.budget()) * (1 + doubt);
    }
    return Math.max(
            search.bestValue(),
            search.question().target().map(BigFraction::doubleValue).orElse(0.0))
        * (1 - doubt);
  }

  /** A little less than the least by which two scores differ, if that is known. */
  private static double step(Search search) {
    return OUTSIDE_SHARE
        * (search.gap() > 0
            ? 0
            : search.minimisesCost()
                ? 1
                : search.instance() instanceof Mckp mckp ? mckp.values().unit().doubleValue() : 0);
  }

  /** What a bound on the score says. The bound that the question has no use for says nothing. */
  private static Search.Bounds bounds(Search search, double score) {
    if (search.minimisesCost()) {
      return new Search.Bounds(
          search.bounds().value(), (long) Math.max(0, Math.min(0x1p62, Math.ceil(-score))));
    }
    BigFraction value = BigFraction.from(Math.max(0, score));
    return new Search.Bounds(
        search.instance() instanceof Mckp mckp
            ? mckp.values().unit().multiply(mckp.values().unitsWithin(value))
            : value,
        0);
  }

  private static void prove(Search search, double score) {
    Search.Bounds bounds = bounds(search, score);
    if (search.minimisesCost() ? bounds.cost() > search.budget() : score < 0) {
      search.proveInfeasible();
    } else {
      search.boundValue(bounds.value());
      search.boundCost(bounds.cost());
    }
  }
}
