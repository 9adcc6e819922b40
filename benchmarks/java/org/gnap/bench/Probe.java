package org.gnap.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.gnap.io.Newick;
import org.gnap.io.ProjectTable;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.NativeLibraries;
import org.gnap.mip.backend.Scip;
import org.gnap.problem.Gnap;
import org.gnap.problem.Mckp;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.binary.MckpToBinaryIlp;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;

/** The programs that are timed, each in a Java of its own. */
public final class Probe {
  /** A fast solve is repeated for this long, so that it is measured once compiled. */
  private static final double WARM_SECONDS = 2;

  /** Large instances need as many solves as small ones before the compiler has caught up. */
  private static final int LEAST_SOLVES = 12;

  /** No solve is started after this long. */
  private static final double LONG_SECONDS = 6;

  private static final int WEIGHINGS = 6;

  private Probe() {}

  /**
   * Takes "read" with two files, "screen" with a size, "weigh" with a workload and a limit, or
   * "solve" with a workload, a solver, a limit and seeds.
   */
  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "read" ->
          System.out.println(
              Gnap.of(Newick.read(Path.of(arguments[1])), ProjectTable.read(Path.of(arguments[2])))
                  .tree()
                  .taxa());
      case "solve" ->
          solve(
              arguments[1],
              runner(arguments[2], Long.parseLong(arguments[3])),
              arguments[2].matches("(ilp|textbook).*") || arguments[1].startsWith("programme"),
              Integer.parseInt(arguments[4]));
      case "screen" -> Screen.solveAll(Integer.parseInt(arguments[1]));
      case "weigh" -> {
        solve(arguments[1], runner("auto", Long.parseLong(arguments[2])), false, 1);
        System.out.println(liveMegabytes(Workload.of(arguments[1], 1)));
      }
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  /** The most heap in use after a full collection, at evenly spaced checks of a solve's limits. */
  private static long liveMegabytes(Workload workload) {
    AtomicLong checks = new AtomicLong();
    Solver.standard()
        .withCancellation(() -> checks.incrementAndGet() < 0)
        .solve(workload.instance(), workload.question());
    long stride = 1 + checks.getAndSet(0) / WEIGHINGS;
    AtomicLong most = new AtomicLong();
    Solver.standard()
        .withCancellation(
            () -> {
              if (checks.incrementAndGet() % stride == 0) {
                ManagementFactory.getMemoryMXBean().gc();
                most.accumulateAndGet(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
              }
              return false;
            })
        .solve(workload.instance(), workload.question());
    return Math.round(most.get() / 0x1p20);
  }

  private static Function<Workload, Result> runner(String name, long seconds) {
    if (name.startsWith("textbook")) {
      return workload ->
          textbook(workload, name.contains("scip") ? new Scip() : new CpSat(), seconds);
    }
    Solver solver = solver(name).withTimeLimit(Duration.ofSeconds(seconds));
    return workload -> solver.solve(workload.instance(), workload.question());
  }

  /**
   * A back end alone on an MCKP with one binary per item. The ILP method's LP and start would often
   * settle it first.
   */
  private static Result textbook(Workload workload, Backend backend, long seconds) {
    Mckp mckp = Undominated.of((Mckp) workload.instance());
    Search search =
        new Search(mckp, workload.question(), new Limits((double) seconds, () -> false), 0);
    Start.offerTo(search);
    Formulation formulation =
        new MckpToBinaryIlp(
            mckp,
            workload.question(),
            OpenRows.affordable(mckp.choices(), workload.question()),
            Limits.none());
    try {
      backend
          .solve(
              new Backend.Request(
                  formulation.model(),
                  formulation.encode(search.best()),
                  0,
                  0,
                  false,
                  search.limits(),
                  point -> search.offer(formulation.decode(point)),
                  Optional.empty()))
          .bound()
          .ifPresent(search::boundValue);
    } catch (Stopped atTheLimit) {
      search.journal().report(new Event.StoppedEarly(atTheLimit.reason()));
    }
    return search.result();
  }

  /** A method's name, and then any of scip, full, tangents and loose, which is a gap of 1e-6. */
  private static Solver solver(String name) {
    Method method =
        Arrays.stream(Method.values())
            .filter(each -> name.startsWith(each.label()))
            .findFirst()
            .orElseThrow();
    return (name.contains("loose") ? Solver.standard().withGap(1e-6) : Solver.standard())
        .withMethod(method)
        .withIlpSolver(name.contains("scip") ? Solver.IlpSolver.SCIP : Solver.IlpSolver.CP_SAT)
        .withPresolve(!name.contains("full"))
        .withTangentFormulation(name.contains("tangents"));
  }

  /** Prints, for each seed, the median seconds, the status, the value and the bound. */
  private static void solve(
      String name, Function<Workload, Result> runner, boolean isIlp, int seeds) {
    if (isIlp) {
      NativeLibraries.load();
    }
    for (int seed = 1; seed <= seeds; seed++) {
      Workload workload = Workload.of(name, seed);
      List<Double> times = new ArrayList<>();
      double spent = 0;
      Result result;
      do {
        // A programme remembers its simplified form, which is part of the work.
        Workload fresh = name.startsWith("programme") ? Workload.of(name, seed) : workload;
        long start = System.nanoTime();
        result = runner.apply(fresh);
        times.add((System.nanoTime() - start) / 1e9);
        spent += times.get(times.size() - 1);
      } while (spent < LONG_SECONDS
          && (times.size() < LEAST_SOLVES || spent < (seed == 1 ? WARM_SECONDS : 0)));
      System.out.println(
          Measure.median(times.subList(times.size() / 2, times.size()))
              + " "
              + result.status()
              + " "
              + result.value()
              + " "
              + result.bound());
    }
  }
}
