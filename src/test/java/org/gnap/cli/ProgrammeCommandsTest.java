package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command on the example with shared actions and constraints. */
class ProgrammeCommandsTest {
  private static final String FOLDER = "models/island-recovery/";
  private static final List<String> TABLES =
      Cli.arguments(
          "--tree",
          FOLDER + "tree.nwk",
          "--projects",
          FOLDER + "projects.csv",
          "--actions",
          FOLDER + "actions.csv",
          "--taxa",
          FOLDER + "taxa.csv");
  private static final List<String> EXAMPLE =
      Cli.arguments(TABLES, "--constraints", FOLDER + "constraints.txt", "--budget", 4_000_000);
  private static final double OPTIMUM = 468.777717;

  @TempDir Path folder;

  @Test
  void solveGivesActionsAndConstraints() {
    JsonNode result = Cli.json("solve", EXAMPLE, "--replacement");
    assertThat(result.get("value").asDouble()).isCloseTo(OPTIMUM, within(1e-6));
    assertThat(result.get("actions").findValuesAsText("action"))
        .containsExactly(
            "stoat trapping", "island transfer", "river restoration", "fishing limits");
    assertThat(
            Stream.of("actions", "plan")
                .flatMap(key -> result.get(key).findValues("cost").stream())
                .mapToLong(JsonNode::asLong)
                .sum())
        .isEqualTo(result.get("cost").asLong());
    assertThat(result.get("constraints").toString())
        .startsWith("[{\"constraint\":\"rangers<=13\",\"used\":12,");
    double without =
        Cli.json(
                "solve",
                EXAMPLE,
                "--constraint",
                "cost[action=fishing limits]<=0",
                "--method",
                "brute-force")
            .get("value")
            .asDouble();
    assertThat(result.get("actions").get(3).get("replacementLoss").asDouble())
        .isCloseTo(OPTIMUM - without, within(1e-6));
  }

  @Test
  void theGapIsAlsoAShareOfTheGain() {
    JsonNode result = Cli.json("solve", EXAMPLE, "--method", "ilp", "--gap", 0.2);
    double value = result.get("value").asDouble();
    assertThat(result.get("gapOfGain").asDouble())
        .isPositive()
        .isCloseTo(
            (result.get("bound").asDouble() - value) / (value - 340.60514640625), within(1e-9));
    assertThat(Cli.run("solve", EXAMPLE, "--method", "ilp", "--gap", 0.2).out())
        .contains("% of what this plan adds)");
  }

  @Test
  void textAndReportLeadWithTheActions() throws IOException {
    Path report = folder.resolve("report.html");
    String text =
        Cli.run(
                "solve",
                EXAMPLE,
                "--objective",
                "secured",
                "--threshold",
                "target",
                "--report",
                report)
            .exits(0)
            .out();
    assertThat(text)
        .containsSubsequence(
            "Actions paid for",
            "helps",
            "Taxa at their threshold (target)",
            "secured by this plan",
            "rangers<=13",
            "taxa secured");
    assertThat(Files.readString(report))
        .containsSubsequence(
            "Taxa secured",
            "Actions paid for",
            "Taxa at their threshold",
            "rangers&lt;",
            "Spend by action")
        .doesNotContain("Expected diversity");
  }

  @Test
  void anActionsNameStaysText() throws IOException {
    Path actions = Files.writeString(folder.resolve("a.csv"), "action,cost\n=<i>x,1\n");
    Path projects =
        Files.writeString(
            folder.resolve("p.csv"),
            "taxon,project,needs,survival\na,n,,0\na,p,=<i>x,1\nb,n,,0\nb,p,=<i>x,1\n");
    List<String> input = Cli.arguments("--actions", actions, "--projects", projects, "--budget", 1);
    Cli.run(
            "solve",
            input,
            "--plan",
            folder.resolve("plan.csv"),
            "--report",
            folder.resolve("r.html"))
        .exits(0);
    assertThat(Files.readString(folder.resolve("plan.csv"))).contains(",'=<i>x");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("&lt;i&gt;x")
        .doesNotContain("<i>");
    assertThat(Cli.run("export", input).exits(0).out()).doesNotContain("<i>");
  }

