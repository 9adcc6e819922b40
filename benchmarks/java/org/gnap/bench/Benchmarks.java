package org.gnap.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProgrammeFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.text.Figures;

/** Runs each section, and puts its table between that section's markers in docs/benchmarks.md. */
public final class Benchmarks {
  private static final Path PAGE = Path.of("docs/benchmarks.md");
  private static final List<String> SECTIONS =
      List.of("machine", "models", "ilp", "programmes", "process", "pisinger", "growth", "plot");
  private static final List<String> BIRDS =
      List.of(
          "--tree",
          "models/island-birds/tree.nwk",
          "--taxa",
          "models/island-birds/red-list.csv",
          "--projects",
          "models/island-birds/projects.csv",
          "--budget",
          "3000000");
  private static final List<String> SHAPES = List.of("yule", "ragged", "caterpillar", "star");
  private static final int LONG_LIMIT = 120;
  private static final int LIMIT = 30;
  private static final int SHORT_LIMIT = 10;

  private final Runner runner = new Runner(Path.of("target/benchmarks"));

  private Benchmarks() throws IOException {}

  public static void main(String[] sections) throws IOException, InterruptedException {
    Benchmarks benchmarks = new Benchmarks();
    for (String section : sections.length == 0 ? SECTIONS : List.of(sections)) {
      String text = benchmarks.run(section);
      String marker = "<!-- " + section + " -->\n";
      Files.writeString(
          PAGE,
          Files.readString(PAGE)
              .replaceFirst(
                  "(?s)" + marker + ".*?<!-- end -->",
                  Matcher.quoteReplacement(marker + text + "<!-- end -->")));
    }
  }

  private String run(String section) throws IOException, InterruptedException {
    RatioTable table = new RatioTable();
    switch (section) {
      case "machine" -> {
        return machine();
      }
      case "ilp" -> {
        return ilp();
      }
      case "plot" -> {
        return plot();
      }
      case "models" -> models(table);
      case "programmes" -> programmes(table);
      case "process" -> process(table);
      case "pisinger" -> pisinger(table);
      case "growth" -> growth(table);
      default -> throw new IllegalArgumentException("the sections are " + SECTIONS);
    }
    return table.toString();
  }

