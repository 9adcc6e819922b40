package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PriorityList;
import org.gnap.analysis.TreeSample;
import org.gnap.cli.option.AmountConverter;
import org.gnap.cli.option.InputOptions;
import org.gnap.cli.option.InstanceOptions;
import org.gnap.cli.option.MethodOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.io.PlanTable;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Finds the best plan at each of several budgets, or on each tree of a sample.",
    footer = {
      "  gnap sweep --tree tree.nwk --projects projects.csv --budgets 0,1e6,2e6,5e6",
      "  gnap sweep --tree tree.nwk --projects projects.csv --steps 50 --output curve.csv --funded funded.csv",
      "  gnap sweep --tree tree.nwk --projects projects.csv --budget 5e6 --nested --funded order.csv",
      "  gnap sweep --tree posterior.nex --projects projects.csv --budget 5e6 --each-tree"
    })
public final class SweepCommand extends Subcommand {
  private static final int DEFAULT_STEPS = 10;

  @Mixin InstanceOptions source;

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "B",
      converter = AmountConverter.class,
      description = "The budgets, with commas between them.")
  List<BigFraction> budgets = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "N equal steps from the cheapest plan's cost up to --budget, or to the richest plan's. Default: 10.")
  @Nullable Integer steps;

  @Option(
      names = "--nested",
      description =
          "Give a priority list: each budget keeps the actions of the one before, and lowers no survival.")
  boolean nested;

  @Option(names = "--each-tree", description = "Solve at one --budget on every tree of the file.")
  boolean eachTree;

  @Mixin MethodOptions method;

  @Option(
      names = {"--output", "--csv"},
      paramLabel = "FILE",
      description =
          "Write a row for each budget or tree as CSV, or all as JSON if the name ends in .json.")
  @Nullable Path outputFile;

  @Option(
      names = "--funded",
      paramLabel = "OUT.csv",
      description = "Write at which budgets, or on how many trees, each project is funded.")
  @Nullable Path fundedFile;

  @Option(
      names = "--plan",
      paramLabel = "OUT.csv",
      description =
          "Write the report's plan: that at --budget or the middle budget, or the best over all trees.")
  @Nullable Path planFile;

  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      description = "Write a page with figures that works offline.")
  @Nullable Path reportFile;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** A finished sweep, which can be written in each of the command's formats. */
  interface SweepOutput {
    String text();

    void fields(JsonGenerator json) throws IOException;

    default void writeJson(Writer out) throws IOException {
      Json.print(out, this::fields);
    }

    void writePoints(Writer out) throws IOException;

    void writeFunded(Writer out) throws IOException;

    Explanation plan();

    /** Returns the report, given the result of {@link #plan}. */
    Report report(Explanation plan);

    /** If no budget has a plan, returns the result that says why. */
    default Optional<Result> infeasibility() {
      return Optional.empty();
    }
  }

  @Override
  public int run(Session session) throws IOException {
    Outputs outputs = source.outputs();
    Optional<OutputFile> output = outputs.prepare(outputFile);
    Optional<OutputFile> funded = outputs.prepare(fundedFile);
    Optional<OutputFile> plan = outputs.prepare(planFile);
    Optional<OutputFile> report = outputs.prepare(reportFile);
    if (source.options.target != null) {
      throw new InputException("a sweep takes budgets, not --target");
    }
    if ((budgets.isEmpty() ? 0 : 1) + (steps == null ? 0 : 1) + (eachTree ? 1 : 0) > 1) {
      throw new InputException("give only one of --budgets, --steps and --each-tree");
    }
    if (nested && eachTree) {
      throw new InputException("--nested orders budgets, so it does not go with --each-tree");
    }
    try (ProgressLine progress = new ProgressLine(session, "reading")) {
      Solver solver = method.solver(session, progress);
      Task task = eachTree ? readSample(session) : source.read(session);
      session.catchInterrupts();
      progress.phase("solving");
      SweepOutput outcome = eachTree ? sample(solver, task, session) : curve(solver, task, session);
      progress.phase("writing");
      Outputs.writeJsonOrCsv(output, outcome::writeJson, outcome::writePoints);
      if (outcome.infeasibility().isEmpty()) {
        funded.ifPresent(file -> file.write(outcome::writeFunded));
        if (plan.isPresent() || report.isPresent()) {
          Explanation why = outcome.plan();
          plan.ifPresent(file -> PlanTable.write(why, file.path()));
          report.ifPresent(file -> task.writeReport(outcome.report(why), file, session));
        }
      }
      progress.pause();
      return print(outcome, task, session);
    } catch (InfeasibleException none) {
      return noPlan(session, none.result(), json);
    }
  }

  private int print(SweepOutput outcome, Task task, Session session) throws IOException {
    if (json) {
      outcome.writeJson(session.out);
    }
    if (outcome.infeasibility().isPresent()) {
      return noPlan(session, outcome.infeasibility().get(), false);
    } else if (!json) {
      session.line(outcome.text());
      session.line(task.summaryLine());
    }
    return ExitCode.ANSWERED;
  }

  private Task readSample(Session session) {
    InputOptions options = source.options;
    if (options.tree == null
        || (options.budget == null && !options.programme.restricts())
        || source.json != null
        || options.items != null
        || options.treeIndex != null) {
      throw new InputException(
          "--each-tree needs --tree, --projects or --matrix, and --budget, and no --tree-index");
    }
    return options.task(options.source(null).readSample(options.options(session)));
  }

  private SweepOutput sample(Solver solver, Task task, Session session) {
    TreeSample sample =
        TreeSample.solve(
            solver,
            () -> task.input().eachTree().map(gnap -> (Gnap) source.options.withLocks(gnap)),
            task.requireQuestion());
    sample.notes().forEach(session::note);
    return new TreeSweep(sample, task.requireQuestion());
  }

  private SweepOutput curve(Solver solver, Task task, Session session) {
    Optional<BigDecimal> given = Optional.ofNullable(source.options.budget).map(Exact::decimal);
    List<BigDecimal> all = budgetsToSolve(solver, task.instance(), given);
    Optional<PriorityList> list =
        nested ? Optional.of(PriorityList.of(solver, task.instance(), all)) : Optional.empty();
    BudgetCurve curve =
        list.map(PriorityList::curve).orElseGet(() -> BudgetCurve.of(solver, task.instance(), all));
    curve.notes().forEach(session::note);
    return new BudgetSweep(solver, curve, list, given);
  }

  /** Returns {@code --budgets} with any {@code --budget}, or else equal steps. */
  private List<BigDecimal> budgetsToSolve(
      Solver solver, Instance instance, Optional<BigDecimal> given) {
    if (!budgets.isEmpty()) {
      List<BigDecimal> listed = new ArrayList<>(budgets.stream().map(Exact::decimal).toList());
      given.filter(budget -> !listed.contains(budget)).ifPresent(listed::add);
      return listed;
    }
    int count = Objects.requireNonNullElse(steps, DEFAULT_STEPS);
    return given.isPresent()
        ? BudgetCurve.budgets(solver, instance, count, given.get())
        : BudgetCurve.budgets(solver, instance, count);
  }
}
