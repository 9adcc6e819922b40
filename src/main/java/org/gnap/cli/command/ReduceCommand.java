package org.gnap.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PlanCheck;
import org.gnap.choice.Plan;
import org.gnap.cli.option.AmountConverter;
import org.gnap.cli.option.InputOptions;
import org.gnap.cli.option.LimitOptions;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.hardness.Reduction;
import org.gnap.io.PlanTable;
import org.gnap.io.write.InstanceWriter;
import org.gnap.problem.Result;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Restates a yes/no question as one about another problem, in exact arithmetic, and maps a solution back.",
      "",
      "  knapsack-to-nap               Proposition 2(a)   --source: item,cost,value; --budget; --target",
      "  knapsack-to-nap-unit-target   Proposition 2(b)   the same",
      "  knapsack-to-nap-unit-lengths  Proposition 2(c)   the same",
      "  knapsack-to-mckp              Section 3.2        the same",
      "  subset-sum-to-mckp            Theorem 2          --source: number; --size; --target",
      "  mckp-to-star                  Theorem 5          an MCKP; --budget; --target",
      "  star-to-mckp                  Proposition 7      a star; --budget; --target",
      "  star-to-binary                Corollary 3        a star; --budget; --target",
      "  penalty-sum-to-unit-cost      Theorem 7          --source: item,a,b; --size; --penalty; --target",
      "  unit-cost-to-ultrametric      Theorem 8          Theorem 7's output",
      ""
    },
    footer = {
      "  gnap reduce knapsack-to-nap --source items.csv --budget 10 --target 40 --output nap.json",
      "  gnap reduce star-to-binary star.json --target 12 --solve"
    })
public final class ReduceCommand extends Subcommand {
  static final class Reductions extends EnumLabels<NamedReduction> {}

  @Parameters(
      index = "0",
      paramLabel = "REDUCTION",
      converter = Reductions.class,
      completionCandidates = Reductions.class,
      description = "One of those above.")
  NamedReduction kind = NamedReduction.KNAPSACK_TO_NAP;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INSTANCE.json",
      description = "The source, if it is a GNAP or an MCKP.")
  @Nullable Path instanceFile;

  @Option(
      names = "--source",
      paramLabel = "FILE",
      description = "The source's table, if it is another problem.")
  @Nullable Path sourceFile;

  @Option(names = "--size", paramLabel = "K", description = "How many numbers or tuples to choose.")
  @Nullable Integer size;

  @Option(
      names = "--penalty",
      paramLabel = "Q",
      converter = AmountConverter.class,
      description = "Penalty-Sum's Q.")
  @Nullable BigFraction penalty;

  @Option(
      names = "--output",
      paramLabel = "OUT.json",
      description = "The new instance. Default: standard output.")
  @Nullable Path outputFile;

  @Option(
      names = "--solve",
      description = "Answer the new question, and map its plan back to the source.")
  boolean solve;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Map this plan of the new instance back to the source.")
  @Nullable Path planFile;

  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;

  @Mixin InputOptions input;
  @Mixin LimitOptions limits;

  @Override
  public int run(Session session) throws IOException {
    Optional<OutputFile> output =
        input.outputs(instanceFile, sourceFile, planFile).prepareMain(outputFile);
    Reduction<NamedReduction.SourceSolution> reduction =
        kind.reduce(new ReductionSource(this, session));
    boolean answers = solve || planFile != null;
    if (output.isPresent() || !answers) {
      String comment = "Made by gnap reduce " + EnumLabels.of(kind) + ".";
      Outputs.write(
          output,
          session,
          out -> InstanceWriter.json(reduction.instance(), reduction.question(), comment, out));
    }
    if (planFile != null) {
      PlanCheck check =
          PlanTable.read(planFile, reduction.instance(), input.options(session))
              .against(reduction.question());
      check.faults().forEach(fault -> session.tell("gnap: " + fault));
      if (!check.isValid()) {
        return ExitCode.REJECTED;
      }
      Optional<Plan> plan = check.explanation().map(Explanation::chosenRows);
      return answer(session, Result.Answer.YES, plan.map(reduction.back()));
    } else if (solve) {
      Result result;
      try (ProgressLine progress = new ProgressLine(session, "solving")) {
        result = limits.solver(session, progress).solve(reduction.instance(), reduction.question());
      }
      Result.Answer answer = result.answer().orElseThrow();
      Optional<Plan> plan =
          answer == Result.Answer.YES ? Optional.of(result.chosenRows()) : Optional.empty();
      return answer(session, answer, plan.map(reduction.back()));
    } else if (output.isPresent()) {
      printWritten(session, output.get().toString(), reduction.question(), json);
    }
    return ExitCode.ANSWERED;
  }

  private int answer(
      Session session, Result.Answer answer, Optional<NamedReduction.SourceSolution> solution)
      throws IOException {
    if (json) {
      Json.print(
          session.out,
          out -> {
            out.writeStringField("answer", EnumLabels.of(answer));
            if (solution.isPresent()) {
              solution.get().writeJson(out);
            }
          });
    } else if (solution.isPresent()) {
      session.line("Answer: " + EnumLabels.of(answer) + ". A solution of the source:");
      session.print(solution.get().text());
    } else {
      session.line("Answer: " + EnumLabels.of(answer) + ".");
    }
    return answer == Result.Answer.UNKNOWN ? ExitCode.NO_ANSWER : ExitCode.ANSWERED;
  }
}
