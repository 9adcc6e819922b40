package org.gnap.ilp;

import java.util.Optional;
import java.util.function.Supplier;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.problem.Instance;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Search;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** The back end's part of one solve: the models that it is given in turn, and the notes on them. */
final class BackendWork {
  private final Search search;
  private final Backend backend;

  /** The bounds that owe nothing to the back end. */
  private Search.Bounds trusted;

  private Optional<Supplier<OpenRows>> window = Optional.empty();
  private @Nullable Formulation last;
  private int rounds;

  BackendWork(Search search, Backend backend) {
    this.search = search;
    this.backend = backend;
    trusted = search.bounds();
    search.journal().size("variables", 0);
    search.journal().size("rows", 0);
  }

  /** The search's bounds so far stand, whatever the back end gets wrong. */
  void trustBounds() {
    trusted = search.bounds();
  }

  /** Remembers what presolve has left for the next model. */
  void noteWindow(Supplier<OpenRows> open) {
    window = Optional.of(open);
  }

  /** Solves a model, with bounds on the plans that it lacks unless none of them matters. */
  void solve(Formulation formulation, Optional<Search.Bounds> beyond) {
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
    if (!search.hasPlan()) {
      return;
    } else if (last == null || rounds == 0) {
      if (search.isSettled()) {
        search
            .journal()
            .note("The LP relaxation settled it, so " + backend.name() + " was not needed.");
      }
      return;
    }
    LinearModel model = last.model();
    window.ifPresent(
        open ->
            search
                .journal()
                .note(
                    "Presolve left "
                        + Figures.grouped(open.get().openGroups())
                        + " of "
                        + search.journal().terms().count(instance.choices().groups())
                        + " with a choice."));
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
