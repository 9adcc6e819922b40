package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures and words of a result, on small illustrative cases that are worked out by hand. */
class FiguresTest {
  private static final String PROJECTS =
      """
      taxon,project,needs,cost,survival
      kiwi,none,,0,0.3
      kiwi,fenced,fence,20,0.8
      weta,none,,0,0.1
      weta,fenced,fence,0,0.7
      tui,none,,0,0.5
      tui,watched,watch,0,0.6
      """;

  @TempDir Path folder;

  private Cli solve(String projects, String actions, String options) throws IOException {
    Files.writeString(folder.resolve("p.csv"), projects);
    Files.writeString(folder.resolve("a.csv"), actions);
    return Cli.run("solve", Cli.wordsIn(folder, "--projects p.csv --actions a.csv " + options));
  }

  private Cli solve(String projects, String options) throws IOException {
    return solve(projects, "action,cost\nfence,40\nwatch,0\n", options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --lock kiwi=fenced", " --forbid kiwi=none --forbid weta=none"})
  void locksDoNotChangeWhatAnActionAdds(String locks) throws IOException {
    assertThat(solve(PROJECTS, "--budget 60" + locks).out())
        .containsPattern("fence +40 +1.1 +kiwi, weta");
  }

  @Test
  void aTaxonWithNoFreeProjectHasNothingWithoutItsAction() throws IOException {
    Cli run =
        solve(PROJECTS.replace("kiwi,none,,0,0.3\n", ""), "--budget 60 --constraint funded>=1");

    assertThat(run.out())
        .containsPattern("fence +40 +1.4 ")
        .contains("Cheapest projects")
        .doesNotContain("Doing nothing");
    assertThat(run.err())
        .contains("1 taxon has no free project, and so counts even with the cheapest: 'kiwi'");
    assertThat(solve(PROJECTS, "--budget 60 --constraint funded>=1").err()).isEmpty();
  }

  @Test
  void aTaxonWhoseCheapestProjectHasACostOfItsOwnFallsBackOnThat() throws IOException {
    assertThat(
            solve(PROJECTS.replace("weta,none,,0,0.1", "weta,upkeep,,5,0.5"), "--budget 60").out())
        .containsPattern("fence +40 +0.7 ");
  }

  @Test
  void aRowShowsTheCostThatItsGainIsDividedBy() throws IOException {
    Path plan = folder.resolve("plan.csv");
    Path report = folder.resolve("report.html");

    assertThat(solve(PROJECTS, "--budget 60 --plan " + plan + " --report " + report).out())
        .containsPattern("kiwi +fenced +20 +0.3 -> 0.8 +0.5 +40 +0.0125");
    assertThat(plan).content().contains("needs,extra_cost").containsPattern("0.0125,fence,40\\b");
    assertThat(report).content().contains("Extra cost", "\"0.5\",\"40\",\"0.0125\"");
    assertThat(solve(PROJECTS, "--budget 60 --json").parsed().at("/plan/0/extraCost").asDouble())
        .isEqualTo(40);
  }

  @Test
  void anActionThatCostsNothingIsListed() throws IOException {
    assertThat(solve(PROJECTS, "--budget 60").out())
        .contains("Actions paid for: 1 of 1, and 1 that costs nothing")
        .containsPattern("watch +0 +0.1 +tui");
    assertThat(
            Cli.run("sweep", Cli.wordsIn(folder, "--projects p.csv --actions a.csv --budgets 0,60"))
                .out())
        .containsPattern("watch +0 to 60");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withNoTreeNothingSpeaksOfOne(boolean isWeighted) throws IOException {
    Path report = folder.resolve("report.html");
    String projects =
        isWeighted
            ? PROJECTS.replace("\n", ",2\n").replace("survival,2", "survival,weight")
            : PROJECTS;

    Cli run = solve(projects, "--budget 60 --report " + report);

    assertThat(run.out())
        .contains(isWeighted ? "expected survivors, by 1 + weight" : "expected survivors\n");
    assertThat(run.out() + run.err() + Files.readString(report))
        .doesNotContainIgnoringCase("tree", "diversity", "branch");
  }

  @Test
  void locksAmongTheActionsGetANote() throws IOException {
    assertThat(solve(PROJECTS, "action,cost,lock\nfence,40,in\nwatch,0,out\n", "--budget 60").err())
        .contains("has locks under 'lock'. Every plan pays for 'fence'. No plan may use 'watch'.");
  }
}
