package org.gnap.ilp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.SideConstraint;
import org.gnap.mip.Backend;
import org.gnap.mip.LpSolver;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Glop;
import org.gnap.mip.backend.Scip;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;

/**
 * The ILP method. It solves an LP {@link Relaxation}, which gives a bound and a rounded plan, and
 * then has a back end solve the integer program by {@link OuterApproximation}. With presolve, that
 * program holds only a window of the plans, which widens until those outside cannot matter.
 *
 * <p>The instance must be simplified and, if it is plain, have no dominated rows. The method starts
 * from the search's best plan if that is better than its own, and needs none.
 */
public final class Ilp implements Algorithm<Instance> {
  /** The options that the first window admits, besides each group's best. */
  private static final int FIRST_WINDOW = 32;

  /** SCIP's tolerances hide nothing in whole numbers below this. */
  private static final long SMALL = 1 << 20;

  private final Modelling modelling;
  private final LpSolver lpSolver;
  private final int firstWindow;

  /** Called once for each solve. */
  private final Function<Instance, Backend> backendFor;

  /** If {@code backend} is empty, one is chosen for each instance. */
  public Ilp(Modelling modelling, Optional<Backend> backend) {
    this(
        modelling,
        instance -> backend.orElseGet(() -> suitsScip(instance) ? new Scip() : new CpSat()),
        new Glop(),
        FIRST_WINDOW);
  }

  Ilp(
      Modelling modelling,
      Function<Instance, Backend> backendFor,
      LpSolver lpSolver,
      int firstWindow) {
    this.modelling = modelling;
    this.backendFor = backendFor;
    this.lpSolver = lpSolver;
    this.firstWindow = firstWindow;
  }

  /** The same method with a {@link BriefBackend} that allows {@code maxSolves} calls. */
  public Ilp brief(long maxSolves) {
    Function<Backend, Backend> shorten = backend -> new BriefBackend(backend, maxSolves);
    return new Ilp(modelling, backendFor.andThen(shorten), lpSolver, firstWindow);
  }

  /** SCIP is many times faster than CP-SAT on a multidimensional knapsack of small numbers. */
  private static boolean suitsScip(Instance instance) {
    Choices choices = instance.choices();
    List<SideConstraint> constraints = choices.details().constraints();
    IntPredicate usesLittle =
        row -> constraints.stream().allMatch(each -> Math.abs(each.rowUnits(row)) < SMALL);
    return instance instanceof Mckp mckp
        && constraints.size() > 1
        && constraints.stream().allMatch(SideConstraint::isExact)
        && instance.actions().isEmpty()
        && choices.groupCopies() < SMALL
        && IntStream.range(0, choices.rows())
            .allMatch(
                usesLittle.and(row -> choices.cost(row) < SMALL && mckp.values().get(row) < SMALL));
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Undominated.require(instance);
    search.journal().size("variables", 0);
    search.journal().size("rows", 0);
    Relaxation relaxation =
        instance.isPlain()
            ? BudgetRelaxation.solve(search, modelling, lpSolver, firstWindow)
            : new ResourceRelaxation(search, modelling, firstWindow);
    BackendRuns runs = new BackendRuns(search, backendFor.apply(instance));
    try {
      if (modelling.presolve()) {
        while (!search.isSettled()) {
          search.limits().check();
          runs.solve(relaxation.nextWindow());
        }
      } else if (instance.isPlain() || !search.isSettled()) {
        // A plain instance's result gives the size of the full model, even if the LP settled it.
        runs.solve(relaxation.whole(), Optional.empty());
      }
    } finally {
      runs.report();
    }
  }
}
