package org.gnap.mip;

/** OR-Tools' CP-SAT, which reasons in exact integers. */
public final class CpSat implements Backend {
  @Override
  public String name() {
    return "CP-SAT";
  }

  @Override
  public Outcome solve(Request request) {
    NativeLibraries.load();
    return new CpSatRun(request).solve();
  }
}
