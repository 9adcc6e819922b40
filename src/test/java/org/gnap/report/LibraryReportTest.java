package org.gnap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PlanCheck;
import org.gnap.analysis.TreeSample;
import org.gnap.generate.Budgets;
import org.gnap.io.Input;
import org.gnap.io.PlanTable;
import org.gnap.io.ReadOptions;
import org.gnap.io.Source;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Java caller's report and summaries say, where no command line adds to them. */
class LibraryReportTest {
  private static final Solver SOLVER = Solver.standard();
  private static final Question QUESTION = Question.maximise(BigDecimal.ONE);

  @TempDir Path folder;

  private Input sample() throws IOException {
    return Source.projects(
            Files.writeString(
                folder.resolve("p.csv"),
                "taxon,project,cost,survival\na,none,0,0\na,save,1,1\nb,none,0,0\nb,save,1,1\n"))
        .withTree(Files.writeString(folder.resolve("t.nwk"), "(a:5,b:6):7;(a:6,b:5):7;"))
        .readSample(ReadOptions.standard());
  }

  private String page(Report report) throws IOException {
    report.write(folder.resolve("report.html"));
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void aSamplesReportHasTheReadersNotes() throws IOException {
    assertThat(page(Report.of(TreeSample.solve(SOLVER, sample()::eachTree, QUESTION))))
        .contains("withRootEdge(true)");
  }

  @Test
  void aSamplesReportAndPlanHaveMeans() throws IOException {
    Input input = sample();
    TreeSample found = TreeSample.solve(SOLVER, input::eachTree, QUESTION);
    PlanTable.write(found.bestPlan(), folder.resolve("plan.csv"));

    assertThat(page(Report.of(found).withInput(input)))
        .contains(
            "is a mean over 2 trees",
            "<strong>5.5</strong> 50.00%",
            "Without the plan: 11",
            "With the plan: 5.5")
        .doesNotContain("uses only tree");
    assertThat(folder.resolve("plan.csv")).content().contains("b,save,1,1,5.5,5.5");
  }

  @Test
  void aReportOnOneTreeOfManySaysSoAtItsTop() throws IOException {
    sample();
    Input input =
        Source.projects(folder.resolve("p.csv"))
            .withTree(folder.resolve("t.nwk"))
            .read(ReadOptions.standard().withTreeIndex(2));
    Result result = SOLVER.solve(input.instance(), QUESTION);

    assertThat(
            page(
                Report.of(Explanation.of(SOLVER, result), BudgetCurve.around(SOLVER, result))
                    .withInput(input)))
        .containsSubsequence(
            "<h1>", "This report uses only tree 2 of the 2 in t.nwk.", "<dl class=\"cards\">");
  }

  @Test
  void theCurveAroundAResultKeepsToTheSolversTimeLimit() {
    Gnap gnap = (Gnap) NaturalProjects.DOOMED.draw(NaturalTree.YULE, 300, 1);
    Result result = SOLVER.solve(gnap, Question.maximise(Budgets.atShare(gnap, 0.2)));

    BudgetCurve hurried =
        BudgetCurve.around(SOLVER.withThreads(1).withTimeLimit(Duration.ZERO), result);

    assertThat(hurried.points()).hasSize(1);
    assertThat(hurried.notes())
        .containsExactly("The curve reached the time limit, so only 1 of 25 budgets are shown.");
    assertThat(BudgetCurve.around(SOLVER, result).points())
        .hasSize(25)
        .extracting(Result::value)
        .isSorted();
  }

  @Test
  void locksAndChangedFilesAreShown() throws IOException {
    Input input = sample();
    Instance locked = input.instance().lock("b", "none");
    assertThat(locked.rows())
        .extracting(row -> row.group() + " " + row.name())
        .containsExactly("a none", "a save", "b none");
    assertThat(PlanCheck.builder(locked).add("a", "none").add("b", "save").build().faults())
        .containsExactly("'b' has no project 'save' left by the locks");
    Result result = SOLVER.solve(locked, QUESTION);
    Report report =
        Report.of(Explanation.of(SOLVER, result), BudgetCurve.around(SOLVER, result))
            .withInput(input);
    assertThat(page(report))
        .contains("They rule out 1 project", "SHA-256")
        .doesNotContain("has changed");
    Files.writeString(folder.resolve("p.csv"), "changed");
    assertThat(page(report))
        .containsOnlyOnce("has changed since it was read")
        .containsOnlyOnce("SHA-256");
    assertThatThrownBy(() -> report.write(folder.resolve("t.nwk")))
        .hasMessageContaining("is an input");
    assertThatThrownBy(
            () ->
                Report.of(
                    Explanation.of(SOLVER, result),
                    BudgetCurve.inSteps(SOLVER, input.instance(), 2)))
        .hasMessageContaining("very instance");
  }

  @Test
  void cancelledWorkSaysSo() throws IOException {
    Solver cancelled = SOLVER.withThreads(1).withCancellation(() -> true);
    Input input = sample();
    assertThat(
            BudgetCurve.inSteps(cancelled.withMethod(Method.DP_BUDGET), input.instance(), 2)
                .toString())
        .contains("Interrupted, so only");
    assertThat(TreeSample.solve(cancelled, input::eachTree, QUESTION).toString())
        .contains("for the first 1 tree");
  }
}
