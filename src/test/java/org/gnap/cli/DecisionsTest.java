package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Alternatives and priority lists on the command line. */
class DecisionsTest {
  static final List<String> RECOVERY =
      List.of(
          "--tree", "models/island-recovery/tree.nwk",
          "--projects", "models/island-recovery/projects.csv",
          "--actions", "models/island-recovery/actions.csv");

  @TempDir Path folder;

  private List<String> problem() throws IOException {
    return Cli.arguments(
        "--actions",
            Files.writeString(
                folder.resolve("actions.csv"), "action,cost\n=traps,3\n<b>fence,10\n"),
        "--projects",
            Files.writeString(
                folder.resolve("projects.csv"),
                """
            taxon,project,needs,cost,survival
            kiwi,none,,1,0.1
            kiwi,trapped,=traps,1,0.5
            kiwi,fenced,<b>fence,1,0.9
            weta,none,,0,0.2
            weta,trapped,=traps,0,0.4
            weta,fenced,<b>fence,0,0.9
            """));
  }

  @Test
  void alternativesComeAsJsonTextAndAPage() throws IOException {
    List<String> solve = Cli.arguments("solve", problem(), "--budget", 20, "--alternatives", 5);

    JsonNode json = Cli.json(solve);
    Cli text = Cli.run(solve, "--report", folder.resolve("page.html")).exits(0);

    assertThat(json.get("alternatives").findValuesAsText("value"))
        .containsExactly("1.8", "0.9", "0.3");
    assertThat(json.at("/alternatives/1"))
        .hasToString(
            """
        {"value":0.9,"cost":4,"changes":[{"taxon":"kiwi","from":"fenced","to":"trapped"},\
        {"taxon":"weta","from":"fenced","to":"trapped"}],"actionsAdded":["=traps"],"actionsDropped":["<b>fence"]}\
        """);
    assertThat(json.get("alternativesComplete").asBoolean()).isTrue();
    assertThat(json.at("/frequency/0"))
        .hasToString("{\"taxon\":\"kiwi\",\"project\":\"trapped\",\"plans\":1}");
    assertThat(json.get("actionFrequency")).hasSize(2);
    assertThat(json.get("notes").toString()).contains("Only 3 plans count as different");
    assertThat(text.out())
        .contains(
            "The 3 best plans",
            "+ =traps, - <b>fence; kiwi: fenced -> trapped",
            "Only 3 plans count");
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains("The 3 best plans", "In best plans", "1 of 3")
        .doesNotContain("<b>");
  }

  @Test
  void aTargetGivesTheCheapestPlans() throws IOException {
    assertThat(
            Cli.json("solve", problem(), "--target", 0.5, "--alternatives", 2)
                .get("alternatives")
                .findValuesAsText("cost"))
        .containsExactly("4", "11");
  }

  @Test
  void aLimitSaysHowManyAreProven() {
    Cli run =
        Cli.run(
                "solve",
                Cli.BIRDS,
                "--budget",
                "3e6",
                "--alternatives",
                4,
                "--time-limit",
                0,
                "--json")
            .exits(0);

    assertThat(run.parsed().get("alternatives")).isEmpty();
    assertThat(run.parsed().get("alternativesComplete").asBoolean()).isFalse();
    assertThat(run.err()).containsOnlyOnce("Only 0 of 4 alternatives are proven");
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    assertThat(Cli.run("solve", Cli.BIRDS, "--budget", 1, "--alternatives", 0).exits(2).err())
        .contains("from 1 to 1,000");
    assertThat(
            Cli.run("solve", Cli.BIRDS, "--budget", 1, "--target", 1, "--alternatives", 2)
                .exits(2)
                .err())
        .contains("not both");
    assertThat(Cli.run("sweep", Cli.BIRDS, "--budget", 1, "--each-tree", "--nested").exits(2).err())
        .contains("--each-tree");
  }

  @Test
  void aPriorityListComesInEveryForm() throws IOException {
    List<String> sweep = Cli.arguments("sweep", problem(), "--budgets", "14,0,4,11", "--nested");

    JsonNode json = Cli.json(sweep);
    Cli text =
        Cli.run(
                sweep,
                "--output",
                folder.resolve("points.csv"),
                "--funded",
                folder.resolve("order.csv"),
                "--report",
                folder.resolve("page.html"))
            .exits(0);

    assertThat(json.get("points").findValuesAsText("freeValue"))
        .containsExactly("1.8", "0.9", "1.8");
    assertThat(json.get("points").findValuesAsText("loss")).containsExactly("0", "0", "0.9");
    assertThat(json.get("actions").findValuesAsText("step")).containsExactly("1", "3");
    assertThat(json.at("/points/0/actions")).hasSize(2);
    assertThat(json.at("/points/0/changes").findValuesAsText("from"))
        .containsExactly("trapped", "trapped");
    assertThat(
            Files.readAllLines(folder.resolve("points.csv")).stream()
                .map(line -> line.replaceAll("^([^,]*,[^,]*,[^,]*),[^,]*,[^,]*", "$1")))
        .containsExactly(
            "budget,status,value,cost,funded,step,free_value,free_status,loss",
            "14,optimal,1.8,14,2,3,1.8,optimal,0",
            "0,infeasible,,,,,,,",
            "4,optimal,0.9,4,2,1,0.9,optimal,0",
            "11,optimal,0.9,4,2,2,1.8,optimal,0.9");
    assertThat(Files.readAllLines(folder.resolve("order.csv")))
        .containsExactly(
            "taxon,project,cost,first_budget,times,budgets,step",
            ",'=traps,3,4,3,\"4; 11; 14\",1",
            "kiwi,trapped,1,4,2,\"4; 11\",1",
            "weta,trapped,0,4,2,\"4; 11\",1",
            ",<b>fence,10,14,1,14,3",
            "kiwi,fenced,1,14,1,14,3",
            "weta,fenced,0,14,1,14,3");
    assertThat(text.out()).contains("The priority list", "What nesting loses", "60.00%");
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains(
            "step 2 of 3",
            "the same budget would add 0.9 more",
            "Enters at step",
            "Free optimum",
            "What nesting loses")
        .doesNotContain("<b>");
  }

  @Test
  void copiesEnterStepByStepAndARepeatedBudgetIsOneStep() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "class,item,cost,value,count\nshed,keep,0,0,5\nshed,mend,2,3,5\n");

    Cli run =
        Cli.run(
                "sweep",
                "--items",
                items,
                "--nested",
                "--budgets",
                "4,4,10",
                "--funded",
                folder.resolve("order.csv"))
            .exits(0);

    assertThat(Files.readAllLines(folder.resolve("order.csv")))
        .containsExactly(
            "class,item,cost,first_budget,times,budgets,step,counts",
            "shed,mend,2,4,2,\"4; 10\",1,\"2; 5\"");
    assertThat(run.out())
        .contains("shed: mend x 2", "shed: mend x 3")
        .containsPattern("1 +4 +6 +4 +2 +6 ");
  }

  @Test
  void ofEqualPlansTheCheaperComesFirst() {
    JsonNode json =
        Cli.json(
            "solve",
            RECOVERY,
            "--taxa",
            "models/island-recovery/taxa.csv",
            "--objective",
            "secured",
            "--threshold",
            "target",
            "--budget",
            "4e6",
            "--alternatives",
            5);

    assertThat(json.get("alternatives").findValuesAsText("value")).startsWith("7", "7", "7");
    assertThat(json.get("alternatives").findValuesAsText("cost").subList(0, 3)).isSorted();
    assertThat(json.get("cost").asText()).isEqualTo("2970000");
  }
}
