package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.generate.Budgets;
import org.gnap.io.write.InstanceWriter;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.testing.PublicApi;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What worked with a release still does. Each folder holds a release's API and flags, illustrative
 * inputs, the files that it wrote, other solvers' solutions of its exports, and its commands with
 * their exit codes and JSON.
 */
class ReleaseTest {
  /** Their values may improve. */
  private static final Set<String> FREE =
      Set.of("seconds", "notes", "states", "work", "reason", "commands", "warnings");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyPublicMemberIsStillThere(Path release) throws IOException {
    assertThat(Files.readAllLines(release.resolve("api.txt")))
        .isNotEmpty()
        .isSubsetOf(PublicApi.signatures(PublicApi.classes()));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyFlagIsStillThere(Path release) throws IOException {
    for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(Cli.run(words.get(0), "--help").exits(0).out().split("[\\s,=]+", -1))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsFilesGiveTheSameJson(Path release) throws IOException {
    List<String> lines = correctedRuns(release);
    assertThat(lines).isNotEmpty();
    for (int i = 0; i < lines.size(); i += 2) {
      Cli run =
          Cli.run(
              Stream.of(lines.get(i).split(" ", -1))
                  .map(
                      word ->
                          word.matches("[\\w-]+\\.[a-z]+")
                              ? release.resolve(word).toString()
                              : word)
                  .toList(),
              lines.get(i).startsWith("export") ? exportOptions(release) : List.of(),
              "--json");
      String[] exitAndJson = lines.get(i + 1).split(" ", 2);
      run.exits(Integer.parseInt(exitAndJson[0]));
      keeps(
          new ObjectMapper().readTree(exitAndJson[1]),
          new ObjectMapper().readTree(run.out().replace(release + File.separator, "")),
          lines.get(i) + ": ");
    }
  }

  /**
   * A stored solution verifies only against the very same model. These have ties, stalls and many
   * levels.
   */
  @ParameterizedTest
  @MethodSource("releases")
  @LongRunning
  void presolveLeavesTheSameModels(Path release, @TempDir Path folder) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve("presolved.txt"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      Instance instance =
          NaturalProjects.valueOf(words[1])
              .draw(NaturalTree.valueOf(words[0]), Integer.parseInt(words[2]), 1);
      Path file = folder.resolve("instance.json");
      try (Writer out = Files.newBufferedWriter(file)) {
        InstanceWriter.json(
            instance, Question.maximise(Budgets.atShare(instance, 0.3)), "Illustrative.", out);
      }
      Path model = folder.resolve("model.mps");
      Cli.run("export", file, "--presolve", exportOptions(release), "--output", model).exits(0);

      assertThat(model).as(line).hasDigest("SHA-256", words[3]);
    }
  }

  /**
   * The runs as recorded, but for what was since changed on purpose. A correction has three lines:
   * the reason, the text then, which must occur just once, and the text now.
   */
  private static List<String> correctedRuns(Path release) throws IOException {
    String runs = Files.readString(release.resolve("runs.txt"));
    Path file = release.resolve("corrections.txt");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    for (int i = 0; i < lines.size(); i += 3) {
      assertThat(runs).as(lines.get(i)).containsOnlyOnce(lines.get(i + 1));
      runs = runs.replace(lines.get(i + 1), lines.get(i + 2));
    }
    return runs.lines().toList();
  }

  /** The options that now ask for a release's default model, if the default has changed since. */
  private static List<String> exportOptions(Path release) throws IOException {
    Path file = release.resolve("export-options.txt");
    return Files.exists(file) ? List.of(Files.readString(file).strip().split(" ", -1)) : List.of();
  }

  /** Keys may have been added. */
  private static void keeps(JsonNode then, JsonNode now, String path) {
    assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    if (FREE.contains(path.substring(path.lastIndexOf('/') + 1))) {
      return;
    }
    if (then.path("method").asText().equals("ilp") && then.has("gap")) {
      keepsIlpResult(((ObjectNode) then).deepCopy(), now, path);
    } else if (then.isObject()) {
      then.fieldNames()
          .forEachRemaining(key -> keeps(then.get(key), now.path(key), path + "/" + key));
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      IntStream.range(0, then.size()).forEach(i -> keeps(then.get(i), now.get(i), path + "/" + i));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  /**
   * The ILP's size and bound follow its model, so they need only be there and be as tight as
   * promised.
   */
  private static void keepsIlpResult(ObjectNode then, JsonNode now, String path) {
    assertThat(now.path("gap").asDouble(-1)).as(path).isBetween(0.0, 1e-6);
    assertThat(now.path("bound").asDouble() / then.get("value").asDouble())
        .as(path)
        .isBetween(1.0, 1 + 1e-6);
    then.get("size")
        .fieldNames()
        .forEachRemaining(key -> assertThat(now.path("size").path(key).isInt()).as(path).isTrue());
    keeps(then.remove(List.of("gap", "bound", "size")), now, path);
  }
}
