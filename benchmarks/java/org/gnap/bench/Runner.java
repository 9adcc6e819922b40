package org.gnap.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts programs and measures them. Peak memory is read from /proc, so it needs Linux. */
final class Runner {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

  /** The launcher's collector, and the heap that a million taxa must fit. */
  private static final List<String> JAVA_OPTIONS =
      List.of(
          "-XX:+UseParallelGC",
          "-XX:InitialRAMPercentage=10",
          "-XX:+UseTransparentHugePages",
          "-Xmx2g");

  private record Finished(double seconds, long megabytes, String output) {}

  final Path folder;

  Runner(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  static List<String> words(Object... parts) {
    return Stream.of(parts)
        .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
        .map(String::valueOf)
        .toList();
  }

  static List<String> probe(Object... arguments) {
    return words(
        "java",
        JAVA_OPTIONS,
        "-cp",
        System.getProperty("java.class.path"),
        Probe.class.getName(),
        words(arguments));
  }

  /**
   * The time to solve, without making the instance: the median over the seeds of each one's median.
   */
  Measure solve(String workload, String solver, int limit, int seeds)
      throws IOException, InterruptedException {
    Finished run = run(probe("solve", workload, solver, limit, seeds));
    List<String[]> lines = run.output().lines().map(line -> line.split(" ", -1)).toList();
    double seconds =
        Measure.median(lines.stream().map(line -> Double.parseDouble(line[0])).toList());
    boolean finished = 2 * lines.stream().filter(line -> line[1].equals("OPTIMAL")).count() > seeds;
    return new Measure(
        seconds,
        finished,
        run.megabytes(),
        Double.parseDouble(lines.get(0)[2]),
        Double.parseDouble(lines.get(0)[3]));
  }

  /**
   * The median times of whole processes, which take turns so that they share any drift in speed.
   */
  List<Measure> inTurns(int rounds, List<String> first, List<String> second)
      throws IOException, InterruptedException {
    List<List<Finished>> runs = List.of(new ArrayList<>(), new ArrayList<>());
    for (int round = 0; round < 2 * rounds; round++) {
      Finished run = run(round % 2 == 0 ? first : second);

      runs.get(round % 2).add(run);
    }
    return runs.stream()
        .map(
            each ->
                Measure.ofTime(
                    Measure.median(each.stream().map(Finished::seconds).toList()),
                    each.stream()
                        .noneMatch(run -> run.output().matches("(?s)(Feasible|.* feasible,).*")),
                    each.stream().mapToLong(Finished::megabytes).max().orElseThrow()))
        .toList();
  }

  /** Runs cbc on an exported model, whose optimum is an upper bound. */
  Measure cbc(Path model, int limit) throws IOException, InterruptedException {
    Finished run = run(words("cbc", model, "seconds", limit, "solve"));
    Matcher objective =
        Pattern.compile("(?s)Result - Optimal.*Objective value: +(\\S+)").matcher(run.output());
    boolean finished = objective.find();
    return new Measure(
        run.seconds(),
        finished,
        run.megabytes(),
        0,
        finished ? -Double.parseDouble(objective.group(1)) : Double.POSITIVE_INFINITY);
  }

  /** The time of auto, and the most heap that it holds at once. */
  Measure weigh(String workload, int limit) throws IOException, InterruptedException {
    List<String> lines = output(probe("weigh", workload, limit)).lines().toList();
    String[] solved = lines.get(0).split(" ", -1);
    return Measure.ofTime(
        Double.parseDouble(solved[0]), solved[1].equals("OPTIMAL"), Long.parseLong(lines.get(1)));
  }

  String output(List<String> command) throws IOException, InterruptedException {
    return run(command).output();
  }

  private Finished run(List<String> command) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("GNAP_JAVA_OPTS", "-Xmx2g");
    long start = System.nanoTime();
    Process process = builder.start();
    long kilobytes = 0;
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peak(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException("exit " + process.exitValue() + " from " + command);
    }
    return new Finished(seconds, kilobytes >> 10, Files.readString(output));
  }

  private static long peak(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
