package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 200, seed = "1")
  void everyModeAgreesWithTheDefinition(@ForAll("cases") Case example) {
    Instance instance = example.instance();
    List<Case.Priced> plans = Case.allPlans(instance);
    Case.Priced other = plans.get(plans.size() / 2);
    for (Case.Priced priced : plans.subList(0, Math.min(20, plans.size()))) {
      Plan plan = priced.plan();
      double value = priced.value().doubleValue();
      assertThat(instance.evaluator().exactValue(plan)).isEqualTo(priced.value());
      assertThat(instance.evaluator().value(plan))
          .isCloseTo(value, within(value * instance.evaluator().relativeError()));
      assertThat(instance.evaluator().reaches(plan, priced.value())).isTrue();
      assertThat(
              instance.evaluator().reaches(plan, priced.value().add(BigFraction.of(1, 10).pow(60))))
          .isFalse();
      assertThat(
              instance
                  .evaluator()
                  .reaches(plan, Exact.of(instance.evaluator().reportedValue(plan))))
          .isTrue();
      assertThat(instance.evaluator().compare(plan, other.plan()))
          .isEqualTo(Exact.compare(priced.value(), other.value()));
    }
  }

  /** These trees are too large for their values to be checked in rationals. */
  @Test
  void aReportedValueIsExactOrRoundedDown() {
    Gnap twins = Cases.twins(1500);
    assertThat(twins.evaluator().reportedValue(twins.choices().cheapestPlan()))
        .isEqualByComparingTo("1140");

    Tree.Builder tree = new Tree.Builder();
    IntStream.range(0, 3000).forEach(taxon -> tree.tip("t" + taxon, BigFraction.ONE));
    Gnap genus = Gnap.aligned(tree.clade(3000, BigFraction.ONE).root(1), twins.choices());
    assertThat(genus.evaluator().reportedValue(twins.choices().cheapestPlan()))
        .isEqualByComparingTo("600.9999999999999");
  }
}
