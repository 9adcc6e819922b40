package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gnap.choice.Plan;
import org.gnap.ilp.Ilp;
import org.gnap.ilp.Modelling;
import org.gnap.mip.Backend;
import org.gnap.mip.CpSat;
import org.gnap.mip.Scip;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the first method of auto hands over to the ILP. */
class AutoTest {
  /** The budget's price buys a, worth 2. The optimum saves c, worth 10. */
  private static final Gnap TRAP = Cases.trap("((a:2,b:10):0,c:10);");

  private static final Plan SAVES_B = Plan.of(new int[] {0, 3, 4});
  private static final Question BEST = Question.maximise(BigDecimal.TEN);

  private record Fake(Assessment assessment, Consumer<Search> run) implements Algorithm<Instance> {
    @Override
    public Assessment assess(Instance instance, Question question) {
      return assessment;
    }

    @Override
    public void solve(Instance instance, Search search) {
      run.accept(search);
    }
  }

  private static Fake stallsAt(Plan plan) {
    return new Fake(
        Assessment.APPLIES,
        search -> {
          search.offer(plan);
          if (!search.isSettled()) {
            throw new Stopped("it stalled");
          }
        });
  }

  private static Ilp ilp(boolean presolve, Backend backend) {
    return new Ilp(new Modelling(presolve, false, Modelling.DEFAULT_TOLERANCE), backend);
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 300, seed = "21")
  void theIlpFinishesFromAnyPlan(@ForAll("cases") Case example, @ForAll long seed) {
    List<Case.Priced> plans = Case.allPlans(Undominated.of(example.instance()));
    Plan plan = plans.get(new Random(seed).nextInt(plans.size())).plan();
    example.check(new Auto(stallsAt(plan), ilp(true, new CpSat())), 1e-9);
  }

  /**
   * A short run would find the optimum, so a start at this poorer plan shows where it came from.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIlpStartsFromTheFirstMethodsPlan(boolean presolve) {

    List<Plan> starts = new ArrayList<>();
    Search search = new Search(TRAP, BEST, Limits.none(), 1e-6);
    Start.offerTo(search);
    search.offer(SAVES_B);
    Formulation formulation =
        new Modelling(presolve, false, Modelling.DEFAULT_TOLERANCE).build(search).formulation();
    Backend watched =
        new Backend() {
          @Override
          public String name() {
            return "SCIP";
          }

          @Override
          public Outcome solve(Request request) {
            starts.add(formulation.decode(request.start()));
            return new Scip().solve(request);
          }
        };
    Result result = run(new Auto(stallsAt(SAVES_B), ilp(presolve, watched)));
    assertThat(starts.get(0)).isEqualTo(SAVES_B);
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.chosenRows()).isNotEqualTo(SAVES_B);
  }

  @Test
  void whatTheFirstMethodRefusesGoesToTheIlp() {
    Fake refuses = new Fake(Assessment.refuses("it has wings"), search -> fail("it was run"));
    Result result = run(new Auto(refuses, ilp(true, new CpSat())));
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.method()).isEqualTo("ilp");
    assertThat(result.notes().get(0)).contains("it has wings");
    assertThat(new Auto(refuses, refuses).assess(TRAP, BEST).refusal()).contains("it has wings");
  }

  @Test
  void anIlpThatCannotRunDoesNotLoseThePlan() {

    Result result =
        run(
            new Auto(
                stallsAt(SAVES_B),
                new Fake(
                    Assessment.APPLIES,
                    search -> {
                      throw new InputException("its numbers are too large");
                    })));
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.chosenRows()).isEqualTo(SAVES_B);
    assertThat(result.notes()).last().asString().contains("too large");
  }

  private static Result run(Auto auto) {
    Search search = new Search(TRAP, BEST, Limits.none(), 1e-6);
    Start.offerTo(search);
    try {
      auto.solve(search.instance(), search);
    } catch (Stopped stopped) {
      search.journal().note(stopped.reason());
    }
    return search.result();
  }
}
