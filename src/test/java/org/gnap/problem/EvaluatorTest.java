package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.value.ValueFunction;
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
      assertThat(instance.valueFunction().exactValue(plan)).isEqualTo(priced.value());
      assertThat(instance.valueFunction().value(plan))
          .isCloseTo(value, within(value * instance.valueFunction().relativeError()));
      assertThat(instance.valueFunction().reaches(plan, priced.value())).isTrue();
      assertThat(
              instance
                  .valueFunction()
                  .reaches(plan, priced.value().add(BigFraction.of(1, 10).pow(60))))
          .isFalse();
      assertThat(
              instance
                  .valueFunction()
                  .reaches(plan, Exact.of(instance.valueFunction().reportedValue(plan))))
          .isTrue();
      assertThat(instance.valueFunction().compare(plan, other.plan()))
          .isEqualTo(Exact.compare(priced.value(), other.value()));
    }
  }

  @Property(tries = 500, seed = "2")
  void incrementsGiveTheDifferenceOfTwoPlans(@ForAll("cases") Case example, @ForAll long seed) {
    Instance instance = example.instance();
    Assume.that(!instance.choices().isCounted());
    List<Case.Priced> plans = Case.allPlans(instance);
    Random random = new Random(seed);
    Case.Priced from = plans.get(random.nextInt(plans.size()));
    Case.Priced to = plans.get(random.nextInt(plans.size()));
    ValueFunction function = instance.valueFunction();
    Map<Integer, Double> earnings = new HashMap<>();
    IntStream.range(0, from.plan().size())
        .filter(group -> from.plan().row(group) != to.plan().row(group))
        .forEach(group -> earnings.put(group, function.earning(to.plan().row(group))));

    assertThat(function.at(from.plan()).loss(earnings))
        .isCloseTo(
            from.value().subtract(to.value()).doubleValue(),
            within(1e-12 * function.value(instance.choices().richestPlan())));
    Statistics.label("several taxa change on a tree")
        .collect(earnings.size() > 1 && !function.isAdditive())
        .coverage(seen -> seen.check(true).percentage(share -> share > 10));
  }

  /** These trees are too large for their values to be checked in rationals. */
  @Test
  void aReportedValueIsExactOrRoundedDown() {
    Gnap twins = Cases.twins(1500);
    assertThat(twins.valueFunction().reportedValue(twins.choices().cheapestPlan()))
        .isEqualByComparingTo("1140");

    Tree.Builder tree = new Tree.Builder();
    IntStream.range(0, 3000).forEach(taxon -> tree.tip("t" + taxon, BigFraction.ONE));
    Gnap genus = Gnap.aligned(tree.clade(3000, BigFraction.ONE).root(1), twins.choices());
    assertThat(genus.valueFunction().reportedValue(twins.choices().cheapestPlan()))
        .isEqualByComparingTo("600.9999999999999");
  }
}
