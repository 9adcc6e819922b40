package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the README and the docs work as printed. */
class DocsTest {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Compiles and runs a program in a folder of its own, beside a copy of the examples. */
  private String run(String program) throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("models"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.toString()));
      }
    }
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    Process process =
        new ProcessBuilder(Programs.java(source.toString()))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * The page's examples, in order, as the body of one program that imports these packages of gnap.
   */
  private static String program(String page, String... packages) throws IOException {
    return "import java.math.*; import java.nio.file.*; import java.time.*;"
        + Stream.of(packages)
            .map(name -> "import org.gnap." + name + ".*;")
            .collect(Collectors.joining())
        + "public class Example { public static void main(String[] args) throws Exception {"
        + String.join("", blocks(page, "java"))
        + "}}";
  }

  @Test
  @LongRunning
  void theReadmesExampleRuns() throws Exception {
    assertThat(run(blocks("README.md", "java").get(0))).contains("OPTIMAL", "765.72");
  }

  @Test
  @LongRunning
  void theLibrarysExamplesRun() throws Exception {
    Programs.find("cbc");
    assertThat(
            run(
                program(
                    "docs/library.md", "problem", "io", "solve", "model", "analysis", "report")))
        .contains(
            "OPTIMAL: value 765.72",
            "valid: value 765.72",
            "No plan beats any bound",
            "1 tree gives",
            "OPTIMAL: value 468.777",
            "Action[name=fence, cost=40]",
            "rejected: ")
        .doesNotContain("org.gnap.");
    assertThat(List.of("model.mps", "plan.csv", "report.html", "order.html", "others.html"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  @Test
  @LongRunning
  void theContributorsExampleRuns() throws Exception {
    assertThat(run(program("CONTRIBUTING.md", "problem", "search", "choice")))
        .contains("OPTIMAL: value 9, cost 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/guide.md",
        "docs/architecture.md",
        "docs/programmes.md",
        "docs/oppr.md",
        "docs/decisions.md"
      })
  void theCommandsRun(String page) throws IOException {
    List<String> commands =
        blocks(page, "sh").stream()
            .flatMap(block -> block.replace("\\\n", " ").lines())
            .filter(line -> line.startsWith("./gnap "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String expanded =
          command
              .replace("$birds", String.join(" ", Cli.BIRDS))
              .replace("$m/", "models/island-recovery/")
              .replace("'", "");
      Cli.run(
              Stream.of(expanded.split(" +", -1))
                  .skip(1)
                  .map(
                      word ->
                          word.matches("[\\w-]+\\.(csv|html)")
                              ? folder.resolve(word).toString()
                              : word)
                  .toList())
          .exits(0);
    }
  }

  @Test
  void everyClassThatTheDocsNameExists() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      Set<String> classes =
          files
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .collect(Collectors.toSet());
      for (String page : List.of("docs/paper.md", "docs/architecture.md", "CONTRIBUTING.md")) {
        assertThat(
                Pattern.compile("`([A-Z][a-z]\\w+)[.`]")
                    .matcher(Files.readString(Path.of(page)))
                    .results()
                    .map(name -> name.group(1)))
            .isNotEmpty()
            .isSubsetOf(classes);
      }
    }
  }
}
