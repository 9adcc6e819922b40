package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.gnap.analysis.Explanation;
import org.gnap.generate.Budgets;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.testing.Cases;
import org.gnap.testing.CountingLoader;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A time limit or an interrupt is seen at the next check, so no more than a few passes over the
 * instance may lie between two checks, or after the last. Work is counted in turns of loops.
 */
class InterruptTest {
  /** Some hundredths of a second, and a few passes. */
  private static final long MOST_TURNS = 2_000_000;

  private static final long MOST_PER_ROW = 40;

  private static final CountingLoader COUNTING = new CountingLoader(false);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto levels",
        "auto stopped",
        "auto penalty",
        "auto replacement",
        "auto TAXONOMY NEAR 10000",
        "auto LADDER SIGMOID 300",
        "auto STAR LENGTH 10000",
        "auto exactly TAXONOMY NEAR 300",
        "auto back BALANCED NEAR 300",
        "auto back LADDER LENGTH 120",
        "ilp levels",
        "ilp TAXONOMY SIGMOID 100",
        "ilp STAR CENTS 10000"
      })
  void checksAreNeverFarApart(String run) throws ReflectiveOperationException {
    assertThat(longestStretch(COUNTING, run)).isLessThan(1);
  }

  @Test
  void withoutTheChecksInItsLoopsPricingWouldOverrun() throws ReflectiveOperationException {
    assertThat(longestStretch(new CountingLoader(true), "auto penalty")).isGreaterThan(1);
  }

  private static double longestStretch(ClassLoader loader, String run)
      throws ReflectiveOperationException {
    return ((DoubleSupplier)
            loader.loadClass(Run.class.getName()).getConstructor(String.class).newInstance(run))
        .getAsDouble();
  }

  /** A solve and its explanation, which are interrupted if they take long. */
  public static final class Run implements DoubleSupplier {
    private static final long INTERRUPTED_AFTER = 40_000_000;
    private static final int MOST_ASKED = 20;

    /** Within the first pass, so that the whole budget is left to fill. */
    private static final long EARLY = 2_000_000;

    private final List<String> words;
    private final Thread solving = Thread.currentThread();
    private long start;
    private long last;
    private long longest;
    private int asked;

    public Run(String run) {
      words = List.of(run.split(" ", -1));
    }

    /** The most turns without a check, as a share of those allowed. */
    @Override
    public double getAsDouble() {
      Solver solver =
          Solver.standard()
              .withThreads(1)
              .withMethod(words.contains("ilp") ? Method.ILP : Method.AUTO);
      solver = words.contains("exactly") ? solver.withGap(0) : solver;
      Instance instance = instance();
      Question question =
          Question.maximise(Budgets.atShare(instance, words.contains("penalty") ? 0.5 : 0.3));
      question =
          words.contains("back")
              ? Question.minimise(solver.solve(instance, question).value())
              : question;
      solver = solver.withCancellation(this::check);
      start = last = CountingLoader.Turns.count;

      Explanation why = Explanation.of(solver, solver.solve(instance, question));
      if (words.contains("replacement")) {
        why.withReplacements(solver);
      }
      check();

      return (double) longest / (MOST_TURNS + MOST_PER_ROW * instance.choices().rows());
    }

    /** A native solver's work cannot be counted, so its watchdog's questions end the run too. */
    private synchronized boolean check() {
      if (Thread.currentThread() == solving) {
        longest = Math.max(longest, CountingLoader.Turns.count - last);
        last = CountingLoader.Turns.count;
      } else {
        asked++;
      }
      return last - start > (words.contains("stopped") ? EARLY : INTERRUPTED_AFTER)
          || asked > MOST_ASKED;
    }

    private Instance instance() {
      int size = words.size();
      return switch (words.get(1)) {
        case "levels" -> Cases.curves(40, 1000, new Random(1));
        case "stopped" -> Cases.curves(20, 3000, new Random(1));
        case "penalty" -> Cases.penaltySum(60).instance();
        case "replacement" -> NaturalProjects.DOOMED.draw(NaturalTree.YULE, 10_000, 1);
        default ->
            NaturalProjects.valueOf(words.get(size - 2))
                .draw(
                    NaturalTree.valueOf(words.get(size - 3)),
                    Integer.parseInt(words.get(size - 1)),
                    1);
      };
    }
  }
}
