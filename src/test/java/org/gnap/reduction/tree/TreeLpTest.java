package org.gnap.reduction.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.LinearValue;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;

class TreeLpTest {
  /** The duals are of either sign and of any size, and some are 0. */
  @Property(tries = 500, seed = "94")
  void anyDualsGiveAValueThatNoPlanExceeds(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap gnap = Undominated.of(Cases.gnap(random));
    Question question =
        random.nextBoolean()
            ? Question.minimise(BigDecimal.ZERO)
            : Question.maximise(new BigDecimal("1e18"));
    CladeTree clades =
        CladeTree.ofTaxa(
            gnap, question, OpenRows.affordable(gnap.choices(), question), Limits.none());
    TreeLp lp = new TreeLp(clades, question, 1e-7);
    double size = (1e-3 + gnap.tree().totalLength()) * Math.pow(10, random.nextInt(20) - 3);
    LinearValue linear =
        lp.linearise(
            random
                .doubles(lp.model().rows(), -size, size)
                .map(dual -> random.nextInt(3) == 0 ? dual : 0)
                .toArray());

    for (Case.Priced plan : Case.allPlans(gnap)) {
      BigFraction most =
          IntStream.range(0, plan.plan().size())
              .mapToObj(taxon -> BigFraction.from(linear.gain()[plan.plan().row(taxon)]))
              .reduce(BigFraction.from(linear.constant()), BigFraction::add);
      assertThat(Exact.compare(plan.value(), most)).isNotPositive();
    }
    Statistics.collect(lp.curvedVertices() > 0);
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 200));
  }
}
