package org.gnap.ilp;

import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.mip.LpSolver;
import org.gnap.mip.backend.Glop;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;

/**
 * The ILP method. It solves the LP {@link Relaxation}, which gives a bound and a rounded plan, and
 * then has a back end solve the model in {@link Rounds}. With presolve, the model holds only a
 * {@link Window} of the plans, which widens until those outside cannot matter.
 *
 * <p>It needs a plain instance with dominated rows removed; {@link SideIlp} takes the others. It
 * starts from the search's best plan if that is better than its own, and needs none.
 */
public final class Ilp implements Algorithm<Instance> {
  /** The options that the first window admits. */
  private static final int FIRST_WINDOW = 32;

  private final Modelling modelling;
  private final Backend backend;
  private final LpSolver lpSolver;
  private final int firstWindow;

  public Ilp(Modelling modelling, Backend backend) {
    this(modelling, backend, new Glop(), FIRST_WINDOW);
  }

  Ilp(Modelling modelling, Backend backend, LpSolver lpSolver, int firstWindow) {
    this.modelling = modelling;
    this.backend = backend;
    this.lpSolver = lpSolver;
    this.firstWindow = firstWindow;
  }

  /** The same method, but it stops after about a second of the back end's work. */
  public Algorithm<Instance> brief() {
    return new Algorithm<>() {
      @Override
      public Assessment assess(Instance instance, Question question) {
        return Ilp.this.assess(instance, question);
      }

      @Override
      public void solve(Instance instance, Search search) {
        new Ilp(modelling, new BriefBackend(backend), lpSolver, firstWindow)
            .solve(instance, search);
      }
    };
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Undominated.require(instance);
    BackendWork work = new BackendWork(search, backend);
    Relaxation relaxation = relax(search);
    work.trustBounds();
    try {
      if (modelling.presolve() && search.hasPlan()) {
        solveWindows(search, relaxation, work);
      } else {
        work.solve(relaxation.whole(), Optional.empty());
      }
    } finally {
      work.describe();
    }
  }

  private Relaxation relax(Search search) {
    Relaxation relaxation = Relaxation.solve(search, modelling, lpSolver);
    if (search.hasPlan() && !search.minimisesCost()) {
      search.offer(Exchange.improve(search.best(), relaxation.pricing().price, search));
    }
    return relaxation;
  }

  /**
   * Each window is twice as wide as the last, or four times if that found no better plan, but no
   * wider than it has to be.
   */
  private void solveWindows(Search search, Relaxation relaxation, BackendWork work) {
    int options = 0;
    for (long wanted = firstWindow; !search.isSettled(); ) {
      search.limits().check();
      Plan before = search.best();
      int enough = relaxation.pricing().optionsToSettle();
      options = (int) Math.min(wanted, enough > options ? enough : Integer.MAX_VALUE);
      Window next = new Window(relaxation.pricing(), options, relaxation.options(before));
      work.noteWindow(() -> relaxation.openRows(next));
      work.solve(
          relaxation.within(next), next.isComplete ? Optional.empty() : Optional.of(next.beyond));
      wanted = options * (search.best().equals(before) ? 4L : 2L);
    }
  }
}
