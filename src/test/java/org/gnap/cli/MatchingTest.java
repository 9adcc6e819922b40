package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table's names against a tree's tips, and what the user is told. */
class MatchingTest {
  private static final String TREE = "((Aus_bus:1,Aus_cus:1):8,Dus_eus:5);";
  private static final String TAXA = "species,category\nAus bus,EN\nAus cus,LC\nDus eus,EN\n";
  private static final String THREATENED = "species,category\nAus bus,EN\nDus eus,EN\n";

  /** Saving Dus eus: 0.5 + 0.9 + 8 (1 - 0.5 * 0.1) + 5. Without Aus cus, Aus bus would be saved. */
  private static final double BEST = 14;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> input(String tree, String taxa) throws IOException {
    return Cli.arguments(
        "--tree",
        file("tree.nwk", tree),
        "--taxa",
        file("taxa.csv", taxa),
        "--projects",
        file(
            "actions.csv",
            "category,project,cost,survival\nEN,none,0,0.5\nEN,save,1,1\nLC,none,0,0.9\n"),
        "--budget",
        1);
  }

  private static Cli givesTheBest(Object... options) {
    Cli run = Cli.run("solve", Cli.arguments(options), "--json").exits(0);
    assertThat(run.parsed().get("value").asDouble()).isCloseTo(BEST, within(1e-9));
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC", "least concern", "0.9", "90%"})
  void unlistedTipsStayAlive(String as) throws IOException {
    assertThat(givesTheBest(input(TREE, THREATENED), "--unlisted", as).err())
        .contains("1 tip has no row", "'Aus_cus'");
  }

  @Test
  void unlistedTipsJoinProjectsByTaxonAndJsonWithTheirLocksAndWeights() throws IOException {
    Path projects =
        file(
            "p.csv",
            "taxon,project,cost,survival,weight,lock\nDus eus,none,0,0.5,0,out\nDus eus,save,1,1,,\nAus bus,none,0,0.5,,\nAus bus,save,1,1,,\n");
    JsonNode plan =
        givesTheBest(
                "--tree",
                file("tree.nwk", TREE),
                "--projects",
                projects,
                "--budget",
                1,
                "--unlisted",
                0.9)
            .parsed()
            .get("plan");
    assertThat(plan.findValuesAsText("project")).containsExactly("none", "unlisted", "save");
    assertThat(plan.get(2).get("gain").asDouble()).isEqualTo(2.5);
    Path json =
        file(
            "i.json",
            """
        {"version":1,"problem":"gnap","budget":1,"projects":[{"taxon":"Aus bus","project":"p","cost":0,"survival":0.5},
        {"taxon":"Xus","project":"p","cost":0,"survival":1},{"taxon":"Zus","project":"p","cost":0,"survival":1}],"tree":"%s"}"""
                .replace("%s", TREE));
    givesTheBest(
        json,
        "--unlisted",
        0.9,
        "--drop-unmatched",
        "--rename",
        file("pairs.csv", "Xus,Dus_eus\n"));
  }

  @Test
  void unlistedIsRecommendedFirstAndDroppingIsExplained() throws IOException {
    assertThat(Cli.run("solve", input(TREE, THREATENED)).exits(2).err())
        .containsSubsequence("'Aus_cus'", "--unlisted", "--drop-unmatched", "as extinct");
    Cli dropped = Cli.run("solve", input(TREE, THREATENED), "--drop-unmatched", "--json").exits(0);
    assertThat(dropped.parsed().get("value").asDouble()).isEqualTo(11.5);
    assertThat(dropped.err()).contains("Dropped 1 tip", "as extinct", "--unlisted");
    for (String bad : List.of("VU", "1.5")) {
      assertThat(
              Cli.run("solve", input(TREE, bad.equals("VU") ? TAXA : THREATENED), "--unlisted", bad)
                  .exits(2)
                  .err())
          .contains("--unlisted: '" + bad + "' is neither");
    }
    assertThat(
            Cli.run("solve", input(TREE, THREATENED + "Zus,EN\n"), "--unlisted", "LC")
                .exits(2)
                .err())
        .contains("'Zus'", "--drop-unmatched");
  }

  @Test
  void aLaterTreeLosesNoTipInSilence() throws IOException {
    String smaller = "(Aus_bus:1,Dus_eus:5);";
    assertThat(
            Cli.run("sweep", input(smaller + TREE, TAXA), "--each-tree", "--drop-unmatched")
                .exits(2)
                .err())
        .contains("tree 2", "'Aus_cus'", "must have the same taxa");
    assertThat(
            Cli.run("sweep", input(smaller + TREE, THREATENED), "--each-tree", "--drop-unmatched")
                .exits(0)
                .err())
        .contains("Dropped from a later tree", "'Aus_cus'");
    assertThat(
            Cli.run("sweep", input(TREE + TREE, THREATENED), "--each-tree", "--drop-unmatched")
                .exits(0)
                .err())
        .doesNotContain("later tree");
    assertThat(
            Cli.json("sweep", input(TREE + TREE, THREATENED), "--each-tree", "--unlisted", "LC")
                .get("best")
                .get("meanValue")
                .asDouble())
        .isCloseTo(BEST, within(1e-9));
  }

  @Test
  void rowsThatAreDroppedCannotBlockARun() throws IOException {
    givesTheBest(input(TREE, TAXA + "Raphus,EX\nZus,EN\nZus,LC\nYus,\n"), "--drop-unmatched");
    Path projects =
        file(
            "p.csv",
            "taxon,project,cost,survival\nAus bus,p,0,0.5\nAus cus,p,0,0.9\nDus eus,p,1,1\nZus,,unknown,7\nYus,p,1e30,0\n");
    givesTheBest(
        "--tree",
        folder.resolve("tree.nwk"),
        "--projects",
        projects,
        "--budget",
        1,
        "--drop-unmatched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      _ott11 _ott234 _ott5 _ott[0-9]+$
      |AY12.1 |KF9.2 |U3.1 \\|[A-Z0-9]+\\.[A-Z0-9]+$
      _FELIDAE_CARNIVORA _CANIDAE_CARNIVORA _SUIDAE_ARTIODACTYLA _[A-Z0-9]+_[A-Z0-9]+$
      """)
  void aSharedSuffixIsSuggestedAndStripped(String a, String b, String c, String pattern)
      throws IOException {
    List<String> input =
        input(
            TREE.replace("bus", "bus" + a).replace("cus", "cus" + b).replace("eus", "eus" + c),
            TAXA);
    assertThat(Cli.run("solve", input).exits(2).err()).contains("--strip '" + pattern + "'");
    assertThat(givesTheBest(input, "--strip", pattern).parsed().findValuesAsText("taxon"))
        .containsExactly("Aus_bus", "Aus_cus", "Dus_eus");
  }

  @Test
  void aStripThatWouldSpoilNamesIsNeitherSuggestedNorDone() throws IOException {
    assertThat(
            Cli.run("solve", input(TREE.replace("bus", "bus_x").replace("cus", "cus_y"), TAXA))
                .exits(2)
                .err())
        .doesNotContain("--strip");
    assertThat(Cli.run("solve", input(TREE, TAXA), "--strip", "_.*").exits(2).err())
        .contains("'Aus_bus' and 'Aus_cus' the same name");
    assertThat(Cli.run("solve", input(TREE, TAXA), "--strip", ".*").exits(2).err())
        .contains("leaves nothing");
    assertThat(Cli.run("solve", input(TREE, TAXA), "--strip", "_[").exits(2).err())
        .contains("no regular expression");
    assertThat(Cli.run("solve", input(TREE, TAXA).subList(2, 8), "--strip", "x").exits(2).err())
        .contains("need both a tree and projects");
  }

  @Test
  void theUnmatchedFileIsWrittenOnARefusalAndWorksAsRenames() throws IOException {
    List<String> input =
        input(TREE, TAXA.replace("Aus bus", "Aus buss").replace("Dus eus", "=Dux eus"));
    Path list = folder.resolve("unmatched.csv");
    Cli.run("inspect", input, "--unmatched", list).exits(2);
    assertThat(Files.readAllLines(list))
        .containsExactly(
            "name,nearest,only_in,edits",
            "Aus_bus,Aus buss,tree,1",
            "Aus buss,Aus_bus,table,1",
            "Dus_eus,'=Dux eus,tree,2",
            "'=Dux eus,Dus_eus,table,2");
    assertThat(Cli.run("solve", input, "--rename", list, "--unmatched", list).exits(2).err())
        .contains("is an input");
    Path left = folder.resolve("left.csv");
    assertThat(Cli.run("solve", input, "--plan", left, "--unmatched", left).exits(2).err())
        .contains("two outputs");
    givesTheBest(input, "--rename", list, "--unmatched", left);
    assertThat(Files.readAllLines(left)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Old name,Dus_eus",
        "only_in,nearest,edits,name\ntable,Dus_eus,7,Old name\n",
        "from;to\nDus eus;OLD NAME\nQus;Rus\nSus;\n",
        "\"\",\"a\",\"b\"\n\"1\",\"Old name\",\"Dus_eus\"\n"
      })
  void pairsMayComeInAnyOrderUnderAnyHeader(String pairs) throws IOException {
    givesTheBest(
        input(TREE, TAXA.replace("Dus eus", "Old name")), "--rename", file("pairs.csv", pairs));
  }

  @Test
  void pairsThatCannotAllHoldAreRefusedAndLumpsAreNamed() throws IOException {
    List<String> input = input(TREE, TAXA + "Zus,EN\n");
    assertThat(
            Cli.run("solve", input, "--rename", file("pairs.csv", "Zus,Aus_bus\nDus_eus,Zus\n"))
                .exits(2)
                .err())
        .contains("pairs.csv, line 2", "at line 1");
    assertThat(
            Cli.run("solve", input, "--rename", file("pairs.csv", "Aus cus,Aus_bus\n"))
                .exits(2)
                .err())
        .contains("two tips");
    assertThat(givesTheBest(input, "--rename", file("pairs.csv", "Zus,Aus_bus\n")).err())
        .contains("'Aus bus' and 'Zus'");
  }

  /** So many that each name is compared only with its neighbours in the alphabet. */
  @Test
  void everyOneOfThousandsOfMismatchesIsListedWithItsNearest() throws IOException {
    List<String> names =
        IntStream.range(0, 3000)
            .mapToObj(i -> Long.toString((i + 1) * 2654435761L * 40503, 36))
            .toList();
    String tree =
        names.stream().map(name -> name + ":1").collect(Collectors.joining(",", "(", ");"));
    String taxa =
        names.stream()
            .map(name -> (name.hashCode() % 2 == 0 ? "x" + name : name + "x") + ",EN\n")
            .collect(Collectors.joining());
    Path list = folder.resolve("unmatched.csv");
    Cli.run("solve", input(tree, "taxon,category\n" + taxa), "--unmatched", list).exits(2);
    assertThat(Files.readAllLines(list).stream().skip(1))
        .hasSize(6000)
        .allMatch(line -> line.endsWith(",1"));
  }

  @Test
  void aTaxonWithNoFreeProjectIsNamedButALockedOneIsNot() throws IOException {
    Path projects =
        file(
            "p.csv",
            "taxon,project,cost,survival\nKea,none,0,0.5\nKea,trap,2,0.9\nKaka,trap,3,0.9\nKaka,fence,9,1\n");
    assertThat(
            Cli.run("solve", "--projects", projects, "--budget", 9, "--lock", "Kea=trap")
                .exits(0)
                .err())
        .contains(
            "1 taxon has no free project, so every plan is forced to spend at least 3: 'Kaka'.");
    assertThat(givesTheBest(input(TREE, TAXA)).err()).isEmpty();
  }

  @Test
  void inspectAndTheReportSayWhichHeaderPlayedWhichPart() throws IOException {
    List<String> input =
        input(TREE, "Latin name,IUCN status,Weight\nAus bus,EN,900\nAus cus,LC,1\nDus eus,EN,2\n");
    String roles = "taxon = 'Latin name', category = 'IUCN status'";
    assertThat(Cli.run("inspect", input).exits(0).out()).contains(roles + ", weight = 'Weight'");
    assertThat(Cli.json("inspect", input).get("tables").findValuesAsText("category"))
        .containsExactly("category", "IUCN status");
    assertThat(Cli.run("solve", input).exits(0).err()).contains("body mass, --column weight=");
    assertThat(
            givesTheBest(input, "--column", "weight=", "--report", folder.resolve("r.html")).err())
        .isEmpty();
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("Columns", "Latin name", "IUCN status")
        .doesNotContain("Weight&");
  }
}
