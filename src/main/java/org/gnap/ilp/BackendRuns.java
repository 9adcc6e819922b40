package org.gnap.ilp;

import java.util.Optional;
import java.util.function.Supplier;
import org.gnap.mip.Backend;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Event;
import org.gnap.search.Journal;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/** Gives the back end the models of one solve in turn, and at the end reports on the last. */
final class BackendRuns {
  private final Search search;
  private final Backend backend;

  /** The bounds from before the first run, which stand whatever the back end gets wrong. */
  private final Search.Bounds trusted;

  private @Nullable Supplier<OpenRows> lastOpenRows;
  private Event.@Nullable ModelSize lastModel;
  private int rounds;

  BackendRuns(Search search, Backend backend) {
    this.search = search;
    this.backend = backend;
    trusted = search.bounds();
  }

  void solve(Relaxation.Window window) {
    lastOpenRows = window.openRows();
    solve(window.formulation(), window.outside());
  }

  /** Solves a model. See {@link Relaxation.Window} for {@code outside}. */
  void solve(Formulation formulation, Optional<Search.Bounds> outside) {
    OuterApproximation run = new OuterApproximation(search, backend, formulation, trusted, outside);
    try {
      run.run();
    } finally {
      rounds += run.rounds;
      lastModel = formulation.size();
      search.journal().size("variables", lastModel.variables());
      search.journal().size("rows", lastModel.rows());
    }
  }

  void report() {
    Journal journal = search.journal();
    if (search.hasPlan() && lastModel != null && rounds > 0) {
      if (lastOpenRows != null) {
        int groups = search.instance().choices().groups();
        journal.report(new Event.Presolved(lastOpenRows.get().openGroups(), groups));
      }
      journal.report(
          new Event.BackendFinished(backend.name(), lastModel, rounds, search.isSettled()));
    } else if (search.hasPlan() && search.isSettled()) {
      journal.report(new Event.SettledByLp(backend.name()));
    }
  }
}
