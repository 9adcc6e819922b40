package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.gnap.problem.Objective;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;

/** Random matrices in random dress, against enumeration of the sets of actions. */
class MatrixFormsTest {
  /** Each helps with its own action, but for project 0, the baseline. Survivals are in percent. */
  @SuppressWarnings("ArrayRecordComponent") // No study is compared or printed.
  private record Study(int[] costs, int[][] survivals, int[] weights, int lockedOut) {
    static Study draw(Random random) {
      int projects = 3 + random.nextInt(4);
      int taxa = 2 + random.nextInt(5);
      int[][] survivals = new int[projects][];
      survivals[0] = random.ints(taxa, 5, 40).toArray();
      for (int project = 1; project < projects; project++) {
        survivals[project] =
            Arrays.stream(survivals[0])
                .map(baseline -> random.nextInt(5) == 0 ? 0 : baseline + 1 + random.nextInt(59))
                .toArray();
      }
      int[] costs = random.ints(projects, 1, 30).toArray();
      costs[0] = 0;
      return new Study(
          costs, survivals, random.ints(taxa, 1, 4).toArray(), 1 + random.nextInt(2 * projects));
    }

    /** The best sum of weight times survival, in percent. */
    int best(int budget) {
      int best = 0;
      for (int set = 1; set < 1 << costs.length; set += 2) {
        int[] paid =
            BitSet.valueOf(new long[] {set}).stream()
                .filter(project -> project != lockedOut)
                .toArray();
        if (Arrays.stream(paid).map(project -> costs[project]).sum() <= budget) {
          best =
              Math.max(
                  best,
                  IntStream.range(0, weights.length)
                      .map(
                          taxon ->
                              weights[taxon]
                                  * Arrays.stream(paid)
                                      .map(project -> survivals[project][taxon])
                                      .max()
                                      .orElseThrow())
                      .sum());
        }
      }
      return best;
    }
  }

  private static String pick(Random random, String... texts) {
    return texts[random.nextInt(texts.length)];
  }

  private static List<String> column(
      String header, int rows, IntFunction<Object> cell, String weight) {
    return Stream.of(
            Stream.of(header),
            IntStream.range(0, rows).mapToObj(cell).map(String::valueOf),
            Stream.of(weight))
        .flatMap(each -> each)
        .toList();
  }

  /** The matrix as columns, whose last row holds the weights. */
  private static List<List<String>> dress(Study study, boolean hasCosts, Random random) {
    int projects = study.costs().length;
    String unit = pick(random, "share", "%", "");
    String blank = pick(random, "", "NA", "-");
    IntFunction<Object> number =
        percent ->
            percent == 0
                ? blank
                : unit.equals("share") ? BigDecimal.valueOf(percent, 2) : percent + unit;
    List<List<String>> columns = new ArrayList<>();
    IntStream.range(0, study.weights().length)
        .forEach(
            taxon ->
                columns.add(
                    column(
                        "Taxon " + taxon,
                        projects,
                        project -> number.apply(study.survivals()[project][taxon]),
                        "" + study.weights()[taxon])));
    List<List<String>> others =
        new ArrayList<>(
            List.of(
                column(
                    pick(
                        random,
                        "Mean",
                        "Std. dev.",
                        "TOTAL",
                        "Expected benefit",
                        "Yearly cost per ha"),
                    projects,
                    project -> number.apply(random.nextInt(100)),
                    ""),
                column(
                    pick(random, "Notes", "Lead"),
                    projects,
                    project -> pick(random, "ask Parks", "see map"),
                    ""),
                column(
                    pick(random, "Staff", "Rank", "Project ID"),
                    projects,
                    project -> 2 + random.nextInt(9),
                    "")));
    others.removeIf(each -> random.nextBoolean());
    others.add(
        column(
            "locked_out",
            projects,
            project -> project == study.lockedOut() ? pick(random, "1", "Y") : "0",
            ""));
    if (hasCosts) {
      others.add(column("Cost", projects, project -> "$" + study.costs()[project] + "k", ""));
    } else if (random.nextBoolean()) {
      String yes = pick(random, "TRUE", "1", "✓");
      String no = yes.equals("1") ? "0" : pick(random, "FALSE", "");
      IntStream.range(1, projects)
          .forEach(
              action ->
                  others.add(
                      column("S" + action, projects, project -> project == action ? yes : no, "")));
    }
    others.forEach(other -> columns.add(random.nextInt(columns.size() + 1), other));
    columns.add(
        0,
        column(
            pick(random, "", "Strategy"),
            projects,
            project -> project == 0 ? "Baseline" : "S" + project,
            "Weight"));
    return columns;
  }

  private static Path write(Path folder, String name, Stream<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines.toList());
  }

  private static Path actions(Study study, Path folder) throws IOException {
    return write(
        folder,
        "a.csv",
        Stream.concat(
            Stream.of("action,cost"),
            IntStream.range(1, study.costs().length)
                .mapToObj(action -> "S" + action + "," + 1000 * study.costs()[action])));
  }

  private static int percent(Result result) {
    return result.value().movePointRight(2).setScale(0, RoundingMode.HALF_UP).intValueExact();
  }

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("matrix");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    for (String name : List.of("m.csv", "a.csv", "")) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  @Property(tries = 400, seed = "23")
  @LongRunning
  void everyDressGivesTheSameOptimum(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Study study = Study.draw(random);
    boolean hasCosts = random.nextInt(3) == 0;
    List<List<String>> columns = dress(study, hasCosts, random);
    Path matrix =
        write(
            folder,
            "m.csv",
            random.nextBoolean()
                ? columns.stream().map(column -> String.join(",", column))
                : IntStream.range(0, columns.get(0).size())
                    .mapToObj(
                        row ->
                            columns.stream()
                                .map(column -> column.get(row))
                                .collect(Collectors.joining(","))));
    Source source =
        Source.matrix(matrix).withRules(Rules.none().withObjective(Objective.SURVIVORS));
    Input input = (hasCosts ? source : source.withActions(actions(study, folder))).read();
    int budget = random.nextInt(60);
    assertThat(input.summary())
        .as(Files.readString(matrix))
        .startsWith(study.weights().length + " taxa");
    assertThat(percent(Solver.standard().withGap(0).maximise(input.instance(), 1000L * budget)))
        .as(Files.readString(matrix))
        .isEqualTo(study.best(budget));
  }

  /** Coarse numbers agree with a statistic by accident, and 0 and 1 are common among them. */
  @Property(tries = 1000, seed = "24")
  @LongRunning
  void noTaxonOfAPlainMatrixIsEverDropped(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Study study = Study.draw(random);
    int taxa = study.weights().length;
    Path matrix =
        write(
            folder,
            "m.csv",
            Stream.concat(
                Stream.of(
                    IntStream.range(0, taxa)
                        .mapToObj(taxon -> ",t" + taxon)
                        .collect(Collectors.joining())),
                IntStream.range(0, study.costs().length)
                    .mapToObj(
                        project ->
                            (project == 0 ? "Baseline" : "S" + project)
                                + Arrays.stream(study.survivals()[project])
                                    .mapToObj(percent -> "," + Math.round(percent / 10.0) / 10.0)
                                    .collect(Collectors.joining()))));
    assertThat(
            Source.matrix(matrix)
                .withActions(actions(study, folder))
                .read()
                .instance()
                .choices()
                .groups())
        .isEqualTo(taxa);
  }
}
