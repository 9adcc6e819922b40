package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programs;
import org.gnap.text.InputLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows: signals, a small heap, the locale, and the streams. */
@LongRunning
class ProcessTest {
  @TempDir Path folder;

  private ProcessBuilder gnap(List<String> javaOptions, Object... arguments) {
    List<String> command =
        Cli.arguments(Programs.java(), javaOptions, Main.class.getName(), Cli.arguments(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile());
  }

  private Cli finish(Process process) throws IOException, InterruptedException {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    return new Cli(
        process.exitValue(),
        Files.exists(folder.resolve("out")) ? Files.readString(folder.resolve("out")) : "",
        Files.readString(folder.resolve("err")));
  }

  @Test
  void anInterruptGivesTheBestPlanSoFarAfterShowingProgress() throws Exception {
    String kill = Programs.find("kill");
    Cli.run("generate", "--taxa", 400, "--output", folder.resolve("slow.json")).exits(0);
    Process process =
        gnap(
                List.of("-Dgnap.terminal=true"),
                "solve",
                folder.resolve("slow.json"),
                "--method",
                "ilp",
                "--no-presolve",
                "--json")
            .start();
    try {
      while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("Ctrl-C")) {
        Thread.sleep(50);
      }
      // Java handles TERM as it does Ctrl-C's INT, which a test run in the background would inherit
      // as ignored.
      Programs.run(folder.resolve("kill"), kill, "-TERM", Long.toString(process.pid()));
      JsonNode result = finish(process).exits(0).parsed();
      assertThat(result.get("status").asText()).isEqualTo("feasible");
      assertThat(result.get("bound").asDouble())
          .isGreaterThan(Cli.json("solve", folder.resolve("slow.json")).get("value").asDouble());
    } finally {
      process.destroyForcibly();
    }
  }

  /** Native code prints past Java's streams, so only a real process shows where its log goes. */
  @ParameterizedTest
  @CsvSource({"cp-sat, CP-SAT | ", "scip, SCIP | "})
  void aVerboseRunLogsOnStandardErrorAlone(String backend, String prefix) throws Exception {
    Path file = folder.resolve("small.json");
    Cli.run("generate", "--taxa", 20, "--output", file).exits(0);
    List<String> solve =
        Cli.arguments("solve", file, "--method", "ilp", "--no-presolve", "--solver", backend);

    Cli run = finish(gnap(List.of(), solve, "--json", "--verbose").start()).exits(0);

    assertThat(run.parsed().get("plan")).isEqualTo(Cli.json(solve).get("plan"));
    assertThat(run.err()).contains("Stage ilp: 20 taxa", "Best so far: value ", prefix);
    assertThat(Cli.run(solve).err()).isEmpty();
  }

  @Test
  void runningOutOfMemorySaysHowToRaiseIt() throws Exception {
    Cli.run("generate", "--taxa", 150_000, "--output", folder.resolve("large.json")).exits(0);
    assertThat(
            finish(gnap(List.of("-Xmx24m"), "solve", folder.resolve("large.json")).start())
                .exits(4)
                .err())
        .contains("GNAP_JAVA_OPTS=-Xmx");
  }

  @Test
  void aFrontierThatFillsTheMemoryStillGivesItsPlan() throws Exception {
    Cli.run(
            "generate",
            "--mckp",
            "subset-sum",
            "--classes",
            40,
            "--items",
            2,
            "--range",
            "1000000000000",
            "--output",
            folder.resolve("hard.json"))
        .exits(0);
    Cli run =
        finish(
                gnap(
                        List.of("-Xmx48m"),
                        "solve",
                        folder.resolve("hard.json"),
                        "--method",
                        "frontier",
                        "--json")
                    .start())
            .exits(0);
    assertThat(run.parsed().get("status").asText()).isEqualTo("feasible");
    assertThat(run.err()).contains("-Xmx");
  }

