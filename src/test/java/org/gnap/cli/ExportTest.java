package org.gnap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.cli.output.Shell;
import org.gnap.io.Newick;
import org.gnap.mip.backend.NativeLibraries;
import org.gnap.problem.Tree;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported files, solved by programs that know nothing of gnap. */
class ExportTest {
  private static final int SEEDS = 15;

  @TempDir Path folder;

  /**
   * An instance for one of the three formulations, with awkward names and numbers, and its options.
   */
  private List<String> instance(int seed) throws IOException {
    Random random = new Random(seed);
    List<Integer> costs = List.of(0, 1234567, 2000003, 3456789);
    List<String> names = IntStream.range(0, 9).mapToObj(i -> "Émeu d'île " + i).toList();
    StringBuilder table =
        new StringBuilder(
            seed % 3 == 0 ? "class,item,cost,value,count\n" : "taxon,project,cost,survival\n");
    Tree.Builder tree = new Tree.Builder();
    // With one binary per item, glpsol takes exponential time in the number of copies.
    int mostCopies = modelOptions(seed).contains("binary") ? 2 : 9;
    for (int i = 0; i < names.size(); i++) {
      int type = random.nextInt(3);
      for (int level = 0; level < 3; level++) {
        String benefit =
            seed % 3 == 0
                ? (level * 10 + type * level * level) + ".25," + (1 + i % mostCopies)
                : List.of("0", "0.35", "0.6", "0.85", "1").get(level + type);
        table.append(
            names.get(i)
                + ",p"
                + level
                + ","
                + costs.get(level == 0 ? 0 : level + type % 2)
                + ","
                + benefit
                + "\n");
      }
      tree.tip(names.get(i), BigFraction.of(1 + random.nextInt(999_999), 100_000));
      if (seed % 3 == 2 && i > 0) {
        tree.clade(2, BigFraction.of(1 + random.nextInt(9999), 1000));
      }
    }
    Path rows = Files.writeString(folder.resolve("rows.csv"), table);
    if (seed % 3 == 0) {
      return Cli.arguments(
          "--items", rows, "--budget", mostCopies * (4_000_000 + random.nextInt(6_000_000)));
    }
    StringBuilder newick = new StringBuilder();
    Newick.write(tree.root(seed % 3 == 2 ? 1 : names.size()), newick);
    return Cli.arguments(
        "--tree",
        Files.writeString(folder.resolve("tree.nwk"), newick),
        "--projects",
        rows,
        "--budget",
        3_000_000 + random.nextInt(9_000_000));
  }

  private static List<String> modelOptions(int seed) {
    return List.of(
            List.<String>of(),
            List.of("--presolve"),
            List.of("--formulation", "binary"),
            List.of("--tolerance", "1e-3"),
            List.of("--formulation", "tangents"))
        .get(seed / 3 % 5);
  }

  private Path export(String name, Object... options) {
    Cli.run("export", Cli.arguments(options), "--output", folder.resolve(name)).exits(0);
    return folder.resolve(name);
  }

