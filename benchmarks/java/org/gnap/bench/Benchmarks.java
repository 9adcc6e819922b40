package org.gnap.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.gnap.generate.ProgrammeFamily;
import org.gnap.text.Figures;

/** Runs each section, and puts its table between that section's markers in docs/benchmarks.md. */
public final class Benchmarks {
  private static final Path PAGE = Path.of("docs/benchmarks.md");
  private static final List<String> SECTIONS =
      List.of(
          "machine",
          "screen",
          "models",
          "ilp",
          "programmes",
          "process",
          "decisions",
          "knapsacks",
          "growth",
          "plot");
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
    return switch (section) {
      case "machine" -> machine();
      case "screen" -> new Screen(runner).tables();
      case "models" -> models();
      case "ilp" -> new Summaries(runner).ilp();
      case "programmes" -> programmes();
      case "process" -> process();
      case "decisions" -> decisions();
      case "knapsacks" -> new Summaries(runner).knapsacks();
      case "growth" -> new Summaries(runner).growth();
      case "plot" -> plot();
      default -> throw new IllegalArgumentException("the sections are " + SECTIONS);
    };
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

  private String models() throws IOException, InterruptedException {
    Table table = Table.ofRatios();
    table.faster(
        "Typed MCKP, 100,000 classes, `ilp`",
        solve("typed 100000", "ilp"),
        "One binary per item, CP-SAT",
        solve("typed 100000", "textbook"));
    for (String method : List.of("ilp", "auto")) {
      table.against(
          "Typed MCKP, 1e9 classes, `" + method + "`, 20 seeds",
          runner.solve("typed 1000000000", method, SHORT_LIMIT, 20),
          "1,000 classes",
          runner.solve("typed 1000", method, SHORT_LIMIT, 20));
    }
    String yule = "tree yule random 1000";
    Measure auto = solve(yule, "auto");
    Measure tangents = runner.solve(yule, "ilp full tangents scip", LONG_LIMIT, 1);
    String baseline = "`tangents`, no presolve, SCIP";
    table.faster("Yule tree, 1,000 taxa, `auto`", auto, baseline, tangents);
    table.faster("The same, `ilp`", solve(yule, "ilp"), baseline, tangents);
    table.faster(
        "The same, `ilp`, no presolve, SCIP", solve(yule, "ilp full scip"), baseline, tangents);
    Measure clades = cbc(yule, "clades");
    table.faster("The same, `auto`", auto, "Exported, cbc", clades);
    table.faster(
        "The same, exported, cbc", clades, "`tangents` exported, cbc", cbc(yule, "tangents"));
    table.faster(
        "Survival 0 or 1, 1,000 taxa, `auto`",
        solve("tree yule sure 1000", "auto"),
        "`sure-dp-budget`",
        solve("tree yule sure 1000", "sure-dp-budget"));
    return table.toString();
  }

  private String programmes() throws IOException, InterruptedException {
    Table table = Table.ofRatios();
    for (ProgrammeFamily family : ProgrammeFamily.values()) {
      String name = family.name().toLowerCase(Locale.ROOT);
      String workload = "programme " + name + " 700";
      table.faster(
          "`" + name + "`, `auto`",
          solve(workload, "auto"),
          "`tangents`, no presolve, SCIP",
          runner.solve(workload, "ilp full tangents scip", LONG_LIMIT, 1));
    }
    return table.toString();
  }

  private Measure cbc(String workload, String formulation)
      throws IOException, InterruptedException {
    Path model = runner.folder.resolve("model.mps");
    runner.output(
        Runner.words(
            "./gnap", "export", files(workload), "--formulation", formulation, "--output", model));
    return runner.cbc(model, LONG_LIMIT);
  }

  private List<String> files(String workload) throws IOException {
    return Workload.of(workload, 1).write(runner.folder);
  }

  private String process() throws IOException, InterruptedException {
    Table table = Table.ofRatios();
    List<Measure> start =
        runner.inTurns(
            15,
            Runner.words("./gnap", "solve", BIRDS),
            Runner.words("java", "-cp", "target/benchmarks/classes", Hello.class.getName()));
    table.against("The README's example", start.get(0), "Printing one line", start.get(1));
    againstReading(table, "Yule tree, 100,000 taxa, `auto`", "tree yule random 100000", "auto");
    againstReading(table, "Yule tree, 1,000,000 taxa, `auto`", "tree yule random 1000000", "auto");
    againstReading(table, "Typed star, 1,000,000 taxa, `ilp`", "tree star typed 1000000", "ilp");
    List<String> input = files("tree yule typed 6286");
    List<Measure> sweep =
        runner.inTurns(
            3,
            Runner.words("./gnap", "sweep", input, "--steps", 49),
            Runner.words("./gnap", "solve", input));
    table.against("`sweep`, 50 budgets, 6,286 taxa", sweep.get(0), "One `solve`", sweep.get(1));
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
    table.against("`export`, 100,000 taxa", export.get(0), "10,000 taxa", export.get(1));
    for (String menu : List.of("quoted", "doomed")) {
      List<String> large = files("natural yule " + menu + " 75000 30");
      List<Measure> losses =
          runner.inTurns(
              3,
              Runner.words("./gnap", "solve", large, "--replacement"),
              Runner.words("./gnap", "solve", large));
      table.against(
          "`--replacement`, 75,000 taxa, " + menu, losses.get(0), "One `solve`", losses.get(1));
    }
    return table.toString();
  }

  private String decisions() throws IOException, InterruptedException {
    Table table = Table.ofRatios();
    for (int taxa : List.of(6286, 100_000)) {
      decisions(
          table,
          "Yule tree, " + Figures.grouped(taxa) + " taxa",
          files("tree yule random " + taxa));
    }
    for (String family : List.of("threats", "recovery")) {
      Path file = runner.folder.resolve(family + ".json");
      runner.output(
          Runner.words(
              "./gnap", "generate", "--programme", family, "--taxa", 700, "--output", file));
      decisions(table, "`" + family + "`, 700 taxa", Runner.words(file));
    }
    return table.toString();
  }

  private void decisions(Table table, String name, List<String> input)
      throws IOException, InterruptedException {
    List<Measure> solves =
        runner.inTurns(
            3,
            Runner.words("./gnap", "solve", input, "--alternatives", 10),
            Runner.words("./gnap", "solve", input));
    table.against(name + ", `--alternatives 10`", solves.get(0), "One `solve`", solves.get(1));
    List<Measure> sweeps =
        runner.inTurns(
            3,
            Runner.words("./gnap", "sweep", input, "--nested"),
            Runner.words("./gnap", "sweep", input));
    table.against("The same, `sweep --nested`", sweeps.get(0), "A free `sweep`", sweeps.get(1));
  }

  private void againstReading(Table table, String work, String workload, String method)
      throws IOException, InterruptedException {
    List<String> input = files(workload);
    List<Measure> runs =
        runner.inTurns(
            3,
            Runner.words("./gnap", "solve", input, "--method", method),
            Runner.probe("read", input.get(1), input.get(3)));
    table.against(work, runs.get(0), "Reading the files", runs.get(1));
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
