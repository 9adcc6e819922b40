package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.gnap.analysis.Explanation;
import org.gnap.io.Newick;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases of actions and rules whose answers can be worked out on paper. */
class RulesTest {
  private static Result best(Instance instance, long budget) {
    Result result = Solver.standard().maximise(instance, budget);
    for (Method method : List.of(Method.ILP, Method.BRUTE_FORCE)) {
      assertThat(Solver.standard().withMethod(method).maximise(instance, budget).value())
          .isEqualByComparingTo(result.value());
    }
    return result;
  }

  private static List<String> projects(Result result) {
    return result.plan().stream().map(Result.Choice::name).toList();
  }

  private static Gnap fenced() {
    return Gnap.of(
        Projects.builder()
            .action("fence", 10)
            .action("boat", 4)
            .action("idle", 3)
            .add("a", "none", 0, 0.1)
            .add("a", "fenced", 1, 0.9)
            .needs("fence")
            .add("b", "none", 0, 0.1)
            .add("b", "fenced", 0, 0.8)
            .needs("fence")
            .add("b", "moved", 0, 0.7)
            .needs("boat")
            .build());
  }

  @Test
  void anActionIsPaidForOnce() {
    Result result = best(fenced(), 11);
    assertThat(result.value()).isEqualByComparingTo("1.7");
    assertThat(result.cost()).isEqualByComparingTo("11");
    assertThat(result.actions()).containsExactly(new Result.Action("fence", BigDecimal.TEN));
    assertThat(result.plan().get(0).cost()).isEqualByComparingTo("1");
  }

  @Test
  void anActionThatIsLockedInIsPaidForThoughNothingNeedsIt() {
    Result result = best(Locks.on(fenced()).lockAction("idle").apply(), 11);
    assertThat(result.actions()).extracting(Result.Action::name).containsExactly("boat", "idle");
    assertThat(result.cost()).isEqualByComparingTo("7");
    assertThatThrownBy(() -> Locks.on(fenced()).lockAction("idle").forbidAction("idle"))
        .hasMessageContaining("both locked in and ruled out");
  }

  @Test
  void anActionAddsWhatItsTaxaWouldLoseOnTheirNextBest() {
    Instance both = Locks.on(fenced()).lockAction("boat").apply();
    List<Explanation.Action> actions =
        Explanation.of(Solver.standard(), best(both, 15))
            .withReplacements(Solver.standard())
            .actions();
    assertThat(actions.get(0).taxa()).containsExactly("a", "b");
    assertThat(actions.get(0).gain()).isCloseTo(0.9, within(1e-12));
    assertThat(actions.get(0).replacementLoss().orElseThrow()).isEqualByComparingTo("0.9");
    assertThat(actions.get(1).gain()).isZero();
    assertThat(actions.get(1).replacementLoss()).isEmpty();
  }