  @Test
  void aTreePastTheLimitIsRefusedWithinASmallHeap() throws Exception {
    try (Writer out = Files.newBufferedWriter(folder.resolve("huge.nwk"))) {
      for (int tip = 0; tip <= InputLimits.TAXA; tip++) {
        out.write((tip == 0 ? "(" : ",") + Integer.toString(tip, 36) + ":1");
      }
      out.write(");");
    }
    assertThat(
            finish(
                    gnap(List.of("-Xmx512m"), "inspect", "--tree", folder.resolve("huge.nwk"))
                        .start())
                .exits(2)
                .err())
        .contains("more than 10,000,000 tips");
  }

  @Test
  void aTablePastTheLimitIsRefusedWithinASmallHeap() throws Exception {
    try (Writer out = Files.newBufferedWriter(folder.resolve("huge.csv"))) {
      out.write("taxon,project,cost,survival\n");
      for (int taxon = 0; taxon <= InputLimits.TAXA; taxon++) {
        out.write(Integer.toString(taxon, 36) + ",p,0,1\n");
      }
    }
    assertThat(
            finish(
                    gnap(List.of("-Xmx512m"), "inspect", "--projects", folder.resolve("huge.csv"))
                        .start())
                .exits(2)
                .err())
        .contains("more than 10,000,000 names");
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    List<String> command = Cli.arguments("sweep", Cli.BIRDS, "--steps", 3);
    assertThat(
            finish(
                    gnap(
                            List.of(
                                "-Duser.language=tr",
                                "-Duser.country=TR",
                                "-Dfile.encoding=ISO-8859-9"),
                            command)
                        .start())
                .exits(0)
                .out())
        .isEqualTo(Cli.run(command).out());
  }

  @Test
  void nativeLibrariesLoadFromEitherFolderOrSayWhatToSet() throws Exception {
    Path notAFolder = Files.writeString(folder.resolve("file"), "");
    ProcessBuilder noCache =
        gnap(List.of(), "solve", Cli.BIRDS, "--budget", "1e6", "--method", "ilp");
    noCache.environment().put("GNAP_CACHE", notAFolder.toString());
    assertThat(finish(noCache.start()).exits(0).out()).startsWith("Optimal");
    ProcessBuilder noTemp =
        gnap(
            List.of("-Djava.io.tmpdir=" + notAFolder),
            "solve",
            Cli.BIRDS,
            "--budget",
            "1e6",
            "--method",
            "ilp");
    noTemp.environment().put("GNAP_CACHE", folder.resolve("cache").toString());
    assertThat(finish(noTemp.start()).exits(0).out()).startsWith("Optimal");
    noTemp.environment().put("GNAP_CACHE", notAFolder.toString());
    assertThat(finish(noTemp.start()).exits(2).err()).contains("is not a folder", "Set GNAP_CACHE");
  }

  @Test
  void aLibraryThatCannotLoadIsNotBlamedOnTheCache() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"));
    List<String> solve = Cli.arguments("solve", Cli.BIRDS, "--budget", "1e6", "--method", "ilp");
    assertThat(finish(gnap(List.of("-Dos.arch=riscv64"), solve).start()).exits(2).err())
        .contains("no build of them for Linux on riscv64")
        .doesNotContain("GNAP_CACHE");
    ProcessBuilder foreign = gnap(List.of("-Dos.arch=aarch64"), solve);
    foreign.environment().put("GNAP_CACHE", folder.resolve("cache").toString());
    assertThat(finish(foreign.start()).exits(2).err())
        .contains("libjniortools.so", "can't load AARCH64")
        .doesNotContain("GNAP_CACHE");
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsAMessage() throws Exception {
    Process piped =
        gnap(List.of(), "generate", "--taxa", 20_000)
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    piped.getInputStream().close();
    assertThat(finish(piped).exits(0).err()).isEmpty();
    Path plan = Files.writeString(folder.resolve("plan.csv"), "taxon,project\n");
    Process rejected =
        gnap(List.of(), "verify", Cli.BIRDS, "--plan", plan)
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    rejected.getInputStream().close();
    finish(rejected).exits(1);
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(
            finish(gnap(List.of(), "generate").redirectOutput(new File("/dev/full")).start())
                .exits(2)
                .err())
        .contains("cannot be written");
  }
}
