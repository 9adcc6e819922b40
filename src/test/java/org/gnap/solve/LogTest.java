package org.gnap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.gnap.analysis.PriorityList;
import org.gnap.generate.Budgets;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.testing.Cases;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The log that a solver gives of its work. */
class LogTest {
  private static final Solver FULL_MODEL =
      Solver.standard().withMethod(Method.ILP).withPresolve(false);

  private static final Pattern BEST_VALUE = Pattern.compile("Best so far: value (\\S+), bound");
  private static final Gnap TRAP = Cases.trap("((a:2,b:10):1,c:10);");
  private static final Question TEN = Question.maximise(BigDecimal.TEN);

  private static List<String> log(Solver solver, Instance instance, Question question) {
    List<String> lines = new ArrayList<>();
    Result logged = solver.withLog(lines::add).solve(instance, question);
    Result quiet = solver.solve(instance, question);

    assertThat(logged).hasToString(quiet.toString());
    assertThat(logged.size()).isEqualTo(quiet.size());
    assertThat(!logged.hasPlan() || logged.plan().equals(quiet.plan())).isTrue();
    assertThat(lines).allMatch(line -> line.matches("\\[solve 1, \\d+\\.\\d{3} s] .+"));
    assertThat(lines).first().asString().endsWith("Question: " + question);
    assertThat(lines).last().asString().contains(logged.status().toString());
    assertThat(logged.runNotes())
        .allMatch(note -> lines.stream().anyMatch(line -> line.endsWith(note)));
    if (logged.hasPlan() && question.kind() == Question.Kind.MAXIMISE) {
      // A tie-break's costs must not be taken for values.
      assertThat(lines.stream().flatMap(line -> BEST_VALUE.matcher(line).results()))
          .allMatch(
              figure ->
                  Double.parseDouble(figure.group(1).replace(",", ""))
                      <= logged.value().doubleValue() * (1 + 1e-9));
    }
    return lines.stream().map(line -> line.substring(line.indexOf("] ") + 2)).toList();
  }

  @Test
  void aLogChangesNoResultAndHasEveryNote() {
    Random random = new Random(25);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Programme example = i % 3 == 0 ? Programmes.plain(random, 400) : Programmes.draw(random, 400);
      lines.addAll(
          log(i % 2 == 0 ? Solver.standard() : FULL_MODEL, example.instance(), example.question()));
    }
    assertThat(
            List.of(
                "Stage auto: ",
                "Stage frontier: ",
                "Stage action-search: ",
                "Stage action-search is skipped",
                "Stage tie-break: ",
                "Restated as ",
                "Best so far: value ",
                "Best so far: cost ",
                "Most states",
                "The budget's price",
                "LP solved",
                "CP-SAT starts round 1",
                "No plan "))
        .allSatisfy(start -> assertThat(lines).as(start).anyMatch(line -> line.startsWith(start)));
  }

  @ParameterizedTest
  @CsvSource({"CP_SAT, CP-SAT | Starting CP-SAT solver", "SCIP, SCIP | SCIP Status"})
  void itHasTheBackEndsOwnLog(Solver.IlpSolver backend, String start) {
    Random random = new Random(1);
    Gnap gnap = ProjectFamily.RANDOM.draw(TreeShape.YULE.draw(15, random), random);

    assertThat(
            log(
                FULL_MODEL.withIlpSolver(backend),
                gnap,
                Question.maximise(Budgets.atShare(gnap, 0.3))))
        .anyMatch(line -> line.startsWith(start));
  }

  @Test
  void aTieBreakThatFindsACheaperPlanLogsItsCost() {
    Gnap twoWays =
        Gnap.of(
            Projects.builder()
                .action("fence", 30)
                .add("a", "no", 0, 0)
                .add("a", "own", 20, 1)
                .add("a", "fenced", 0, 1)
                .needs("fence")
                .add("b", "no", 0, 0)
                .add("b", "own", 20, 1)
                .add("b", "fenced", 0, 1)
                .needs("fence")
                .build());

    assertThat(log(Solver.standard(), twoWays, Question.maximise(BigDecimal.valueOf(100))))
        .containsSubsequence("Best so far: value 2, bound 2", "Best so far: cost 30, bound 30");
  }

  @Test
  void aWithdrawnBoundIsShownNoLonger() {
    List<Double> bounds = new ArrayList<>();
    Search search = new Search(TRAP, TEN, Limits.none(), 0);
    search
        .journal()
        .listen(new Relay(now -> bounds.add(now.bound()), Optional.empty(), TRAP.terms()));
    search.journal().report(new Event.StageStarted("ilp", TRAP, Optional.empty()));
    Search.Bounds trusted = search.bounds();

    search.boundValue(4);
    search.retreatTo(trusted);

    assertThat(bounds).containsExactly(4.0, trusted.value().doubleValue());
  }

  @Test
  void everySolveOfAPriorityListEndsWithItsResult() {
    List<String> lines = new ArrayList<>();
    PriorityList.of(
        Solver.standard().withThreads(1).withLog(lines::add),
        TRAP,
        List.of(BigDecimal.ONE, BigDecimal.TEN));

    assertThat(lines.stream().filter(line -> line.contains("] OPTIMAL")).count())
        .isEqualTo(lines.stream().filter(line -> line.contains("] Question")).count())
        .isGreaterThan(2);
  }

  @Test
  void theSolvesOfASweepAreNumbered() {
    Set<String> solves = ConcurrentHashMap.newKeySet();
    Solver.standard()
        .withLog(line -> solves.add(line.substring(0, line.indexOf(','))))
        .sweep(TRAP, List.of(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN));

    assertThat(solves).containsExactlyInAnyOrder("[solve 1", "[solve 2", "[solve 3");
  }

  @ParameterizedTest
  @EnumSource(Solver.IlpSolver.class)
  void whatTheListenerThrowsInNativeCodeReachesTheCaller(Solver.IlpSolver backend) {
    Solver failing =
        FULL_MODEL
            .withGap(0)
            .withIlpSolver(backend)
            .withLog(
                line -> {
                  if (line.contains(" | ")) {
                    throw new UnsupportedOperationException("the disk is full");
                  }
                });

    assertThatThrownBy(() -> failing.solve(TRAP, TEN)).hasMessage("the disk is full");
  }
}