  /** In doubles, 0.7 * 0.8 is below 0.56. */
  @ParameterizedTest
  @CsvSource({"0.56,1", "0.5600000000000000000001,0"})
  void aThresholdIsComparedExactly(String threshold, int secured) {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .successRule(SuccessRule.PRODUCT)
                .add("a", "none", 0, 0)
                .add("a", "try", 1, 0.8)
                .success(0.7)
                .build());
    assertThat(
            best(
                    gnap.with(
                        Rules.none().withObjective(Objective.SECURED).withThreshold(threshold)),
                    1)
                .value()
                .intValue())
        .isEqualTo(secured);
    assertThat(
            Solver.standard().maximise(gnap.with(Rules.none().withFloor(threshold)), 1).hasPlan())
        .isEqualTo(secured == 1);
  }

  @ParameterizedTest
  @CsvSource({"MIX,0.2,0.5", "INDEPENDENT,0.1,0.46", "PRODUCT,0.1,0.4"})
  void theSuccessRules(SuccessRule rule, String free, String paid) {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .successRule(rule)
                .add("a", "none", 0, 0.2)
                .success(0.5)
                .add("a", "try", 1, 0.8)
                .success(0.5)
                .build());
    assertThat(gnap.rows())
        .extracting(row -> row.benefit().toPlainString())
        .containsExactly(free, paid);
  }

  @Test
  void aConstraintMakesADominatedRowUseful() {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .add("a", "none", 0, 0)
                .add("a", "quick", 1, 0.9)
                .column("year1", "1")
                .add("a", "slow", 2, 0.8)
                .build());
    assertThat(projects(best(gnap, 2))).containsExactly("quick");
    assertThat(projects(best(gnap.with(Rules.none().withConstraint("year1<=0")), 2)))
        .containsExactly("slow");
  }

  @ParameterizedTest
  @CsvSource({"North,none,save", "South,save,none"})
  void equalTaxaInDifferentRegionsAreNotInterchangeable(
      String closed, String first, String second) {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .add("a", "none", 0, 0)
                .add("a", "save", 1, 1)
                .column("region", "North")
                .add("b", "none", 0, 0)
                .add("b", "save", 1, 1)
                .column("region", "South")
                .build());
    assertThat(
            projects(
                best(gnap.with(Rules.none().withConstraint("cost[region=" + closed + "]<=0")), 1)))
        .containsExactly(first, second);
  }

  @Test
  void aFilterOnActionsCountsTheProjectsThatNeedThem() {
    Result result = best(fenced().with(Rules.none().withConstraint("funded[action=fence]<=1")), 15);
    assertThat(projects(result)).containsExactly("fenced", "moved");
    assertThat(result.constraints())
        .containsExactly(
            new Result.Constraint("funded[action=fence]<=1", BigDecimal.ONE, BigDecimal.ONE));
  }

  @Test
  void aFilterThatTheActionsLackLeavesThemOutWithANote() {
    Gnap gnap = fenced().with(Rules.none().withConstraint("cost[taxon=a]<=1"));
    assertThat(gnap.notes())
        .containsExactly(
            "In 'cost[taxon=a]<=1' no action counts, since the actions have no column 'taxon'.");
    assertThat(projects(best(gnap, 11))).containsExactly("fenced", "fenced");
  }

  @Test
  void whatReducesToPlainGnapGoesToTheFrontierMethod() {
    Gnap own =
        Gnap.of(
            Projects.builder()
                .action("x", 2)
                .action("y", 3)
                .add("a", "none", 0, 0.1)
                .add("a", "low", 0, 0.4)
                .needs("x")
                .add("a", "high", 1, 0.9)
                .needs("x")
                .add("b", "none", 0, 0.3)
                .add("b", "high", 0, 0.9)
                .needs("y")
                .build());
    for (Rules rules :
        List.of(
            Rules.none(),
            Rules.none().withFloor("0.2"),
            Rules.none().withObjective(Objective.SECURED).withThreshold("0.9"),
            Rules.none().withConstraint("funded<=2"))) {
      assertThat(best(own.with(rules), 3).method()).isEqualTo("frontier");
    }
    assertThatThrownBy(() -> Solver.standard().withMethod(Method.FRONTIER).maximise(fenced(), 11))
        .hasMessageContaining("several taxa need 'fence'. The method ilp can");
  }

  @Test
  void noActionIsPaidForThatOthersMakeNeedless() {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .action("x", 1)
                .action("y", 2)
                .add("a", "none", 0, 0)
                .add("a", "x", 0, 0.9)
                .needs("x")
                .add("a", "y", 0, 0.6)
                .needs("y")
                .add("b", "none", 0, 0)
                .add("b", "x", 0, 0.9)
                .needs("x")
                .add("b", "y", 0, 0.6)
                .needs("y")
                .add("c", "none", 0, 0)
                .add("c", "y", 0, 0.6)
                .needs("y")
                .add("d", "none", 0, 0)
                .add("d", "y", 0, 0.3)
                .needs("y")
                .build());
    Result result =
        best(gnap.with(Rules.none().withObjective(Objective.SECURED).withThreshold("0.5")), 3);
    assertThat(projects(result)).containsOnly("y");
  }

  @Test
  void aWeightThatIsNotGivenIs1ForSurvivorsAnd0ForDiversity() {
    Gnap gnap =
        Gnap.of(
            Newick.parse("(a:2,b:2);"),
            Projects.builder()
                .add("a", "none", 0, 0.5)
                .add("b", "none", 0, 0.5)
                .weight("a", 4)
                .build());
    assertThat(best(gnap, 0).value()).isEqualByComparingTo("4");
    assertThat(best(gnap.with(Rules.none().withObjective(Objective.SURVIVORS)), 0).value())
        .isEqualByComparingTo("2.5");
  }

  @Test
  void aBillionCopiesTakeConstraints() {
    Mckp mckp =
        Mckp.builder()
            .add("c", "none", BigDecimal.ZERO, BigDecimal.ZERO, 1_000_000_000)
            .add("c", "heavy", BigDecimal.ONE, BigDecimal.TEN, 1_000_000_000)
            .column("mass", "3")
            .add("c", "light", BigDecimal.ONE, BigDecimal.ONE, 1_000_000_000)
            .build();
    assertThat(
            Solver.standard()
                .maximise(mckp.with(Rules.none().withConstraint("mass<=300000002")), 500_000_000)
                .value())
        .isEqualByComparingTo("1400000000");
  }

  @Test
  void aRowThatOnlyRoundingMakesDominatedStays() {
    Gnap gnap =
        Gnap.of(
            Projects.builder()
                .add("a", "none", 0, 0)
                .add("a", "over", 1, 0.9)
                .column("mass", "1." + "0".repeat(30) + "1")
                .add("a", "within", 1, 0.8)
                .column("mass", "1")
                .build());
    assertThat(projects(best(gnap.with(Rules.none().withConstraint("mass<=1")), 1)))
        .containsExactly("within");
  }
}
