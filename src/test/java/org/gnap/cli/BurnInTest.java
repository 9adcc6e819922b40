package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples of eleven trees. The best plan on tree i, from 0, is worth 100 + i. */
class BurnInTest {
  @TempDir Path folder;

  private static String tree(int i) {
    return "(a_1:" + (100 + i) + ",b_2:5);";
  }

  private static String wildFirst(int i) {
    return i == 0 ? "(a_1:9,b_2:8e3);" : tree(i);
  }

  private List<String> sample(String start, IntFunction<String> line) throws IOException {
    return Cli.arguments(
        "--tree",
        Files.writeString(
            folder.resolve("run.trees"),
            IntStream.range(0, 11).mapToObj(line).collect(Collectors.joining("\n", start, "\n"))),
        "--projects",
        Files.writeString(
            folder.resolve("p.csv"),
            "taxon,project,cost,survival\na,no,0,0\na,yes,1,1\nb,no,0,0\nb,yes,1,1\n"),
        "--strip",
        "_\\d",
        "--budget",
        1);
  }

  private List<String> beast() throws IOException {
    return sample(
        "#NEXUS\nbegin trees;\n", i -> "tree STATE_" + 1000 * i + " [&lnP=-1] = " + wildFirst(i));
  }

  @ParameterizedTest
  @CsvSource({"1,101", "10%,102", "9%,101", "0.1%,101", "50%,106", "10,110"})
  void theFirstTreesAreSkippedAndAShareIsRoundedUp(String burnIn, int value) throws IOException {
    Cli run = Cli.run("solve", beast(), "--burn-in", burnIn, "--json").exits(0);
    assertThat(run.parsed().get("value").asInt()).isEqualTo(value);
    assertThat(run.err()).doesNotContain("raw", "outlier");
  }

  @Test
  void treesAreCountedAfterTheBurnInEverywhere() throws IOException {
    JsonNode sweep = Cli.json("sweep", beast(), "--each-tree", "--burn-in", 2);
    assertThat(sweep.get("trees").asInt()).isEqualTo(9);
    assertThat(sweep.get("best").get("meanValue").asDouble()).isEqualTo(106);
    assertThat(sweep.get("points").get(2).get("value").asInt())
        .isEqualTo(104)
        .isEqualTo(
            Cli.json("solve", beast(), "--burn-in", 2, "--tree-index", 3).get("value").asInt());
  }

  @Test
  void aRawChainGetsANoteThoughItsLengthsAreAlike() throws IOException {
    assertThat(
            Cli.run(
                    "solve",
                    sample("#NEXUS\nbegin trees;\n", i -> "tree gen." + 500 * i + " = " + tree(i)))
                .exits(0)
                .err())
        .contains("raw MCMC chain", "--burn-in")
        .doesNotContain("outlier");
    assertThat(
            Cli.run(
                    "sweep",
                    sample("Iteration\tPosterior\tpsi\n", i -> 10 * i + "\t-7.5\t" + tree(i)),
                    "--each-tree")
                .exits(0)
                .err())
        .contains("raw MCMC chain");
    assertThat(Cli.run("solve", sample("", BurnInTest::tree)).exits(0).err())
        .doesNotContain("--burn-in");
  }

  @Test
  void anOutlierGetsANoteIfItIsUsed() throws IOException {
    List<String> plain = sample("", BurnInTest::wildFirst);
    assertThat(Cli.run("solve", plain).exits(0).err())
        .contains("outlier: tree 1 (72.2 times)", "--burn-in");
    assertThat(Cli.run("solve", plain, "--tree-index", 2).exits(0).err()).doesNotContain("outlier");
    List<String> late = sample("", i -> i == 7 ? "(a_1:1,b_2:2);" : tree(i));
    assertThat(Cli.run("sweep", late, "--each-tree", "--burn-in", 1).exits(0).err())
        .contains("outlier: tree 7 (", "a longer --burn-in");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "-1", "100%", "ten", "11", "95%"})
  void aBurnInThatMakesNoSenseOrLeavesNothingIsRefused(String burnIn) throws IOException {
    assertThat(Cli.run("solve", beast(), "--burn-in=" + burnIn).exits(2).err())
        .containsPattern("is neither|leaves none");
  }
}