  /** The objective of an MPS file by OR-Tools' own reader, or nothing if it is infeasible. */
  private static OptionalDouble imported(Path mps) throws IOException {
    NativeLibraries.load();
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(Files.readString(mps))).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    SolveStatus status = solver.solve(model);
    assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    return status == SolveStatus.OPTIMAL
        ? OptionalDouble.of(solver.getObjectiveValue())
        : OptionalDouble.empty();
  }

  private static double slack(int seed, List<String> input) {
    return seed % 3 == 2
        ? (seed / 3 % 5 == 3 ? 1e-3 : 1e-4)
            * Cli.json("inspect", input).get("totalLength").asDouble()
        : 0;
  }

  @Test
  @LongRunning
  void allThreeQuestionsSurviveTheMpsImporter() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<String> input = instance(seed);
      double best = Cli.json("solve", input).get("value").asDouble();
      double slack = slack(seed, input);
      assertThat(-imported(export("m.mps", input, modelOptions(seed))).orElseThrow())
          .isBetween(best - 1e-6, best + slack + 1e-6);
      assertThat(imported(export("m.mps", input, modelOptions(seed), "--target", best)))
          .isPresent();
      assertThat(
              imported(export("m.mps", input, modelOptions(seed), "--target", best + slack + 0.01)))
          .isEmpty();
      List<String> noBudget = input.subList(0, input.size() - 2);
      DoubleUnaryOperator cost =
          target -> Cli.json("solve", noBudget, "--target", target).get("cost").asDouble();
      assertThat(
              imported(export("m.mps", noBudget, modelOptions(seed), "--target", 0.9 * best))
                  .orElseThrow())
          .isBetween(
              cost.applyAsDouble(0.9 * best - slack) - 0.1, cost.applyAsDouble(0.9 * best) + 0.1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
  void theOptimumOfATreeIsWithinTheTolerance(double tolerance) throws IOException {
    for (String family : List.of("random", "frail", "sure", "unit")) {
      Path instance = folder.resolve("tree.json");
      Cli.run("generate", "--taxa", 10, "--family", family, "--output", instance).exits(0);
      double best = Cli.json("solve", instance).get("value").asDouble();
      assertThat(-imported(export("m.mps", instance, "--tolerance", tolerance)).orElseThrow())
          .isBetween(
              best - 1e-6,
              best + tolerance * Cli.json("inspect", instance).get("totalLength").asDouble());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cbc      | m.mps    | MODEL solve solution SOLUTION     | objective value +(\\S+)
      cbc      | m.lp     | MODEL solve solution SOLUTION     | objective value +(\\S+)
      glpsol   | m.mps.gz | --freemps MODEL -w SOLUTION       | obj = (\\S+)
      glpsol   | m.lp     | --lp MODEL -w SOLUTION            | obj = (\\S+)
      glpsol   | m.lp     | --lp MODEL -o SOLUTION            | obj = (\\S+)
      lp_solve | m.mps    | -fmps MODEL -S4                   | objective function: (\\S+)
      """)
  @LongRunning
  void outsideSolversReachOurOptimum(
      String program, String name, String arguments, String objective) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<String> input = instance(seed);
      Path solution = solve(program, arguments, export(name, input, modelOptions(seed)));
      Matcher stated = Pattern.compile(objective).matcher(Files.readString(solution));
      assertThat(stated.find()).isTrue();
      double best = Cli.json("solve", input).get("value").asDouble();
      double slack = slack(seed, input) + 1e-6;
      assertThat(Double.parseDouble(stated.group(1)) * (name.contains("mps") ? -1 : 1))
          .as("seed %d", seed)
          .isBetween(best - 1e-6, best + slack);
      Path plan = folder.resolve("plan.csv");
      double value =
          Cli.json("verify", input, modelOptions(seed), "--solution", solution, "--plan", plan)
              .get("value")
              .asDouble();
      assertThat(value)
          .isBetween(best - slack, best + 1e-6)
          .isEqualTo(Cli.json("verify", input, "--plan", plan).get("value").asDouble());
    }
    List<String> input = instance(2);
    Path solution = solve(program, arguments, export(name, input));
    String whole = Files.readString(solution);
    assertThat(Cli.run("verify", instance(1), "--solution", solution).exits(1).err())
        .contains("another model");
    input = instance(2);
    Files.writeString(
        solution,
        whole.substring(
            0, whole.contains("one_") ? whole.indexOf("one_") - 9 : whole.length() - 20));
    assertThat(Cli.run("verify", input, "--solution", solution).exits(1).err()).contains("cut off");
    solve(program, arguments, export(name, input, "--target", 1000));
    assertThat(Cli.run("verify", input, "--target", 1000, "--solution", solution).exits(1).err())
        .contains("infeasible");
  }

  @ParameterizedTest
  @CsvSource({"cbc, MODEL solve solution SOLUTION", "glpsol, --lp MODEL -w SOLUTION"})
  void verifyFindsOutWhichModelOfATreeWasSolved(String program, String arguments) throws Exception {
    List<String> input = Cli.arguments(Cli.BIRDS, "--budget", 3_000_000);
    double best = Cli.json("solve", input).get("value").asDouble();
    for (String exported : List.of("clades", "tangents")) {
      Path solution = solve(program, arguments, export("m.lp", input, "--formulation", exported));
      for (List<String> given :
          List.of(
              List.<String>of(),
              List.of("--formulation", "clades"),
              List.of("--formulation", "tangents"))) {
        assertThat(Cli.json("verify", input, given, "--solution", solution).get("value").asDouble())
            .isEqualTo(best);
      }
      assertThat(
              Cli.run("verify", Cli.BIRDS, "--budget", 200_000, "--solution", solution)
                  .exits(1)
                  .err())
          .contains("another model");
      String whole = Files.readString(solution);
      Files.writeString(
          solution, whole.substring(0, whole.lastIndexOf('\n', whole.length() - 40) + 1));
      assertThat(Cli.run("verify", input, "--solution", solution).exits(1).err())
          .contains("cut off");
    }
  }

  private Path solve(String program, String arguments, Path model)
      throws IOException, InterruptedException {
    Path solution = folder.resolve("m.sol");
    Files.deleteIfExists(solution);
    Stream<String> words =
        Stream.of(arguments.split(" ", -1))
            .map(
                word ->
                    word.replace("MODEL", model.toString())
                        .replace("SOLUTION", solution.toString()));
    Programs.run(
        arguments.contains("SOLUTION") ? folder.resolve("log") : solution,
        Stream.concat(Stream.of(Programs.find(program)), words).toArray(String[]::new));
    return solution;
  }

  @Test
  void filesAreRepeatableAndNamesStayInTheirTable() throws IOException {
    List<String> input = instance(2);
    String printed =
        Cli.run("export", input, "--names", folder.resolve("names.csv")).exits(0).out();
    try (InputStream packed =
        new GZIPInputStream(Files.newInputStream(export("m.mps.gz", input)))) {
      assertThat(new String(packed.readAllBytes(), UTF_8)).isEqualTo(printed).doesNotContain("meu");
    }
    assertThat(Files.readString(folder.resolve("names.csv"))).contains("x0_1,Émeu d'île 0,p1,");
  }

  @Test
  void numbersBeyondFloatingPointGetAWarning() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"), "class,item,cost,value\na,x,1,1\na,y,1000000000000,2\n");
    assertThat(Cli.run("export", "--items", items, "--budget", "1e12").exits(0).err())
        .contains("Warning: whole numbers reach 1.0e12");
  }

  /** The two dear items together cost one unit more than the budget. */
  private List<String> oneUnitShort(long cost) throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "class,item,cost,value\na,no,0,0\na,yes,"
                + cost
                + ",10\nb,no,0,0\nb,yes,"
                + (cost + 3)
                + ",11\nc,no,0,0\nc,yes,"
                + (cost / 2 + 1)
                + ",2\n");
    return Cli.arguments("--items", items, "--budget", 2 * cost + 2);
  }

  @Test
  void theWarningComesBeforeASolverGoesOverTheBudget() throws Exception {
    List<Long> overBudget = new ArrayList<>();
    for (long cost = 1000; cost < 1e8; cost *= 2) {
      List<String> input = oneUnitShort(cost);
      Path model = folder.resolve("m.mps");
      String warnings = Cli.run("export", input, "--output", model).exits(0).err();
      assertThat(warnings.contains("tolerance")).as("cost %d", cost).isEqualTo(cost > 25_000);
      Cli check =
          Cli.run(
              "verify", input, "--solution", solve("glpsol", "--freemps MODEL -w SOLUTION", model));
      if (check.exit() != 0) {
        assertThat(warnings).contains("tolerance", "over the budget");
        overBudget.add(cost);
      }
    }
    assertThat(overBudget).isNotEmpty();
  }

  @Test
  void aLargeObjectiveGetsAWarningOfItsOwn() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"), "class,item,cost,value\na,x,0,10000000\na,y,1,10000001\n");
    assertThat(Cli.run("export", "--items", items, "--budget", 1).exits(0).err())
        .contains("tolerance can hide a plan")
        .doesNotContain("over the budget");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.mps.gz", "m.lp"})
  void theSuggestedCommandsSetTheGapToZeroAndRun(String name) throws Exception {
    List<String> input = oneUnitShort(100);
    Map<String, String> zeroGap =
        Map.of(
            "cbc ",
            "ratioGap 0",
            "glpsol ",
            "--mipgap 0",
            "lp_solve ",
            "-gr 0",
            "highs ",
            "mip_rel_gap=0",
            "scip ",
            "limits gap 0",
            "gurobi_cl ",
            "MIPGap=0");
    for (JsonNode node :
        Cli.json("export", input, "--output", folder.resolve(name)).get("commands")) {
      String command = node.asText();
      String solver = zeroGap.keySet().stream().filter(command::contains).findFirst().orElseThrow();
      assertThat(command).contains(zeroGap.get(solver));
      if (List.of("cbc ", "glpsol ", "lp_solve ").contains(solver)) {
        Programs.find(solver.strip());
        Files.deleteIfExists(folder.resolve("model.sol"));
        Programs.run(
            folder.resolve("log"),
            Programs.find("sh"),
            "-c",
            "cd " + Shell.quote(folder.toString()) + " && " + command);
        assertThat(
                Cli.json("verify", input, "--solution", folder.resolve("model.sol"))
                    .get("value")
                    .asInt())
            .as(command)
            .isEqualTo(13);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps", "lp"})
  void theExampleModelsAreCurrent(String format) {
    Map<String, List<String>> examples =
        Map.of(
            "island-birds",
            Cli.arguments(Cli.BIRDS, "--budget", 3_000_000, "--tolerance", 0.01),
            "seed-bank",
            List.of("models/seed-bank/instance.json"),
            "depots",
            List.of("--items", "models/depots/items.csv", "--budget", "3000000"));
    examples.forEach(
        (name, input) ->
            assertThat(Path.of("models", name, "model." + format))
                .as("see models/README.md")
                .hasContent(Cli.run("export", input, "--format", format).exits(0).out()));
  }

  @ParameterizedTest
  @CsvSource({
    "cbc, MODEL solve printingOptions all solution SOLUTION",
    "glpsol, --lp MODEL -w SOLUTION",
    "glpsol, --lp MODEL -o SOLUTION"
  })
  void withAllRowsASolutionUnderAnAddedRowIsRightAndVerifies(String program, String arguments)
      throws Exception {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "class,item,cost,value\nshed,keep,0,0\nshed,mend,5,20\nshed,gild,6,16\n");
    List<String> input = Cli.arguments("--items", items, "--budget", 10);
    assertThat(Cli.run("export", input).err())
        .contains("not for added rows", "export with --all-rows.");
    assertThat(Cli.run("export", input, "--all-rows").err()).doesNotContain("not for added rows");
    Path model = export("m.lp", input, "--all-rows");
    Files.writeString(
        model, Files.readString(model).replace("Bounds", " no_mending: x0_1 <= 0\nBounds"));

    Path solution = solve(program, arguments, model);

    assertThat(Cli.json("verify", input, "--all-rows", "--solution", solution).get("value").asInt())
        .isEqualTo(16);
    assertThat(Cli.run("verify", input, "--solution", solution).exits(1).err())
        .contains("solves another model", "such as --all-rows");
  }

  @Test
  void theCommandDoesNotRepeatTheAdviceThatACladeModelsFileKeeps() {
    Path model = folder.resolve("m.lp");

    assertThat(Cli.run("export", Cli.BIRDS, "--budget", 3_000_000, "--output", model).out())
        .contains("not for added rows")
        .doesNotContain("formulation tangents");
    assertThat(model).content().contains("export the formulation tangents");
  }
}
