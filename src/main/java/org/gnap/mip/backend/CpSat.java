package org.gnap.mip.backend;

import java.util.stream.IntStream;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;

/** OR-Tools' CP-SAT, which reasons in exact integers. */
public final class CpSat implements Backend {
  @Override
  public String name() {
    return "CP-SAT";
  }

  @Override
  public int levels(LinearModel model) {
    boolean isExact =
        model.variables().stream().allMatch(Variable::onGrid)
            && IntStream.range(0, model.rows()).allMatch(i -> model.row(i).grid() > 0);
    return isExact ? 1 : IntegerGrid.LEVELS.size();
  }

  @Override
  public Outcome solve(Request request) {
    NativeLibraries.load();
    return new CpSatRun(request).solve();
  }
}
