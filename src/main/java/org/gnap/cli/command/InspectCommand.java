package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Parameters;
import org.gnap.cli.option.InstanceOptions;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.Session;
import org.gnap.io.ReadOptions;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.tree.TreeSelection;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Assessment;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.text.Figures;
import org.gnap.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Shows an instance's size, the paper's parameters, its special cases, and the methods that can take it.",
    footer = {
      "  gnap inspect --tree tree.nwk",
      "  gnap inspect --tree tree.nwk --projects projects.csv --budget 100"
    })
public final class InspectCommand extends Subcommand {
  private record MethodAssessment(Method method, Assessment assessment) {}

  @Mixin InstanceOptions source;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private final List<Parameters.Parameter> figures = new ArrayList<>();
  private List<String> specialCases = List.of();
  private final List<MethodAssessment> methods = new ArrayList<>();
  private List<ColumnRoles> tables = List.of();
  private Optional<String> read = Optional.empty();

  @Override
  public int run(Session session) throws IOException {
    source.outputs();
    Path tree = source.options.tree;
    if (tree != null && source.json == null && source.options.hasOnlyTree()) {
      ReadOptions options = source.options.options(session);
      options.refuseInapplicable(true, false);
      TreeSelection.Chosen chosen =
          options.trees(tree, options.settings()).one(options.treeIndex());
      figures.add(trees(chosen.trees()));
      figures.addAll(Parameters.of(chosen.tree()));
      specialCases = Parameters.specialCases(chosen.tree());
    } else {
      describe(source.read(session));
    }
    if (json) {
      Json.print(session.out, this::fields);
    } else {
      printText(session);
    }
    return ExitCode.ANSWERED;
  }

  private static Parameters.Parameter trees(int trees) {
    return new Parameters.Parameter("trees", "Trees in the file", trees);
  }

  private void describe(Task task) {
    Instance instance = task.instance();
    tables = task.input().roles();
    read = Optional.of(task.summaryLine());
    figures.add(trees(task.input().trees()));
    figures.addAll(Parameters.of(instance));
    task.budget().ifPresent(budget -> addFigure("budget", "Budget, B", budget));
    task.target().ifPresent(target -> addFigure("target", "Target, D", target));
    specialCases = Parameters.specialCases(instance);
    // With no question, the estimates are for the largest budget that makes a difference.
    Question question =
        task.question()
            .orElse(
                Question.maximise(instance.choices().costs().amount(instance.choices().maxCost())));
    for (Method method : Method.values()) {
      methods.add(
          new MethodAssessment(
              method, Solver.standard().withMethod(method).assess(instance, question)));
    }
  }

  private void addFigure(String key, String label, BigFraction amount) {
    figures.add(new Parameters.Parameter(key, label, Exact.decimal(amount)));
  }

  private void fields(JsonGenerator out) throws IOException {
    for (Parameters.Parameter figure : figures) {
      out.writeNumberField(figure.key(), figure.value());
    }
    for (boolean isMatrix : List.of(false, true)) {
      Json.objects(
          out,
          isMatrix ? "matrices" : "tables",
          tables.stream().filter(roles -> roles.isMatrix() == isMatrix).toList(),
          roles -> roleFields(out, roles));
    }
    Json.strings(out, "specialCases", specialCases);
    Json.objects(
        out, "methods", methods, each -> methodFields(out, each.method(), each.assessment()));
  }

  private static void methodFields(JsonGenerator out, Method method, Assessment assessment)
      throws IOException {
    out.writeStringField("method", method.label());
    out.writeBooleanField("applies", assessment.refusal().isEmpty());
    out.writeStringField("bound", method.complexity());
    if (assessment.work().isPresent()) {
      out.writeNumberField(
          "work", Math.min(Double.MAX_VALUE, Math.ceil(assessment.work().getAsDouble())));
    }
    if (assessment.refusal().isPresent()) {
      out.writeStringField("reason", assessment.refusal().get());
    }
  }

  private static void roleFields(JsonGenerator out, ColumnRoles roles) throws IOException {
    out.writeStringField("file", roles.table());
    out.writeObjectFieldStart("columns");
    for (Map.Entry<String, String> role : roles.headers().entrySet()) {
      out.writeStringField(role.getKey(), role.getValue());
    }
    out.writeEndObject();
  }

  private void printText(Session session) throws IOException {
    TextTable table = new TextTable("lr");
    figures.stream()
        .filter(figure -> !figure.key().equals("trees") || figure.value().signum() > 0)
        .forEach(figure -> table.add(figure.label(), Figures.grouped(figure.value())));
    session.print(table);
    if (read.isPresent()) {
      session.line("\n" + read.get());
    }
    for (ColumnRoles roles : tables) {
      session.line("\nColumns of " + roles.table() + ":\n  " + roles.text());
    }
    session.line(
        "\nSpecial cases: " + (specialCases.isEmpty() ? "none" : String.join(", ", specialCases)));
    if (!methods.isEmpty()) {
      TextTable fit = new TextTable("llrl").add("method", "time bound", "steps", "applies");
      for (MethodAssessment fitness : methods) {
        OptionalDouble work = fitness.assessment().work();
        fit.add(
            fitness.method().label(),
            fitness.method().complexity(),
            work.isPresent() ? Assessment.roughly(work.getAsDouble()) : "",
            fitness.assessment().refusal().map(reason -> "no: " + reason).orElse("yes"));
      }
      session.line("");
      session.print(fit);
    }
  }
}
