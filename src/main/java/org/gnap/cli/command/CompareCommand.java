package org.gnap.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gnap.cli.option.InputOptions;
import org.gnap.cli.option.LimitOptions;
import org.gnap.cli.option.MethodOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.problem.InputException;
import org.gnap.solve.Comparison;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.text.FileFaults;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Runs every method that fits, side by side, and says whether they agree. Each gets 10 seconds unless --time-limit says otherwise.",
    footer = {
      "  gnap compare --tree tree.nwk --projects projects.csv --budget 100",
      "  gnap compare instances/ --methods ilp,frontier --output runs.csv"
    })
public final class CompareCommand extends Subcommand {
  private static final double DEFAULT_SECONDS = 10;

  @Parameters(
      paramLabel = "INSTANCE.json",
      description = "Instances, or folders of them, in place of a tree and tables.")
  List<Path> instances = new ArrayList<>();

  @Mixin InputOptions input;

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      converter = MethodOptions.Methods.class,
      completionCandidates = MethodOptions.Methods.class,
      description = "The methods to run. Default: all, but auto only if there are actions.")
  List<Method> methods = new ArrayList<>();

  @Mixin LimitOptions limits;

  @Option(
      names = {"--output", "--csv"},
      paramLabel = "FILE",
      description = "Also write the runs as CSV, or as JSON if the name ends in .json.")
  @Nullable Path outputFile;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Session session) throws IOException {
    List<Path> files = instances.stream().flatMap(CompareCommand::expand).toList();
    Optional<OutputFile> output = input.outputs(files.toArray(Path[]::new)).prepare(outputFile);
    if (files.size() > 1 && input.names.unmatchedFile != null) {
      throw new InputException("--unmatched takes one instance at a time");
    }
    limits.timeLimit = Objects.requireNonNullElse(limits.timeLimit, DEFAULT_SECONDS);
    Map<String, Task> tasks = new LinkedHashMap<>();
    if (files.isEmpty()) {
      tasks.put(input.mainTable(), input.read(null, session));
    }
    files.forEach(file -> tasks.put(file.toString(), input.read(file, session)));
    for (Map.Entry<String, Task> each : tasks.entrySet()) {
      if (each.getValue().question().isEmpty()) {
        throw new InputException(each.getKey() + ": give --budget, --target or both");
      }
    }
    ComparisonOutput results = new ComparisonOutput();
    try (ProgressLine progress = new ProgressLine(session, "comparing")) {
      Solver solver = limits.solver(session, progress);
      tasks.forEach(
          (name, task) -> {
            Comparison comparison =
                methods.isEmpty()
                    ? Comparison.of(solver, task.instance(), task.requireQuestion())
                    : Comparison.of(solver, task.instance(), task.requireQuestion(), methods);
            results.add(name, task.summaryLine(), comparison.runs(), comparison.disagreements());
          });
    }
    Outputs.writeJsonOrCsv(output, results::writeJson, results::writeCsv);
    if (json) {
      results.writeJson(session.out);
    } else {
      results.printText(session);
    }
    return results.exitCode(session);
  }

  private static Stream<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> listing = Files.list(path)) {
      List<Path> found =
          listing.filter(file -> OutputFile.endsWith(file, ".json")).sorted().toList();
      if (found.isEmpty()) {
        throw new InputException(path + ": the folder holds no .json file");
      }
      return found.stream();
    } catch (IOException failure) {
      throw FileFaults.of(path, failure);
    }
  }
}
