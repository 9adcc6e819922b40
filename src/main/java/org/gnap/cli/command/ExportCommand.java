package org.gnap.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gnap.cli.option.InstanceOptions;
import org.gnap.cli.option.ModelOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Flags;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.ProgressLine;
import org.gnap.cli.output.Session;
import org.gnap.cli.output.Shell;
import org.gnap.model.Model;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Writes the model that ilp solves, as MPS or LP, for an outside solver.",
    footer = {
      "  gnap export --tree tree.nwk --projects projects.csv --budget 100 --output model.mps",
      "  gnap export --items items.csv --budget 1000 --output model.lp.gz --names names.csv",
      "  gnap export --items items.csv --budget 1000 --output model.lp --names names.csv --all-rows"
    })
public final class ExportCommand extends Subcommand {
  static final class Formats extends EnumLabels<Model.Format> {}

  @Mixin InstanceOptions source;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "F.mps or F.lp, perhaps with .gz. Default: standard output.")
  @Nullable Path outputFile;

  @Option(
      names = "--format",
      paramLabel = "mps|lp",
      converter = Formats.class,
      completionCandidates = Formats.class,
      description = "The format, where no ending gives it. Default: mps.")
  Model.@Nullable Format format;

  @Option(
      names = "--names",
      paramLabel = "OUT.csv",
      description = "Write what each column stands for.")
  @Nullable Path namesFile;

  @Mixin ModelOptions modelling;

  @Option(names = "--json", description = "Print the model's size as JSON. Needs --output.")
  boolean json;

  @Override
  public int run(Session session) throws IOException {
    Outputs outputs = source.outputs();
    Optional<OutputFile> output = outputs.prepareMain(outputFile);
    Optional<OutputFile> names = outputs.prepare(namesFile);
    if (json && output.isEmpty()) {
      throw new InputException(
          "--json needs --output, since the model would go to standard output too");
    }
    Model.Format chosen = format(output.isPresent());
    Task task;
    Model model;
    try (ProgressLine progress = new ProgressLine(session, "reading")) {
      task = source.read(session);
      progress.phase("building the model");
      model = modelling.build(task);
    } catch (InfeasibleException none) {
      return noPlan(session, none.result(), json);
    }
    Outputs.write(output, session, out -> model.write(out, chosen));
    names.ifPresent(table -> model.writeNames(table.path()));
    List<String> warnings = model.warnings();
    warnings.forEach(warning -> session.tell("Warning: " + warning));
    if (output.isEmpty()) {
      session.tell("Wrote " + size(model));
      model.notes().forEach(session::tell);
      session.tell(task.summaryLine());
    } else if (json) {
      printJson(session, output.get().toString(), model, chosen, warnings);
    } else {
      printText(session, output.get().toString(), model, chosen);
      session.line(task.summaryLine());
    }
    return ExitCode.ANSWERED;
  }

  private Model.Format format(boolean toFile) {
    Optional<Model.Format> byEnding = Optional.ofNullable(outputFile).flatMap(Model.Format::of);
    if (format != null && byEnding.isPresent() && byEnding.get() != format) {
      throw new InputException(
          outputFile + ": the ending contradicts --format " + EnumLabels.of(format));
    }
    if (format == null && byEnding.isEmpty() && toFile) {
      throw new InputException(outputFile + ": end the name in .mps or .lp, or give --format");
    }
    return format != null ? format : byEnding.orElse(Model.Format.MPS);
  }

  private static long integers(Model model) {
    return model.variables().stream().filter(Model.Variable::isInteger).count();
  }

  private static String size(Model model) {
    return Names.count(model.variables().size(), "column")
        + " ("
        + Figures.grouped(integers(model))
        + " integer), "
        + Names.count(model.constraints(), "row")
        + ", "
        + Names.count(model.nonzeros(), "nonzero")
        + ".";
  }

  private static void printJson(
      Session session, String file, Model model, Model.Format format, List<String> warnings)
      throws IOException {
    Json.print(
        session.out,
        out -> {
          out.writeStringField("output", file);
          out.writeStringField("formulation", model.title());
          out.writeNumberField("variables", model.variables().size());
          out.writeNumberField("integers", integers(model));
          out.writeNumberField("rows", model.constraints());
          out.writeNumberField("nonzeros", model.nonzeros());
          Json.strings(out, "commands", commands(file, format));
          Json.strings(out, "warnings", warnings);
          Json.strings(out, "notes", model.notes().stream().map(Flags::in).toList());
        });
  }

  private static void printText(Session session, String file, Model model, Model.Format format)
      throws IOException {
    List<String> remarks = new ArrayList<>(model.header(format));
    model.notes().forEach(note -> remarks.add(Flags.in(note)));
    session.line("Wrote " + file + ": " + size(model) + "\n  " + String.join("\n  ", remarks));
    session.line("\nSolve it with one of\n  " + String.join("\n  ", commands(file, format)));
    session.line("\nThen run gnap verify --solution model.sol with the same input and options.");
  }

  /** Returns a command for each solver, with the gap set to 0, since some stop 1e-4 short. */
  private static List<String> commands(String file, Model.Format format) {
    String name = Shell.quote(file);
    List<String> commands =
        new ArrayList<>(
            List.of(
                "cbc " + name + " ratioGap 0 allowableGap 0 solve solution model.sol",
                "glpsol "
                    + (format == Model.Format.MPS ? "--freemps " : "--lp ")
                    + name
                    + " --mipgap 0 -w model.sol"));
    if (format == Model.Format.MPS) {
      commands.add(
          (file.endsWith(".gz")
                  ? "gzip -dc " + name + " | lp_solve -fmps"
                  : "lp_solve -fmps " + name)
              + " -ga 0 -gr 0 -S3 > model.sol");
    }
    // HiGHS takes its gaps only from a file.
    commands.add(
        "printf 'mip_rel_gap=0\\nmip_abs_gap=0\\n' > gap0.opt && highs "
            + name
            + " --options_file gap0.opt --solution_file model.sol");
    commands.add(
        "scip -c "
            + Shell.quote(
                "read \""
                    + file
                    + "\" set limits gap 0 set limits absgap 0 optimize write solution model.sol quit"));
    commands.add("gurobi_cl MIPGap=0 MIPGapAbs=0 ResultFile=model.sol " + name);
    return commands;
  }
}
