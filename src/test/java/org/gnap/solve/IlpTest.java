package org.gnap.solve;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gnap.mip.Backend;
import org.gnap.mip.CpSat;
import org.gnap.mip.Scip;
import org.gnap.problem.Gnap;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;

class IlpTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 1000, seed = "4")
  void cpSatMatchesEnumeration(@ForAll("cases") Case example) {
    check(example, new CpSat());
  }

  @Property(tries = 1000, seed = "5")
  void scipMatchesEnumeration(@ForAll("cases") Case example) {
    check(example, new Scip());
  }

  private static void check(Case example, Backend backend) {
    double gap = example.instance() instanceof Gnap gnap ? (gnap.tree().isStar() ? 1e-9 : 1e-6) : 0;
    example.check(new Ilp(new Modelling(false, false, Modelling.DEFAULT_TOLERANCE), backend), gap);
    example.check(new Ilp(new Modelling(true, false, Modelling.DEFAULT_TOLERANCE), backend), 0);
    example.check(new Ilp(new Modelling(false, true, 0.01), backend), gap);
  }
}
