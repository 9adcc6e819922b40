package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Planners' files in many forms, each with its right value or the cause for which it is refused.
 */
class PlanningFilesTest {
  private static final Path CASES = Path.of("src/test/resources/planning-files");

  @TempDir Path folder;

  /** One case. The README beside the cases describes their form. */
  record Planning(String title, Map<String, String> files, List<String> lines) {
    List<String> values(String key) {
      return lines.stream()
          .filter(line -> line.startsWith(key + " "))
          .map(line -> line.substring(key.length() + 1))
          .toList();
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private static List<Planning> cases(String name) throws IOException {
    List<Planning> cases = new ArrayList<>();
    for (String block : Files.readString(CASES.resolve(name + ".txt")).split("(?m)^== ", -1)) {
      String[] parts = block.split("(?m)^-- ", -1);
      Map<String, String> files = new HashMap<>();
      Stream.of(parts)
          .skip(1)
          .map(part -> part.split("\n", 2))
          .forEach(file -> files.put(file[0], file[1].stripTrailing() + "\n"));
      List<String> lines = parts[0].lines().toList();
      if (!lines.isEmpty()) {
        cases.add(new Planning(lines.get(0), files, lines));
      }
    }
    return cases;
  }

  static List<Planning> all() throws IOException {
    List<Planning> all = new ArrayList<>();
    for (String name : List.of("meaning", "forms", "numbers", "trees")) {
      all.addAll(cases(name));
    }
    return all;
  }

  private Cli run(String command, String options, Map<String, String> changed) throws IOException {
    Map<String, String> files = new HashMap<>(cases("clean").get(0).files());
    files.putAll(changed);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return Cli.run(command, Cli.wordsIn(folder, options));
  }

  @ParameterizedTest
  @MethodSource("all")
  void givesItsValueOrItsCause(Planning each) throws IOException {
    Cli run = run("solve", each.values("run").get(0) + " --json", each.files());
    if (each.values("value").isEmpty()) {
      assertThat(each.values("says")).isNotEmpty();
      run.exits(2);
    } else {
      assertThat(run.exits(0).parsed().get("value").asDouble())
          .as(run.err())
          .isCloseTo(Double.parseDouble(each.values("value").get(0)), within(1e-9));
    }
    each.values("says").forEach(words -> assertThat(run.err()).contains(words));
    each.values("read")
        .forEach(line -> assertThat(run.parsed().get("read").asText()).isEqualTo(line));
    if (each.lines().contains("quiet")) {
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void everyTextResultSaysWhatWasRead() throws IOException {
    String input = "--matrix m.csv --actions a.csv --budget 50 ";
    Files.writeString(
        folder.resolve("plan.csv"), "taxon,project\nIbis,Base\nToad,Base\nNewt,Base\n");
    for (String command :
        List.of(
            "solve",
            "sweep --steps 2",
            "inspect",
            "compare --methods auto",
            "verify --plan plan.csv",
            "export --output " + folder.resolve("model.lp"))) {
      String[] words = (command + " ").split(" ", 2);
      assertThat(run(words[0], input + words[1], Map.of()).exits(0).out().lines())
          .as(command)
          .contains("Read: 3 taxa, 4 projects, 4 actions; baseline: Base.");
    }
  }

  @Test
  void anEquationAndAStrictLimitAreEachListedOnceAsStated() throws IOException {
    Cli run =
        run(
            "solve",
            "--matrix m.csv --actions a.csv --constraint cost=50 --constraint cost<51 --json",
            Map.of());
    assertThat(run.exits(0).parsed().get("constraints").findValuesAsText("limit"))
        .containsExactly("50", "51");
  }
}