  @Test
  void noPlanIsExplained() {
    assertThat(Cli.run("solve", EXAMPLE, "--floor", 0.6).exits(3).err())
        .contains("No plan meets these together: the floor 0.6, 'rangers<=13'.");
    assertThat(Cli.run("solve", TABLES, "--floor", 0.6, "--budget", 3_999_999).exits(3).err())
        .contains("the budget 3999999, the floor 0.6. The least budget that works is 4000000.");
    assertThat(
            Cli.run("solve", EXAMPLE, "--floor", 0.4, "--lock", "Strigops habroptilus=none")
                .exits(3)
                .err())
        .contains("Locks rule out 2 projects.");
    assertThat(Cli.run("export", EXAMPLE, "--floor", 0.77).exits(3).err())
        .contains("'Megadyptes_antipodes' (at best 0.75)");
    assertThat(
            Cli.run(
                    "solve",
                    TABLES,
                    "--floor",
                    0.6,
                    "--budget",
                    4_000_000,
                    "--method",
                    "brute-force",
                    "--time-limit",
                    0)
                .exits(4)
                .err())
        .contains("No plan that meets every constraint was found");
  }

  @Test
  void verifyChecksTheRules() {
    Path plan = folder.resolve("plan.csv");
    Cli.run("solve", EXAMPLE, "--plan", plan).exits(0);
    assertThat(Cli.json("verify", EXAMPLE, "--plan", plan).get("cost").asLong())
        .isEqualTo(3_350_000);
    assertThat(
            Cli.run(
                    "verify",
                    TABLES,
                    "--plan",
                    plan,
                    "--constraint",
                    "rangers<=11",
                    "--floor",
                    0.31)
                .exits(1)
                .err())
        .contains(
            "breaks 'rangers<=11', since its sum is 12",
            "'Himantopus_novaezelandiae' has survival 0.3, which is below its floor 0.31");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--formulation clades",
        "--formulation tangents",
        "--objective survivors",
        "--objective secured --threshold target",
        "--floor 0.3 --presolve"
      })
  @LongRunning
  void cbcSolvesTheExport(String options) throws Exception {
    List<String> input = Cli.arguments(EXAMPLE, List.of(options.split(" ")));
    Path model = folder.resolve("model.mps");
    Path solution = folder.resolve("model.sol");
    Cli.run("export", input, "--output", model).exits(0);
    Programs.find("cbc");
    new ProcessBuilder(
            Cli.arguments(
                "cbc", model, "ratioGap", 0, "allowableGap", 0, "solve", "solution", solution))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    assertThat(Cli.json("verify", input, "--solution", solution).get("value").asDouble())
        .isEqualTo(
            Cli.json(
                    "solve",
                    input.stream().filter(word -> !word.equals("--presolve")).toList(),
                    "--method",
                    "brute-force")
                .get("value")
                .asDouble());
  }

  @Test
  void compareAndInspectSayWhichMethodsApply() {
    JsonNode comparison = Cli.json("compare", EXAMPLE);
    assertThat(comparison.get("agree").asBoolean()).isTrue();
    assertThat(comparison.get("runs").findValuesAsText("status"))
        .filteredOn("optimal"::equals)
        .hasSize(4);
    JsonNode facts = Cli.json("inspect", EXAMPLE);
    assertThat(
            Stream.of("actions", "sharedActions", "constraints").map(key -> facts.get(key).asInt()))
        .containsExactly(7, 6, 2);
    assertThat(Cli.run("reduce", "star-to-mckp", EXAMPLE, "--target", 1).exits(2).err())
        .contains("know no actions");
  }

  @Test
  void aSweepStartsAtTheCheapestPlanThatIsAllowed() throws IOException {
    Path funded = folder.resolve("funded.csv");
    JsonNode sweep = Cli.json("sweep", EXAMPLE, "--steps", 2, "--funded", funded);
    assertThat(
            Stream.of(0, 1, 2).map(point -> sweep.get("points").get(point).get("budget").asLong()))
        .containsExactly(1_150_000L, 2_570_000L, 4_000_000L);
    assertThat(sweep.get("points").get(2).get("value").asDouble()).isCloseTo(OPTIMUM, within(1e-6));
    assertThat(sweep.get("actions").get(0).toString())
        .isEqualTo(
            "{\"action\":\"stoat trapping\",\"cost\":900000,\"budgets\":[1150000,2570000,4000000]}");
    assertThat(
            Cli.json("sweep", EXAMPLE.subList(0, EXAMPLE.size() - 2), "--steps", 1)
                .get("points")
                .get(1)
                .get("budget")
                .asLong())
        .isEqualTo(5_490_000);
    assertThat(Files.readAllLines(funded).get(1)).startsWith(",stoat trapping,900000,1150000,3,");
    assertThat(
            Cli.json("sweep", TABLES, "--floor", 0.6, "--budgets", "0,4e6")
                .get("points")
                .findValuesAsText("status"))
        .containsExactly("infeasible", "optimal");
  }

  @Test
  void eachTreeOfASampleIsUnderTheRules() throws IOException {
    String tree = Files.readString(Path.of(FOLDER, "tree.nwk"));
    Path trees =
        Files.writeString(
            folder.resolve("trees.nwk"),
            tree
                + tree.replace("Apteryx_rowi", "#")
                    .replace("Mohoua_ochrocephala", "Apteryx_rowi")
                    .replace("#", "Mohoua_ochrocephala"));
    List<String> input = Cli.arguments("--tree", trees, EXAMPLE.subList(2, EXAMPLE.size()));
    JsonNode sweep = Cli.json("sweep", input, "--each-tree");
    assertThat(sweep.get("points").get(1).get("value"))
        .isEqualTo(Cli.json("solve", input, "--tree-index", 2).get("value"));
    assertThat(sweep.get("best").get("constraints").get(0).get("used").asInt())
        .isLessThanOrEqualTo(13);
    assertThat(sweep.get("actions").findValues("trees"))
        .isNotEmpty()
        .allMatch(count -> count.asInt() <= 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"recovery", "threats", "sites", "years", "regions"})
  void aGeneratedProgrammeIsTheSameAsJsonAndAsTables(String family) {
    boolean hasActions = !family.equals("years") && !family.equals("regions");
    List<String> generate =
        Cli.arguments(
            "generate",
            "--programme",
            family,
            "--taxa",
            30,
            "--tree-output",
            folder.resolve("t.nwk"),
            "--table-output",
            folder.resolve("p.csv"));
    assertThat(Cli.run(generate).exits(2).err()).contains("not the whole programme");
    String budget =
        Cli.json(
                generate,
                hasActions ? "--actions-output" : "--constraints-output",
                folder.resolve("more.txt"),
                "--output",
                folder.resolve("i.json"))
            .get("budget")
            .asText();
    JsonNode fromJson = Cli.json("solve", folder.resolve("i.json"), "--gap", 0);
    JsonNode fromTables =
        Cli.json(
            "solve",
            "--tree",
            folder.resolve("t.nwk"),
            "--projects",
            folder.resolve("p.csv"),
            hasActions ? "--actions" : "--constraints",
            folder.resolve("more.txt"),
            "--budget",
            budget,
            "--gap",
            0,
            "--method",
            "ilp");
    assertThat(fromTables.get("value")).isEqualTo(fromJson.get("value"));
    assertThat(fromJson.get(hasActions ? "actions" : "constraints")).isNotEmpty();
  }
}
