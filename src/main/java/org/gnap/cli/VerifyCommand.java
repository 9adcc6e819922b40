package org.gnap.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gnap.analysis.Explanation;
import org.gnap.io.PlanTable;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.mip.ModelFile;
import org.gnap.mip.SolutionFile;
import org.gnap.number.Multiples;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.reduction.Formulation;
import org.gnap.text.Figures;
import org.gnap.text.FileFaults;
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
final class VerifyCommand extends Subcommand {
  private static final int MOST_FAULTS = 20;

  @Mixin OneInstance source;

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
  int run(Session session) throws IOException {
    FileSettings options = source.options.reading.options(session);
    if (solutionFile == null) {
      if (planFile == null) {
        throw new InputException("give --plan or --solution");
      }
      source.options.outputs(source.json, planFile);
      Input input = source.read(session);
      return print(
          session,
          input,
          PlanCheck.of(
              input.instance(),
              input.question(),
              PlanTable.read(planFile, input.instance(), options)));
    }
    Optional<OutputFile> output =
        source.options.outputs(source.json, solutionFile).prepare(planFile);
    Input input = source.read(session);
    Optional<Result> infeasible = Infeasible.check(input.instance(), input.requireQuestion());
    if (infeasible.isPresent()) {
      return Infeasible.report(session, infeasible.get(), json);
    }
    PlanCheck check =
        PlanCheck.of(
            input.instance(),
            input.question(),
            decode(
                input.instance(),
                solutionFile,
                modelling.build(input.instance(), input.requireQuestion()),
                options));
    check
        .plan()
        .filter(plan -> check.isValid())
        .ifPresent(
            plan ->
                output.ifPresent(
                    file ->
                        file.write(
                            out ->
                                PlanTable.write(
                                    input.instance(),
                                    plan,
                                    Explanation.of(input.instance(), plan),
                                    out))));
    return print(session, input, check);
  }

  private static PlanTable.Reading decode(
      Instance instance, Path file, Formulation formulation, FileSettings options) {
    try (BufferedReader text = new BufferedReader(InputFiles.text(file, options))) {
      return new PlanTable.Reading(
          Optional.of(
              instance
                  .undominated()
                  .back()
                  .apply(
                      formulation.decode(
                          SolutionFile.read(
                              new ModelFile(formulation.model()), text, file.toString())))),
          List.of());
    } catch (SolutionFile.Refused refused) {
      return new PlanTable.Reading(Optional.empty(), List.of(String.valueOf(refused.getMessage())));
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  private int print(Session session, Input input, PlanCheck check) throws IOException {
    Optional<BigDecimal> value =
        check.plan().map(plan -> input.instance().evaluator().reportedValue(plan));
    Multiples costs = input.instance().choices().costs();
    Optional<BigDecimal> cost =
        check.plan().map(plan -> costs.amount(input.instance().evaluator().cost(plan)));
    List<String> faults = check.faults().stream().limit(MOST_FAULTS).toList();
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
            out.writeNumberField("value", value.orElse(null));
            out.writeNumberField("cost", cost.orElse(null));
            Json.strings(out, "faults", faults);
          });
    } else {
      session.line(
          (check.isValid() ? "Valid" : "Rejected")
              + value
                  .map(
                      worth ->
                          ": value "
                              + worth.toPlainString()
                              + ", cost "
                              + cost.orElseThrow().toPlainString())
                  .orElse("")
              + input
                  .question()
                  .map(question -> " (" + question + ").")
                  .orElse(" (no budget was given to check)."));
    }
    return check.isValid() ? Exit.ANSWERED : Exit.REJECTED;
  }
}
