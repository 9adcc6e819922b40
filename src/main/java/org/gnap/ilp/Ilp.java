package org.gnap.ilp;

import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.mip.Glop;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpSolver;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The ILP method. It solves the LP {@link Relaxation}, which gives a bound and a rounded plan, and
 * then has a back end solve the model in {@link Rounds}. With presolve, the model holds only a
 * {@link Window} of the plans, which widens until those outside cannot matter.
 *
 * <p>It needs dominated rows removed. It starts from the search's best plan if that is better than
 * its own, and needs none.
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

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Undominated.require(instance);
    search.journal().size("variables", 0);
    search.journal().size("rows", 0);
    Run run = new Run(search, relax(search));
    try {
      if (modelling.presolve() && search.hasPlan()) {
        run.solveWindows();
      } else {
        run.solveWhole();
      }
    } finally {
      run.describe();
    }
  }

  private Relaxation relax(Search search) {
    Relaxation relaxation = Relaxation.solve(search, modelling, lpSolver);

    if (search.hasPlan() && !search.minimisesCost()) {
      search.offer(Exchange.improve(search.best(), relaxation.pricing().price, search));
    }
    return relaxation;
  }

  /** The back end's part of a solve. */
  private final class Run {
    private final Search search;
    private final Relaxation relaxation;

    /** The bounds that owe nothing to the back end. */
    private final Search.Bounds trusted;

    private @Nullable Window window;
    private @Nullable Formulation last;
    private int rounds;

    Run(Search search, Relaxation relaxation) {
      this.search = search;
      this.relaxation = relaxation;
      trusted = search.bounds();
    }

    void solveWhole() {
      solve(relaxation.whole(), Optional.empty());
    }

    /**
     * Each window is twice as wide as the last, or four times if that found no better plan, but no
     * wider than it has to be.
     */
    void solveWindows() {
      int options = 0;
      for (long wanted = firstWindow; !search.isSettled(); ) {
        search.limits().check();
        Plan before = search.best();
        int enough = relaxation.pricing().optionsToSettle();
        options = (int) Math.min(wanted, enough > options ? enough : Integer.MAX_VALUE);
        Window next = new Window(relaxation.pricing(), options, relaxation.options(before));
        window = next;
        solve(
            relaxation.within(next), next.isComplete ? Optional.empty() : Optional.of(next.beyond));
        wanted = options * (search.best().equals(before) ? 4L : 2L);
      }
    }

    private void solve(Formulation formulation, Optional<Search.Bounds> beyond) {
      last = formulation;
      Rounds current = new Rounds(search, backend, formulation, trusted, beyond);
      try {
        current.run();
      } finally {
        rounds += current.count;
        search.journal().size("variables", formulation.model().variables().size());
        search.journal().size("rows", formulation.model().rows());
      }
    }

    void describe() {
      Instance instance = search.instance();
      if (last == null || rounds == 0) {
        if (search.isSettled()) {
          search
              .journal()
              .note("The LP relaxation settled it, so " + backend.name() + " was not needed.");
        }
        return;
      }
      LinearModel model = last.model();
      if (window != null) {
        search
            .journal()
            .note(
                "Presolve left "
                    + Figures.grouped(relaxation.openRows(window).openGroups())
                    + " of "
                    + instance.terms().count(instance.choices().groups())
                    + " with a choice.");
      }
      search
          .journal()
          .note(
              backend.name()
                  + (search.isSettled() ? " solved " : " worked on ")
                  + last.title()
                  + ": "
                  + Names.count(model.variables().size(), "variable", "variables")
                  + ", "
                  + Names.count(model.rows(), "row", "rows")
                  + ", "
                  + Names.count(rounds, "round", "rounds")
                  + ".");
    }
  }
}