  private static String machine() throws IOException {
    String processor =
        Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.replaceFirst(".*: ", ""))
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    long gigabytes =
        Math.round(
            ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                    .getTotalMemorySize()
                / 0x1p30);
    return "Measured on "
        + Runtime.getRuntime().availableProcessors()
        + " cores ("
        + processor
        + ") with "
        + gigabytes
        + " GB, "
        + System.getProperty("os.name")
        + " and Java "
        + System.getProperty("java.version")
        + ".\n";
  }

  private Measure solve(String workload, String solver) throws IOException, InterruptedException {
    return runner.solve(workload, solver, LIMIT, 1);
  }

  private void models(RatioTable table) throws IOException, InterruptedException {
    table.faster(
        "Typed MCKP, 100,000 classes, `ilp`",
        solve("typed 100000", "ilp"),
        "One binary per item, CP-SAT",
        solve("typed 100000", "textbook"),
        100);
    for (String method : List.of("ilp", "auto")) {
      table.atMost(
          "Typed MCKP, 1e9 classes, `" + method + "`, 20 seeds",
          runner.solve("typed 1000000000", method, SHORT_LIMIT, 20),
          "1,000 classes",
          runner.solve("typed 1000", method, SHORT_LIMIT, 20),
          3);
    }
    String yule = "tree yule random 1000";
    Measure auto = solve(yule, "auto");
    Measure tangents = runner.solve(yule, "ilp full tangents scip", LONG_LIMIT, 1);
    String baseline = "`tangents`, no presolve, SCIP";
    table.faster("Yule tree, 1,000 taxa, `auto`", auto, baseline, tangents, 500);
    table.faster("The same, `ilp`", solve(yule, "ilp"), baseline, tangents, 20);
    table.faster(
        "The same, `ilp`, no presolve, SCIP", solve(yule, "ilp full scip"), baseline, tangents, 20);
    Measure clades = cbc(yule, "clades");
    table.faster("The same, `auto`", auto, "Exported, cbc", clades, 500);
    table.faster(
        "The same, exported, cbc", clades, "`tangents` exported, cbc", cbc(yule, "tangents"), 10);
    table.faster(
        "Survival 0 or 1, 1,000 taxa, `auto`",
        solve("tree yule sure 1000", "auto"),
        "`sure-dp-budget`",
        solve("tree yule sure 1000", "sure-dp-budget"),
        20);
  }

  private void programmes(RatioTable table) throws IOException, InterruptedException {
    for (ProgrammeFamily family : ProgrammeFamily.values()) {
      String name = family.name().toLowerCase(Locale.ROOT);
      String workload = "programme " + name + " 700";
      table.faster(
          "`" + name + "`, `auto`",
          solve(workload, "auto"),
          "`tangents`, no presolve, SCIP",
          runner.solve(workload, "ilp full tangents scip", LONG_LIMIT, 1),
          10);
    }
  }

  private Measure cbc(String workload, String formulation)
      throws IOException, InterruptedException {
    Path model = runner.folder.resolve("model.mps");
    runner.prepare(
        Runner.words(
            "./gnap", "export", files(workload), "--formulation", formulation, "--output", model));
    return runner.cbc(model, LONG_LIMIT);
  }

  private String ilp() throws IOException, InterruptedException {
    return "| `ilp` | Taxa | Proven | Median | Slowest | Its time | Against `frontier` |\n|---|---|---|---|---|---|---|\n"
        + everyFamily("With presolve, CP-SAT", "ilp loose", 1000, SHAPES)
        + everyFamily("The same, Yule trees", "ilp loose", 10_000, List.of("yule"))
        + everyFamily("No presolve, CP-SAT", "ilp loose full", 300, SHAPES)
        + everyFamily("No presolve, SCIP", "ilp loose full scip", 3000, SHAPES);
  }

  /** A row that sums up a solver's runs, each of which must agree with the frontier method. */
  private String everyFamily(String title, String solver, int taxa, List<String> shapes)
      throws IOException, InterruptedException {
    record Run(String name, Measure ours, Measure frontier) {}
    List<Run> runs = new ArrayList<>();
    for (String shape : shapes) {
      for (ProjectFamily family : ProjectFamily.values()) {
        String name = shape + " " + family.name().toLowerCase(Locale.ROOT);
        Measure frontier = solve("tree " + name + " " + taxa, "frontier");
        runs.add(
            new Run(
                name, solve("tree " + name + " " + taxa, solver).agreeingWith(frontier), frontier));
      }
    }
    runs.sort(Comparator.comparingDouble(run -> run.ours().seconds()));
    Run slowest = runs.get(runs.size() - 1);
    String row =
        String.join(
            " | ",
            "| " + title,
            Figures.grouped(taxa),
            runs.stream().filter(run -> run.ours().finished()).count() + " of " + runs.size(),
            runs.get(runs.size() / 2).ours().text(),
            slowest.name().replace(" ", ", "),
            slowest.ours().text(),
            Figures.rounded(
                    Measure.median(
                        runs.stream()
                            .map(run -> run.ours().seconds() / run.frontier().seconds())
                            .toList()),
                    2)
                + "x |\n");
    System.out.print(row);
    return row;
  }

  private List<String> files(String workload) throws IOException {
    return Workload.of(workload, 1).write(runner.folder);
  }

  private void process(RatioTable table) throws IOException, InterruptedException {
    List<Measure> start =
        runner.inTurns(
            15,
            Runner.words("./gnap", "solve", BIRDS),
            Runner.words("java", "-cp", "target/benchmarks/classes", Hello.class.getName()));
    table.atMost("The README's example", start.get(0), "Printing one line", start.get(1), 8);
    againstReading(table, "Yule tree, 100,000 taxa, `auto`", "tree yule random 100000", "auto", 2);
    againstReading(
        table, "Yule tree, 1,000,000 taxa, `auto`", "tree yule random 1000000", "auto", 2);
    againstReading(table, "Typed star, 1,000,000 taxa, `ilp`", "tree star typed 1000000", "ilp", 5);
    List<String> input = files("tree yule typed 6286");
    List<Measure> sweep =
        runner.inTurns(
            3,
            Runner.words("./gnap", "sweep", input, "--steps", 49),
            Runner.words("./gnap", "solve", input));
    table.atMost("`sweep`, 50 budgets, 6,286 taxa", sweep.get(0), "One `solve`", sweep.get(1), 10);
    List<List<String>> exports = new ArrayList<>();
    for (int taxa : List.of(100_000, 10_000)) {
      Path folder = Files.createDirectories(runner.folder.resolve("export-" + taxa));
      exports.add(
          Runner.words(
              "./gnap",
              "export",
              Workload.of("tree yule random " + taxa, 1).write(folder),
              "--output",
              folder.resolve("model.mps")));
    }
    List<Measure> export = runner.inTurns(3, exports.get(0), exports.get(1));
    table.growth("`export`, 100,000 taxa", export.get(0), export.get(1));
  }

  private void againstReading(
      RatioTable table, String work, String workload, String method, int aim)
      throws IOException, InterruptedException {
    List<String> input = files(workload);
    List<Measure> runs =
        runner.inTurns(
            3,
            Runner.words("./gnap", "solve", input, "--method", method),
            Runner.probe("read", input.get(1), input.get(3)));
    table.atMost(work, runs.get(0), "Reading the files", runs.get(1), aim);
  }

  private void pisinger(RatioTable table) throws IOException, InterruptedException {
    for (MckpFamily family : MckpFamily.values()) {
      for (String size : List.of("1000 10", "10000 10", "1000 100")) {
        String workload = "pisinger " + family + " " + size;
        Measure auto = solve(workload, "auto");
        String work =
            family.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + ", "
                + size.replace(" ", " x ");
        table.faster(work, auto, "CP-SAT", runner.solve(workload, "textbook", SHORT_LIMIT, 1), 100);
        table.faster(
            "", auto, "SCIP", runner.solve(workload, "textbook scip", SHORT_LIMIT, 1), 100);
      }
    }
  }

  private void growth(RatioTable table) throws IOException, InterruptedException {
    for (String shape : SHAPES) {
      for (ProjectFamily family : ProjectFamily.values()) {
        String name = shape + " " + family.name().toLowerCase(Locale.ROOT);
        table.growth(
            name.replace(" ", ", "),
            solve("tree " + name + " 200000", "auto"),
            solve("tree " + name + " 20000", "auto"));
      }
    }
  }

  private String plot() throws IOException, InterruptedException {
    Map<String, List<Double>> series = new LinkedHashMap<>();
    for (String name : List.of("yule random", "yule typed", "caterpillar frail", "star random")) {
      List<Double> seconds = new ArrayList<>();
      for (int taxa : ScalingPlot.SIZES) {
        Measure run = solve("tree " + name + " " + taxa, "auto");
        if (!run.finished()) {
          throw new IllegalStateException(name + " timed out at " + taxa + " taxa");
        }
        seconds.add(run.seconds());
      }
      series.put(name.replace(" ", ", "), seconds);
    }
    Files.writeString(PAGE.resolveSibling("scaling.svg"), ScalingPlot.of(series));
    return "![Solve time against the number of taxa](scaling.svg)\n";
  }
}
