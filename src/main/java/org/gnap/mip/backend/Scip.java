package org.gnap.mip.backend;

import org.gnap.mip.Backend;

/**
 * The SCIP that OR-Tools bundles. It works in floating point, so its proofs hold to its tolerances,
 * which are set to 1e-9. Whole rows are given to it in small digits so that they hold exactly.
 */
public final class Scip implements Backend {
  @Override
  public String name() {
    return "SCIP";
  }

  @Override
  public Outcome solve(Request request) {
    NativeLibraries.load();
    try (ScipRun run = new ScipRun(request)) {
      return run.solve();
    }
  }
}
