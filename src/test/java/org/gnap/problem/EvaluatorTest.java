package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;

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
      assertThat(Evaluator.exactValue(instance, plan)).isEqualTo(priced.value());
      assertThat(Evaluator.value(instance, plan))
          .isCloseTo(value, within(value * Evaluator.relativeError(instance)));
      assertThat(Evaluator.reaches(instance, plan, priced.value())).isTrue();
      assertThat(
              Evaluator.reaches(instance, plan, priced.value().add(BigFraction.of(1, 10).pow(60))))
          .isFalse();
      assertThat(
              Evaluator.reaches(instance, plan, Exact.of(Evaluator.reportedValue(instance, plan))))
          .isTrue();
      assertThat(Evaluator.compare(instance, plan, other.plan()))
          .isEqualTo(Exact.compare(priced.value(), other.value()));
    }
  }
}
