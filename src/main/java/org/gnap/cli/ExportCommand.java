package org.gnap.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gnap.mip.LinearModel;
import org.gnap.mip.LpWriter;
import org.gnap.mip.ModelFile;
import org.gnap.mip.MpsWriter;
import org.gnap.mip.Variable;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.reduction.Formulation;
import org.gnap.text.CsvWriter;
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
      "  gnap export --items items.csv --budget 1000 --output model.lp.gz --names names.csv"
    })
final class ExportCommand extends Subcommand {
  enum Format {
    MPS,
    LP
  }

  static final class Formats extends Labels<Format> {
    Formats() {
      super(Format.class);
    }
  }

  @Mixin OneInstance source;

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
  @Nullable Format format;

  @Option(
      names = "--names",
      paramLabel = "OUT.csv",
      description = "Write what each column stands for.")
  @Nullable Path namesFile;

  @Mixin ModelOptions modelling;

  @Option(names = "--json", description = "Print the model's size as JSON. Needs --output.")
  boolean json;

  @Override
  int run(Session session) throws IOException {
    Outputs outputs = source.outputs();
    Optional<OutputFile> output = outputs.prepareMain(outputFile);
    Optional<OutputFile> names = outputs.prepare(namesFile);
    if (json && output.isEmpty()) {
      throw new InputException(
          "--json needs --output, since the model would go to standard output too");
    }
    Format chosen = format(output.isPresent());
    Input input = source.read(session);
    Question question = input.requireQuestion();
    Optional<Result> infeasible = Infeasible.check(input.instance(), question);
    if (infeasible.isPresent()) {
      return Infeasible.report(session, infeasible.get(), json);
    }
    Formulation formulation = modelling.build(input.instance(), question);
    ModelFile file = new ModelFile(formulation.model());
    List<String> header = header(formulation, input.instance(), question, chosen);
    Outputs.write(
        output,
        session,
        out -> {
          if (chosen == Format.MPS) {
            MpsWriter.write(file, header, out);
          } else {
            LpWriter.write(file, header, out);
          }
        });
    names.ifPresent(
        table -> table.write(out -> writeNames(formulation, file, input.instance().terms(), out)));
    List<String> warnings = file.warnings();
    warnings.forEach(warning -> session.tell("Warning: " + warning));
    summarise(session, output, formulation, header, chosen, warnings);
    return Exit.ANSWERED;
  }

  private Format format(boolean toFile) {
    Optional<Format> byEnding =
        Arrays.stream(Format.values())
            .filter(each -> Outputs.endsWith(outputFile, "." + Labels.of(each)))
            .findFirst();
    if (format != null && byEnding.isPresent() && byEnding.get() != format) {
      throw new InputException(
          outputFile + ": the ending contradicts --format " + Labels.of(format));
    }
    if (format == null && byEnding.isEmpty() && toFile) {
      throw new InputException(outputFile + ": end the name in .mps or .lp, or give --format");
    }
    return format != null ? format : byEnding.orElse(Format.MPS);
  }

  private List<String> header(
      Formulation formulation, Instance instance, Question question, Format chosen) {
    List<String> lines = new ArrayList<>();
    lines.add("gnap: " + formulation.title() + (modelling.presolve ? ", after presolve." : "."));
    boolean onCost = question.kind() == Question.Kind.MINIMISE;
    lines.add(
        onCost
            ? "Minimises the cost, in the input's units."
            : (chosen == Format.MPS ? "Minimises minus the value" : "Maximises the value")
                + ", in the input's units.");
    if (question.kind() == Question.Kind.DECIDE) {
      lines.add("Has rows for both budget and target. If it is infeasible, the answer is no.");
    }
    if (!formulation.isExact()) {
      lines.add(
          "Overvalues a plan by at most "
              + Figures.rounded(modelling.tolerance, 3)
              + " of the total length, "
              + Figures.rounded(((Gnap) instance).tree().totalLength(), 6)
              + ".");
    }
    if (!onCost) {
      lines.add(
          "The budget row counts cost in units of "
              + Figures.rounded(instance.choices().costs().unit().doubleValue(), 15)
              + ".");
    }
    return lines;
  }

  private static void writeNames(Formulation formulation, ModelFile file, Terms terms, Writer out)
      throws IOException {
    CsvWriter csv = new CsvWriter(out, "column", terms.group(), terms.row(), "meaning");
    for (int j = 0; j < formulation.meanings().size(); j++) {
      Formulation.Meaning meaning = formulation.meanings().get(j);
      csv.text(formulation.model().variables().get(j).name())
          .text(meaning.group())
          .text(meaning.row())
          .text(meaning.text())
          .endRow();
    }
    csv.text(file.constantName())
        .text("")
        .text("")
        .text("fixed at 1; carries the objective's constant")
        .endRow();
  }

  private void summarise(
      Session session,
      Optional<OutputFile> output,
      Formulation formulation,
      List<String> header,
      Format chosen,
      List<String> warnings)
      throws IOException {
    LinearModel model = formulation.model();
    long integers = model.variables().stream().filter(Variable::isInteger).count() + 1;
    String size =
        Names.count(model.variables().size() + 1L, "column", "columns")
            + " ("
            + Figures.grouped(integers)
            + " integer), "
            + Names.count(model.rows(), "row", "rows")
            + ", "
            + Names.count(model.nonzeros(), "nonzero", "nonzeros")
            + ".";
    if (output.isEmpty()) {
      session.tell("Wrote " + size);
    } else if (json) {
      Json.print(
          session.out,
          out -> {
            out.writeStringField("output", output.get().toString());
            out.writeStringField("formulation", formulation.title());
            out.writeNumberField("variables", model.variables().size() + 1);
            out.writeNumberField("integers", integers);
            out.writeNumberField("rows", model.rows());
            out.writeNumberField("nonzeros", model.nonzeros());
            Json.strings(out, "commands", commands(output.get().toString(), chosen));
            Json.strings(out, "warnings", warnings);
          });
    } else {
      session.line("Wrote " + output.get() + ": " + size + "\n  " + String.join("\n  ", header));
      session.line(
          "\nSolve it with one of\n  "
              + String.join("\n  ", commands(output.get().toString(), chosen)));
      session.line("\nThen run gnap verify --solution model.sol with the same input and options.");
    }
  }

  /** Each sets the gap to 0, since some solvers stop 1e-4 short by default. */
  private static List<String> commands(String file, Format format) {
    String name = Shell.quote(file);
    List<String> commands =
        new ArrayList<>(
            List.of(
                "cbc " + name + " ratioGap 0 allowableGap 0 solve solution model.sol",
                "glpsol "
                    + (format == Format.MPS ? "--freemps " : "--lp ")
                    + name
                    + " --mipgap 0 -w model.sol"));
    if (format == Format.MPS) {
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
