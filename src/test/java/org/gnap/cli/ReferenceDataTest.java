package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gnap.io.Source;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Comparison;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;
import org.gnap.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published trees and instances with their known answers. */
@LongRunning
class ReferenceDataTest {
  /**
   * The rows of a table of answers. Only its first columns, which are never quoted, may be used.
   */
  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(ReferenceData.file(name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static List<String> input(String[] row) {
    return Cli.arguments(
        "--tree",
        ReferenceData.file(row[0]),
        row[1].isEmpty() ? List.of() : List.of("--taxa", ReferenceData.file(row[1])),
        "--projects",
        ReferenceData.file(row[2]));
  }

  @ParameterizedTest
  @CsvSource({"auto,1e-9", "ilp,1e-6"})
  void realTrees(String method, double gap) throws IOException {
    for (String[] row : rows("expected.csv")) {
      JsonNode result = Cli.json("solve", input(row), "--budget", row[3], "--method", method);
      double expected = Double.parseDouble(row[4]);
      assertThat(result.get("status").asText()).isEqualTo("optimal");
      assertThat(result.get("value").asDouble())
          .isCloseTo(expected, within(row[5].equals("published") ? 5e-5 : gap * expected));
    }
  }

  @Test
  void theIlpAndTheFrontierMethodAgreeOnTheMammals() throws IOException {
    String[] row =
        rows("expected.csv").stream()
            .filter(each -> each[0].startsWith("mammals"))
            .findFirst()
            .orElseThrow();
    Instance mammals =
        Source.projects(ReferenceData.file(row[2]))
            .withTaxa(ReferenceData.file(row[1]))
            .withTree(ReferenceData.file(row[0]))
            .read()
            .instance();
    Question question = Question.maximise(BigDecimal.valueOf(123_456_789));
    Comparison comparison =
        Comparison.of(Solver.standard(), mammals, question, List.of(Method.ILP, Method.FRONTIER));

    assertThat(comparison.disagreements()).isEmpty();
    assertThat(comparison.runs())
        .hasSize(3)
        .allMatch(run -> run.result().orElseThrow().status() == Result.Status.OPTIMAL);
  }

  @Test
  void bandicootsBySweepWithAndWithoutPresolve() throws IOException {
    List<String[]> published =
        rows("expected.csv").stream().filter(row -> row[0].startsWith("bandicoots")).toList();
    for (List<String> method :
        List.of(List.<String>of(), List.of("--method", "ilp", "--no-presolve"))) {
      JsonNode points =
          Cli.json("sweep", input(published.get(0)), "--steps", 6, method).get("points");
      assertThat(points.findValuesAsText("status")).containsOnly("optimal");
      assertThat(
              points.findValues("value").stream()
                  .map(value -> String.format(Locale.ROOT, "%.4f", value.asDouble())))
          .containsExactlyElementsOf(published.stream().map(row -> row[4]).toList());
    }
  }

  @Test
  void knapsacks() throws IOException {
    for (String[] row : rows("knapsack/expected.csv")) {
      for (String method :
          row[0].matches("(typed|large).*") ? List.of("auto", "ilp") : List.of("auto")) {
        JsonNode result =
            Cli.json(
                "solve",
                "--items",
                ReferenceData.file("knapsack/" + row[0]),
                "--budget",
                row[1],
                "--method",
                method);
        assertThat(Stream.of("status", "value", "bound").map(key -> result.get(key).asText()))
            .as(row[0])
            .containsExactly("optimal", row[2], row[2]);
      }
    }
  }

  @Test
  void theMammalTableAsPublished() {
    Cli run =
        Cli.run(
                "solve",
                input(new String[] {"mammals/tree.nwk", "mammals/as-published.csv", "actions.csv"}),
                "--budget",
                100_000_000,
                "--drop-unmatched")
            .exits(0);
    assertThat(run.err()).contains("Dropped 34 tips and 1 taxon");
  }

  /** Estimates and benefits are refused with their cause, and a free project is taken as sure. */
  @ParameterizedTest
  @CsvSource({"inputs", "planning-files"})
  void filesInTheFormsThatPeopleHave(String folder) throws IOException {
    MappingIterator<String[]> rows =
        new CsvMapper()
            .readerFor(String[].class)
            .with(CsvParser.Feature.WRAP_AS_ARRAY)
            .readValues(Files.readString(ReferenceData.file(folder + "/expected.csv")));
    for (String[] row : rows.readAll().stream().skip(1).toList()) {
      Cli run =
          Cli.run(
              "solve", Cli.wordsIn(ReferenceData.file(folder + "/" + row[0]), row[1]), "--json");
      assertThat(run.err())
          .as(row[0])
          .containsIgnoringCase(row[4].replaceAll("--(estimate|benefits)", "$1"));
      if (row[2].isEmpty() || (row[3].equals("yes") && run.exit() != 0)) {
        run.exits(2);
      } else {
        assertThat(run.exits(0).parsed().get("value").asDouble())
            .as(row[0])
            .isCloseTo(Double.parseDouble(row[2]), within(1e-9));
      }
    }
  }

  /**
   * Khan's I04 takes longer than all the others together, so it waits for more cases to be asked
   * for.
   */
  @Test
  void programmes() throws IOException {
    for (String[] row : rows("programmes/expected.csv")) {
      if (row[1].contains("I04") && Integer.getInteger("gnap.cases") == null) {
        continue;
      }
      List<String> options = Cli.wordsIn(ReferenceData.file("programmes/" + row[0]), row[1]);
      for (String method :
          row[0].matches("khan|oppr-ptm.*") ? List.of("auto") : List.of("auto", "ilp")) {
        JsonNode result =
            Cli.run("solve", options, "--method", method, "--json")
                .exits(row[2].equals("status") ? 3 : 0)
                .parsed();
        assertThat(result.get("status").asText())
            .as(row[1])
            .isEqualTo(row[2].equals("status") ? row[3] : "optimal");
        if (!row[2].equals("status")) {
          assertThat(result.get(row[2]).asDouble())
              .as(row[1])
              .isCloseTo(
                  Double.parseDouble(row[3]),
                  withinPercentage(method.equals("auto") ? 1e-8 : 1e-3));
        }
      }
    }
  }

  @Test
  void treeFilesOfOtherTools() throws IOException {
    for (String[] row : rows("tree-files/expected.csv")) {
      List<String> inspect =
          Cli.arguments("inspect", "--tree", ReferenceData.file("tree-files/" + row[0]));
      String flaw =
          Stream.of("duplicate tip", "negative length", "no lengths", "lengths missing")
              .filter(row[5]::contains)
              .findFirst()
              .orElse("");
      if (!flaw.isEmpty()) {
        assertThat(Cli.run(inspect).exits(2).err())
            .contains(
                row[2] + " tips",
                flaw.startsWith("no") || flaw.endsWith("missing") ? "missing length" : flaw);
      }
      if (!flaw.startsWith("duplicate")) {
        JsonNode tree = Cli.json(inspect, "--missing-as-zero", "--negative-as-zero");
        assertThat(List.of(tree.get("trees").asText(), tree.get("taxa").asText()))
            .as(row[0])
            .containsExactly(row[1], row[2]);
        if (!row[3].isEmpty() && !flaw.startsWith("negative")) {
          assertThat(tree.get("totalLength").asDouble())
              .as(row[0])
              .isCloseTo(Double.parseDouble(row[3]), withinPercentage(1e-6));
        }
      }
    }
  }
}
