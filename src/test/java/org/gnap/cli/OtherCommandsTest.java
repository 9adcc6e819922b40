package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gnap.cli.command.ComparisonOutput;
import org.gnap.cli.output.Session;
import org.gnap.solve.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherCommandsTest {
  @TempDir Path folder;

  @Test
  void inspectGivesTheParametersAndTheMethodsThatApply() {
    JsonNode birds = Cli.json("inspect", Cli.BIRDS);
    assertThat(
            Stream.of("taxa", "trees", "totalLength", "varC", "varW", "types", "maxChoices")
                .map(key -> birds.get(key).asInt()))
        .containsExactly(19, 1, 847, 7, 11, 5, 3);
    assertThat(birds.get("specialCases").toString()).contains("ultrametric", "binary");
    assertThat(birds.get("methods"))
        .hasSize(Method.values().length)
        .filteredOn(method -> !method.get("applies").asBoolean())
        .isNotEmpty()
        .allMatch(method -> method.has("reason"));
    assertThat(Cli.json("inspect", "--tree", "models/island-birds/tree.nwk").get("taxa").asInt())
        .isEqualTo(19);
  }

  @Test
  void generateIsSeededAndCompareTakesAFolder() throws IOException {
    assertThat(Cli.run("generate", "--seed", 4).exits(0).out())
        .isEqualTo(Cli.run("generate", "--seed", 4).out())
        .isNotEqualTo(Cli.run("generate", "--seed", 5).out());
    Cli.run("generate", "--taxa", 9, "--family", "sure", "--output", folder.resolve("a.json"))
        .exits(0);
    Cli.run(
            "generate",
            "--typed-mckp",
            "--classes",
            8,
            "--types",
            3,
            "--range",
            30,
            "--output",
            folder.resolve("b.json"))
        .exits(0);
    JsonNode compared = Cli.json("compare", folder, "--output", folder.resolve("runs.csv"));
    assertThat(compared.get("agree").asBoolean()).isTrue();
    assertThat(compared.get("runs"))
        .hasSize(26)
        .allMatch(run -> run.has("reason") == run.get("status").asText().equals("skipped"));
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(27);
    assertThat(
            Cli.run("compare", folder.resolve("b.json"), "--methods", "ilp,dp-budget")
                .exits(0)
                .out())
        .contains("ilp --no-presolve", "states", "variables", "agree");
  }

  @Test
  void compareExitsWithOneOnADisagreement() throws IOException {
    ComparisonOutput output = new ComparisonOutput();
    output.add("a.json", "Read: 1 taxon.", List.of(), List.of("one beats another"));
    assertThat(
            output.exitCode(
                new Session(
                    List.of(), new StringWriter(), new PrintWriter(new StringWriter()), false)))
        .isEqualTo(1);
  }

  @Test
  void reductionsChainAndMapBack() throws IOException {
    Path tuples =
        Files.writeString(folder.resolve("tuples.csv"), "item,a,b\nx,1,1/2\ny,2,3/4\nz,1/2,1/4\n");
    List<Object> source =
        List.of(
            "reduce", "penalty-sum-to-unit-cost", "--source", tuples, "--size", 2, "--penalty", 4);
    assertThat(
            Cli.json(source, "--target", "7/4", "--solve").get("solution").findValuesAsText("item"))
        .containsExactly("y", "z");
    assertThat(Cli.json(source, "--target", 1.76, "--solve").get("answer").asText())
        .isEqualTo("no");
    Cli.run(source, "--target", "7/4", "--output", folder.resolve("unit.json")).exits(0);
    Cli.run(
            "reduce",
            "unit-cost-to-ultrametric",
            folder.resolve("unit.json"),
            "--output",
            folder.resolve("ultra.json"))
        .exits(0);
    assertThat(
            Cli.json("solve", folder.resolve("ultra.json"), "--plan", folder.resolve("plan.csv"))
                .get("answer")
                .asText())
        .isEqualTo("yes");
    JsonNode back =
        Cli.json(
            "reduce",
            "unit-cost-to-ultrametric",
            folder.resolve("unit.json"),
            "--plan",
            folder.resolve("plan.csv"));
    assertThat(back.get("solution").findValuesAsText("project"))
        .containsExactly("none", "save", "save");
  }

  @Test
  void aSweepShowsPlansThatAreNotNested() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "class,item,cost,value\na,out,0,0\na,in,1,2\nb,out,0,0\nb,in,2,3\n");
    JsonNode sweep =
        Cli.json("sweep", "--items", items, "--steps", 3, "--output", folder.resolve("curve.csv"));
    assertThat(sweep.get("points").findValuesAsText("value")).containsExactly("0", "2", "3", "5");
    assertThat(sweep.at("/funded/0/budgets")).hasToString("[1,3]");
    assertThat(Files.readAllLines(folder.resolve("curve.csv")))
        .element(3)
        .isEqualTo("2,optimal,3,3,0,2,1");
    assertThat(Cli.run("sweep", "--items", items, "--budgets", "0,1,2,3").exits(0).out())
        .contains("1; 3", "need not be nested");
  }

  @Test
  void thousandsSeparatorsAreNotTakenForAListOfBudgets() {
    assertThat(Cli.run("sweep", Cli.BIRDS, "--budgets", "1,000,000").exits(2).err())
        .contains("part of a larger number");
  }

  @Test
  void anInterruptedSweepLeavesOutWhatItDidNotFinish() {
    Session session =
        new Session(
            Cli.arguments("sweep", Cli.BIRDS, "--budgets", "1e9,1e6,2e6", "--json"),
            new StringWriter(),
            new PrintWriter(new StringWriter()),
            false);
    session.interrupt();
    assertThat(
            new Cli(Main.run(session), session.out.toString(), "")
                .exits(0)
                .parsed()
                .get("points")
                .findValuesAsText("status"))
        .containsExactly("optimal");
  }

  @Test
  void aSweepOverTreesGivesTheBestMeanPlanAndItsRegret() throws IOException {
    Path trees =
        Files.writeString(folder.resolve("trees.nwk"), "(a:2,b:1);\n(b:9,a:1);\n(a:3,b:2);\n");
    Path projects =
        Files.writeString(
            folder.resolve("projects.csv"),
            "taxon,project,cost,survival\na,none,0,0\na,save,1,1\nb,none,0,0\nb,save,1,1\n");
    List<Object> command =
        List.of("sweep", "--each-tree", "--tree", trees, "--projects", projects, "--budget", 1);
    JsonNode sample = Cli.json(command, "--report", folder.resolve("report.html"));
    assertThat(sample.get("points").findValuesAsText("value")).containsExactly("2", "9", "3");
    assertThat(sample.get("funded").findValuesAsText("trees")).containsExactly("2", "1");
    assertThat(sample.at("/best/tree").asInt()).isEqualTo(2);
    assertThat(sample.at("/best/regret").asDouble()).isCloseTo(2.0 / 3, within(1e-12));
    Files.writeString(trees, "(a:2,b:1);\n(a:2,c:1);\n");
    assertThat(Cli.run(command).exits(2).err()).contains("tree 2: ");
  }
}
