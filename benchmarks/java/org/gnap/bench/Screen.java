package org.gnap.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gnap.generate.Budgets;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.text.Figures;

/**
 * Every natural shape with every menu, at several sizes and budgets. One Java solves them all, and
 * the slowest of each size then run as whole commands beside {@code inspect}.
 */
final class Screen {
  private static final List<Integer> SIZES = List.of(50, 300, 10_000);
  private static final List<Integer> PERCENTS = List.of(5, 30, 60, 90);

  /** With a hundred levels each, so many taxa already make 100,000 rows. */
  private static final int MOST_WITH_LEVELS = 1000;

  private static final int LIMIT = 10;
  private static final int SLOWEST = 5;

  private record Run(String workload, double seconds, boolean isProven, double gap) {
    static Run parse(String line) {
      String[] cells = line.split(",", -1);
      return new Run(
          cells[0],
          Double.parseDouble(cells[1]),
          Boolean.parseBoolean(cells[2]),
          Double.parseDouble(cells[3]));
    }
  }

  private record Command(String workload, Measure solve, Measure inspect) {
    double ratio() {
      return solve.seconds() / inspect.seconds();
    }
  }

  private final Runner runner;

  Screen(Runner runner) {
    this.runner = runner;
  }

  /** Prints a line for each solve of this size. */
  static void solveAll(int size) {
    Solver solver = Solver.standard().withTimeLimit(Duration.ofSeconds(LIMIT));
    for (NaturalTree shape : NaturalTree.values()) {
      for (NaturalProjects menu : NaturalProjects.values()) {
        int taxa = menu.hasLevels() ? Math.min(size, MOST_WITH_LEVELS) : size;
        Instance instance = menu.draw(shape, taxa, 1);
        for (int percent : PERCENTS) {
          Result result =
              solver.solve(instance, Question.maximise(Budgets.atShare(instance, percent / 100.0)));
          String workload =
              String.join(" ", Runner.words("natural", shape, menu, taxa, percent))
                  .toLowerCase(Locale.ROOT);
          System.out.println(
              String.join(
                  ",",
                  Runner.words(
                      workload,
                      result.seconds(),
                      result.status() == Result.Status.OPTIMAL,
                      result.gap())));
        }
      }
    }
  }

  String tables() throws IOException, InterruptedException {
    Table summary =
        new Table("Taxa", "Proven", "Widest gap", "Median", "99th percentile", "Slowest");
    Table worst = new Table("Shape", "Menu", "Taxa", "Budget", "`solve`", "`inspect`", "Ratio");
    for (int size : SIZES) {
      List<Run> runs =
          runner
              .output(Runner.probe("screen", size))
              .lines()
              .map(Run::parse)
              .sorted(Comparator.comparingDouble(Run::seconds).reversed())
              .toList();
      summary.add(
          Figures.grouped(size),
          runs.stream().filter(Run::isProven).count() + " of " + runs.size(),
          String.format(
                  Locale.ROOT, "%.0e", runs.stream().mapToDouble(Run::gap).max().orElseThrow())
              .replace("e-0", "e-"),
          Measure.time(runs.get(runs.size() / 2).seconds()),
          Measure.time(runs.get(runs.size() / 100).seconds()),
          Measure.time(runs.get(0).seconds()));
      List<Command> commands = new ArrayList<>();
      for (Run run : runs.subList(0, SLOWEST)) {
        commands.add(command(run));
        System.out.println(run + " " + commands.get(commands.size() - 1).ratio());
      }
      commands.sort(Comparator.comparingDouble(Command::ratio).reversed());
      for (Command command : commands.subList(0, 2)) {
        String[] words = command.workload().split(" ", -1);
        worst.add(
            words[1],
            words[2].replace('_', ' '),
            Figures.grouped(Integer.parseInt(words[3])),
            words[4] + "%",
            command.solve().time(),
            command.inspect().time(),
            Table.times(command.ratio()));
      }
    }
    return summary + "\n" + worst;
  }

  private Command command(Run run) throws IOException, InterruptedException {
    List<String> input = Workload.of(run.workload(), 1).write(runner.folder);
    List<Measure> both =
        runner.inTurns(
            3,
            Runner.words("./gnap", "solve", input, "--time-limit", LIMIT),
            Runner.words("./gnap", "inspect", input));
    return new Command(run.workload(), both.get(0), both.get(1));
  }
}
