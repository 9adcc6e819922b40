package org.gnap.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.generate.Budgets;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Steps;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No natural instance stalls. Work is counted in steps, so the machine does not matter. */
@LongRunning
class NaturalInstancesTest {
  /** A few seconds' work. */
  private static final long MAX_WORK = 400_000_000;

  @ParameterizedTest
  @EnumSource
  void everyMenuIsProven(NaturalTree shape) {
    for (NaturalProjects menu : NaturalProjects.values()) {
      Instance instance = menu.draw(shape, menu.hasLevels() ? 12 : 100, 1);
      Question question = Question.maximise(Budgets.atShare(instance, 0.3));

      Result result = proven(instance, question);
      Result back =
          proven(
              instance,
              Question.minimise(result.value().round(new MathContext(6, RoundingMode.FLOOR))));

      assertThat(back.cost()).as("%s", menu).isLessThanOrEqualTo(result.cost());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "YULE,SIGMOID,60,0.3",
    "TAXONOMY,GAIN,10000,0.6",
    "TAXONOMY,BENEFIT,300,0.3",
    "TAXONOMY,NEAR,10000,0.3",
    "STAR,LENGTH,10000,0.05"
  })
  void wideGapsAndTiesAreProven(NaturalTree shape, NaturalProjects menu, int taxa, double share) {
    Instance instance = menu.draw(shape, taxa, 2);
    proven(instance, Question.maximise(Budgets.atShare(instance, share)));
  }

  /**
   * Close relatives make many plans that doubles cannot tell from the value, and equal ones tie
   * exactly.
   */
  @ParameterizedTest
  @CsvSource({
    "TAXONOMY,QUOTED,10000",
    "GENERA,HIGH,3000",
    "TAXONOMY,SAME,150",
    "GENERA,LOW_SAME,48"
  })
  void aPrintedValueIsReachedAsATarget(NaturalTree shape, NaturalProjects menu, int taxa) {
    Instance instance = menu.draw(shape, taxa, 1);
    Result result = proven(instance, Question.maximise(Budgets.atShare(instance, 0.3071)));

    assertThat(proven(instance, Question.minimise(result.value())).cost())
        .isLessThanOrEqualTo(result.cost());
    BigFraction above = Exact.of(result.value()).multiply(BigFraction.of(1, 10).pow(15).add(1));
    assertThat(proven(instance, Question.of(null, above)).cost())
        .isGreaterThanOrEqualTo(result.cost());
  }

  private static Result proven(Instance instance, Question question) {
    AtomicReference<Limits> limits = new AtomicReference<>();
    limits.set(new Limits(Double.POSITIVE_INFINITY, () -> limits.get().work() > MAX_WORK));
    Search search = new Search(instance, question, limits.get(), Cases.defaultGap(instance, false));
    Start.offerTo(search);
    Frontier frontier = new Frontier();
    Steps.<Instance>undominated(Steps.withStarsAsMckp(Steps.undominated(frontier), frontier))
        .solve(instance, search);
    assertThat(search.result().status()).isEqualTo(Result.Status.OPTIMAL);
    return search.result();
  }
}
