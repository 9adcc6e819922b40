package org.gnap.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.report.Page;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.Figures;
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
      "  gnap sweep --tree posterior.nex --projects projects.csv --budget 5e6 --each-tree"
    })
final class SweepCommand extends Subcommand {
  private static final int DEFAULT_STEPS = 10;
  private static final int MOST_STEPS = 100_000;

  @Mixin OneInstance source;

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "B",
      converter = Amount.class,
      description = "The budgets, with commas between them.")
  List<BigFraction> budgets = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "N equal steps from the cheapest plan's cost up to --budget, or to the richest plan's. Default: 10.")
  @Nullable Integer steps;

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

  /** A finished sweep, in all its forms. */
  interface Outcome {
    void printText() throws IOException;

    void writeJson(Writer out) throws IOException;

    void writePoints(Writer out) throws IOException;

    void writeFunded(Writer out) throws IOException;

    void writePlan(Writer out) throws IOException;

    Report report(Reports reports);

    /** The result that says what would work, if no budget is feasible. */
    Optional<Result> infeasibility();
  }

  @Override
  int run(Session session) throws IOException {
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
    Outcome outcome;
    try (ProgressLine progress = new ProgressLine(session)) {
      Solver solver = method.solver(session, progress);
      if (eachTree) {
        TreeSweep.Trees trees = new TreeSweep.Trees(source, session);
        Optional<Result> infeasible = Infeasible.check(trees.first(), trees.question());
        if (infeasible.isPresent()) {
          return Infeasible.report(session, infeasible.get(), json);
        }
        outcome = new TreeSweep(session, solver, trees);
      } else {
        Input input = source.read(session);
        outcome =
            new BudgetSweep(
                session,
                solver,
                BudgetCurve.finished(session, solver.sweep(input.instance(), budgets(input))),
                Optional.ofNullable(source.options.budget));
      }
    }
    output.ifPresent(
        file ->
            file.write(
                Outputs.endsWith(outputFile, ".json") ? outcome::writeJson : outcome::writePoints));
    if (json) {
      outcome.writeJson(session.out);
    }
    if (outcome.infeasibility().isPresent()) {
      return Infeasible.report(session, outcome.infeasibility().get(), false);
    }
    funded.ifPresent(file -> file.write(outcome::writeFunded));
    plan.ifPresent(file -> file.write(outcome::writePlan));
    report.ifPresent(
        file ->
            file.write(
                out -> Page.write(outcome.report(new Reports(session, source.files())), out)));
    if (!json) {
      outcome.printText();
    }
    return Exit.ANSWERED;
  }

  private List<BigDecimal> budgets(Input input) {
    Optional<BigFraction> given = Optional.ofNullable(source.options.budget);
    if (!budgets.isEmpty()) {
      return Stream.concat(
              budgets.stream(), given.filter(budget -> !budgets.contains(budget)).stream())
          .map(Exact::decimal)
          .toList();
    }
    int count = Objects.requireNonNullElse(steps, DEFAULT_STEPS);
    if (count < 1 || count > MOST_STEPS) {
      throw new InputException("--steps must be from 1 to " + Figures.grouped(MOST_STEPS));
    }
    Choices choices = input.instance().choices();
    long top =
        given.map(budget -> Question.of(budget, null).budgetIn(choices)).orElse(choices.maxCost());
    return top < choices.minCost()
        ? List.of(Exact.decimal(given.orElseThrow()))
        : BudgetCurve.evenBudgets(choices, top, count);
  }
}
