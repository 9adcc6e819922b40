package org.gnap.ilp;

import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.search.Stopped;

/** A back end that gives up soon on each model, and altogether after a few. It serves one solve. */
final class BriefBackend implements Backend {
  /** The solves that may end without a proof. */
  private static final int MAX_UNFINISHED = 2;

  private final Backend backend;
  private final long maxSolves;
  private int solves;
  private int unfinished;

  BriefBackend(Backend backend, long maxSolves) {
    this.maxSolves = maxSolves;
    this.backend = backend;
  }

  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public int levels(LinearModel model) {
    return backend.levels(model);
  }

  @Override
  public Outcome solve(Request request) {
    if (solves++ == maxSolves || unfinished == MAX_UNFINISHED) {
      throw new Stopped(name() + " used up its turn");
    }
    Outcome outcome =
        backend.solve(
            new Request(
                request.model(),
                request.start(),
                request.tolerance(),
                request.level(),
                true,
                request.limits(),
                request.onSolution(),
                request.log()));
    unfinished += outcome.ending() == Ending.STOPPED ? 1 : 0;
    return outcome;
  }
}
