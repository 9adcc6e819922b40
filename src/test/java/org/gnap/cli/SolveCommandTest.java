package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  /**
   * Funding a gives 2 + 0.9 * 1 + 0.5 * 3 + 0.95 * 4 = 8.2. Funding its sister gives 8, for less.
   */
  private List<Object> pair() throws IOException {
    Path tree = Files.writeString(folder.resolve("tree.nwk"), "((a:1,'=1+1':3):4,c:2);");
    Path projects =
        Files.writeString(
            folder.resolve("projects.csv"),
            "taxon,project,cost,survival\na,none,0,0.5\na,save,2,0.9\n=1+1,none,0,0.5\n=1+1,save,1,0.7\nc,keep,0.5,1\n");
    return List.of("--tree", tree, "--projects", projects);
  }

  @Test
  void answersAllThreeQuestions() throws IOException {
    JsonNode most = Cli.json("solve", pair(), "--budget", 2.5);
    assertThat(
            Stream.of("status", "value", "cost", "budget", "method")
                .map(key -> most.get(key).asText()))
        .containsExactly("optimal", "8.2", "2.5", "2.5", "frontier");
    assertThat(most.get("plan").findValuesAsText("project"))
        .containsExactly("save", "none", "keep");
    assertThat(most.at("/plan/0/gain").asDouble()).isCloseTo(1.2, within(1e-12));
    JsonNode least = Cli.json("solve", pair(), "--target", "8");
    assertThat(List.of(least.get("cost").asText(), least.get("bound").asText()))
        .containsOnly("1.5");
    assertThat(
            Cli.json("solve", pair(), "--budget", 2.5, "--target", "41/5").get("answer").asText())
        .isEqualTo("yes");
    assertThat(
            Cli.json("solve", pair(), "--budget", 2.5, "--target", "8.200000000000000000001")
                .get("answer")
                .asText())
        .isEqualTo("no");
  }

  @Test
  void anImpossibleQuestionSaysWhatWouldWork() throws IOException {
    Cli poor = Cli.run("solve", pair(), "--budget", 0, "--json").exits(3);
    assertThat(poor.err()).contains("least budget that works is 0.5", "'c' has no free project");
    assertThat(poor.parsed().get("status").asText()).isEqualTo("infeasible");
    assertThat(Cli.run("solve", pair(), "--target", 9).exits(3).err())
        .contains("highest target that works is 8.88");
  }

  @Test
  void aTimeLimitGivesAPlanWithItsBoundOrNoAnswer() {
    JsonNode stopped =
        Cli.json(
            "solve",
            Cli.BIRDS,
            "--budget",
            "3e6",
            "--method",
            "brute-force",
            "--lock",
            "Anas chlorotis=none",
            "--time-limit",
            0);
    assertThat(stopped.get("status").asText()).isEqualTo("feasible");
    assertThat(stopped.get("bound").asDouble()).isGreaterThan(765);
    assertThat(
            Cli.run(
                    "solve",
                    Cli.BIRDS,
                    "--budget",
                    "3e6",
                    "--target",
                    765,
                    "--time-limit",
                    0,
                    "--json")
                .exits(4)
                .parsed()
                .get("answer")
                .asText())
        .isEqualTo("unknown");
  }

  @Test
  void aPlanRoundTripsThroughVerifyAndAFormulaStaysText() throws IOException {
    Path plan = folder.resolve("plan.csv");
    Cli.run("solve", pair(), "--budget", 2.5, "--plan", plan).exits(0);
    String written = Files.readString(plan);
    assertThat(written).contains("\n'=1+1,none,");
    assertThat(Cli.json("verify", pair(), "--budget", 2.5, "--plan", plan).toString())
        .startsWith("{\"valid\":true,\"value\":8.2,\"cost\":2.5");
    assertThat(Cli.run("verify", pair(), "--budget", 2.49, "--plan", plan).exits(1).err())
        .contains("0.01 over the budget");
    assertThat(Cli.run("verify", pair(), "--target", 8.3, "--plan", plan).exits(1).err())
        .contains("short of the target");
    Files.writeString(plan, written.replace("c,keep", "a,none").replace("a,save", "a,other"));
    assertThat(Cli.run("verify", pair(), "--plan", plan).exits(1).err())
        .contains("line 2: 'a' has no project 'other'", "'c' is given 0 projects");
  }

  @Test
  void locksChangeTheInstance() throws IOException {
    assertThat(
            Cli.json("solve", pair(), "--budget", 2.5, "--lock", "=1+1=save").get("value").asText())
        .isEqualTo("8");
    assertThat(
            Cli.json("solve", pair(), "--budget", 2.5, "--forbid", "A=save").get("value").asText())
        .isEqualTo("8");
    assertThat(Cli.run("solve", pair(), "--budget", 9, "--forbid", "c=keep").exits(2).err())
        .contains("left with no project");
    assertThat(
            Cli.json("solve", pair(), "--budget", 2.5, "--replacement")
                .at("/plan/0/replacementLoss")
                .asText())
        .isEqualTo("0.2");
  }

  @Test
  void aLockedProjectCountsAsFunded() throws IOException {
    JsonNode plan =
        Cli.json("solve", pair(), "--budget", 2.5, "--lock", "a=save", "--replacement").get("plan");
    assertThat(plan.at("/0/gain").asDouble()).isCloseTo(1.2, within(1e-12));
    assertThat(plan.at("/0/replacementLoss").isNull()).isTrue();
    assertThat(Cli.run("solve", pair(), "--budget", 2.5, "--lock", "a=save").exits(0).out())
        .contains("0.5 -> 0.9", "this plan adds 1.2");
    assertThat(Cli.run("solve", pair(), "--budget", 1, "--lock", "a=save").exits(3).err())
        .contains("left by the locks");
  }

  @Test
  void theMarginalPriceCountsProjectsThatAreStillTooDear() throws IOException {
    assertThat(Cli.json("solve", pair(), "--budget", 0.5).get("marginalPrice").asDouble())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void whatIsReadButNotUsedIsNoted() throws IOException {
    Path taxa = Files.writeString(folder.resolve("taxa.csv"), "taxon,category,success\na,EN,0.5\n");
    Path projects =
        Files.writeString(
            folder.resolve("actions.csv"),
            "category,project,cost,survival,lock reason,notes\nEN.,x,1,1,,\nEN,none,0,0.5,,\"see\nEN,y,1,1,,5\"\n");
    assertThat(
            Cli.run("solve", "--taxa", taxa, "--projects", projects, "--budget", 1).exits(0).err())
        .contains(
            "'lock reason' that is not used",
            "a column that is not used: 'notes'",
            "The success belongs beside the costs",
            "projects for 'EN.'",
            "line 3: a quoted cell runs on");
  }

  @Test
  void unmatchedTaxaAreRefusedOrDropped() throws IOException {
    List<Object> input = pair();
    Files.writeString(folder.resolve("tree.nwk"), "((a:1,b:3):4,c:2);");
    assertThat(Cli.run("solve", input, "--budget", 9).exits(2).err())
        .contains("'b'", "'=1+1'", "--drop-unmatched");
    Cli dropped = Cli.run("solve", input, "--budget", 9, "--drop-unmatched", "--json").exits(0);
    assertThat(dropped.err()).contains("Dropped 1 tip and 1 taxon");
    assertThat(dropped.parsed().get("value").asText()).isEqualTo("6.5");
  }

  @Test
  void mckpValuesArePrintedExactly() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "class,item,cost,value,count\na,out,0,1,1000000001\na,in,1,1000000001,1000000001\n");
    assertThat(Cli.run("solve", "--items", items, "--budget", 1000000000, "--json").exits(0).out())
        .contains("\"value\":1000000001000000001,", "\"count\":1000000000,");
  }

  @Test
  void aBadOutputPathFailsBeforeAnyInputIsRead() {
    assertThat(
            Cli.run(
                    "solve",
                    "--items",
                    "absent.csv",
                    "--budget",
                    1,
                    "--plan",
                    folder.resolve("no/plan.csv"))
                .exits(2)
                .err())
        .contains("there is no folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--budget=-1",
        "--budget=1,200",
        "--budget=1 --plan=plan.xlsx",
        "--budget=1 --gap=2",
        "--budget=1 --method=magic",
        "--budget=1 --method=greedy",
        "--budget=1 --threads=0",
        "--budget=1 --time-limit=NaN",
        "--budget=1 --column=colour=x",
        "--budget=1 --tree-index=2",
        "--budget=1 --items=x.csv",
        "--json",
        "--bugdet=1"
      })
  void misuseExitsWithTwo(String options) {
    Cli run = Cli.run("solve", Cli.BIRDS, List.of(options.split(" ", -1))).exits(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("gnap: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solve", "sweep", "verify", "inspect", "compare", "export", "generate", "reduce"})
  void everyCommandHasHelpWithExamplesAndCompletion(String command) {
    assertThat(Cli.run(command, "--help").exits(0).out())
        .contains("Examples:", "  gnap " + command);
    assertThat(Cli.run("completion").exits(0).out()).contains("_picocli_gnap_" + command);
  }
}
