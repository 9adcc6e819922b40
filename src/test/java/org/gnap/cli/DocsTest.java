package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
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

  @Test
  void theJavaExampleCompilesAndRuns() throws Exception {
    Path source =
        Files.writeString(folder.resolve("Example.java"), blocks("README.md", "java").get(0));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    folder.toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    assertThat(
            Programs.run(
                folder.resolve("out"), Programs.java(source.toString()).toArray(String[]::new)))
        .contains("OPTIMAL", "765.72");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/guide.md"})
  void theCommandsRun(String page) throws IOException {
    List<String> commands =
        blocks(page, "sh").stream()
            .flatMap(block -> block.replace("\\\n", " ").lines())
            .filter(line -> line.startsWith("./gnap "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String expanded = command.replace("$birds", String.join(" ", Cli.BIRDS));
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
      for (String page : List.of("docs/paper.md", "docs/architecture.md")) {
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
