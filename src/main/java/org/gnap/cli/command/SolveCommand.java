package org.gnap.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gnap.analysis.Alternatives;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.cli.option.InstanceOptions;
import org.gnap.cli.option.MethodOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.io.PlanTable;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Finds the most valuable plan within a budget, or the cheapest that reaches a target. Given both, says whether a plan meets both.",
    footer = {
      "  gnap solve --tree tree.nwk --projects projects.csv --budget 5000000 --plan plan.csv",
      "  gnap solve --tree tree.nwk --taxa red-list.csv --projects projects.csv --target 250",
      "  gnap solve --matrix projects.csv --actions actions.csv --objective survivors --budget 400",
      "  gnap solve --tree tree.nwk --projects projects.csv --budget 5000000 --alternatives 10",
      "  gnap solve --items items.csv --budget 1000 --method ilp --json"
    })
public final class SolveCommand extends Subcommand {
  @Mixin InstanceOptions source;
  @Mixin MethodOptions method;

  @Option(
      names = "--plan",
      paramLabel = "OUT.csv",
      description = "Write the whole plan as a table.")
  @Nullable Path planFile;

  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      description = "Write a page with figures that works offline.")
  @Nullable Path reportFile;

  @Option(
      names = "--replacement",
      description =
          "For each paid action, or with none each funded project, solve again without it and give the loss.")
  boolean replacement;

  @Option(
      names = "--alternatives",
      paramLabel = "K",
      description = "Also give the K best plans, and how often each project appears in them.")
  @Nullable Integer planCount;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  public int run(Session session) throws IOException {
    Outputs outputs = source.outputs();
    Optional<OutputFile> plan = outputs.prepare(planFile);
    Optional<OutputFile> report = outputs.prepare(reportFile);
    try (ProgressLine progress = new ProgressLine(session, "reading")) {
      Solver solver = method.solver(session, progress);
      Task task = source.read(session);
      Question question = task.requireQuestion();
      if (replacement && question.kind() != Question.Kind.MAXIMISE) {
        throw new InputException("--replacement needs a budget and no target");
      }
      Optional<Integer> wanted = Optional.ofNullable(planCount);
      wanted.ifPresent(count -> Alternatives.check(question, count));
      session.catchInterrupts();
      progress.phase("solving");
      Result first = solver.solve(task.instance(), question);
      if (!first.hasPlan()) {
        progress.pause();
        session.tell(task.summaryLine());
        return noPlan(session, first, json);
      }
      progress.phase("finding alternatives");
      Optional<Alternatives> alternatives =
          wanted.map(count -> Alternatives.of(solver, first, count));
      Result result = alternatives.map(Alternatives::best).orElse(first);
      progress.phase("explaining");
      Explanation gains = Explanation.of(solver, result);
      Explanation why = replacement ? gains.withReplacements(solver) : gains;
      progress.phase("writing");
      plan.ifPresent(file -> PlanTable.write(why, file.path()));
      if (json || report.isPresent()) {
        alternatives.ifPresent(found -> found.notes().forEach(session::note));
      }
      if (!json) {
        // The answer need not wait for the report's further solves.
        String text = why + "\n" + alternatives.map(found -> "\n" + found + "\n").orElse("");
        progress.pause();
        session.line(text);
        session.line(task.summaryLine());
        session.out.flush();
      }
      if (report.isPresent()) {
        progress.phase("the report's curve");
        BudgetCurve curve = BudgetCurve.around(solver, result);
        curve.notes().forEach(session::note);
        progress.phase("writing the report");
        Report page = Report.of(why, curve);
        task.writeReport(
            alternatives.map(page::withAlternatives).orElse(page), report.get(), session);
      }
      progress.pause();
      if (json) {
        printJson(session, task, result, why, alternatives);
      } else {
        session.line(whereToFind(plan, report));
      }
      return ExitCode.of(result);
    }
  }

  private static String whereToFind(Optional<OutputFile> plan, Optional<OutputFile> report) {
    return plan.map(file -> "The whole plan is in " + file + ".")
            .orElse("For the whole plan, add --plan plan.csv or --json.")
        + report
            .map(file -> " The report is in " + file + ".")
            .orElse(" For figures, add --report report.html.");
  }

  private void printJson(
      Session session,
      Task task,
      Result result,
      Explanation why,
      Optional<Alternatives> alternatives)
      throws IOException {
    if (result.status() != Result.Status.OPTIMAL) {
      ResultJson.notes(result).forEach(session::note);
    }
    Json.print(
        session.out,
        out -> {
          ResultJson.figures(
              out,
              result,
              result.method(),
              alternatives.map(Alternatives::notes).orElse(List.of()));
          out.writeStringField("read", task.input().summary());
          ResultJson.actionsAndConstraints(out, why, replacement);
          Json.number(out, "marginalPrice", why.marginalPrice());
          ResultJson.plan(out, why, replacement);
          if (alternatives.isPresent()) {
            ResultJson.alternatives(out, alternatives.get());
          }
        });
  }
}
