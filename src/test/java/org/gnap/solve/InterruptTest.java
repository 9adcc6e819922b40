package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PriorityList;
import org.gnap.analysis.TreeSample;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProgrammeFamily;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Objective;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.testing.Cases;
import org.gnap.testing.CountingLoader;
import org.gnap.testing.LongRunning;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.gnap.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A time limit or an interrupt is seen at the next check, so no more than a few passes over the
 * instance may lie between two checks, or after the last. Work is counted in turns of loops.
 */
@LongRunning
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
        "ilp STAR CENTS 10000",
        "auto matrix 200",
        "auto matrix 40",
        "auto matrix secured 40",
        "auto programme RECOVERY 3000",
        "auto programme replacement RECOVERY 300",
        "auto programme THREATS 3000",
        "auto programme YEARS 1000",
        "auto programme REGIONS 1000",
        "auto programme sweep RECOVERY 3000",
        "auto programme nested THREATS 1000",
        "auto programme curve THREATS 1000",
        "auto sweep YULE DOOMED 3000",
        "auto nested YULE DOOMED 3000",
        "auto sample YULE DOOMED 3000",
        "auto sample scoring YULE DOOMED 3000"
      })
  void checksAreNeverFarApart(String run) throws ReflectiveOperationException {
    assertThat(longestStretch(COUNTING, run)).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto penalty", "auto matrix 200"})
  void withoutTheChecksInTheirLoopsPricingAndSimplifyingWouldOverrun(String run)
      throws ReflectiveOperationException {
    assertThat(longestStretch(new CountingLoader(true), run)).isGreaterThan(1);
  }

  private static double longestStretch(ClassLoader loader, String run)
      throws ReflectiveOperationException {
    return ((DoubleSupplier)
            loader.loadClass(Run.class.getName()).getConstructor(String.class).newInstance(run))
        .getAsDouble();
  }

  /** A task and the text of its outcome. It is interrupted if it takes long. */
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

    private boolean isScoring;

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
      List<Gnap> sample =
          words.contains("sample") ? Samples.around((Gnap) instance, 60, new Random(1)) : List.of();
      solver =
          solver
              .withCancellation(this::check)
              .withActivity(said -> isScoring |= said.contains("scored"));
      start = last = CountingLoader.Turns.count;

      assertThat(outcome(solver, instance, question, sample).toString()).isNotEmpty();
      check();

      return (double) longest / (MOST_TURNS + MOST_PER_ROW * instance.choices().rows());
    }

    private Object outcome(Solver solver, Instance instance, Question question, List<Gnap> sample) {
      if (!sample.isEmpty()) {
        return TreeSample.solve(solver, sample::stream, question);
      } else if (words.contains("sweep")) {
        return BudgetCurve.inSteps(solver, instance, 1000);
      } else if (words.contains("nested")) {
        return PriorityList.of(solver, instance, BudgetCurve.budgets(solver, instance, 1000));
      }
      Result result = solver.solve(instance, question);
      if (!result.hasPlan()) {
        return result;
      } else if (words.contains("curve")) {
        return BudgetCurve.around(solver, result);
      }
      Explanation why = Explanation.of(solver, result);
      return words.contains("replacement") ? why.withReplacements(solver) : why;
    }

    /** A native solver's work cannot be counted, so its watchdog's questions end the run too. */
    private synchronized boolean check() {
      if (Thread.currentThread() == solving) {

        longest = Math.max(longest, CountingLoader.Turns.count - last);
        last = CountingLoader.Turns.count;
      } else {
        asked++;
      }
      if (words.contains("scoring")) {
        return isScoring;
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
        case "matrix" -> matrix(Integer.parseInt(words.get(size - 1)));
        case "programme" ->
            ProgrammeFamily.valueOf(words.get(size - 2))
                .draw(
                    ((Gnap)
                            NaturalProjects.DOOMED.draw(
                                NaturalTree.YULE, Integer.parseInt(words.get(size - 1)), 1))
                        .tree(),
                    0.1,
                    new Random(1))
                .instance();
        default ->
            NaturalProjects.valueOf(words.get(size - 2))
                .draw(
                    NaturalTree.valueOf(words.get(size - 3)),
                    Integer.parseInt(words.get(size - 1)),
                    1);
      };
    }

    /** Every one of 500 taxa gains from every strategy. */
    private Instance matrix(int strategies) {
      Random random = new Random(1);
      Projects.Builder projects = Projects.builder();
      IntStream.range(0, strategies)
          .forEach(each -> projects.action("s" + each, 100 + random.nextInt(900)));
      for (int taxon = 0; taxon < 500; taxon++) {
        projects.add("t" + taxon, "none", 0, 0.1);
        for (int each = 0; each < strategies; each++) {
          projects
              .add("t" + taxon, "s" + each, 0, (100 + random.nextInt(900)) / 1000.0)
              .needs("s" + each);
        }
      }
      Gnap gnap = Gnap.of(projects.build());
      return words.contains("secured")
          ? gnap.with(Rules.none().withObjective(Objective.SECURED).withThreshold("0.9"))
          : gnap;
    }
  }
}
