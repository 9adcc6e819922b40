package org.gnap.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PlanCheck;
import org.gnap.cli.option.InstanceOptions;
import org.gnap.cli.option.ModelOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Flags;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.io.PlanTable;
import org.gnap.io.ReadOptions;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Checks a plan, or an outside solver's solution, exactly, and prints its true value and cost.",
    footer = {
      "  gnap verify --tree tree.nwk --projects projects.csv --budget 100 --plan plan.csv",
      "  gnap verify --items items.csv --budget 1000 --solution model.sol --plan plan.csv"
    })
public final class VerifyCommand extends Subcommand {
  private static final int MAX_FAULTS = 20;

  @Mixin InstanceOptions source;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "The plan to check. With --solution, where to write the solution's plan.")
  @Nullable Path planFile;

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "A solution of an exported model. Give the export's input and options.")
  @Nullable Path solutionFile;

  @Mixin ModelOptions modelling;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Session session) throws IOException {
    ReadOptions options = source.options.options(session);
    if (solutionFile == null) {
      if (planFile == null) {
        throw new InputException("give --plan or --solution");
      }
      source.options.outputs(source.json, planFile);
      Task task = source.read(session);
      PlanCheck check = PlanTable.read(planFile, task.instance(), options);
      return finish(
          session, task, task.question().map(check::against).orElse(check), Optional.empty());
    }
    Optional<OutputFile> output =
        source.options.outputs(source.json, solutionFile).prepare(planFile);
    Task task = source.read(session);
    PlanCheck check;
    try {
      check = modelling.build(task).verify(solutionFile, options);
    } catch (InfeasibleException none) {
      return noPlan(session, none.result(), json);
    }
    return finish(session, task, check, output);
  }

  /** Writes a valid plan if there is a file for it, and prints the verdict. */
  private int finish(Session session, Task task, PlanCheck check, Optional<OutputFile> output)
      throws IOException {
    Optional<Explanation> plan = check.explanation();
    if (check.isValid()) {
      output.ifPresent(file -> PlanTable.write(plan.orElseThrow(), file.path()));
    }

    List<String> faults = check.faults().stream().limit(MAX_FAULTS).map(Flags::in).toList();
    faults.forEach(fault -> session.tell("gnap: " + fault));
    if (check.faults().size() > faults.size()) {
      session.tell(
          "gnap: and " + Figures.grouped(check.faults().size() - faults.size()) + " more faults");
    }
    if (json) {
      Json.print(
          session.out,
          out -> {
            out.writeBooleanField("valid", check.isValid());
            out.writeNumberField("value", plan.map(Explanation::value).orElse(null));
            out.writeNumberField("cost", plan.map(Explanation::cost).orElse(null));
            Json.strings(out, "faults", faults);
            if (plan.isPresent()) {
              ResultJson.actionsAndConstraints(out, plan.get(), false);
            }
          });
    } else {
      session.line(
          (check.isValid() ? "Valid" : "Rejected")
              + plan.map(VerifyCommand::valueAndCost).orElse("")
              + task.question()
                  .map(question -> " (" + question + ").")
                  .orElse(" (no budget was given to check)."));
      session.line(task.summaryLine());
    }
    return check.isValid() ? ExitCode.ANSWERED : ExitCode.REJECTED;
  }

  private static String valueAndCost(Explanation plan) {
    return ": value " + plan.value().toPlainString() + ", cost " + plan.cost().toPlainString();
  }
}
