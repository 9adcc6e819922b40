package org.gnap.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.text.Figures;

/** The sections in which one row sums up the runs of a family. */
final class Summaries {
  private static final List<String> SHAPES = List.of("yule", "ragged", "caterpillar", "star");
  private static final int LIMIT = 30;
  private static final int BASELINES_LIMIT = 5;
  private static final int SEEDS = 11;

  /** A workload's measure, and that of what it is held against. */
  private record Pair(String name, Measure ours, Measure other) {
    double ratio() {
      return ours.seconds() / other.seconds();
    }
  }

  private final Runner runner;

  Summaries(Runner runner) {
    this.runner = runner;
  }

  private static List<String> names(Enum<?>[] values) {
    return Stream.of(values).map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
  }

  private static Pair most(List<Pair> runs, ToDoubleFunction<Pair> key) {
    return Collections.max(runs, Comparator.comparingDouble(key));
  }

  private static double median(List<Pair> runs, ToDoubleFunction<Pair> key) {
    return Measure.median(runs.stream().map(key::applyAsDouble).toList());
  }

  private static String proven(Stream<Measure> runs) {
    List<Measure> all = runs.toList();
    return all.stream().filter(Measure::finished).count() + " of " + all.size();
  }

  private static List<Object> times(List<Pair> runs) {
    Pair slowest = most(runs, run -> run.ours().seconds());
    return List.of(
        proven(runs.stream().map(Pair::ours)),
        Measure.time(median(runs, run -> run.ours().seconds())),
        slowest.ours().time() + " (" + slowest.name().replace('_', ' ') + ")");
  }

  String ilp() throws IOException, InterruptedException {
    Table table = new Table("`ilp`", "Taxa", "Proven", "Median", "Slowest", "Against `frontier`");
    ilp(table, "With presolve, CP-SAT", "ilp loose", 1000, SHAPES);
    ilp(table, "The same, Yule trees", "ilp loose", 10_000, List.of("yule"));
    ilp(table, "No presolve, CP-SAT", "ilp loose full", 300, SHAPES);
    ilp(table, "No presolve, SCIP", "ilp loose full scip", 3000, SHAPES);
    return table.toString();
  }

  private void ilp(Table table, String title, String solver, int taxa, List<String> shapes)
      throws IOException, InterruptedException {
    List<Pair> runs = new ArrayList<>();
    for (String shape : shapes) {
      for (String family : names(ProjectFamily.values())) {
        String workload = "tree " + shape + " " + family + " " + taxa;
        Measure frontier = runner.solve(workload, "frontier", LIMIT, 1);
        runs.add(
            new Pair(
                shape + ", " + family,
                runner.solve(workload, solver, LIMIT, 1).agreeingWith(frontier),
                frontier));
      }
    }
    table.add(
        Runner.words(
                title, Figures.grouped(taxa), times(runs), Table.times(median(runs, Pair::ratio)))
            .toArray());
  }

  String knapsacks() throws IOException, InterruptedException {
    Table table =
        new Table("Family", "Proven", "Median", "Slowest", "SCIP proves", "Least lead over SCIP");
    List<String> families = names(MckpFamily.values());
    knapsacks(table, "MCKP, 1,000 classes of 10", "pisinger %s 1000 10", families, 1);
    knapsacks(table, "MCKP, 10,000 classes of 10", "pisinger %s 10000 10", families, 1);
    knapsacks(table, "MCKP, 1,000 classes of 100", "pisinger %s 1000 100", families, 1);
    knapsacks(table, "0/1, 10,000 items", "items %s 10000", names(ZeroOneClass.values()), SEEDS);
    return table.toString();
  }

  private void knapsacks(
      Table table, String title, String pattern, List<String> families, int seeds)
      throws IOException, InterruptedException {
    List<Pair> runs = new ArrayList<>();
    for (String family : families) {
      String workload = pattern.replace("%s", family);
      Measure ours = runner.solve(workload, "auto", LIMIT, seeds);
      runs.add(
          new Pair(
              family,
              ours,
              runner.solve(workload, "textbook scip", BASELINES_LIMIT, 1).agreeingWith(ours)));
      System.out.println(workload + ": " + ours.text());
    }
    Pair closest = most(runs, Pair::ratio);
    table.add(
        Runner.words(
                title,
                times(runs),
                proven(runs.stream().map(Pair::other)),
                (closest.other().finished() ? "" : "over ") + Table.times(1 / closest.ratio()))
            .toArray());
  }

  String growth() throws IOException, InterruptedException {
    Table table =
        new Table(
            "A million taxa",
            "Proven",
            "Median",
            "Slowest",
            "Most live heap",
            "Growth of time: median, most",
            "Growth of heap: median, most");
    for (String shape : SHAPES) {
      List<Pair> runs = new ArrayList<>();
      for (String family : names(ProjectFamily.values())) {
        String workload = "tree " + shape + " " + family;
        runs.add(
            new Pair(
                family,
                runner.weigh(workload + " 1000000", LIMIT),
                runner.weigh(workload + " 100000", LIMIT)));
        System.out.println(runs.get(runs.size() - 1));
      }
      table.add(
          Runner.words(
                  shape,
                  times(runs),
                  most(runs, run -> (double) run.ours().megabytes()).ours().megabytes() + " MB",
                  medianAndMost(runs, Pair::ratio),
                  medianAndMost(
                      runs, run -> (double) run.ours().megabytes() / run.other().megabytes()))
              .toArray());
    }
    return table.toString();
  }

  private static String medianAndMost(List<Pair> runs, ToDoubleFunction<Pair> ratio) {
    return Table.times(median(runs, ratio))
        + ", "
        + Table.times(ratio.applyAsDouble(most(runs, ratio)));
  }
}
