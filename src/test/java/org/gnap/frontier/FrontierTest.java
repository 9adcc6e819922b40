package org.gnap.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gnap.choice.Plan;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.api.Test;

class FrontierTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 3000, seed = "2")
  @LongRunning
  void matchesEnumeration(@ForAll("cases") Case example) {
    example.check(new Frontier(), example.instance() instanceof Mckp ? 0 : 1e-9);
    example.check(new Frontier(), 0);
    example.check(new Frontier(), 0.05);
  }

  @Test
  void aTinyTargetBesideLargeCostsEnds() {
    Projects projects =
        Projects.builder()
            .add("a", "none", 0, 0)
            .add("a", "save", 1000, 0.9)
            .add("b", "none", 0, 0)
            .add("b", "save", 1001, 0.9)
            .add("c", "none", 0, 0)
            .add("c", "save", 2000, 0.9)
            .build();
    new Case(
            Gnap.of(Newick.parse("((a:1000,b:900):100,c:1);"), projects),
            Question.minimise(new BigDecimal("0.01")))
        .check(new Frontier(), 1e-9);
  }

  @Property(tries = 1500, seed = "3")
  @LongRunning
  void presolveKeepsEveryPlanAsGoodAsItsOwn(@ForAll("cases") Case example) {
    if (example.optimum().isEmpty()) {
      return;
    }
    Instance instance = Undominated.of(example.instance());
    Presolve presolve = Presolve.of(instance, example.question());
    Case.Priced own = Case.priced(instance, presolve.plan());
    long[] limits = presolve.rowLimits();
    for (Case.Priced other : Case.allPlans(instance)) {
      boolean asGood =
          Exact.compare(other.cost(), example.question().budget().orElse(own.cost())) <= 0
              && Exact.compare(other.value(), example.question().target().orElse(own.value())) >= 0
              && (example.question().budget().isEmpty()
                  || Exact.compare(other.value(), own.value()) >= 0);
      Plan plan = other.plan();
      for (int entry = 0; asGood && entry < plan.size(); entry++) {
        assertThat(limits[plan.row(entry)]).isGreaterThanOrEqualTo(plan.count(entry));
      }
    }
  }
}
